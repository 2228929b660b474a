import { mapValues } from '../../objects.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import type { ResolvedType } from '../../theme/type/resolve.ts';
import type { TextMetrics } from '../../theme/type/styles.ts';
import type { TargetOptions } from '../target.ts';
import { call, construct, type Code } from './syntax.ts';
import { number, optional, string } from './values.ts';

export const fontWeight = (weight: number): string => `FontWeight.w${weight}`;

export function textStyle(
  { family, size, weight, lineHeight, letterSpacing }: Partial<TextMetrics> & { family?: string },
  { googleFonts }: TargetOptions,
  color?: Code,
): Code {
  const rest = {
    fontSize: optional(size, number),
    fontWeight: optional(weight, fontWeight),
    height: optional(lineHeight, number),
    letterSpacing: optional(letterSpacing, number),
    color,
  };
  return family && googleFonts
    ? call('GoogleFonts.getFont', rest, string(family))
    : construct('TextStyle', { fontFamily: optional(family, string), ...rest });
}

/** The family that `ThemeData` can set for every style at once. */
export const commonFamily = (type: ResolvedType, { googleFonts }: TargetOptions): string | undefined =>
  !googleFonts && type.displayFamily === type.bodyFamily ? type.bodyFamily : undefined;

/** What the theme changes in Flutter's text styles. It has no colors, so it serves every scheme. */
export function textTheme(type: ResolvedType, options: TargetOptions): Code | undefined {
  const styles = mapValues(type.styles, (style) => {
    const family = commonFamily(type, options) ? undefined : style.family;
    const metrics = Object.fromEntries(style.set.map((metric) => [metric, style[metric]]));
    // google_fonts picks a font file by the weight that it is given.
    const weight = family && options.googleFonts && style.weight !== 400 ? style.weight : undefined;
    return family || style.set.length ? textStyle({ family, weight, ...metrics }, options) : undefined;
  });
  return Object.values(styles).some(Boolean) ? construct('TextTheme', styles) : undefined;
}

export function fontNotes(themes: readonly ResolvedTheme[], { googleFonts }: TargetOptions): string[] {
  const families = themes.flatMap(({ type, tokens }) => [
    type.displayFamily,
    type.bodyFamily,
    ...tokens.textStyles.map(({ family }) => family),
  ]);
  const named = [...new Set(families.filter(Boolean))].join(', ');
  if (!named) return [];
  return [
    googleFonts
      ? `google_fonts throws an error for a family that Google Fonts does not have. These are loaded through it: ${named}.`
      : `Add these fonts to pubspec.yaml, or load them through google_fonts: ${named}.`,
  ];
}
