import { clamp } from '../objects.ts';
import { fromBytes, toBytes, type Rgb } from './rgb.ts';

// This has to give the bytes of Flutter's HSLColor. Results often land on x.5, so the order of operations
// matters, and a color library's conversion cannot stand in.

/** The hue is in degrees, and the others run from 0 to 1. */
export type Hsl = Record<'hue' | 'saturation' | 'lightness', number>;

export function toHsl(color: Rgb): Hsl {
  const { r, g, b } = fromBytes(...toBytes(color));
  const max = Math.max(r, g, b);
  const min = Math.min(r, g, b);
  const spread = max - min;
  const lightness = (max + min) / 2;
  if (spread === 0) return { hue: 0, saturation: 0, lightness };
  const fromRed = ((g - b) / spread) % 6;
  const sector =
    max === r ? fromRed + (fromRed < 0 ? 6 : 0) : max === g ? (b - r) / spread + 2 : (r - g) / spread + 4;
  return { hue: 60 * sector, saturation: clamp(spread / (1 - Math.abs(2 * lightness - 1)), 0, 1), lightness };
}

export function fromHsl({ hue, saturation, lightness }: Hsl): Rgb {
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
