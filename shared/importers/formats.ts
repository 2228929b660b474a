import { DESIGN_IMPORTERS } from './design-formats.ts';
import type { Importer } from './importer.ts';
import { hasKey, looksLikeJson } from './sniff.ts';

const themeFile: Importer = {
  format: 'Theme Studio theme',
  recognizes: ({ path, text }) =>
    looksLikeJson(text) &&
    !/"\$?value"\s*:/.test(text) &&
    (/"format"\s*:\s*\d/.test(text) || /\.theme\.json$/i.test(path)
      ? hasKey(text, 'color')
      : /^[^{]*\{[^{]*"color"\s*:\s*\{[^{}]*"primary"\s*:\s*"/.test(text)),
  load: async () => (await import('./theme-file.ts')).readThemeFile,
};

/** A file belongs to the first of these that recognizes it. */
export const IMPORTERS: Importer[] = [themeFile, ...DESIGN_IMPORTERS];
