import type { Library } from '../library/index.ts';

type Preference = 'window' | 'appearance';

export const recall = (library: Library, key: Preference): unknown => library.getSetting(key);

export function remember(library: Library, key: Preference, value: unknown): void {
  try {
    library.setSetting(key, value);
  } catch (error) {
    // A full disk must not stop the window from closing; unsaved work has its own warning.
    console.error(`The ${key} preference was not stored:`, error);
  }
}
