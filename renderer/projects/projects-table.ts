import moreIcon from '@material-symbols/svg-400/outlined/more_horiz.svg';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Project } from '../../shared/ipc/projects.ts';
import { iconButton } from '../controls/buttons.ts';
import { arrowTarget } from '../controls/choices.ts';
import { showMenu } from '../controls/popover.ts';
import { menuOf } from './project-actions.ts';
import { canExport, projects } from './projects-store.ts';
import { describeTargets, describeThemes, STATE_TONES } from './words.ts';

function moveBetweenRows(event: KeyboardEvent): void {
  if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') return;
  const names = Array.from(
    (event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('.project-name'),
  );
  const index = names.findIndex((name) => name.closest('tr')?.contains(event.target as Node));
  const next = names[arrowTarget(event.key, index, names.length) ?? -1];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
}

function row(project: Project): TemplateResult {
  const { id, name, shownFolder, state } = project;
  const isShown = projects.shown?.id === id;
  const failure = projects.failures.value.get(id);
  const [themes, targets] = [describeThemes(project), describeTargets(project.targets)];
  return html`
    <tr class=${isShown ? 'shown' : ''} @click=${() => projects.show(id)}>
      <td>
        <input
          type="checkbox"
          aria-label="Select ${name}"
          ?disabled=${!canExport(project)}
          .checked=${live(projects.isSelected(project))}
          @change=${() => projects.select([project], !projects.isSelected(project))}
        />
      </td>
      <th scope="row">
        <button type="button" class="project-name" aria-current=${isShown} title=${shownFolder}>
          <b class="ellipsis">${name}</b><span class="ellipsis"><bdi>${shownFolder}</bdi></span>
        </button>
      </th>
      <td class="ellipsis" title=${project.themes.map((theme) => theme.name).join(', ')}>${themes}</td>
      <td class="ellipsis" title=${targets}>${targets}</td>
      <td>
        <span class="pill ${failure ? 'bad' : STATE_TONES[state.kind]}" title=${failure ?? state.text}>
          <span class="ellipsis">${failure ? 'Export failed' : state.text}</span>
        </span>
      </td>
      <td>
        ${iconButton({
          icon: moreIcon,
          label: `Actions for ${name}`,
          onClick: ({ currentTarget }) => showMenu(currentTarget as HTMLElement, name, menuOf(project)),
        })}
      </td>
    </tr>
  `;
}

export function projectsTable(all: Project[]): TemplateResult {
  const exportable = all.filter(canExport);
  const selected = projects.selected.length;
  const isAll = selected > 0 && selected === exportable.length;
  return html`
    <div class="projects-table">
      <table aria-label="Projects">
        <thead>
          <tr>
            <th>
              <input
                type="checkbox"
                aria-label="Select all"
                .checked=${live(isAll)}
                .indeterminate=${live(selected > 0 && !isAll)}
                @change=${() => projects.select(exportable, !isAll)}
              />
            </th>
            <th>Project</th>
            <th>Theme</th>
            <th>Writes</th>
            <th>State</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody @keydown=${moveBetweenRows}>
          ${repeat(all, ({ id }) => id, row)}
        </tbody>
      </table>
    </div>
  `;
}
