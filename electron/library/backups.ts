import { closeSync, fsyncSync, openSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../shared/errors.ts';
import { listBackups, newBackupFile, rotateBackups, type Backup, type BackupKind } from './backup-folder.ts';
import { BUSY_TIMEOUT, isOpenHere } from './connect.ts';
import { explain, explained, isDamage, LibraryError } from './errors.ts';
import type { Library } from './index.ts';
import { checkPages, inspectHeader, isSameFile } from './inspect.ts';
import { MIGRATIONS } from './migrations.ts';

const HOUR = 3_600_000;

/** A copy made in steps starts over whenever another process writes. */
const AT_ONCE = { progress: (): number => 0x7fffffff };

/** Copies a database under SQLite's own locks, so both files may be in use. */
export async function copyPages(db: Database, target: string): Promise<void> {
  const deadline = Date.now() + BUSY_TIMEOUT;
  // When it cannot get a lock, better-sqlite3 reports success with no pages.
  while ((await db.backup(target, AT_ONCE)).totalPages === 0) {
    if (Date.now() > deadline) throw Object.assign(new Error('locked'), { code: 'SQLITE_BUSY' });
    await setTimeout(20);
  }
}

export function withDatabase<T>(file: string, action: (db: Database) => T, options?: Sqlite.Options): T {
  const db = new Sqlite(file, options);
  try {
    return action(db);
  } finally {
    db.close();
  }
}

export function moveDurably(from: string, to: string): void {
  const handle = openSync(from, 'r+');
  fsyncSync(handle);
  closeSync(handle);
  renameSync(from, to);
}

function isReplaceable(target: string, library: string): boolean {
  const owner = target.replace(/-(wal|shm|journal)$/, '');
  if (isSameFile(owner, library) || isOpenHere(target)) return false;
  try {
    return inspectHeader(target, Infinity) !== 'library';
  } catch (error) {
    if (error instanceof LibraryError) return false;
    throw error;
  }
}

/** Writes a checked copy in one file. Of files that exist, it replaces only an earlier backup. */
export async function backUp(library: Library, target: string): Promise<void> {
  if (!explained(target, () => isReplaceable(target, library.file)))
    throw new InputError(`${target}: Something other than an earlier backup is there. Choose another name.`);
  if (!explained(target, () => statSync(path.dirname(target), { throwIfNoEntry: false })))
    throw new InputError(`${target}: Its folder does not exist.`);
  const partial = `${target}.${process.pid}.partial`;
  try {
    await copyPages(library.db, partial);
    withDatabase(partial, (copy) => {
      explained(library.file, () => checkPages(copy, library.file));
      copy.pragma('journal_mode = DELETE');
    });
    moveDurably(partial, target);
  } catch (error) {
    const fault = explain(error, target);
    // The copy is as damaged as what it was made from.
    throw isDamage(fault) ? explain(error, library.file) : fault;
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Older backups go only once the new one has passed its check. */
export async function backUpBeside(library: Library, kind: BackupKind): Promise<string> {
  const file = explained(library.file, () => newBackupFile(library.file, kind));
  await backUp(library, file);
  rotateBackups(library.file, kind);
  return file;
}

/** False while the last automatic backup is under an hour old, or nothing was written since. */
export function isBackupDue(library: Library): boolean {
  const now = Date.now();
  const last = listBackups(library.file).find(
    ({ kind, createdAt }) => kind === 'automatic' && createdAt <= now,
  );
  const isWrittenSince = (time: number): boolean =>
    [library.file, `${library.file}-wal`]
      .map((file) => statSync(file, { throwIfNoEntry: false }))
      .some((stats) => stats && stats.size > 0 && stats.mtimeMs > time);
  return !last || (now - last.createdAt >= HOUR && isWrittenSince(last.createdAt));
}

export async function backUpIfDue(library: Library): Promise<void> {
  if (isBackupDue(library)) await backUpBeside(library, 'automatic');
}

/** The newest backup beside a library that passes its check. */
export function lastGoodBackup(library: string): Backup | undefined {
  return listBackups(library).find(({ file }) => {
    try {
      if (inspectHeader(file, MIGRATIONS.length) === 'new') return false;
      withDatabase(file, (db) => checkPages(db, file), { readonly: true });
      return true;
    } catch {
      return false;
    }
  });
}
