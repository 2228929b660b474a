import type { Importer } from './importer.ts';
import { hasKey, looksLikeJson } from './sniff.ts';

const isCode = (path: string): boolean => /\.(dart|[cm]?[jt]sx?|md|html?|vue|svelte)$/i.test(path);

const hasTokens = (text: string): boolean =>
  ['$value', 'resolutionOrder', 'tokenSetOrder', 'selectedTokenSets'].some((key) => hasKey(text, key)) ||
  (hasKey(text, 'value') && /"type"\s*:\s*"color"|"value"\s*:\s*"[#{]/i.test(text));

/** Dart has neither `val` nor `fun`. */
const isKotlin = (text: string): boolean => /\bval\s+\w+\s*(:|=|get\b)|\bfun\s+[\w.]+\(/.test(text);

const hasComposeColors = (text: string): boolean =>
  /\b(light|dark)Color(s|Scheme)\s*\(|=\s*(Color\s*[(.]|[A-Z]\w*(Colors|Palette)\(|ColorScheme\()/.test(text);

/** The formats of design tools and other platforms, in the order in which they are tried. */
export const DESIGN_IMPORTERS: Importer[] = [
  {
    format: 'Material Theme Builder JSON',
    recognizes: ({ text }) =>
      looksLikeJson(text) &&
      !hasKey(text, '$value') &&
      (hasKey(text, 'coreColors') ||
        (/"(schemes|light|dark)"\s*:\s*\{/i.test(text) &&
          /"(primary|on[-_]?primary)"\s*:\s*["\d]/i.test(text))),
    load: async () => (await import('./mtb/read.ts')).readMtb,
  },
  {
    format: 'DTCG tokens',
    recognizes: ({ text }) => looksLikeJson(text) && hasTokens(text),
    // A set of sizes has no sign of its own, but a theme can name it.
    alsoNeeds: ({ path, text }) =>
      looksLikeJson(text) &&
      (/\$(themes|metadata)\.json$|\.tokens\.json$/i.test(path) ||
        (hasKey(text, 'value') && hasKey(text, 'type'))),
    load: async () => (await import('./tokens/read.ts')).readTokens,
  },
  {
    format: 'Android resources',
    recognizes: ({ text }) =>
      text.trimStart().startsWith('<') &&
      /<color\s+name\s*=|<item\s[^<>]*(type="color"|name="colorPrimary")/i.test(text),
    // Someone who chooses all of a folder's files should not be told that one of them has no colors.
    alsoNeeds: ({ text, foundBy }) => !foundBy && /<resources[\s>]/i.test(text),
    load: async () => (await import('./android/read.ts')).readAndroid,
  },
  {
    format: 'Jetpack Compose',
    recognizes: ({ path, text }) => !isCode(path) && isKotlin(text) && hasComposeColors(text),
    alsoNeeds: ({ path, foundBy }) => !foundBy && /\.kt$/i.test(path),
    load: async () => (await import('./compose/read.ts')).readCompose,
  },
  {
    format: 'CSS',
    recognizes: ({ path, text }) =>
      !isCode(path) &&
      !looksLikeJson(text) &&
      !text.trimStart().startsWith('<') &&
      /(?<![\w-])--[\w-]+\s*:\s*(#|\d+[\s,]+\d|(rgb|hsl|oklch|color|var|light-dark)a?\()/i.test(text),
    readsSets: true,
    load: async () => (await import('./css/read.ts')).readCss,
  },
];
