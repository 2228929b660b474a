import { lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { MANIFEST_NAME, pathFault } from '../../shared/projects/paths.ts';
import { hasOurMark, sha256 } from './fingerprint.ts';
import type { ProjectFolder } from './project-folder.ts';
import { removeIfEmpty, workFolders } from './state-folder.ts';

/** One file's change, with the SHA-256 of what it held and of what it gets. Either may be nothing. */
const stepSchema = z.object({
  path: z.string(),
  before: z.string().optional(),
  after: z.string().optional(),
});
export type Step = z.output<typeof stepSchema>;

const journalFile = (work: string): string => path.join(work, 'journal.json');

/** Where a step's new content waits, and where the old one is kept until the export is whole. */
export const stagedFile = (work: string, index: number, age: 'new' | 'old'): string =>
  path.join(work, `${index}.${age}`);

const isPlainFile = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false })?.isFile() ?? false;

/** From here on the project may be half written. */
export function beginJournal(work: string, steps: Step[]): void {
  writeFileSync(journalFile(work), JSON.stringify(steps), { flag: 'wx', flush: true });
}

/** The moment at which an export, or its undoing, is whole. */
export function endJournal(work: string): void {
  rmSync(journalFile(work), { force: true });
}

function readJournal(work: string): Step[] {
  if (!isPlainFile(journalFile(work))) return [];
  const text = readFileSync(journalFile(work), 'utf8');
  try {
    return z
      .array(stepSchema)
      .parse(JSON.parse(text))
      .filter((step) => !pathFault(step.path));
  } catch {
    // Cut short while it was written, which is before any file is touched.
    return [];
  }
}

/** The steps of the exports that were interrupted, or are running, in this project. */
export const pendingSteps = (root: string): Step[] =>
  workFolders(root).flatMap(({ folder }) => readJournal(folder));

/** Removes the folders that these paths have left empty. */
export function pruneFolders(project: ProjectFolder, paths: string[]): void {
  for (let folder of new Set(paths.map((file) => path.dirname(project.locate(file))))) {
    while (folder !== project.root && removeIfEmpty(folder)) folder = path.dirname(folder);
  }
}

/** Puts back what an unfinished export changed, except for files edited since. It can itself be interrupted. */
export function undoJournal(project: ProjectFolder, work: string): boolean {
  const steps = readJournal(work);
  for (const [index, step] of [...steps.entries()].reverse()) {
    const current = project.read(step.path);
    if ((current && sha256(current)) !== step.after) continue;
    if (current && step.path !== MANIFEST_NAME && !hasOurMark(current.toString())) continue;
    const old = stagedFile(work, index, 'old');
    if (!step.before) rmSync(project.locate(step.path), { force: true });
    else if (isPlainFile(old)) renameSync(old, project.locate(step.path));
  }
  pruneFolders(
    project,
    steps.filter((step) => !step.before).map((step) => step.path),
  );
  endJournal(work);
  return steps.length > 0;
}
