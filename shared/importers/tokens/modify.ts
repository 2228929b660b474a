import { converter, interpolate, type Color as CuloriColor } from 'culori';
import { channelsOf, fromCulori, srgbOf, toCulori, withChannels, type Color } from '../../color/color.ts';
import { clamp, own } from '../../objects.ts';

const SPACES = { lch: 'lch', hsl: 'hsl', p3: 'p3', srgb: 'rgb' } as const;

/** Lightening and darkening move each channel part of the way to white's or black's. */
function shade(color: CuloriColor, end: 0 | 1, amount: number): CuloriColor {
  const move = (from: number, to: number): number => from + (to - from) * amount;
  if (color.mode === 'lch') return { ...color, l: move(color.l, end * 100), c: move(color.c, 0) };
  if (color.mode === 'hsl') return { ...color, l: move(color.l, end) };
  if (color.mode !== 'rgb' && color.mode !== 'p3') return color;
  return { ...color, r: move(color.r, end), g: move(color.g, end), b: move(color.b, end) };
}

/** A color after one of Tokens Studio's modifiers, or nothing if it is none that we know. */
export function modify(
  color: Color,
  type: unknown,
  space: unknown,
  given: number,
  other?: Color,
): Color | undefined {
  const amount = clamp(given, 0, 1);
  if (type === 'alpha') return withChannels(color, { alpha: amount });
  const mode = typeof space === 'string' ? own(SPACES, space) : undefined;
  if (!mode) return undefined;
  const start = toCulori(color);
  const changed =
    type === 'mix' && other
      ? interpolate([start, toCulori(other)], mode)(amount)
      : type === 'lighten' || type === 'darken'
        ? {
            ...shade(converter(mode)(start), type === 'lighten' ? 1 : 0, amount),
            alpha: channelsOf(color).alpha,
          }
        : undefined;
  // The plugin paints sRGB, whichever space it computes in.
  return changed && srgbOf(fromCulori(changed));
}
