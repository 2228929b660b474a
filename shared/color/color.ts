import { clampRgb, converter, differenceEuclidean, toGamut, type Color as CuloriColor } from 'culori';
import { clamp, round } from '../objects.ts';
import { fromHex, toHex, type Hex, type Rgb } from './rgb.ts';

/** A color as a theme stores it: a `Hex`, or `color(display-p3 r g b)` with an optional `/ alpha`. Both are CSS. */
export type Color = string;

export const isWide = (color: Color): boolean => !color.startsWith('#');

export function wideColor({ r, g, b, alpha }: Rgb): Color {
  const [red, green, blue, opacity] = [r, g, b, alpha].map((channel) => round(clamp(channel, 0, 1), 6));
  return `color(display-p3 ${red} ${green} ${blue}${opacity === 1 ? '' : ` / ${opacity}`})`;
}

/** The channels in the color's own space. */
export function channelsOf(color: Color): Rgb {
  if (!isWide(color)) return fromHex(color);
  const [r = 0, g = 0, b = 0, alpha = 1] = color.match(/(?<= )[\d.]+/g)?.map(Number) ?? [];
  return { r, g, b, alpha };
}

export function withChannels(color: Color, changes: Partial<Rgb>): Color {
  const channels = { ...channelsOf(color), ...changes };
  return isWide(color) ? wideColor(channels) : toHex(channels);
}

export const isOpaque = (color: Color): boolean => channelsOf(color).alpha === 1;

export const opaque = (color: Color): Color => withChannels(color, { alpha: 1 });

export const toCulori = (color: Color): CuloriColor => ({
  mode: isWide(color) ? 'p3' : 'rgb',
  ...channelsOf(color),
});

const toSrgb = converter('rgb');
const mapToSrgb = toGamut('rgb', 'oklch');
const oklabDistance = differenceEuclidean('oklab');
const JUST_NOTICEABLE = 0.02;
const mapToP3 = toGamut('p3', 'oklch');

const complete = (color: Partial<Rgb>): Rgb => ({
  r: color.r ?? 0,
  g: color.g ?? 0,
  b: color.b ?? 0,
  alpha: color.alpha ?? 1,
});

/** The color itself, or for Display P3 its fallback by CSS Color 4's gamut mapping. */
export function srgbOf(color: Color): Hex {
  if (!isWide(color)) return color;
  const wide = toCulori(color);
  // culori leaves out the first step: a color that clipping changes unnoticeably is clipped.
  const clipped = clampRgb(toSrgb(wide));
  const mapped = oklabDistance(wide, clipped) < JUST_NOTICEABLE ? clipped : mapToSrgb(wide);
  return toHex({ ...complete(mapped), alpha: channelsOf(color).alpha });
}

/** Keeps Display P3 as given. Other spaces become sRGB where they fit in it, and Display P3 where not. */
export function fromCulori(color: CuloriColor): Color {
  if (color.mode === 'p3') return wideColor(complete(color));
  const rgb = complete(toSrgb(color));
  // CSS clips these three notations. The margin lets the rounded digits of the others through.
  const fits =
    ['rgb', 'hsl', 'hwb'].includes(color.mode) ||
    [rgb.r, rgb.g, rgb.b].every((value) => Math.abs(value - 0.5) < 0.51);
  return fits ? toHex(rgb) : wideColor({ ...complete(mapToP3(color)), alpha: rgb.alpha });
}
