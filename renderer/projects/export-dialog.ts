import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Project } from '../../shared/ipc/projects.ts';
import { describeChanges, type ExportResult } from '../../shared/projects/plan.ts';
import { capitalize, count } from '../../shared/text/words.ts';
import { cancelButton, showDialog } from '../controls/dialog.ts';
import { emptyState, problem, section } from '../controls/layout.ts';
import { showMenu } from '../controls/popover.ts';
import { opened } from '../library/session.ts';
import { call } from '../main-process.ts';
import { nextSteps } from './advice.ts';
import './export-dialog.css';
import { Latest } from './latest.ts';
import { conflictsOf } from './plan-view.ts';
import { cancelExport, progressBar, running } from './running.ts';
import { SetupForm } from './setup-form.ts';
import { targetFields } from './target-fields.ts';
import { themeFields } from './theme-fields.ts';
import { KIND_LABELS } from './words.ts';

const MOST_PROJECTS_OFFERED = 6;

/** What the parts of the dialog work with. `linked` are the projects that can be picked without a file dialog. */
interface Parts {
  form: SetupForm;
  linked: Project[];
  close: () => void;
}

const chooseFolder = (form: SetupForm): Promise<void> => form.attempt(() => form.chooseFolder());
const openProject = (form: SetupForm, { id }: Project): Promise<void> => form.attempt(() => form.open(id));

function start({ form, linked }: Parts): TemplateResult {
  const projects = linked
    .slice(0, MOST_PROJECTS_OFFERED)
    .map(
      (project) => html`
        <button type="button" @click=${() => openProject(form, project)}>
          <span class="ellipsis">${project.name}</span
          ><span class="aside ellipsis">${project.shownFolder}</span>
        </button>
      `,
    );
  return emptyState(
    'Where should the theme go?',
    'Choose the folder of a Flutter, Android or web project. You see every change before anything is written.',
    html`
      <div class="export-start">
        <button type="button" class="button primary" autofocus @click=${() => chooseFolder(form)}>
          Choose a folder…
        </button>
        ${projects.length ? html`<div class="menu card" role="group" aria-label="Linked projects">${projects}</div>` : nothing}
      </div>
    `,
  );
}

function folderField({ form, linked }: Parts, project: Project): TemplateResult {
  const others = linked.filter(({ id }) => id !== project.id);
  const change = ({ currentTarget }: Event): Promise<void> =>
    others.length === 0
      ? chooseFolder(form)
      : showMenu(currentTarget as HTMLElement, 'Project', [
          { label: 'Choose a folder…', run: () => chooseFolder(form) },
          ...others.map((other) => ({
            label: other.name,
            detail: other.shownFolder,
            run: () => openProject(form, other),
          })),
        ]);
  return section(
    KIND_LABELS[project.kind],
    html`
      <div class="folder-choice">
        <div>
          <h3 class="ellipsis">${project.name}</h3>
          <p class="note">${project.shownFolder}</p>
        </div>
        <button type="button" class="button small" autofocus @click=${change}>Change…</button>
      </div>
    `,
  );
}

function planArea({ plan, choices }: SetupForm): unknown {
  const { value, error, isLoading } = plan.value;
  if (value)
    return html`<ts-plan
      aria-busy=${isLoading}
      .plan=${value}
      heading=${capitalize(describeChanges(value.result.files))}
    ></ts-plan>`;
  const missing = choices.value?.themes.length ? 'Tick at least one target.' : 'Add a theme.';
  return html`<div class="code-pane empty-state">
    ${error ? problem(error) : html`<p>${isLoading ? 'Comparing…' : missing}</p>`}
  </div>`;
}

function body(parts: Parts): TemplateResult {
  const { form } = parts;
  if (!form.choices.value) return html`<div class="dialog-body">${start(parts)}</div>`;
  const { project, themes, targets, suited } = form.choices.value;
  return html`
    <div class="dialog-body export-setup" ?inert=${running.value !== undefined}>
      <div class="export-choices">
        ${folderField(parts, project)} ${themeFields(themes, (next) => form.change({ themes: next }))}
        ${section(
          'Targets',
          targetFields(targets, suited, (next) => form.change({ targets: next })),
        )}
      </div>
      ${planArea(form)}
    </div>
  `;
}

function actions({ form, close }: Parts): TemplateResult {
  if (running.value) return progressBar(running.value);
  const message = form.message.value;
  const plan = form.plan.value.value;
  const conflicts = plan ? conflictsOf(plan).length : 0;
  const consent = html`
    <label class="row">
      <input
        type="checkbox"
        .checked=${live(form.hasConsent.value)}
        @change=${() => (form.hasConsent.value = !form.hasConsent.value)}
      />
      Back up and replace ${count(conflicts, 'marked file')}
    </label>
  `;
  const exportButton = html`
    <button
      type="button"
      class="button primary"
      ?disabled=${!form.readyPlan}
      @click=${() => form.attempt(() => form.export())}
    >
      Export
    </button>
  `;
  return html`
    <div class="export-message">
      ${message?.isError ? problem(message.text) : html`<p class="note" role="status">${message?.text}</p>`}
    </div>
    ${conflicts ? consent : nothing} ${cancelButton(close)} ${form.choices.value ? exportButton : nothing}
  `;
}

function showOutcome({ id, name }: Project, result: ExportResult): Promise<unknown> {
  const title = result.status === 'written' ? `Exported to ${name}` : `${name} is up to date`;
  return showDialog(
    { title, size: 'medium' },
    (close) => html`
      <div class="dialog-body export-outcome" tabindex="0">
        <p>
          ${capitalize(describeChanges(result.files))}. Commit <code>theme-studio.json</code> with the code,
          and your teammates have the theme too.
        </p>
        ${result.backup ? html`<p>What was replaced is kept in <code class="selectable">${result.backup}</code>.</p>` : nothing}
        ${nextSteps(result)}
      </div>
      <div class="dialog-actions">
        <button type="button" class="button" @click=${() => call('projects.reveal', { id })}>
          Show the folder
        </button>
        <button type="button" class="button primary" autofocus @click=${() => close()}>Done</button>
      </div>
    `,
  );
}

/** The dialog's first control is replaced when a folder is chosen, and would take the focus with it. */
const keepFocusInDialog = (): void =>
  void requestAnimationFrame(() => {
    if (document.activeElement === document.body)
      document.querySelector<HTMLElement>('dialog[open] [autofocus]')?.focus();
  });

/** Exports the open theme to a folder; or, given a project, changes what that one gets. */
export async function showExportDialog(project?: Project): Promise<void> {
  const form = new SetupForm(!project);
  const open = opened.value?.summary;
  const hasOpenTheme = ({ themes }: Project): number =>
    Number(themes.some(({ link }) => link?.themeId === open?.id));
  const linked = new Latest<Project[]>();
  void linked.load(async () =>
    (await call('projects.list'))
      .filter(({ state }) => state.kind !== 'missing')
      .sort((a, b) => hasOpenTheme(b) - hasOpenTheme(a)),
  );
  if (project) await openProject(form, project);
  form.choices.subscribe(keepFocusInDialog);
  form.message.subscribe(keepFocusInDialog);

  const title = project ? `Export to ${project.name}` : `Export ${open?.name}`;
  await showDialog({ title, size: 'large' }, (close) => {
    if (form.result.value) close();
    const parts = { form, linked: linked.value.value ?? [], close };
    return html`${body(parts)}
      <div class="dialog-actions">${actions(parts)}</div>`;
  });
  if (running.value && !form.result.value) await cancelExport();
  const [chosen, result] = [form.choices.value?.project, form.result.value];
  if (chosen && result) await showOutcome(chosen, result);
}
