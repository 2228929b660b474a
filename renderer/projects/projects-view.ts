import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { count } from '../../shared/text/words.ts';
import { StudioElement } from '../controls/element.ts';
import { emptyState } from '../controls/layout.ts';
import { libraryChanges } from '../library/session.ts';
import { exportSelected, link } from './project-actions.ts';
import { projectDetail } from './project-detail.ts';
import { projects } from './projects-store.ts';
import { projectsTable } from './projects-table.ts';
import './projects-view.css';
import { progressBar, running } from './running.ts';

const linkButton = (style = ''): TemplateResult =>
  html`<button type="button" class="button ${style}" @click=${link}>Link a folder…</button>`;

/** Every linked project and where it stands, over the plan of one of them. */
@customElement('ts-projects-view')
export class ProjectsView extends StudioElement {
  private stopFollowing?: () => void;
  private readonly refresh = (): void => void projects.refresh();

  override connectedCallback(): void {
    super.connectedCallback();
    // Files change in other programs, and the user comes back from those.
    addEventListener('focus', this.refresh);
    this.stopFollowing = libraryChanges.subscribe(this.refresh);
    this.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('focus', this.refresh);
    this.stopFollowing?.();
  }

  override render(): TemplateResult {
    const { value: all, error } = projects.list.value;
    const { shown, selected } = projects;
    if (error)
      return emptyState(
        'The projects cannot be listed',
        error,
        html`<button type="button" class="button" @click=${this.refresh}>Try again</button>`,
      );
    if (!all) return html`<p class="empty-state muted">Checking the projects…</p>`;
    if (!shown) {
      const text =
        'Link a Flutter, Android or web project, or a folder that holds several. Then one step keeps all of them up to date.';
      return emptyState('No projects yet', text, linkButton('primary'));
    }
    const exportButton = html`
      <button
        type="button"
        class="button primary"
        ?disabled=${selected.length === 0}
        @click=${exportSelected}
      >
        Export ${selected.length || ''} selected
      </button>
    `;
    return html`
      <div class="projects-head">
        <h2>${count(all.length, 'project')}</h2>
        ${running.value ? progressBar(running.value) : html`${linkButton()}${exportButton}`}
      </div>
      <div class="projects-body" ?inert=${running.value !== undefined}>
        ${projectsTable(all)}
        <section class="project-detail" aria-label="Plan for ${shown.name}">${projectDetail(shown)}</section>
      </div>
    `;
  }
}
