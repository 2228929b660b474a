import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Project } from '../../shared/ipc/projects.ts';
import { count, listOf } from '../../shared/text/words.ts';
import { cancelButton, showDialog } from '../controls/dialog.ts';
import { toast } from '../controls/toast.ts';
import { changeLibrary, opened } from '../library/session.ts';
import { call } from '../main-process.ts';
import { Store } from '../stores/store.ts';
import { showExportDialog } from './export-dialog.ts';
import { describeTargets, KIND_LABELS } from './words.ts';

const PATIENCE_MS = 300;

export function announceThemes(names: string[]): void {
  if (names.length)
    toast(`Added ${names.length > 3 ? count(names.length, 'theme') : listOf(names)} to your library.`);
}

/** The projects in a folder, or nothing if the user stops a long search. */
async function scan({ id, shownFolder }: Project): Promise<Project[] | undefined> {
  const search = call('projects.scan', { id });
  const isOver = new Store(false);
  const over = search.catch(() => undefined).then(() => (isOver.value = true));
  await Promise.race([over, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  if (isOver.value) return search;
  await showDialog({ title: 'Looking for projects' }, (close) => {
    if (isOver.value) setTimeout(close);
    return html`
      <div class="dialog-body">
        <p class="note">${shownFolder}</p>
        <progress aria-label="Search"></progress>
      </div>
      <div class="dialog-actions">${cancelButton(close)}</div>
    `;
  });
  if (isOver.value) return search;
  await call('projects.cancel');
  return undefined;
}

const canLink = ({ isLinked, hasManifest, state }: Project): boolean =>
  !isLinked && state.kind !== 'unreadable' && (hasManifest || Boolean(opened.value));

function proposal({ isLinked, hasManifest, state, themes, targets }: Project): string {
  if (isLinked) return 'Linked already';
  if (state.kind === 'unreadable') return state.text;
  const own = themes.length > 2 ? count(themes.length, 'theme') : listOf(themes.map(({ name }) => name));
  return hasManifest ? `Brings ${own}` : describeTargets(targets);
}

/** The ids of the found projects that the user wants to link. */
function pickProjects(parent: Project, found: Project[]): Promise<number[] | undefined> {
  const picked = new Store(found.filter(canLink).map(({ id }) => id));
  const row = (project: Project): TemplateResult => {
    const isPicked = picked.value.includes(project.id);
    const toggle = (): unknown =>
      (picked.value = isPicked
        ? picked.value.filter((id) => id !== project.id)
        : [...picked.value, project.id]);
    return html`
      <label class="found-project">
        <input type="checkbox" ?disabled=${!canLink(project)} .checked=${live(isPicked)} @change=${toggle} />
        <span>
          <b class="ellipsis">${project.name}</b>
          <span class="note ellipsis"
            >${KIND_LABELS[project.kind]} ·
            ${project.shownFolder.slice(parent.shownFolder.length + 1) || 'the folder itself'}</span
          >
        </span>
        <span class="note">${proposal(project)}</span>
      </label>
    `;
  };
  const themeName = opened.value?.summary.name;
  return showDialog<number[]>(
    { title: `${count(found.length, 'project')} in ${parent.name}`, size: 'medium' },
    (close) => html`
      <div class="dialog-body">
        <p class="muted">
          ${themeName ? `Those without a theme of their own will follow ${themeName}.` : 'Open a theme first to link those without one of their own.'}
          Nothing is written until you export.
        </p>
        <div>${found.map(row)}</div>
      </div>
      <div class="dialog-actions">
        <button
          type="button"
          class="link found-none"
          @click=${() => (picked.value = picked.value.length ? [] : found.filter(canLink).map(({ id }) => id))}
        >
          Select ${picked.value.length ? 'none' : 'all'}
        </button>
        ${cancelButton(close)}
        <button
          type="button"
          class="button primary"
          ?disabled=${picked.value.length === 0}
          @click=${() => close(picked.value)}
        >
          Link ${count(picked.value.length, 'project')}
        </button>
      </div>
    `,
  );
}

/** Asks for a project, or for a folder of projects, and links what the user picks. Gives the first one's id. */
export async function linkFolder(): Promise<number | undefined> {
  const chosen = await call('projects.choose');
  const found = chosen && (await scan(chosen));
  if (!chosen || !found) return undefined;
  const isAlone = found.every(({ id }) => id === chosen.id);
  if (isAlone && !chosen.hasManifest) {
    await showExportDialog(chosen);
    return chosen.id;
  }
  const ids = isAlone ? [chosen.id] : await pickProjects(chosen, found);
  if (!ids) return undefined;
  announceThemes(
    await changeLibrary(() => call('projects.link', { ids, themeId: opened.value?.summary.id })),
  );
  return ids[0];
}
