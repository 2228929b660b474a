import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, rmdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.ts';
import { STATE_FOLDER } from '../../shared/projects/paths.ts';
import { errorCode } from './project-folder.ts';

/** No export takes this long, so the process that has the owner's number by now is another. */
const ABANDONED_AFTER_MS = 10 * 60_000;

const ownWorkFolders = new Set<string>();

/** The project's `.theme-studio`, or a folder in it. A repository can hold a link by that name. */
function statePath(root: string, ...names: string[]): string {
  const place = path.join(root, STATE_FOLDER, ...names);
  if (names.length) statePath(root, ...names.slice(0, -1));
  if (lstatSync(place, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new InputError(`${[STATE_FOLDER, ...names].join('/')} is in the way: it is not a plain folder.`);
  return place;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Each export works in a folder of its own, named for its process. That folder is also its lock. */
export function workFolders(root: string): { folder: string; isActive: boolean }[] {
  const state = statePath(root);
  let names: string[] = [];
  try {
    names = readdirSync(state);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
  return names.flatMap((name) => {
    const pid = Number(/^export-([1-9]\d*)-\w+$/.exec(name)?.[1]);
    const folder = path.join(state, name);
    const entry = pid ? lstatSync(folder, { throwIfNoEntry: false }) : undefined;
    if (!entry?.isDirectory()) return [];
    const isRecent = Date.now() - entry.mtimeMs < ABANDONED_AFTER_MS;
    return [
      { folder, isActive: pid === process.pid ? ownWorkFolders.has(folder) : isRecent && isRunning(pid) },
    ];
  });
}

export function openWorkFolder(root: string): string {
  const folder = statePath(root, `export-${process.pid}-${randomBytes(4).toString('hex')}`);
  for (let attempt = 1; !ownWorkFolders.has(folder); attempt++) {
    try {
      mkdirSync(folder, { recursive: true });
      ownWorkFolders.add(folder);
    } catch (error) {
      // An export that is just ending removes the empty parent.
      if (errorCode(error) !== 'ENOENT' || attempt === 3) throw error;
    }
  }
  return folder;
}

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}

/** Gives up the lock. A folder that still holds a journal stays for the next export to undo. */
export function releaseWorkFolder(folder: string): void {
  ownWorkFolders.delete(folder);
  if (removeIfEmpty(folder)) removeIfEmpty(path.dirname(folder));
}

/** Copies files into a new folder of backups, and gives its path within the project. */
export function backUp(root: string, files: { path: string; before?: Buffer }[]): string {
  const name = `${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}-${randomBytes(2).toString('hex')}`;
  const folder = statePath(root, 'backups', name);
  for (const file of files) {
    // The suffix hides the copy from compilers and formatters.
    const copy = path.join(folder, `${file.path}.bak`);
    mkdirSync(path.dirname(copy), { recursive: true });
    writeFileSync(copy, file.before ?? '', { flag: 'wx', flush: true });
  }
  const ignore = path.join(statePath(root), '.gitignore');
  if (!lstatSync(ignore, { throwIfNoEntry: false })) writeFileSync(ignore, '*\n', { flag: 'wx' });
  return `${STATE_FOLDER}/backups/${name}`;
}
