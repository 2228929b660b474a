import type { Manifest, TargetChoice } from '../../shared/projects/manifest.ts';
import { MANIFEST_NAME } from '../../shared/projects/paths.ts';
import type { ExportResult } from '../../shared/projects/plan.ts';
import { generateProject, type Generated } from './generate.ts';
import { pendingSteps } from './journal.ts';
import { ManifestError, readManifest, type ThemeToExport } from './manifest-file.ts';
import { planChanges, withoutContents, type Change } from './plan.ts';
import { ProjectFolder } from './project-folder.ts';
import { backUp } from './state-folder.ts';
import { explained, withLock, writeChanges } from './write.ts';

export interface ExportRequest {
  folder: string;
  themes: ThemeToExport[];
  targets: TargetChoice[];
  /** The manifest holds a theme that exists nowhere else, so replacing it needs consent. */
  isDiverged?: boolean;
}

export interface ExportOptions {
  dryRun?: boolean;
  /** Consent to back up and replace files that are not ours: all of them, or those at these paths. */
  force?: boolean | string[];
  /** Is told the share that is written. Throwing cancels the export, which is then undone. */
  onProgress?: (share: number) => unknown;
}

export interface ExportOutcome {
  result: ExportResult;
  changes: Change[];
}

/** With consent, a `theme-studio.json` that cannot be read is replaced like any file that is not ours. */
export function readReplaceableManifest(
  project: ProjectFolder,
  force: ExportOptions['force'],
): Manifest | undefined {
  try {
    return readManifest(project);
  } catch (error) {
    if (force === true && error instanceof ManifestError) return undefined;
    throw error;
  }
}

function outcomeOf(
  changes: Change[],
  { advice }: Generated,
  { force, dryRun }: ExportOptions,
): ExportOutcome {
  const allowed = new Set(Array.isArray(force) ? force : []);
  const isBlocked = force !== true && changes.some(({ path, conflict }) => conflict && !allowed.has(path));
  const hasWork = changes.some(({ action }) => action !== 'keep');
  const status = isBlocked ? 'conflict' : !hasWork ? 'unchanged' : dryRun ? 'planned' : 'written';
  return { changes, result: { status, files: changes.map(withoutContents), ...advice } };
}

/** Brings a folder to hold these themes for these targets: wholly, or not at all. */
export async function exportProject(
  request: ExportRequest,
  options: ExportOptions = {},
): Promise<ExportOutcome> {
  const project = new ProjectFolder(request.folder);
  const generated = await generateProject(project.root, request.themes, request.targets);
  const plan = (halfWritten?: Map<string, string | undefined>): ExportOutcome => {
    const old = readReplaceableManifest(project, options.force);
    const changes = planChanges(project, old, generated, halfWritten).map((change): Change =>
      request.isDiverged && change.path === MANIFEST_NAME ? { ...change, conflict: 'diverged' } : change,
    );
    return outcomeOf(changes, generated, options);
  };
  if (options.dryRun)
    return plan(new Map(pendingSteps(project.root).map(({ path, after }) => [path, after])));

  const write = async (work: string, didUndo: boolean): Promise<ExportOutcome> => {
    if (didUndo) generated.advice.notes.unshift('An interrupted export was undone first.');
    const { changes, result } = plan();
    if (result.status !== 'written') return { changes, result };
    const conflicts = changes.filter(({ conflict }) => conflict);
    const backup = conflicts.length ? { backup: backUp(project.root, conflicts) } : {};
    await writeChanges(
      project,
      work,
      changes.filter(({ action }) => action !== 'keep'),
      options.onProgress,
    );
    return { changes, result: { ...result, ...backup } };
  };
  return withLock(project, write, () => options.onProgress?.(0)).catch((error: unknown) => {
    throw explained('The folder', error);
  });
}
