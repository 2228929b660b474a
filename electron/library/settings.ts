import type { Store } from './store.ts';

/** Whatever was stored under the key, by any release: check its shape before use. */
export function getSetting(store: Store, key: string): unknown {
  const row = store.get<{ value: string }>('SELECT value FROM settings WHERE key = ?', key);
  return row && JSON.parse(row.value);
}

export const setSetting = (store: Store, key: string, value: unknown): void =>
  store.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', key, JSON.stringify(value ?? null));
