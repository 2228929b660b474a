import addIcon from '@material-symbols/svg-400/outlined/add.svg';
import checkIcon from '@material-symbols/svg-400/outlined/check.svg';
import editIcon from '@material-symbols/svg-400/outlined/edit.svg';
import stepsIcon from '@material-symbols/svg-400/outlined/lightbulb.svg';
import removeIcon from '@material-symbols/svg-400/outlined/remove.svg';
import warningIcon from '@material-symbols/svg-400/outlined/warning.svg';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { DiffLine } from '../../shared/projects/file-diff.ts';
import { MANIFEST_NAME } from '../../shared/projects/paths.ts';
import {
  CONFLICT_WORDS,
  type ExportResult,
  type FileAction,
  type PlannedFile,
} from '../../shared/projects/plan.ts';
import type { Setup } from '../../shared/projects/project.ts';
import { capitalize, count, listOf } from '../../shared/text/words.ts';
import { StudioElement } from '../controls/element.ts';
import { problem, swatch } from '../controls/layout.ts';
import { call } from '../main-process.ts';
import { nextSteps } from './advice.ts';
import { colorsIn } from './code-colors.ts';
import { fileList, type FileItem } from './file-list.ts';
import { Latest } from './latest.ts';

/** A plan, and the project and setup that it is for. */
export interface Plan {
  id: number;
  setup?: Setup;
  result: ExportResult;
}

export const askForPlan = async (id: number, setup?: Setup): Promise<Plan> => ({
  id,
  setup,
  result: await call('projects.plan', { id, setup }),
});

export const conflictsOf = ({ result }: Plan): PlannedFile[] =>
  result.files.filter(({ conflict }) => conflict);

const MOST_FILES = 300;
const MOST_LINES = 3000;
/** The key of the list's last item, which no path can be. */
const NEXT_STEPS = '/next-steps';

const ACTIONS: Record<FileAction, { icon: string; state: string }> = {
  update: { icon: editIcon, state: 'changed' },
  create: { icon: addIcon, state: 'new' },
  delete: { icon: removeIcon, state: 'removed' },
  keep: { icon: checkIcon, state: 'unchanged' },
};

/** What needs a decision comes first, then the code that changes. */
function rank({ path, action, conflict }: PlannedFile): number {
  const group = conflict ? 'conflict' : path === MANIFEST_NAME && action !== 'keep' ? 'manifest' : action;
  return ['conflict', 'update', 'create', 'delete', 'manifest', 'keep'].indexOf(group);
}

const fileItem = ({ path, action, conflict }: PlannedFile): FileItem => ({
  key: path,
  label: path,
  ...ACTIONS[action],
  className: conflict ? 'conflict' : action,
  ...(conflict && { icon: warningIcon, detail: capitalize(CONFLICT_WORDS[conflict]) }),
});

function itemsOf({ files, missingPackages, usage, notes }: ExportResult): FileItem[] {
  const items = files
    .toSorted((a, b) => rank(a) - rank(b) || (a.path < b.path ? -1 : 1))
    .slice(0, MOST_FILES)
    .map(fileItem);
  if (missingPackages.length + usage.length + notes.length === 0) return items;
  const detail = missingPackages.length ? `Still to add: ${listOf(missingPackages)}` : undefined;
  return [...items, { key: NEXT_STEPS, label: 'How to use', icon: stepsIcon, detail, className: 'steps' }];
}

const diffLine = ({ kind, text }: DiffLine, path: string): TemplateResult =>
  html`<div class=${kind}>${text}${kind === 'same' ? nothing : colorsIn(text, path).map(swatch)}</div>`;

/** The files of a plan beside the changes to one of them. */
@customElement('ts-plan')
export class PlanView extends StudioElement {
  @property({ attribute: false }) plan!: Plan;
  @property() heading = '';
  /** What the user last chose, which counts while the plan has it. */
  @state() private chosen?: string;
  private items: FileItem[] = [];
  private readonly diff = new Latest<{ path: string; lines: DiffLine[] }>();

  private get shown(): string {
    return (this.items.find(({ key }) => key === this.chosen) ?? this.items[0])?.key ?? '';
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (!changes.has('plan') && !changes.has('chosen')) return;
    const { id, setup, result } = this.plan;
    if (changes.has('plan') && (changes.get('plan') as Plan | undefined)?.id !== id) this.chosen = undefined;
    this.items = itemsOf(result);
    const path = this.shown;
    if (path !== NEXT_STEPS)
      void this.diff.load(async () => ({ path, lines: await call('projects.diff', { id, setup, path }) }));
  }

  private renderContent(): unknown {
    const { value, error } = this.diff.value;
    if (this.shown === NEXT_STEPS)
      return html`<div class="code-pane" role="region" aria-label="How to use" tabindex="0">
        ${nextSteps(this.plan.result)}
      </div>`;
    const { path = '', lines = [] } = value ?? {};
    const more = lines.length - MOST_LINES;
    return keyed(
      path,
      html`
        <div class="code-pane" role="region" aria-label="Changes to ${path}" tabindex="0">
          ${problem(error)}
          <div class="diff mono selectable">
            ${lines.slice(0, MOST_LINES).map((line) => diffLine(line, path))}
            ${more > 0 ? html`<div class="gap">${count(more, 'more line')}</div>` : nothing}
          </div>
        </div>
      `,
    );
  }

  override render(): TemplateResult {
    const more = this.plan.result.files.length - MOST_FILES;
    return html`
      <div class="files">
        <h2 class="ellipsis">${this.heading}</h2>
        ${fileList(this.items, this.shown, (key) => (this.chosen = key))}
        ${more > 0 ? html`<p class="note">And ${count(more, 'more file')}.</p>` : nothing}
      </div>
      ${this.renderContent()}
    `;
  }
}
