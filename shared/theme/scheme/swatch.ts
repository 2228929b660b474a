import { toneOf, type Palette } from '../../color/hct.ts';
import { darken, lighten } from '../../color/mix.ts';
import { fromBytes, fromHex, toBytes, toHex, type Hex } from '../../color/rgb.ts';
import { recordOf } from '../../objects.ts';

export const SHADES = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900] as const;
type Shade = (typeof SHADES)[number];
export type Swatch = Record<Shade, Hex>;

/** Shade 50 is tone 95 of the palette, 100 is tone 90, and so on to 900, tone 10. */
export const paletteSwatch = (palette: Palette): Swatch =>
  recordOf(SHADES, (shade) => toneOf(palette, 100 - shade / 10));

const LIGHTNESS: Record<Shade, number> = {
  50: 18,
  100: 16,
  200: 14,
  300: 10,
  400: 6,
  500: 0,
  600: 0,
  700: -2,
  800: -3,
  900: -4,
};

/** FlexColorScheme's `createPrimarySwatch`, for a scheme that no palette stands behind. Shade 500 is the color. */
export function mixedSwatch(color: Hex): Swatch {
  return recordOf(SHADES, (shade) => {
    const distance = 0.5 - shade / 1000;
    const [r = 0, g = 0, b = 0] = toBytes(fromHex(color)).map((byte) =>
      distance >= 0 ? byte + Math.round(distance * (255 - byte)) : byte - Math.round(-distance * byte),
    );
    return toHex(darken(lighten(fromBytes(r, g, b), LIGHTNESS[shade]), -LIGHTNESS[shade]));
  });
}
