import type { Database } from 'better-sqlite3';
import { mapValues } from '../../shared/objects.ts';
import { lastGoodBackup } from './backups.ts';
import { discardSetAside, openTheme, restoreDraft, saveDraft } from './drafts.ts';
import { isDamage, type LibraryError } from './errors.ts';
import { MIGRATIONS } from './migrations.ts';
import { freeName } from './names.ts';
import { listTags, listThemes } from './search.ts';
import { getSetting, setSetting } from './settings.ts';
import { findSource, sourceOf } from './sources.ts';
import { Store } from './store.ts';
import { createSubBrand, detachSubBrand, subBrandUpdates, updateSubBrands } from './sub-brands.ts';
import { findByName, findTheme } from './summaries.ts';
import { createTheme, duplicateTheme, renameTheme, setFavorite, setTags } from './themes.ts';
import { emptyTrash, restoreTheme, trashTheme } from './trash.ts';
import { addTheme, describeVersion, history, readVersion, refreshVersion, saveVersion } from './versions.ts';

const READS = {
  getSetting,
  listThemes,
  listTags,
  findTheme,
  findByName,
  freeName,
  openTheme,
  history,
  readVersion,
  sourceOf,
  findSource,
  subBrandUpdates,
};

const WRITES = {
  setSetting,
  createTheme,
  addTheme,
  renameTheme,
  duplicateTheme,
  setTags,
  setFavorite,
  saveDraft,
  restoreDraft,
  discardSetAside,
  saveVersion,
  refreshVersion,
  describeVersion,
  createSubBrand,
  updateSubBrands,
  detachSubBrand,
  trashTheme,
  restoreTheme,
  emptyTrash,
};

type Operation = (store: Store, ...values: never[]) => unknown;
type Bound<T> = {
  [K in keyof T]: T[K] extends (store: Store, ...values: infer V) => infer R ? (...values: V) => R : never;
};

/** Each operation is one transaction. */
export interface Library extends Bound<typeof READS>, Bound<typeof WRITES> {
  readonly file: string;
  /** For the queries of other modules. Do not keep it: it changes when a read-only library becomes writable. */
  readonly db: Database;
  /** Set once an operation has met damage in the file. */
  readonly damage: LibraryError | undefined;
  /** Runs several operations, or queries on `db`, as one transaction. */
  write<T>(action: () => T): T;
  /** Whether another process has written since this was last asked. */
  hasOutsideWrites(): boolean;
  /** Lets go of the file while `action` replaces it. */
  whileClosed<T>(action: () => Promise<T>): Promise<T>;
  close(): void;
}

function openStore(file: string, migrations: readonly string[]): Store {
  try {
    return new Store(file, migrations);
  } catch (error) {
    const backup = isDamage(error) && lastGoodBackup(file);
    if (backup)
      error.message += ` To go back to its last good backup, run: theme-studio restore "${backup.file}"`;
    throw error;
  }
}

/** Opens a library, creating or migrating it as needed. A file that cannot serve throws a `LibraryError`. */
export function openLibrary(file: string, migrations = MIGRATIONS): Library {
  const store = openStore(file, migrations);
  const bind = <T extends Record<string, Operation>>(operations: T, mode: 'read' | 'write'): Bound<T> =>
    mapValues<string, Operation, unknown>(
      operations,
      (operation) =>
        (...values: never[]) =>
          store[mode](() => operation(store, ...values)),
    ) as Bound<T>;
  return {
    ...bind(READS, 'read'),
    ...bind(WRITES, 'write'),
    file,
    get db() {
      return store.db;
    },
    get damage() {
      return store.damage;
    },
    write: (action) => store.write(action),
    hasOutsideWrites: () => store.hasOutsideWrites(),
    whileClosed: (action) => store.whileClosed(action),
    close: () => void store.db.close(),
  };
}
