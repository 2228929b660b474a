import { InputError } from '../../shared/errors.ts';
import { SWATCH_ROLES, type Swatches, type ThemeSummary } from '../../shared/library/records.ts';
import { nameKey } from '../../shared/text/words.ts';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import type { Store } from './store.ts';

const MODES = ['light', 'dark'] as const;

export const packSwatches = ({ schemes }: ResolvedTheme): string =>
  MODES.flatMap((mode) => SWATCH_ROLES.map((role) => schemes[mode].roles[role])).join(' ');

/** Written out in the order of `SWATCH_ROLES`, as this runs for each row of a search. */
export function unpackSwatches(text: string): Swatches {
  const colors = text.split(' ');
  const at = (index: number): string => colors[index] ?? '#000000';
  const from = (first: number): Swatches['light'] => ({
    surface: at(first),
    primary: at(first + 1),
    secondary: at(first + 2),
    tertiary: at(first + 3),
    tertiaryContainer: at(first + 4),
  });
  return { light: from(0), dark: from(SWATCH_ROLES.length) };
}

type Row = Omit<ThemeSummary, 'tags' | 'isFavorite' | 'isEdited' | 'swatches' | 'parent'> & {
  tags: string;
  isFavorite: number;
  isEdited: number;
  swatches: string;
  parent: string | null;
};

/** @param clauses SQL that follows `FROM themes t` */
export function selectSummaries(store: Store, clauses: string, ...values: unknown[]): ThemeSummary[] {
  const sql = `
    SELECT t.id, t.name, t.is_favorite AS isFavorite, t.created_at AS createdAt, t.edited_at AS editedAt,
      t.trashed_at AS trashedAt, t.latest_version AS latestVersion, t.is_edited AS isEdited, t.swatches,
      (SELECT json_group_array(tag) FROM tags WHERE theme_id = t.id) AS tags,
      (SELECT json_object('id', id, 'name', name, 'version', t.parent_version, 'latestVersion', latest_version)
        FROM themes WHERE id = t.parent_id) AS parent
    FROM themes t ${clauses}`;
  return store.all<Row>(sql, ...values).map((row) => ({
    id: row.id,
    name: row.name,
    createdAt: row.createdAt,
    editedAt: row.editedAt,
    trashedAt: row.trashedAt,
    latestVersion: row.latestVersion,
    tags: JSON.parse(row.tags),
    isFavorite: row.isFavorite === 1,
    isEdited: row.isEdited === 1,
    swatches: unpackSwatches(row.swatches),
    parent: row.parent && JSON.parse(row.parent),
  }));
}

export const findTheme = (store: Store, id: number): ThemeSummary | undefined =>
  selectSummaries(store, 'WHERE t.id = ?', id)[0];

/** Themes in the trash have no claim to their names. */
export const findByName = (store: Store, name: string): ThemeSummary | undefined =>
  selectSummaries(store, 'WHERE t.name_key = ? AND t.trashed_at IS NULL', nameKey(name))[0];

export function summaryOf(store: Store, id: number): ThemeSummary {
  const summary = findTheme(store, id);
  if (!summary) throw new InputError('That theme is no longer in the library.');
  return summary;
}
