import { InputError } from '../../shared/errors.ts';
import { MAX_LABEL_LENGTH, MAX_TAGS, type OpenTheme } from '../../shared/library/records.ts';
import { nameKey } from '../../shared/text/words.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { openTheme, writeDraft } from './drafts.ts';
import { checkLine, claimName } from './names.ts';
import { indexWords, sortKey } from './search-index.ts';
import type { Store } from './store.ts';
import { summaryOf } from './summaries.ts';

/** Adds a theme as a draft with no version. A name that is taken is refused. */
export function createTheme(
  store: Store,
  theme: Theme,
  parent?: { id: number; version: number } | null,
): OpenTheme {
  const name = claimName(store, theme.name);
  // Ids follow the clock, so that after a restore an open window's id cannot mean another theme.
  const id = Math.max(
    Date.now(),
    store.get<{ next: number | null }>('SELECT max(id) + 1 AS next FROM themes')?.next ?? 0,
  );
  store.run(
    `INSERT INTO themes (id, name, name_key, sort_key, created_at, edited_at, parent_id, parent_version)
     VALUES (?, ?, ?, ?, :now, :now, ?, ?)`,
    ...[id, name, nameKey(name), sortKey(name), parent?.id ?? null, parent?.version ?? null],
    { now: Date.now() },
  );
  writeDraft(store, id, theme);
  indexWords(store, id);
  return openTheme(store, id);
}

/** Versions keep the name they were saved with, because generated code is named after it. */
export function renameTheme(store: Store, id: number, text: string): OpenTheme {
  const name = claimName(store, text, id);
  const { draft } = openTheme(store, id);
  store.run(
    'UPDATE themes SET name = ?, name_key = ?, sort_key = ? WHERE id = ?',
    name,
    nameKey(name),
    sortKey(name),
    id,
  );
  if (name !== draft.name) writeDraft(store, id, draft);
  indexWords(store, id);
  return openTheme(store, id);
}

export function setTags(store: Store, id: number, tags: readonly string[]): void {
  if (tags.length > MAX_TAGS) throw new InputError(`A theme can have ${MAX_TAGS} tags at most.`);
  summaryOf(store, id);
  store.run('DELETE FROM tags WHERE theme_id = ?', id);
  for (const tag of tags.map((text) => checkLine(text, 'tag', MAX_LABEL_LENGTH)))
    store.run('INSERT OR IGNORE INTO tags VALUES (?, ?, ?)', id, nameKey(tag), tag);
  indexWords(store, id);
}

export const setFavorite = (store: Store, id: number, isFavorite: boolean): void =>
  store.run('UPDATE themes SET is_favorite = ? WHERE id = ?', Number(isFavorite), id);

/** Copies the draft, the tags and the tie to a parent. The history stays with the original. */
export function duplicateTheme(store: Store, id: number, name: string): OpenTheme {
  const { draft, summary } = openTheme(store, id);
  const copy = createTheme(store, { ...draft, name }, summary.parent).summary.id;
  setTags(store, copy, summary.tags);
  return openTheme(store, copy);
}
