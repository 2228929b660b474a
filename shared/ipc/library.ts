import type {
  AddedTheme,
  ClashChoice,
  History,
  HistoryEntry,
  OpenTheme,
  SavedDraft,
  SubBrandUpdate,
  ThemeList,
  ThemeQuery,
  VersionNote,
} from '../library/records.ts';
import type { ResolvedTheme } from '../theme/resolve.ts';
import type { Theme } from '../theme/theme.ts';

type Id = { id: number };

export interface LibraryCalls {
  /** Opens the theme of this id, or else the one open last, or else the first. Null for an empty library. */
  'library.open': (input: { id?: number }) => OpenTheme | null;
  'library.list': (input: ThemeQuery) => ThemeList;
  'library.tags': () => string[];
  /** For each name: itself if no theme has it, and otherwise one like it that is free. */
  'library.freeNames': (input: { names: string[] }) => string[];
  'library.create': (input: { name: string; primary?: string }) => OpenTheme;
  /** All or none, each with a first version. `onClash` says what to do if its name is taken. */
  'library.add': (input: {
    themes: { theme: Theme; onClash: ClashChoice }[];
    message?: string;
  }) => AddedTheme[];
  'library.rename': (input: Id & { name: string }) => void;
  'library.duplicate': (input: Id & { name: string }) => OpenTheme;
  'library.setTags': (input: Id & { tags: string[] }) => void;
  'library.setFavorite': (input: Id & { isFavorite: boolean }) => void;
  'library.trash': (input: Id) => void;
  'library.untrash': (input: Id & { name?: string }) => void;
  'library.emptyTrash': (input: { id?: number }) => void;

  /** If the theme is gone, the draft becomes a new one. */
  'library.saveDraft': (input: Id & { theme: Theme; revision: number }) => SavedDraft;
  /** The new version's number, or null when nothing changed. */
  'library.saveVersion': (input: Id & VersionNote) => number | null;
  'library.history': (input: Id) => History;
  /** A version's stored values, or the draft's. */
  'library.resolved': (input: Id & { version: number | 'draft' }) => ResolvedTheme;
  'library.describeVersion': (input: Id & VersionNote & { version: number }) => void;
  'library.refreshVersion': (input: Id) => number | null;
  'library.restoreDraft': (input: Id & { entry: HistoryEntry }) => void;
  'library.discardSetAside': (input: Id & { setAside: number }) => void;

  'library.createSubBrand': (input: Id & { name: string; version?: number }) => OpenTheme;
  'library.subBrandUpdates': (input: Id) => SubBrandUpdate[];
  'library.updateSubBrands': (input: { ids: number[]; parentVersion: number }) => void;
  'library.detach': (input: Id) => void;

  /** These two ask for the file, and give its name, or null if the user cancels. */
  'library.backUp': () => string | null;
  'library.restore': () => string | null;
}

export interface LibraryEvents {
  /** Another process wrote to the library. */
  'library.changed': undefined;
  /** Something that the user did not ask for went wrong. */
  'library.failed': string;
}
