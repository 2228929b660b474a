import redoIcon from '@material-symbols/svg-400/outlined/redo.svg';
import undoIcon from '@material-symbols/svg-400/outlined/undo.svg';
import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { labelOf } from '../../shared/text/words.ts';
import { iconButton } from '../controls/buttons.ts';
import { tabs } from '../controls/choices.ts';
import { StudioElement } from '../controls/element.ts';
import { lazily, type Lazy } from '../controls/lazy.ts';
import '../edit/edit-view.ts';
import '../library/no-theme.ts';
import '../library/sidebar.ts';
import '../library/theme-title.ts';
import { editor } from '../stores/editor.ts';
import { place, VIEWS } from '../stores/place.ts';
import './app.css';
import { runCommand } from './commands.ts';

const VIEW_ELEMENTS: Record<(typeof VIEWS)[number], Lazy> = {
  edit: { element: html`<ts-edit-view></ts-edit-view>` },
  history: {
    load: () => import('../history/history-view.ts'),
    element: html`<ts-history-view></ts-history-view>`,
  },
  compare: {
    load: () => import('../compare/compare-view.ts'),
    element: html`<ts-compare-view></ts-compare-view>`,
  },
  projects: {
    load: () => import('../projects/projects-view.ts'),
    element: html`<ts-projects-view></ts-projects-view>`,
  },
};

/** The window: the library beside a top bar and one view. */
@customElement('ts-app')
export class App extends StudioElement {
  override render(): TemplateResult {
    const view = place.view.value;
    const { isOpen } = editor;
    return html`
      <ts-sidebar role="navigation" aria-label="Library"></ts-sidebar>
      <header class="top-bar">
        <ts-theme-title></ts-theme-title>
        ${tabs({ label: 'View', options: VIEWS, value: view, onChange: (next) => (place.view.value = next) })}
        <div class="top-bar-actions">
          ${iconButton({ icon: undoIcon, label: 'Undo', disabled: !isOpen || !editor.canUndo, onClick: () => editor.undo() })}
          ${iconButton({ icon: redoIcon, label: 'Redo', disabled: !isOpen || !editor.canRedo, onClick: () => editor.redo() })}
          <button class="button" ?disabled=${!isOpen} @click=${() => runCommand('export')}>Export…</button>
          <button class="button primary" ?disabled=${!isOpen} @click=${() => runCommand('saveVersion')}>
            Save version
          </button>
        </div>
      </header>
      <main aria-label=${labelOf(view)}>
        ${isOpen || view === 'projects' ? lazily(VIEW_ELEMENTS[view]) : html`<ts-no-theme></ts-no-theme>`}
      </main>
    `;
  }
}
