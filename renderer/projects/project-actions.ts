import { messageOf } from '../../shared/errors.ts';
import type { Project } from '../../shared/ipc/projects.ts';
import { CONFLICT_WORDS } from '../../shared/projects/plan.ts';
import type { JobResult } from '../../shared/projects/project.ts';
import { count, listOf } from '../../shared/text/words.ts';
import { confirm } from '../controls/dialog.ts';
import type { MenuItem } from '../controls/popover.ts';
import { toast } from '../controls/toast.ts';
import { changeLibrary } from '../library/session.ts';
import { call } from '../main-process.ts';
import { showExportDialog } from './export-dialog.ts';
import { announceThemes, linkFolder } from './link-folder.ts';
import { conflictsOf, type Plan } from './plan-view.ts';
import { projects } from './projects-store.ts';
import { runExport, type Jobs } from './running.ts';

/** Runs an action, says why if it fails, and shows the projects as they are afterwards. */
async function act(action: () => Promise<unknown>): Promise<void> {
  await action().catch((error: unknown) => toast(messageOf(error), { isError: true }));
  await projects.refresh();
}

const showIfAny = (id: number | undefined): unknown => id !== undefined && projects.show(id);

function failureOf(result: JobResult): string | undefined {
  if (result.status === 'failed') return result.error;
  const file = result.status === 'conflict' ? result.files.find(({ conflict }) => conflict) : undefined;
  return file?.conflict && `Nothing was written, because ${file.path} ${CONFLICT_WORDS[file.conflict]}.`;
}

function summarize(results: JobResult[]): string {
  const amount = (...statuses: JobResult['status'][]): number =>
    results.filter(({ status }) => statuses.includes(status)).length;
  const backups = results.flatMap((result) => ('backup' in result && result.backup ? [result.backup] : []));
  const packages = new Set(
    results.flatMap((result) => (result.status === 'written' ? result.missingPackages : [])),
  );
  const [written, unchanged, failed, cancelled] = [
    amount('written'),
    amount('unchanged'),
    amount('failed', 'conflict'),
    amount('cancelled'),
  ];
  return [
    written && `Exported ${count(written, 'project')}.`,
    unchanged && `${count(unchanged, 'project was', 'projects were')} up to date.`,
    failed && `${count(failed, 'project')} could not be exported.`,
    cancelled && `Cancelled, leaving ${count(cancelled, 'project as it was', 'projects as they were')}.`,
    packages.size && `Still to add: ${listOf([...packages])}.`,
    backups.length && `What was replaced is kept in ${listOf(backups)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const exportJobs = (jobs: Jobs): Promise<void> =>
  act(async () => {
    const results = await runExport(jobs);
    const failures = new Map<number, string>();
    results.forEach((result, index) => {
      const [id, failure] = [jobs[index]?.id, failureOf(result)];
      if (id !== undefined && failure) failures.set(id, failure);
    });
    projects.failures.value = failures;
    projects.resetSelection();
    showIfAny([...failures.keys()][0]);
    toast(summarize(results), { isError: failures.size > 0 });
  });

export const exportSelected = (): Promise<void> => exportJobs(projects.selected.map(({ id }) => ({ id })));

export async function replaceConflicts(plan: Plan): Promise<void> {
  const consent = conflictsOf(plan).map(({ path }) => path);
  const named = consent.length > 5 ? count(consent.length, 'file') : listOf(consent);
  const text = `The export will replace or remove ${named}. A copy goes to .theme-studio/backups in the project first.`;
  if (await confirm({ title: 'Back up and replace?', text, action: 'Back up and export' }))
    await exportJobs([{ id: plan.id, consent }]);
}

export const link = (): Promise<void> => act(async () => showIfAny(await linkFolder()));

export const changeSetup = (project: Project): Promise<void> =>
  act(async () => {
    await showExportDialog(project);
    projects.failures.value = new Map([...projects.failures.value].filter(([id]) => id !== project.id));
  });

export const takeThemes = ({ id }: Project): Promise<void> =>
  act(async () => {
    announceThemes(await changeLibrary(() => call('projects.takeThemes', { id })));
    projects.failures.value = new Map();
  });

export const locate = ({ id }: Project): Promise<void> =>
  act(async () => showIfAny(await call('projects.locate', { id })));

export const unlink = ({ id, name }: Project): Promise<void> =>
  act(async () => {
    await call('projects.unlink', { id });
    toast(`Unlinked ${name}. Its files were not touched.`);
  });

export function menuOf(project: Project): MenuItem[] {
  const whenThere: MenuItem[] = [
    { label: 'Themes and targets…', run: () => changeSetup(project) },
    { label: 'Show the folder', run: () => call('projects.reveal', { id: project.id }) },
  ];
  return [
    ...(project.state.kind === 'missing' ? [{ label: 'Locate…', run: () => locate(project) }] : whenThere),
    { label: 'Unlink', run: () => unlink(project) },
  ];
}
