import { chmodSync, copyFileSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../../shared/errors.ts';
import { timeStamp } from './backup-folder.ts';
import { backUpBeside, copyPages, moveDurably, withDatabase } from './backups.ts';
import { applyMigrations } from './connect.ts';
import { explain, explained, isDamage } from './errors.ts';
import { openLibrary } from './index.ts';
import { checkPages, foreign, inspectHeader, isSameFile } from './inspect.ts';
import { MIGRATIONS } from './migrations.ts';

/** Moves a damaged library, and its log, to a name of its own. Nothing may have it open. */
export function setAsideDamaged(library: string): string {
  const file = realpathSync(library);
  const aside = `${file}.damaged-${timeStamp()}`;
  for (const suffix of ['-wal', '-shm', '-journal', ''])
    if (existsSync(file + suffix)) renameSync(file + suffix, aside + suffix);
  return aside;
}

/** Makes a checked copy of the backup in today's schema, so that the backup itself is only read. */
function stage(backup: string, staged: string): void {
  if (!existsSync(backup)) throw new InputError(`${backup}: There is no such file.`);
  if (inspectHeader(backup, MIGRATIONS.length) === 'new') throw foreign(backup);
  mkdirSync(path.dirname(staged), { recursive: true });
  if (existsSync(`${backup}-wal`))
    withDatabase(backup, (db) => db.prepare('VACUUM INTO ?').run(staged), { readonly: true });
  else copyFileSync(backup, staged);
  chmodSync(staged, 0o644);
  withDatabase(staged, (db) => {
    checkPages(db, backup);
    db.pragma('journal_mode = DELETE');
    applyMigrations(db, backup, MIGRATIONS);
  });
}

/** Undefined when the library is damaged. */
async function keepPresent(file: string): Promise<string | undefined> {
  let library;
  try {
    library = openLibrary(file);
    return await backUpBeside(library, 'before-restore');
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  } finally {
    library?.close();
  }
}

export interface Restored {
  /** Where the library as it was has been kept, if there was one. */
  previous?: string;
  wasDamaged: boolean;
}

/** Replaces a library's contents with a backup's. A window that has it open sees the change. */
export async function restoreLibrary(file: string, backup: string): Promise<Restored> {
  if (explained(backup, () => isSameFile(file, backup)))
    throw new InputError(`${backup}: It is the library itself. Name a backup.`);
  const staged = `${file}.${process.pid}.partial`;
  try {
    explained(backup, () => stage(backup, staged));
    const isPresent = existsSync(file);
    const previous = isPresent ? await keepPresent(file) : undefined;
    if (previous) {
      const source = new Sqlite(staged);
      await copyPages(source, file).finally(() => source.close());
      return { previous, wasDamaged: false };
    }
    const aside = isPresent ? setAsideDamaged(file) : undefined;
    // A log left by a library that was deleted would be replayed into this one.
    if (existsSync(`${file}-wal`)) renameSync(`${file}-wal`, `${file}.damaged-${timeStamp()}-wal`);
    moveDurably(staged, file);
    return { previous: aside, wasDamaged: isPresent };
  } catch (error) {
    throw explain(error, file);
  } finally {
    if (existsSync(staged)) rmSync(staged);
  }
}
