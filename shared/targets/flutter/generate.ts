import { argbOf } from '../../color/format.ts';
import { isEqual, recordOf } from '../../objects.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { SCHEMES, type SchemeId } from '../../theme/roles.ts';
import { SHADES } from '../../theme/scheme/swatch.ts';
import { componentThemes } from '../dart/component-themes.ts';
import { documented, type DartFile } from '../dart/file.ts';
import { namingWith } from '../dart/naming.ts';
import { print } from '../dart/print.ts';
import { assign, call, construct, list, map } from '../dart/syntax.ts';
import { ThemeBuilder } from '../dart/theme-builder.ts';
import { themeGenerator, type ThemeParts, type WrittenTheme } from '../dart/theme-files.ts';
import { color, colorScheme } from '../dart/values.ts';

function colorSchemesFile({ schemes, swatch }: ResolvedTheme): DartFile {
  const shades = map(SHADES.map((shade) => [String(shade), color(swatch[shade])]));
  const materialColor = construct('MaterialColor', {}, `0x${argbOf(swatch[500])}`, shades);
  return {
    path: 'color_schemes.dart',
    declarations: [
      ...SCHEMES.map((scheme) => print(assign(`const ${schemeName(scheme)}`, colorScheme(schemes, scheme)))),
      documented('The shades of the primary color.', print(assign('const primarySwatch', materialColor))),
    ],
  };
}

const schemeName = (scheme: SchemeId): string => `${scheme}ColorScheme`;

function write({ theme, options, className, common, extensions }: ThemeParts): WrittenTheme {
  const builder = new ThemeBuilder();
  const colors = builder.parameter('ColorScheme', 'colors', recordOf(SCHEMES, schemeName));
  const instances = extensions.map(({ extension, references }) =>
    isEqual(references.light, references.dark)
      ? references.light
      : builder.parameter(extension.className, extension.id, references),
  );
  const { named, helpers } = componentThemes({ theme, options, builder, schemeName });
  const themeData = call('ThemeData', {
    colorScheme: colors,
    // Material 2 takes a few colors from the swatch, and would leave them blue.
    primarySwatch: theme.shape.material === 2 ? 'primarySwatch' : undefined,
    ...common,
    ...named,
    extensions: instances.length ? list(instances) : undefined,
  });
  return {
    declarations: [builder.classText(className, [print(themeData, 2, 'return ')]), ...helpers],
    files: [colorSchemesFile(theme)],
  };
}

export const generate = themeGenerator({ names: namingWith(), write });
