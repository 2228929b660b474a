import { clamp } from '../objects.ts';
import { fromHsl, toHsl } from './hsl.ts';
import { fromBytes, toBytes, type Rgb } from './rgb.ts';

// This arithmetic has to give FlexColorScheme's bytes. Results often land on x.5, so the order of
// operations matters.

export function mix(color: Rgb, other: Rgb, amount: number): Rgb {
  if (amount <= 0) return color;
  if (amount >= 1) return other;
  const channel = (name: 'r' | 'g' | 'b'): number => amount * other[name] + (1 - amount) * color[name];
  return { r: channel('r'), g: channel('g'), b: channel('b'), alpha: color.alpha };
}

/** Mixes in `alpha` 255ths of `other`. */
export const tint = (color: Rgb, other: Rgb, alpha: number): Rgb => mix(color, other, alpha / 255);

export function brighten(color: Rgb, percent: number): Rgb {
  const step = Math.round(255 * (percent / 100));
  const [r, g, b] = toBytes(color);
  return fromBytes(Math.min(255, r + step), Math.min(255, g + step), Math.min(255, b + step));
}

function shiftLightness(color: Rgb, percent: number): Rgb {
  const hsl = toHsl(color);
  return fromHsl({ ...hsl, lightness: clamp(hsl.lightness + percent / 100, 0, 1) });
}

export const lighten = (color: Rgb, percent: number): Rgb =>
  percent > 0 ? shiftLightness(color, percent) : color;

export const darken = (color: Rgb, percent: number): Rgb =>
  percent > 0 ? shiftLightness(color, -percent) : color;
