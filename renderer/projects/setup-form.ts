import { messageOf } from '../../shared/errors.ts';
import type { Project } from '../../shared/ipc/projects.ts';
import type { ThemeSummary } from '../../shared/library/records.ts';
import type { TargetChoice } from '../../shared/projects/manifest.ts';
import type { ExportResult } from '../../shared/projects/plan.ts';
import type { Setup, ThemeChoice, ThemeStanding } from '../../shared/projects/project.ts';
import { listOf } from '../../shared/text/words.ts';
import { changeLibrary, flush, opened } from '../library/session.ts';
import { call } from '../main-process.ts';
import { Store } from '../stores/store.ts';
import { Latest } from './latest.ts';
import { askForPlan, conflictsOf, type Plan } from './plan-view.ts';
import { runExport } from './running.ts';

export interface ThemeRow {
  name: string;
  choice: ThemeChoice;
  latestVersion: number;
  /** Whether its draft has changes that exporting can save as a version. */
  isEdited: boolean;
}

export const rowOfSummary = ({ id, name, latestVersion, isEdited }: ThemeSummary): ThemeRow => ({
  name,
  choice: { themeId: id, version: isEdited ? 'draft' : 'latest' },
  latestVersion,
  isEdited,
});

function rowOfStanding({ name, link }: ThemeStanding, index: number): ThemeRow {
  if (!link) return { name, choice: { kept: index }, latestVersion: 0, isEdited: false };
  const { themeId, pinnedVersion, latestVersion } = link;
  const open = opened.value?.summary;
  const isEdited = latestVersion === 0 || (open?.id === themeId && open.isEdited);
  return {
    name,
    choice: { themeId, version: pinnedVersion ?? (latestVersion ? 'latest' : 'draft') },
    latestVersion,
    isEdited,
  };
}

export const isRowOf = ({ choice }: ThemeRow, themeId: number): boolean =>
  'themeId' in choice && choice.themeId === themeId;

/** Export… means the theme on screen: it joins the project, with its edits unless the project pins a version. */
function withOpenTheme(rows: ThemeRow[]): ThemeRow[] {
  const open = opened.value?.summary;
  if (!open) return rows;
  if (!rows.some((row) => isRowOf(row, open.id))) return [...rows, rowOfSummary(open)];
  const follows = ({ choice }: ThemeRow): boolean => 'version' in choice && choice.version === 'latest';
  return rows.map((row) => (isRowOf(row, open.id) && follows(row) ? rowOfSummary(open) : row));
}

interface Choices {
  project: Project;
  suited: TargetChoice[];
  themes: ThemeRow[];
  targets: TargetChoice[];
}

/** What the Export dialog holds: a folder, what it should get, and the plan for that. */
export class SetupForm {
  readonly choices = new Store<Choices | undefined>(undefined);
  readonly plan = new Latest<Plan>();
  /** Whether the user agreed to replace the files that the plan on screen lists as conflicts. */
  readonly hasConsent = new Store(false);
  readonly message = new Store<{ text: string; isError?: boolean } | undefined>(undefined);
  readonly result = new Store<ExportResult | undefined>(undefined);

  constructor(private readonly exportsOpenTheme: boolean) {}

  /** Shows what goes wrong in the dialog. */
  async attempt(action: () => Promise<unknown>): Promise<void> {
    this.message.value = undefined;
    await action().catch(
      (error: unknown) => (this.message.value = { text: messageOf(error), isError: true }),
    );
  }

  async chooseFolder(): Promise<void> {
    const project = await call('projects.choose');
    if (!project) return;
    if (project.hasManifest && !project.isLinked) {
      const added = await changeLibrary(() => call('projects.link', { ids: [project.id] }));
      if (added.length)
        this.message.value = { text: `This folder brought ${listOf(added.slice(0, 5))} into your library.` };
    }
    await this.open(project.id);
  }

  async open(id: number): Promise<void> {
    await flush();
    const { project, suited } = await call('projects.describe', { id });
    const rows = project.themes.map(rowOfStanding);
    const themes = this.exportsOpenTheme || rows.length === 0 ? withOpenTheme(rows) : rows;
    this.choices.value = { project, suited, themes, targets: project.targets };
    this.plan.clear();
    this.replan();
  }

  change(changes: Partial<Choices>): void {
    if (!this.choices.value) return;
    this.choices.value = { ...this.choices.value, ...changes };
    this.replan();
  }

  private replan(): void {
    const { project, themes = [], targets = [] } = this.choices.value ?? {};
    const setup: Setup = { themes: themes.map(({ choice }) => choice), targets };
    this.hasConsent.value = false;
    if (project && themes.length && targets.length) void this.plan.load(() => askForPlan(project.id, setup));
    else this.plan.clear();
  }

  /** The plan that Export would carry out, unless something still stands in its way. */
  get readyPlan(): Plan | undefined {
    const { value: plan, isLoading } = this.plan.value;
    return plan && !isLoading && (this.hasConsent.value || conflictsOf(plan).length === 0) ? plan : undefined;
  }

  async export(): Promise<void> {
    const plan = this.readyPlan;
    if (!plan) return;
    const consent = conflictsOf(plan).map(({ path }) => path);
    const [result] = await changeLibrary(() => runExport([{ id: plan.id, setup: plan.setup, consent }]));
    if (result?.status === 'written' || result?.status === 'unchanged') {
      this.result.value = result;
      return;
    }
    this.replan();
    if (result?.status === 'cancelled') this.message.value = { text: 'Cancelled. The project is as it was.' };
    else
      throw new Error(
        result?.status === 'failed' ? result.error : 'A file changed meanwhile, so nothing was written.',
      );
  }
}
