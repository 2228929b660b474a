import type { Color } from '../../color/color.ts';
import { AA_TEXT, AAA_TEXT, contrastRatio } from '../../color/contrast.ts';
import { hctOf, nearestTone, paletteOf, toneOf, type Palette } from '../../color/hct.ts';
import { fromHex, toHex, type Hex } from '../../color/rgb.ts';
import { clamp, recordOf, round } from '../../objects.ts';
import { on, SURFACES, type Mode, type PaletteName } from '../roles.ts';
import { given, paint, type Paint, type Paints } from './paint.ts';

/** The role that shows a kept brand color. */
export const keptRole = (name: PaletteName): keyof Paints =>
  name === 'neutral' ? 'surface' : name === 'neutralVariant' ? 'outline' : name;

export const keptPaint = (color: Color, mode: Mode): Paint => ({
  ...given(color, `Your brand color, kept as given in ${mode} mode`),
  isKept: true,
});

/**
 * `usual` if it can be read on all `grounds`, else a tone of the first ground's hue that can.
 * Black or white reaches 4.58:1 on any color, so one is always found for the first ground.
 */
export function readableOn(
  grounds: [Paint, ...Paint[]],
  usual: Paint,
  usualPalette: Palette,
  contrast: number,
): Paint {
  const main = toHex(grounds[0]);
  const passes = (ratio: number, on: Hex[]) => (color: Hex) =>
    on.every((ground) => contrastRatio(color, ground) >= ratio);
  const all = grounds.map(toHex);
  const wanted = contrast >= 0.5 ? AAA_TEXT : AA_TEXT;
  if (passes(wanted, all)(toHex(usual))) return usual;

  const brand = paletteOf(main);
  const palette = { hue: brand.hue, chroma: Math.min(brand.chroma, usualPalette.chroma) };
  // Material's own on-colors are tone 20 on a light color and 100 on a dark one.
  const start = contrastRatio('#000000', main) > contrastRatio('#FFFFFF', main) ? 20 : 100;
  for (const accepts of [passes(wanted, all), passes(AA_TEXT, all), passes(AA_TEXT, [main])]) {
    const found = nearestTone(palette, start, accepts);
    if (found)
      return paint(
        fromHex(found.color),
        `Tone ${found.tone} of the kept color's hue, so that it can be read on it`,
      );
  }
  return usual;
}

/** The other surfaces keep their distance in tone from a kept surface. */
function surfacesAround(kept: Paint, roles: Paints): Partial<Paints> {
  const toneOfPaint = (color: Paint): number => hctOf(toHex(color)).tone;
  const shift = toneOfPaint(kept) - toneOfPaint(roles.surface);
  return recordOf(SURFACES, (role) => {
    const tone = clamp(toneOfPaint(roles[role]) + shift, 0, 100);
    const color = fromHex(toneOf(paletteOf(toHex(kept)), tone));
    return role === 'surface' ? kept : paint(color, `Tone ${round(tone, 0)} of the kept neutral color`);
  });
}

/** The roles that change when a brand color is kept. */
export function keepRoles(
  name: PaletteName,
  kept: Paint,
  roles: Paints,
  palette: Palette,
  contrast: number,
): Partial<Paints> {
  if (name === 'neutralVariant') return { outline: kept };
  if (name !== 'neutral')
    return { [name]: kept, [on(name)]: readableOn([kept], roles[on(name)], palette, contrast) };
  const surfaces = surfacesAround(kept, roles);
  const texts = recordOf(['onSurface', 'onSurfaceVariant'] as const, (role) =>
    readableOn([kept, ...Object.values(surfaces)], roles[role], palette, contrast),
  );
  return { ...surfaces, ...texts };
}
