import {
  chmodSync,
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../shared/errors.ts';
import { sha256 } from './fingerprint.ts';
import { beginJournal, endJournal, pruneFolders, stagedFile, undoJournal } from './journal.ts';
import type { Change } from './plan.ts';
import { errorCode, type ProjectFolder } from './project-folder.ts';
import { openWorkFolder, releaseWorkFolder, workFolders } from './state-folder.ts';

const LOCK_WAIT_MS = 20_000;

/** A flush can cost 10 ms, so a larger export flushes only its journal and its last file, the manifest. */
const MOST_FILES_FLUSHED = 50;

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EBUSY: 'another program has it open',
  ENAMETOOLONG: 'the name is too long',
  ENOTDIR: 'a file is in the way of its folder',
  EXDEV: 'it is on another disk than the project',
};

/** A failure of the file system in plain words. */
export function explained(subject: string, error: unknown): unknown {
  const cause = CAUSES[errorCode(error) ?? ''];
  return cause ? new InputError(`${subject} cannot be written: ${cause}. Nothing was changed.`) : error;
}

async function acquire(root: string, onWait?: () => unknown): Promise<string> {
  for (const deadline = Date.now() + LOCK_WAIT_MS; Date.now() < deadline;) {
    // Announce first and look afterwards: of two that start together, at least one sees the other.
    const work = openWorkFolder(root);
    if (workFolders(root).every(({ folder, isActive }) => folder === work || !isActive)) return work;
    releaseWorkFolder(work);
    await onWait?.();
    await sleep(20 + Math.random() * 100);
  }
  throw new InputError('Another export is writing to this folder. Try again when it has finished.');
}

/** Runs `task` while no other export can write to the project, after undoing any that was interrupted. */
export async function withLock<T>(
  project: ProjectFolder,
  task: (work: string, didUndo: boolean) => Promise<T>,
  onWait?: () => unknown,
): Promise<T> {
  const work = await acquire(project.root, onWait);
  try {
    let didUndo = false;
    for (const { folder, isActive } of workFolders(project.root)) {
      if (isActive) continue;
      didUndo = undoJournal(project, folder) || didUndo;
      rmSync(folder, { recursive: true, force: true });
    }
    return await task(work, didUndo);
  } finally {
    releaseWorkFolder(work);
  }
}

function stage(file: string, { before, after }: Change, work: string, index: number, flush: boolean): void {
  if (after !== undefined) writeFileSync(stagedFile(work, index, 'new'), after, { flag: 'wx', flush });
  if (!before) return;
  if (after !== undefined) chmodSync(stagedFile(work, index, 'new'), statSync(file).mode);
  try {
    linkSync(file, stagedFile(work, index, 'old'));
  } catch {
    // Some file systems have no hard links.
    copyFileSync(file, stagedFile(work, index, 'old'));
  }
}

/**
 * Makes all of the changes or none, each file by one rename.
 * @param onProgress is told the share that is done, and cancels by throwing
 */
export async function writeChanges(
  project: ProjectFolder,
  work: string,
  changes: Change[],
  onProgress?: (share: number) => unknown,
): Promise<void> {
  const forEachChange = async (
    start: number,
    act: (file: string, change: Change, index: number) => void,
  ): Promise<void> => {
    for (const [index, change] of changes.entries()) {
      await onProgress?.(start + index / changes.length / 2);
      try {
        act(project.locate(change.path), change, index);
      } catch (error) {
        throw explained(change.path, error);
      }
    }
  };
  const clearWork = (): void => readdirSync(work).forEach((name) => rmSync(path.join(work, name)));
  const madeFolders = new Set<string>();

  try {
    await forEachChange(0, (file, change, index) =>
      stage(file, change, work, index, changes.length <= MOST_FILES_FLUSHED || index === changes.length - 1),
    );
    beginJournal(
      work,
      changes.map(({ path, before, after }) => ({
        path,
        before: before && sha256(before),
        after: after && sha256(after),
      })),
    );
    await forEachChange(0.5, (file, { after }, index) => {
      if (after === undefined) return rmSync(file, { force: true });
      if (!madeFolders.has(path.dirname(file))) mkdirSync(path.dirname(file), { recursive: true });
      madeFolders.add(path.dirname(file));
      renameSync(stagedFile(work, index, 'new'), file);
    });
  } catch (error) {
    undoJournal(project, work);
    clearWork();
    throw error;
  }
  endJournal(work);
  clearWork();
  pruneFolders(
    project,
    changes.filter(({ action }) => action === 'delete').map(({ path }) => path),
  );
}
