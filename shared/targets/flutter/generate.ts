import { argbOf } from '../../color/format.ts';
import { recordOf } from '../../objects.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { SCHEMES } from '../../theme/roles.ts';
import { SHADES } from '../../theme/scheme/swatch.ts';
import { documented, type DartFile } from '../dart/file.ts';
import { namingWith } from '../dart/naming.ts';
import { print } from '../dart/print.ts';
import { assign, call, construct, map } from '../dart/syntax.ts';
import { themeGenerator, type ThemeParts, type WrittenTheme } from '../dart/theme-files.ts';
import { color, colorScheme } from '../dart/values.ts';

function colorSchemesFile({ schemes, swatch }: ResolvedTheme): DartFile {
  const shades = map(SHADES.map((shade) => [String(shade), color(swatch[shade])]));
  const materialColor = construct('MaterialColor', {}, `0x${argbOf(swatch[500])}`, shades);
  return {
    path: 'color_schemes.dart',
    declarations: [
      ...SCHEMES.map((scheme) => print(assign(`const ${scheme}ColorScheme`, colorScheme(schemes, scheme)))),
      documented('The shades of the primary color.', print(assign('const primarySwatch', materialColor))),
    ],
  };
}

function write({ theme, builder, text, extensions }: ThemeParts): WrittenTheme {
  const themeData = call('ThemeData', {
    useMaterial3: theme.shape.material === 2 ? 'false' : undefined,
    colorScheme: builder.perScheme(
      'ColorScheme',
      'colors',
      recordOf(SCHEMES, (scheme) => `${scheme}ColorScheme`),
    ),
    ...text,
    extensions: extensions(),
  });
  return { body: [print(themeData, 2, 'return ')], files: [colorSchemesFile(theme)] };
}

export const generate = themeGenerator({ names: namingWith(), write });
