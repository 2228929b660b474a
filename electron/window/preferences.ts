import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import { getIn } from '../../shared/objects.ts';

export const APPEARANCES = ['system', 'light', 'dark'] as const;

type Preference = 'window' | 'appearance';

// Not in the library, so that the window can open while that is still loading.
const fileOf = (): string => path.join(app.getPath('userData'), 'window.json');

function readAll(): object {
  try {
    return { ...JSON.parse(readFileSync(fileOf(), 'utf8')) };
  } catch {
    return {};
  }
}

/** Whatever was stored, by any release: check its shape before use. */
export const recall = (key: Preference): unknown => getIn(readAll(), [key]);

export function remember(key: Preference, value: unknown): void {
  try {
    writeFileSync(`${fileOf()}.new`, JSON.stringify({ ...readAll(), [key]: value }));
    renameSync(`${fileOf()}.new`, fileOf());
  } catch (error) {
    // A full disk must not stop the window from closing; unsaved work has its own warning.
    console.error(`The ${key} preference was not stored:`, error);
  }
}
