import type { SourceFile } from '../importer.ts';

// These only choose the files to parse. What a file means is decided by the parser.

const MAKES_A_THEME =
  /\b(Flex)?(ColorScheme|ThemeData)\b|\bSeedColorScheme\b|\b(theme|darkTheme|colorScheme)\s*:|\bThemeExtension\b/;
const CALLS_A_THEME = /(ColorScheme|ThemeData|ThemeExtension)(\s?[.(<]| \w+ ?[=(]| get )|\.fromSeed\(/;
const DECLARES_A_COLOR = /[=:]\s{0,9}(const\s)?(Colors?[.(]|HexColor\(|MaterialColor\()/;
const NAMES_A_BRAND_COLOR = /(primary|brand|seed|main)(_?colou?r)?\s{0,9}=/i;
const OTHER_LANGUAGE = /^[ \t]*((private |internal )?(val|fun) \w|import androidx\.)|^\s{0,9}(<|\{\s*")/m;

export const isDartFile = ({ path }: SourceFile): boolean => /\.dart$/i.test(path);

export function mayHoldDartTheme(file: SourceFile): boolean {
  const { text, foundBy } = file;
  if (isDartFile(file)) return !foundBy || MAKES_A_THEME.test(text) || NAMES_A_BRAND_COLOR.test(text);
  if (foundBy || OTHER_LANGUAGE.test(text)) return false;
  return (
    CALLS_A_THEME.test(text) || (DECLARES_A_COLOR.test(text) && /\b(const|final|var)\s|\),$/m.test(text))
  );
}
