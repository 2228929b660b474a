import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { labelOf } from '../../shared/text/words.ts';
import '../color/color-panel.ts';
import { tabs } from '../controls/choices.ts';
import { StudioElement } from '../controls/element.ts';
import { lazily, type Lazy } from '../controls/lazy.ts';
import '../preview/contrast-badge.ts';
import '../preview/inspector.ts';
import '../preview/screens-preview.ts';
import { PANELS, place, PREVIEWS } from '../stores/place.ts';
import './edit-view.css';
import { viewingControls, visionFilter } from './viewing-controls.ts';

const PANEL_ELEMENTS: Record<(typeof PANELS)[number], Lazy> = {
  color: { element: html`<ts-color-panel></ts-color-panel>` },
  type: { load: () => import('../type/type-panel.ts'), element: html`<ts-type-panel></ts-type-panel>` },
  shape: { load: () => import('../shape/shape-panel.ts'), element: html`<ts-shape-panel></ts-shape-panel>` },
  widgets: {
    load: () => import('../widgets/widgets-panel.ts'),
    element: html`<ts-widgets-panel></ts-widgets-panel>`,
  },
  tokens: {
    load: () => import('../tokens/tokens-panel.ts'),
    element: html`<ts-tokens-panel></ts-tokens-panel>`,
  },
};

const PREVIEW_ELEMENTS: Record<(typeof PREVIEWS)[number], Lazy> = {
  app: { element: html`<ts-screens-preview></ts-screens-preview>` },
  widgets: {
    load: () => import('../preview/widgets-preview.ts'),
    element: html`<ts-widgets-preview></ts-widgets-preview>`,
  },
  roles: {
    load: () => import('../preview/roles-preview.ts'),
    element: html`<ts-roles-preview></ts-roles-preview>`,
  },
  type: {
    load: () => import('../preview/type-preview.ts'),
    element: html`<ts-type-preview></ts-type-preview>`,
  },
  contrast: {
    load: () => import('../preview/contrast-preview.ts'),
    element: html`<ts-contrast-preview></ts-contrast-preview>`,
  },
  code: {
    load: () => import('../preview/code-preview.ts'),
    element: html`<ts-code-preview></ts-code-preview>`,
  },
};

/** The settings beside the previews. It reads no theme itself, so an edit does not render it. */
@customElement('ts-edit-view')
export class EditView extends StudioElement {
  override render(): TemplateResult {
    const panel = place.panel.value;
    const preview = place.preview.value;
    return html`
      <div class="panel">
        ${tabs({ label: 'Settings', options: PANELS, value: panel, onChange: (next) => (place.panel.value = next) })}
        ${keyed(panel, html`<div class="panel-body" role="tabpanel" aria-label="${labelOf(panel)} settings">${lazily(PANEL_ELEMENTS[panel])}</div>`)}
        <ts-inspector></ts-inspector>
      </div>
      <div class="previews">
        <div class="previews-bar">
          ${tabs({ label: 'Preview', options: PREVIEWS, value: preview, onChange: (next) => (place.preview.value = next) })}
          <div class="row">
            ${preview === 'code' ? nothing : viewingControls()}<ts-contrast-badge></ts-contrast-badge>
          </div>
        </div>
        <div
          class="previews-body"
          role="tabpanel"
          aria-label="${labelOf(preview)} preview"
          .style=${preview === 'code' ? '' : visionFilter()}
        >
          ${lazily(PREVIEW_ELEMENTS[preview])}
        </div>
      </div>
    `;
  }
}
