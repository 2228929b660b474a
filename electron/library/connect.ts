import { accessSync, constants, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { newBackupFile, rotateBackups } from './backup-folder.ts';
import { codeOf } from './errors.ts';
import { checkPages, inspectHeader, isSameFile, refuseNewer } from './inspect.ts';
import { APPLICATION_ID } from './migrations.ts';

export const BUSY_TIMEOUT = 20_000;

/** A larger file would delay each start; it is checked when it is backed up. */
const LARGEST_CHECKED_ON_OPEN = 16_000_000;

const connections = new Set<Database>();

export function isOpenHere(file: string): boolean {
  for (const db of connections) if (!db.open) connections.delete(db);
  return [...connections].some((db) => isSameFile(db.name, file));
}

const schemaOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number;

export function applyMigrations(db: Database, file: string, migrations: readonly string[]): void {
  db.transaction(() => {
    // Read under the lock: another process may have got here first.
    const current = schemaOf(db);
    refuseNewer(file, current, migrations.length);
    for (const migration of migrations.slice(current)) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}

function migrate(db: Database, file: string, migrations: readonly string[]): void {
  const found = schemaOf(db);
  refuseNewer(file, found, migrations.length);
  if (found === migrations.length) return;
  if (found > 0) {
    const backup = newBackupFile(file, 'before-migration');
    const partial = `${backup}.${process.pid}.partial`;
    db.prepare('VACUUM INTO ?').run(partial);
    renameSync(partial, backup);
    rotateBackups(file, 'before-migration');
  }
  applyMigrations(db, file, migrations);
  // An older release reads the schema number from the file's header.
  db.pragma('wal_checkpoint(PASSIVE)');
}

/** SQLite does not wait for the lock that this one step needs, so two first starts could collide. */
function useWriteAheadLog(db: Database): void {
  for (const deadline = Date.now() + BUSY_TIMEOUT; ;) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

export function isWritable(file: string): boolean {
  try {
    for (const place of [file, path.dirname(file)]) accessSync(place, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** SQLite must create files beside a library even to read it. Where it cannot, a copy in memory is read. */
function connectReadOnly(file: string, migrations: readonly string[]): Database {
  if (existsSync(`${file}-wal`)) return new Sqlite(file, { readonly: true, timeout: BUSY_TIMEOUT });
  // Bytes 18 and 19 of the header ask for a write-ahead log, which memory cannot have.
  const db = new Sqlite(readFileSync(file).fill(1, 18, 20));
  applyMigrations(db, file, migrations);
  db.pragma('query_only = ON');
  return db;
}

/** Opens a library file, creating or migrating it as needed. */
export function connect(file: string, migrations: readonly string[]): Database {
  const isNew = !isOpenHere(file) && inspectHeader(file, migrations.length) === 'new';
  if (isNew) mkdirSync(path.dirname(file), { recursive: true });
  else if (!isWritable(file)) return connectReadOnly(file, migrations);

  const db = new Sqlite(file, { timeout: BUSY_TIMEOUT });
  try {
    db.pragma('foreign_keys = ON');
    db.pragma('synchronous = FULL');
    db.pragma('fullfsync = ON');
    if (statSync(file).size <= LARGEST_CHECKED_ON_OPEN) checkPages(db, file);
    migrate(db, file, migrations);
    useWriteAheadLog(db);
  } catch (error) {
    db.close();
    throw error;
  }
  connections.add(db);
  return db;
}
