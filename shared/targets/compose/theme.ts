import { entriesOf } from '../../objects.ts';
import { FAMILY_KEYS, familyKeyOf, TEXT_STYLES } from '../../theme/type/styles.ts';
import { inComment, paragraphs } from '../platform/header.ts';
import type { NamedTheme } from '../platform/names.ts';
import { buttonRadius, cornerScale } from '../platform/shapes.ts';
import { body, call, dp, nested, textArguments } from './kotlin.ts';

export function typographyCode({ theme: { type }, id }: NamedTheme): string[] {
  const designedWith = FAMILY_KEYS.flatMap((key) => {
    const family = type[key];
    return family ? `// Pass ${inComment(family)} as ${key}.` : [];
  });
  const head = call(
    `fun ${id.camel}Typography`,
    FAMILY_KEYS.map((key) => `${key}: FontFamily = FontFamily.Default`),
  );
  const styles = TEXT_STYLES.map((name) =>
    call(`${name} = TextStyle`, [`fontFamily = ${familyKeyOf(name)}`, ...textArguments(type.styles[name])]),
  );
  return [...designedWith, ...head.slice(0, -1), ...call('): Typography = Typography', styles)];
}

export function shapesCode({ theme: { shape }, id }: NamedTheme): string[] {
  const rounded = (radius: number): string => `RoundedCornerShape(${dp(radius)})`;
  const button = buttonRadius(shape);
  return paragraphs([
    call(
      `val ${id.pascal}Shapes = Shapes`,
      entriesOf(cornerScale(shape)).map(([step, radius]) => `${step} = ${rounded(radius)}`),
    ),
    [
      "/** Material's buttons do not read [Shapes], so pass this as their `shape`. */",
      `val ${id.pascal}ButtonCorners = ${button === 'pill' ? 'CircleShape' : rounded(button)}`,
    ],
  ]);
}

export function themeCode({ theme, id }: NamedTheme): string[] {
  const choose = (name: string, suffix: string): string[] =>
    body(`val ${name} = when`, [
      `darkTheme && highContrast -> ${id.pascal}Colors.darkHighContrast${suffix}`,
      `darkTheme -> ${id.pascal}Colors.dark${suffix}`,
      `highContrast -> ${id.pascal}Colors.lightHighContrast${suffix}`,
      `else -> ${id.pascal}Colors.light${suffix}`,
    ]);
  const material = call('MaterialTheme', [
    'colorScheme = colorScheme',
    `shapes = ${id.pascal}Shapes`,
    'typography = typography',
    'content = content',
  ]);
  const content =
    theme.schemes.light.custom.length === 0
      ? material
      : [
          ...choose('customColors', 'Custom'),
          ...body('CompositionLocalProvider(LocalCustomColors provides customColors)', material),
        ];
  const head = call(`fun ${id.pascal}MaterialTheme`, [
    'darkTheme: Boolean = isSystemInDarkTheme()',
    'highContrast: Boolean = false',
    `typography: Typography = ${id.camel}Typography()`,
    'content: @Composable () -> Unit',
  ]);
  return [
    '@Composable',
    ...head.slice(0, -1),
    ') {',
    ...nested([...choose('colorScheme', ''), ...content]),
    '}',
  ];
}
