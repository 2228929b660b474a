import { html, nothing, type TemplateResult } from 'lit';
import type { Project } from '../../shared/ipc/projects.ts';
import { CONFLICT_WORDS } from '../../shared/projects/plan.ts';
import { count, listOf } from '../../shared/text/words.ts';
import { emptyState } from '../controls/layout.ts';
import { opened } from '../library/session.ts';
import { conflictsOf, type Plan } from './plan-view.ts';
import { changeSetup, locate, replaceConflicts, takeThemes, unlink } from './project-actions.ts';
import { projects } from './projects-store.ts';

const button = (label: string, onClick: () => unknown, size = 'small'): TemplateResult =>
  html`<button type="button" class="button ${size}" @click=${onClick}>${label}</button>`;

const notice = (text: string, actions: unknown = nothing, tone = ''): TemplateResult =>
  html`<div class="project-notice ${tone}">
    <p class="selectable">${text}</p>
    ${actions}
  </div>`;

/** The one thing to know or decide about this project before it is exported. */
function noticeFor(project: Project, plan: Plan): unknown {
  const namesOf = (themes: Project['themes']): string =>
    themes.length > 3 ? count(themes.length, 'theme') : listOf(themes.map(({ name }) => name));
  const diverged = project.themes.filter(({ standing }) => standing === 'diverged');
  const unlinked = project.themes.filter(({ link }) => !link);
  const [conflict, ...others] = conflictsOf(plan);
  const replace = button('Back up and replace…', () => replaceConflicts(plan));
  const take = (label: string): TemplateResult => button(label, () => takeThemes(project));
  const failure = projects.failures.value.get(project.id);
  const open = opened.value?.summary;

  if (diverged.length) {
    const text = `This folder has changes to ${namesOf(diverged)} that are not in your library, perhaps a teammate's. Exporting would undo them.`;
    return notice(text, html`${take('Add as a version')}${replace}`, 'bad');
  }
  if (conflict?.conflict) {
    const more = others.length
      ? `, and ${count(others.length, 'more file is', 'more files are')} marked`
      : '';
    return notice(
      `${conflict.path} ${CONFLICT_WORDS[conflict.conflict]}${more}. Nothing is written here until you agree.`,
      replace,
      'bad',
    );
  }
  if (failure) return notice(failure, nothing, 'bad');
  if (unlinked.length)
    return notice(
      `This folder has ${namesOf(unlinked)}, not linked to your library.`,
      take('Add to the library'),
    );
  const followsOpen = project.themes.some(({ link }) => link?.themeId === open?.id && !link?.pinnedVersion);
  return open?.isEdited && open.latestVersion > 0 && followsOpen
    ? notice(
        `Projects get saved versions. Save a version of ${open.name} to export your changes since v${open.latestVersion}.`,
      )
    : nothing;
}

/** What exporting the project would change, or why it cannot be exported. */
export function projectDetail(project: Project): unknown {
  const { name, state, shownFolder, themes } = project;
  const unlinkButton = button('Unlink', () => unlink(project), '');
  const setupButton = button('Themes and targets…', () => changeSetup(project), '');
  if (state.kind === 'missing') {
    const text = `There is no folder at ${shownFolder}. It may have moved, or be on a disk that is not connected.`;
    return emptyState(
      `${name} is missing`,
      text,
      html`${button('Locate…', () => locate(project), '')}${unlinkButton}`,
    );
  }
  if (state.detail) return emptyState(`${name} cannot be exported`, state.detail, unlinkButton);
  if (themes.length === 0)
    return emptyState(
      `${name} has no theme`,
      'Its theme has left the library.',
      html`${setupButton}${unlinkButton}`,
    );

  const { value: plan, error, isLoading } = projects.plan.value;
  if (error && !isLoading) return emptyState(`${name} cannot be exported`, error, setupButton);
  if (plan?.id !== project.id) return html`<p class="note">Comparing…</p>`;
  const heading = `${name}: ${plan.result.status === 'unchanged' ? 'nothing to change' : 'what will change'}`;
  return html`${noticeFor(project, plan)}<ts-plan .plan=${plan} heading=${heading}></ts-plan>`;
}
