import { argbFromLstar, Hct } from '@material/material-color-utilities';
import { boundedCache } from '../objects.ts';
import { fromArgb, fromHex, toArgb, toHex, type Hex } from './rgb.ts';

/** A hue and a chroma, whose tones run from black (0) to white (100). */
export interface Palette {
  hue: number;
  chroma: number;
}

const cachedHcts = boundedCache<Hct>(64);
const cachedTones = boundedCache<Hex>(512);

export const hctOf = (color: Hex): Hct =>
  cachedHcts(color, () => Hct.fromInt(toArgb(fromHex(color.slice(0, 7)))));

/** Not `TonalPalette.tone`, which alters tone 99 of yellows where Dart does not. */
export const toneOf = ({ hue, chroma }: Palette, tone: number): Hex =>
  cachedTones(`${hue} ${chroma} ${tone}`, () => toHex(fromArgb(Hct.from(hue, chroma, tone).toInt())));

export function paletteOf(color: Hex): Palette {
  const { hue, chroma } = hctOf(color);
  // HCT gives sRGB's grays a faint blue cast.
  return { hue, chroma: isGray(color) ? 0 : chroma };
}

export const isGray = (color: Hex): boolean => color.slice(1, 3).repeat(3) === color.slice(1, 7);

/**
 * The tone nearest to `start` that satisfies `accepts`, in steps of `step`; black and white are always tried.
 * @param isWorthTrying rules out a tone by its gray, which costs far less than finding its color
 */
export function nearestTone(
  palette: Palette,
  start: number,
  accepts: (color: Hex) => boolean,
  step = 1,
  isWorthTrying?: (gray: Hex) => boolean,
): { tone: number; color: Hex } | undefined {
  for (let distance = 0; distance < 100 + step; distance += step) {
    for (const candidate of [start - distance, start + distance]) {
      if (Math.abs(candidate - 50) >= 50 + step) continue;
      const tone = Math.min(100, Math.max(0, candidate));
      if (isWorthTrying?.(toHex(fromArgb(argbFromLstar(tone)))) === false) continue;
      const color = toneOf(palette, tone);
      if (accepts(color)) return { tone, color };
    }
  }
  return undefined;
}
