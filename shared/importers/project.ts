import { parseManifest } from '../projects/manifest.ts';
import { parseJson } from '../text/json.ts';
import type { Reader } from './importer.ts';

/** A project's `theme-studio.json` holds each of its themes whole. */
export const readProject: Reader = ([{ text }]) => {
  const repeats: string[] = [];
  const { manifest, notes } = parseManifest(parseJson(text, repeats));
  return manifest.themes.map(({ theme }, index) => ({
    theme,
    notes: [
      { kind: 'read', text: 'Every setting, as it was exported.' },
      ...(index === 0 ? [...repeats, ...notes] : []).map(
        (note) => ({ kind: 'skipped', text: note }) as const,
      ),
    ],
  }));
};
