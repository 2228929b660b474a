import { clamp } from '../objects.ts';
import { fromBytes, toBytes, type Rgb } from './rgb.ts';

// This arithmetic has to give FlexColorScheme's bytes. Results often land on x.5, so the order of
// operations matters, and a color library's HSL conversion cannot stand in.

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
  const { r, g, b } = fromBytes(...toBytes(color));
  const max = Math.max(r, g, b);
  const min = Math.min(r, g, b);
  const spread = max - min;
  const before = (max + min) / 2;
  const saturation = spread === 0 ? 0 : clamp(spread / (1 - Math.abs(2 * before - 1)), 0, 1);
  const fromRed = ((g - b) / spread) % 6;
  const sector =
    max === r ? fromRed + (fromRed < 0 ? 6 : 0) : max === g ? (b - r) / spread + 2 : (r - g) / spread + 4;
  const hue = spread === 0 ? 0 : 60 * sector;

  const lightness = clamp(before + percent / 100, 0, 1);
  const chroma = (1 - Math.abs(2 * lightness - 1)) * saturation;
  const second = chroma * (1 - Math.abs(((hue / 60) % 2) - 1));
  const floor = lightness - chroma / 2;
  const [red = 0, green = 0, blue = 0] = (
    [
      [chroma, second, 0],
      [second, chroma, 0],
      [0, chroma, second],
      [0, second, chroma],
      [second, 0, chroma],
    ][Math.floor(hue / 60)] ?? [chroma, 0, second]
  ).map((value) => Math.round((value + floor) * 255));
  return fromBytes(red, green, blue);
}

export const lighten = (color: Rgb, percent: number): Rgb =>
  percent > 0 ? shiftLightness(color, percent) : color;

export const darken = (color: Rgb, percent: number): Rgb =>
  percent > 0 ? shiftLightness(color, -percent) : color;
