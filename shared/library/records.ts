import type { Hex } from '../color/rgb.ts';
import type { ResolvedTheme } from '../theme/resolve.ts';
import type { Theme } from '../theme/theme.ts';

export const SWATCH_ROLES = ['surface', 'primary', 'secondary', 'tertiary', 'tertiaryContainer'] as const;

/** Enough colors to draw a theme in a list without resolving it. */
export type Swatches = Record<'light' | 'dark', Record<(typeof SWATCH_ROLES)[number], Hex>>;

export const SORTS = ['name', 'edited', 'created'] as const;
export type Sort = (typeof SORTS)[number];

export const MAX_MESSAGE_LENGTH = 2000;
export const MAX_LABEL_LENGTH = 40;
export const MAX_TAGS = 30;

/** One row of the library's list. Times are milliseconds since 1970. */
export interface ThemeSummary {
  id: number;
  name: string;
  tags: string[];
  isFavorite: boolean;
  createdAt: number;
  editedAt: number;
  trashedAt: number | null;
  /** 0 until a version is saved. */
  latestVersion: number;
  /** Whether the draft holds something that the latest version does not. */
  isEdited: boolean;
  swatches: Swatches;
  /** For a sub-brand: the version it is based on, and the newest that it could be. */
  parent: { id: number; name: string; version: number; latestVersion: number } | null;
}

export const isBehind = ({ parent }: ThemeSummary): boolean =>
  parent !== null && parent.version < parent.latestVersion;

export interface ThemeQuery {
  /** Parts of a name or of tags, or a color. */
  text?: string;
  tag?: string;
  shelf?: 'all' | 'favorites' | 'trash';
  sort?: Sort;
  limit?: number;
}

export interface ListedTheme extends ThemeSummary {
  /** How far it is nested under the rows above; 0 in a filtered list. */
  depth: number;
  /** For a theme found by color: its brand color that is near. */
  nearColor?: Hex;
}

export interface ThemeList {
  themes: ListedTheme[];
  /** Whether a higher limit would give more. */
  hasMore: boolean;
}

export interface OpenTheme {
  summary: ThemeSummary;
  draft: Theme;
  /** Changes with each write of the draft. */
  revision: number;
  /** The settings of the latest version. */
  latest: Theme | null;
  /** For a sub-brand: the settings of the parent's version. */
  base: Theme | null;
  subBrandsBehind: number;
}

export interface SavedDraft {
  summary: ThemeSummary;
  revision: number;
  /** Whether someone else had edited the draft meanwhile. Theirs is now in the history. */
  didSetAside: boolean;
}

export interface VersionNote {
  message?: string;
  label?: string;
}

export interface Version {
  number: number;
  message: string;
  label: string;
  createdAt: number;
  swatches: Swatches;
  theme: Theme;
}

/** A draft that another took the place of. */
export interface SetAsideDraft {
  id: number;
  reason: string;
  createdAt: number;
  swatches: Swatches;
  theme: Theme;
}

/** Newest first. */
export interface History {
  versions: Version[];
  setAside: SetAsideDraft[];
}

export type HistoryEntry = { version: number } | { setAside: number };

/** What to do with a theme whose name is taken. */
export const CLASH_CHOICES = ['addVersion', 'keepBoth'] as const;
export type ClashChoice = (typeof CLASH_CHOICES)[number];

export interface AddedTheme {
  id: number;
  name: string;
  version: number;
  outcome: 'created' | 'updated' | 'unchanged';
  /** Whether the theme had an edited draft, which stays as it was. */
  keptDraft: boolean;
}

/** A sub-brand as it is, and as it would be on its parent's latest version. */
export interface SubBrandUpdate {
  summary: ThemeSummary;
  before: Theme;
  after: Theme | null;
  /** Why there is no `after`. */
  problem?: string;
}

export interface LibrarySource {
  themeId: number;
  /** Null for the draft. */
  version: number | null;
  resolved: ResolvedTheme;
  notes: string[];
}
