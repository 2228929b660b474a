import { opaque, type Color } from '../../color/color.ts';
import { isRecord } from '../../objects.ts';

/**
 * The arguments of a FlexColorScheme call as plain data, under their Dart names: a color as a theme stores it,
 * an enum value as its name, a nested call as its own arguments.
 */
export type Arguments = Record<string, unknown>;

export const isColor = (value: unknown): value is Color =>
  typeof value === 'string' && /^(#|color\()/.test(value);

export const brandColorIn = (args: Arguments, name: string): Color | undefined =>
  isColor(args[name]) ? opaque(args[name]) : undefined;

/** The colors among `names` that are given, each under its name plus `suffix`. */
export function brandColorsIn<N extends string>(
  args: Arguments,
  names: readonly N[],
  suffix = '',
): Partial<Record<N, Color>> {
  const colors: Partial<Record<N, Color>> = {};
  for (const name of names)
    if (isColor(args[name + suffix])) colors[name] = brandColorIn(args, name + suffix);
  return colors;
}

export const nestedIn = (args: Arguments, name: string): Arguments | undefined =>
  isRecord(args[name]) ? args[name] : undefined;
