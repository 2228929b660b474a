import type { Hex } from '../../color/rgb.ts';
import type { Mode } from '../roles.ts';

export const STYLE_GROUPS = ['display', 'headline', 'title', 'body', 'label'] as const;

/** The 15 styles of Flutter's `TextTheme`, largest first. */
export const TEXT_STYLES = STYLE_GROUPS.flatMap(
  (group) => [`${group}Large`, `${group}Medium`, `${group}Small`] as const,
);
export type TextStyleName = (typeof TEXT_STYLES)[number];

export const FAMILY_KEYS = ['displayFamily', 'bodyFamily'] as const;
export type FamilyKey = (typeof FAMILY_KEYS)[number];

/** Which family a style is set in. Material Theme Builder divides them the same way. */
export const familyKeyOf = (style: TextStyleName): FamilyKey =>
  /^(body|label)/.test(style) ? 'bodyFamily' : 'displayFamily';

/** What Flutter uses on Android and Linux when a theme names no family. */
export const DEFAULT_FAMILY = 'Roboto';

export const WEIGHTS = [100, 200, 300, 400, 500, 600, 700, 800, 900] as const;
export type Weight = (typeof WEIGHTS)[number];

export const WEIGHT_NAMES: Record<Weight, string> = {
  100: 'Thin',
  200: 'Extra light',
  300: 'Light',
  400: 'Regular',
  500: 'Medium',
  600: 'Semibold',
  700: 'Bold',
  800: 'Extra bold',
  900: 'Black',
};

export const METRICS = ['size', 'weight', 'lineHeight', 'letterSpacing'] as const;
export type Metric = (typeof METRICS)[number];

export interface TextMetrics {
  /** In logical pixels. */
  size: number;
  weight: Weight;
  /** A multiple of the size, as `TextStyle.height`. Without one, the font's own applies. */
  lineHeight?: number;
  /** In logical pixels. */
  letterSpacing: number;
}

export const TYPE_RANGES = {
  scale: { min: 0.5, max: 2, step: 0.05 },
  size: { min: 1, max: 400, step: 0.5 },
  lineHeight: { min: 0.5, max: 4, step: 0.01 },
  letterSpacing: { min: -20, max: 50, step: 0.05 },
} as const;

type Row = [size: number, weight: Weight, letterSpacing: number, lineHeight?: number];

/** Flutter's `Typography.englishLike2021` and, which `useMaterial3: false` uses, `englishLike2014`. */
// prettier-ignore
const SCALES: Record<TextStyleName, Record<2 | 3, Row>> = {
  displayLarge:   { 3: [57, 400, -0.25, 1.12], 2: [112, 100, 0] },
  displayMedium:  { 3: [45, 400, 0, 1.16],     2: [56, 400, 0] },
  displaySmall:   { 3: [36, 400, 0, 1.22],     2: [45, 400, 0] },
  headlineLarge:  { 3: [32, 400, 0, 1.25],     2: [40, 400, 0] },
  headlineMedium: { 3: [28, 400, 0, 1.29],     2: [34, 400, 0] },
  headlineSmall:  { 3: [24, 400, 0, 1.33],     2: [24, 400, 0] },
  titleLarge:     { 3: [22, 400, 0, 1.27],     2: [20, 500, 0] },
  titleMedium:    { 3: [16, 500, 0.15, 1.5],   2: [16, 400, 0] },
  titleSmall:     { 3: [14, 500, 0.1, 1.43],   2: [14, 500, 0.1] },
  bodyLarge:      { 3: [16, 400, 0.5, 1.5],    2: [14, 500, 0] },
  bodyMedium:     { 3: [14, 400, 0.25, 1.43],  2: [14, 400, 0] },
  bodySmall:      { 3: [12, 400, 0.4, 1.33],   2: [12, 400, 0] },
  labelLarge:     { 3: [14, 500, 0.1, 1.43],   2: [14, 500, 0] },
  labelMedium:    { 3: [12, 500, 0.5, 1.33],   2: [12, 400, 0] },
  labelSmall:     { 3: [11, 500, 0.5, 1.45],   2: [10, 400, 1.5] },
};

export function defaultMetrics(style: TextStyleName, material: 2 | 3): TextMetrics {
  const [size, weight, letterSpacing, lineHeight] = SCALES[style][material];
  return { size, weight, ...(lineHeight && { lineHeight }), letterSpacing };
}

/** Material 2 draws each style in a fixed black or white, where Material 3 uses `onSurface`. */
export function material2TextColor(style: TextStyleName, mode: Mode): Hex {
  if (/^(display|headline(Large|Medium)|bodySmall)/.test(style))
    return mode === 'light' ? '#0000008A' : '#FFFFFFB3';
  if (mode === 'dark') return '#FFFFFF';
  return /^(titleSmall|label(Medium|Small))/.test(style) ? '#000000' : '#000000DD';
}
