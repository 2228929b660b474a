import { srgbOf } from '../../color/color.ts';
import { isGray } from '../../color/hct.ts';
import { toHex, type Hex } from '../../color/rgb.ts';
import { isOneOf } from '../../objects.ts';
import { ACCENTS, type Family, type Mode, type PaletteName } from '../roles.ts';
import type { ColorSettings, ModeSettings } from '../schema/color.ts';
import { brandColorFor, settingsFor } from '../scheme/settings.ts';
import { followsSeed, seedVariant, type Seeded, type Seeds } from '../scheme/variant.ts';
import type { FlexInputs } from './inputs.ts';
import { seedTones, toneTable, withModifiers } from './tones.ts';

export const usesKeyColors = (settings: ModeSettings): boolean => Boolean(settings.keyColors?.length);

/** The dark scheme grows from the light colors, so that both share their palettes. */
export function seedOf(family: Family, { colors, refs }: FlexInputs, mode: Mode): Hex {
  return toHex((mode === 'dark' && isOneOf(ACCENTS, family) && refs[family]) || colors[family]);
}

export function keySeeds(color: ColorSettings, inputs: FlexInputs, mode: Mode): Seeds {
  const { keyColors = [], keys, surfaceTint } = settingsFor(color, mode);
  const seed = (family: Family): Hex =>
    keys?.[family] ? srgbOf(keys[family]) : seedOf(family, inputs, mode);
  const seeds: Seeds = { primary: seed('primary') };
  for (const family of keyColors) seeds[family] = seed(family);
  for (const name of ['neutral', 'neutralVariant'] as const) {
    const neutral = brandColorFor(color, mode, name) ?? surfaceTint;
    if (neutral) seeds[name] = srgbOf(neutral);
  }
  return seeds;
}

/** The scheme that the key colors give: by a table of tones, or by one of Material's variants. */
export function seedKeyColors(color: ColorSettings, inputs: FlexInputs, mode: Mode): Seeded {
  const {
    tones,
    variant,
    customTones,
    toneModifiers = [],
    contrast = 0,
    keepGray = true,
  } = settingsFor(color, mode);
  const seeds = keySeeds(color, inputs, mode);
  const isExpressive =
    (mode === 'light' ? settingsFor(color, mode) : color.dark)?.expressiveOnContainer ?? false;

  if (variant && !tones) {
    const staysGray = (seed: Hex, name: PaletteName): boolean => {
      if (name === 'error' && variant === 'monochrome') return false;
      // FlexSeedScheme drains this palette even for a colorful seed.
      return isGray(seed) || (name === 'tertiary' && !seeds.tertiary && followsSeed(variant));
    };
    return seedVariant({
      seeds,
      variant,
      mode,
      contrast,
      darkOnContainers: !isExpressive,
      ...(keepGray && { staysGray }),
    });
  }
  const table = withModifiers(toneTable(tones ?? 'material', mode, customTones), toneModifiers);
  const softens = isExpressive && table.tones.onPrimaryContainer !== 0;
  return seedTones(seeds, softens ? withModifiers(table, ['expressiveOnContainer']) : table, keepGray);
}
