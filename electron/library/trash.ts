import type { OpenTheme } from '../../shared/library/records.ts';
import { openTheme } from './drafts.ts';
import type { Store } from './store.ts';
import { detachSubBrand } from './sub-brands.ts';
import { summaryOf } from './summaries.ts';
import { renameTheme } from './themes.ts';

export const trashTheme = (store: Store, id: number): void =>
  store.run('UPDATE themes SET trashed_at = ? WHERE id = ? AND trashed_at IS NULL', Date.now(), id);

/** @param name needed when another theme has taken its name meanwhile */
export function restoreTheme(store: Store, id: number, name?: string): OpenTheme {
  renameTheme(store, id, name ?? summaryOf(store, id).name);
  store.run('UPDATE themes SET trashed_at = NULL WHERE id = ?', id);
  return openTheme(store, id);
}

/** Deletes one theme in the trash for good, or all of them. Their sub-brands become whole themes. */
export function emptyTrash(store: Store, only?: number): void {
  const doomed = store.all<{ id: number }>(
    'SELECT id FROM themes WHERE trashed_at IS NOT NULL AND id = coalesce(?, id)',
    only ?? null,
  );
  for (const { id } of doomed) {
    for (const child of store.all<{ id: number }>('SELECT id FROM themes WHERE parent_id = ?', id))
      detachSubBrand(store, child.id);
    store.run('DELETE FROM themes WHERE id = ?', id);
  }
}
