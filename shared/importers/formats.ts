import { tryParseColor } from '../color/parse.ts';
import { isDartFile, mayHoldDartTheme } from './dart/recognize.ts';
import { DESIGN_IMPORTERS } from './design-formats.ts';
import type { Importer } from './importer.ts';
import { hasKey, looksLikeJson } from './sniff.ts';

const project: Importer = {
  format: 'Theme Studio project',
  recognizes: ({ path, text }) =>
    /(^|\/)theme-studio\.json$/i.test(path) ||
    (looksLikeJson(text) && ['format', 'themes', 'targets'].every((key) => hasKey(text, key))),
  speaksForFolder: true,
  load: async () => (await import('./project.ts')).readProject,
};

const themeFile: Importer = {
  format: 'Theme Studio theme',
  recognizes: ({ path, text }) =>
    looksLikeJson(text) &&
    !hasKey(text, '$value') &&
    (/"format"\s*:\s*\d/.test(text) ||
      (/\.theme\.json$/i.test(path) && hasKey(text, 'color')) ||
      /^[^{]*\{[^{]*"color"\s*:\s*\{[^{}]*"primary"\s*:\s*"/.test(text.slice(0, 2000))),
  load: async () => (await import('./theme-file.ts')).readThemeFile,
};

const playground: Importer = {
  format: 'Themes Playground',
  recognizes: ({ text }) =>
    looksLikeJson(text) && (hasKey(text, 'playground_version') || hasKey(text, 'playground_data')),
  load: async () => (await import('./playground/read.ts')).readPlayground,
};

/** Tried after Dart, because the Playground's own code has a link in a comment, and may have been edited since. */
const playgroundLink: Importer = {
  ...playground,
  format: 'Themes Playground link',
  recognizes: ({ text, foundBy }) => !foundBy && /config=H4sI|^\s*H4sI/.test(text),
};

const appainter: Importer = {
  format: 'Appainter',
  recognizes: ({ text }) =>
    looksLikeJson(text) &&
    /"color_?scheme"\s*:\s*\{/i.test(text) &&
    hasKey(text, 'brightness') &&
    !hasKey(text, '$value'),
  readsSets: true,
  load: async () => (await import('./appainter.ts')).readAppainter,
};

const dart: Importer = {
  format: 'Dart',
  recognizes: mayHoldDartTheme,
  alsoNeeds: isDartFile,
  speaksForFolder: true,
  load: async () => (await import('./dart/read.ts')).readDart,
};

const list: Importer = {
  format: 'List of brands',
  recognizes: ({ path, text, foundBy }) =>
    /\.[ct]sv$/i.test(path) ||
    (!foundBy &&
      !looksLikeJson(text) &&
      !/^\s*<([?!]|html|resources|svg)/i.test(text) &&
      !/[{}][ \t]{0,9}$/m.test(text) &&
      (/#\w{3}|\b(0x)?[\da-f]{6,8}\b|\b(rgb|hsl|oklch|colou?r|primary)/i.test(text) ||
        Boolean(tryParseColor(text)))),
  load: async () => (await import('./list/read.ts')).readList,
};

/** A file belongs to the first of these that recognizes it. */
export const IMPORTERS: Importer[] = [
  project,
  themeFile,
  playground,
  appainter,
  dart,
  ...DESIGN_IMPORTERS,
  playgroundLink,
  list,
];
