import { importFiles } from '../../../shared/importers/index.ts';
import { resolveScheme } from '../../../shared/theme/resolve-scheme.ts';

export const SAMPLES = process.env.THEME_STUDIO_SAMPLES;

export const importText = (text, path = '', options = {}) =>
  importFiles([{ path, text }], { fallbackName: 'Pasted', ...options });

/** Files by their paths, as if found in a folder. */
export const importFolder = (files) =>
  importFiles(
    Object.entries(files).map(([path, text]) => ({ path, text, foundBy: 'folder' })),
    { fallbackName: 'app' },
  );

/** An imported theme with its resolved roles at hand. */
export const withRoles = (imported) => ({
  ...imported,
  light: resolveScheme(imported.theme, 'light').roles,
  dark: resolveScheme(imported.theme, 'dark').roles,
  notesOf: (kind) => imported.notes.filter((note) => note.kind === kind),
});

export async function importOne(text, path = '') {
  const themes = await importText(text, path);
  if (themes.length !== 1) throw new Error(`${themes.length} themes were imported.`);
  return withRoles(themes[0]);
}
