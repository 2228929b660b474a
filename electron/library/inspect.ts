import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { listBackups } from './backup-folder.ts';
import { damaged, LibraryError } from './errors.ts';
import { APPLICATION_ID } from './migrations.ts';

const HEADER = { magic: 'SQLite format 3\0', journalAt: 18, schemaAt: 60, applicationAt: 68, length: 100 };

export const foreign = (file: string): LibraryError =>
  new LibraryError('foreign', file, 'It is not a Theme Studio library, and was left untouched.');

export function refuseNewer(file: string, schema: number, known: number): void {
  if (schema <= known) return;
  throw new LibraryError(
    'newer',
    file,
    `It is from a newer Theme Studio (schema ${schema}; this one reads ${known}), and was left untouched. Update to open it.`,
  );
}

/**
 * Refuses a file that is not ours to open before SQLite sees it, since merely opening a database can write to it.
 * Never call this for a file that this process has open: closing any handle drops all its POSIX locks.
 */
export function inspectHeader(file: string, knownSchema: number): 'new' | 'library' | 'backup' {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return 'new';
  if (!stats.isFile()) throw new LibraryError('foreign', file, 'It is not a file. Name a library file.');

  const header = Buffer.alloc(HEADER.length);
  const handle = openSync(file, 'r');
  const length = readSync(handle, header);
  closeSync(handle);

  if (header.toString('latin1', 0, HEADER.magic.length) === HEADER.magic) {
    if (length < HEADER.length) throw damaged(file, 'it is cut short');
    if (header.readUInt32BE(HEADER.applicationAt) !== APPLICATION_ID) throw foreign(file);
    refuseNewer(file, header.readUInt32BE(HEADER.schemaAt), knownSchema);
    // Only a library that has been worked in has a write-ahead log.
    return header[HEADER.journalAt] === 1 ? 'backup' : 'library';
  }
  // Backups beside it show that it once was a library.
  if (listBackups(file).length > 0) throw damaged(file, length ? 'its header is unreadable' : 'it is empty');
  if (length > 0) throw foreign(file);
  return 'new';
}

/** Reads every page. */
export function checkPages(db: Database, file: string): void {
  if (db.pragma('quick_check(1)', { simple: true }) !== 'ok')
    throw damaged(file, 'its integrity check failed');
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((file) => statSync(file, { throwIfNoEntry: false, bigint: true }));
  return !!first && first.dev === second?.dev && first.ino === second.ino;
}
