import { channelsOf, type Color } from '../../color/color.ts';
import { argbOf } from '../../color/format.ts';
import type { Hex } from '../../color/rgb.ts';
import { InputError } from '../../errors.ts';
import { own, round } from '../../objects.ts';
import { quote } from '../../text/words.ts';
import type { TextMetrics } from '../../theme/type/styles.ts';
import { fileText, indent, paragraphs } from '../platform/header.ts';

const INDENT = '    ';

const PACKAGES: Record<string, string> = {
  foundation: 'BorderStroke isSystemInDarkTheme',
  'foundation.layout': 'PaddingValues',
  'foundation.shape': 'CircleShape RoundedCornerShape',
  material3: 'MaterialTheme Shapes Typography darkColorScheme lightColorScheme',
  runtime: 'Composable CompositionLocalProvider Immutable ReadOnlyComposable staticCompositionLocalOf',
  'ui.geometry': 'Offset',
  'ui.graphics': 'Brush Color',
  'ui.graphics.colorspace': 'ColorSpaces',
  'ui.text': 'TextStyle',
  'ui.text.font': 'FontFamily FontWeight',
  'ui.unit': 'dp sp',
};

const IMPORTS = Object.fromEntries(
  Object.entries(PACKAGES).flatMap(([from, names]) =>
    names.split(' ').map((name) => [name, `import androidx.compose.${from}.${name}`]),
  ),
);

const KEYWORDS = new Set(
  'as break class continue do else false for fun if in interface is null object package return super this throw true try typealias typeof val var when while'.split(
    ' ',
  ),
);

/** A part that is a keyword, as in `in.example.app`, needs backticks. */
export function packageLine(name: string): string {
  if (!/^[a-z_]\w*(\.[a-z_]\w*)*$/i.test(name))
    throw new InputError(`${quote(name)} is not a package name, like com.example.app.ui.theme.`);
  const parts = name.split('.').map((part) => (KEYWORDS.has(part) ? `\`${part}\`` : part));
  return `package ${parts.join('.')}`;
}

/** A file that imports just what its code names. */
export function kotlinFile(header: string[], packageName: string, code: string[]): string {
  const text = code.filter((line) => !line.trimStart().startsWith('/')).join('\n');
  const named = new Set(text.match(/(?<![\w.])[A-Za-z]\w+(?!\w| =)|(?<=[\d)]\.)[ds]p\b|(?<=: )\w+/g));
  const imports = [...named].flatMap((name) => own(IMPORTS, name) ?? []).sort();
  return fileText(
    paragraphs([header.map((line) => `// ${line}`), [packageLine(packageName)], imports, code]),
  );
}

export const body = (head: string, lines: readonly string[]): string[] => [
  `${head} {`,
  ...indent(lines, INDENT),
  '}',
];

/** A call with one argument to a line. An argument can be several lines. */
export function call(head: string, args: readonly (string | string[])[]): string[] {
  const lines = args.flatMap((arg) => (typeof arg === 'string' ? `${arg},` : arg.with(-1, `${arg.at(-1)},`)));
  return [`${head}(`, ...indent(lines, INDENT), ')'];
}

export const nested = (lines: readonly string[]): string[] => indent(lines, INDENT);

export function color(hex: Hex, wide?: Color): string {
  if (!wide) return `Color(0x${argbOf(hex)})`;
  const { r, g, b, alpha } = channelsOf(wide);
  return `Color(${[r, g, b, alpha].map((channel) => `${channel}f`).join(', ')}, ColorSpaces.DisplayP3)`;
}

const withUnit = (value: number, unit: string): string =>
  value < 0 ? `(${value}).${unit}` : `${value}.${unit}`;

export const dp = (length: number): string => withUnit(round(length, 4), 'dp');

const sp = (length: number): string => withUnit(round(length, 4), 'sp');

export const fontWeight = (weight: number): string => `FontWeight.W${weight}`;

export const textArguments = ({ size, weight, lineHeight, letterSpacing }: TextMetrics): string[] => [
  `fontWeight = ${fontWeight(weight)}`,
  `fontSize = ${sp(size)}`,
  ...(lineHeight ? [`lineHeight = ${sp(Math.round(size * lineHeight))}`] : []),
  `letterSpacing = ${sp(letterSpacing)}`,
];
