import { hctOf, isGray, type Palette } from '../../color/hct.ts';
import { entriesOf, recordOf } from '../../objects.ts';
import type { ToneModifier, TonePreset } from '../color-options.ts';
import {
  ACCENTS,
  FAMILIES,
  on,
  PALETTES,
  paletteNameOf,
  type Mode,
  type PaletteName,
  type Role,
} from '../roles.ts';
import type { CustomTones } from '../schema/color.ts';
import { tonePaint } from '../scheme/paint.ts';
import { ERROR_PALETTE, type Seeded, type Seeds } from '../scheme/variant.ts';
import presetData from './tones.data.json';

/** A tone for each role and a chroma rule for each palette. Without `chroma`, the seed's own counts. */
export interface ToneTable {
  tones: Record<Role, number>;
  palettes: Record<PaletteName, { chroma?: number; minChroma: number }>;
  tertiaryHueRotation: number;
}

export function toneTable(preset: TonePreset, mode: Mode, custom: CustomTones = {}): ToneTable {
  const table: Omit<ToneTable, 'tones'> = presetData[preset][mode];
  return {
    // A preset lists only the tones that differ from the base.
    tones: { ...presetData.base[mode].tones, ...presetData[preset][mode].tones, ...custom.tones },
    palettes: recordOf(PALETTES, (name) => {
      const chroma = custom.chroma?.[name] ?? table.palettes[name].chroma;
      return {
        chroma: chroma === 'seed' ? undefined : chroma,
        minChroma: custom.minChroma?.[name] ?? table.palettes[name].minChroma,
      };
    }),
    tertiaryHueRotation: custom.tertiaryHueRotation ?? table.tertiaryHueRotation,
  };
}

const blackOrWhiteOn = (tone: number): number => (tone <= 60 ? 100 : 0);

const MODIFIERS: Record<ToneModifier, (table: ToneTable) => void> = {
  onMainsUseBW({ tones }) {
    for (const family of FAMILIES) {
      tones[on(family)] = blackOrWhiteOn(tones[family]);
      tones[`${on(family)}Container`] = blackOrWhiteOn(tones[`${family}Container`]);
    }
    for (const accent of ACCENTS) {
      tones[`${on(accent)}Fixed`] = blackOrWhiteOn(tones[`${accent}Fixed`]);
      tones[`${on(accent)}FixedVariant`] = blackOrWhiteOn(tones[`${accent}FixedDim`]);
    }
  },
  onSurfacesUseBW({ tones }) {
    tones.onSurface = tones.onSurfaceVariant = blackOrWhiteOn(tones.surface);
    tones.onInverseSurface = blackOrWhiteOn(tones.inverseSurface);
  },
  surfacesUseBW({ tones }) {
    tones.surface = 100 - blackOrWhiteOn(tones.surface);
  },
  monochromeSurfaces({ palettes }) {
    palettes.neutral = palettes.neutralVariant = { chroma: 0, minChroma: 0 };
  },
  expressiveOnContainer({ tones }) {
    if (tones.onPrimaryContainer > 60) return;
    for (const family of FAMILIES)
      if (tones[`${on(family)}Container`] === 10) tones[`${on(family)}Container`] = 30;
  },
  higherContrastFixed({ tones }) {
    for (const accent of ACCENTS) {
      const fixed = {
        [`${accent}Fixed`]: 92,
        [`${accent}FixedDim`]: 84,
        [`${on(accent)}Fixed`]: 6,
        [`${on(accent)}FixedVariant`]: 12,
      };
      for (const [role, tone] of entriesOf(fixed)) tones[role as Role] = tone;
    }
  },
};

export function withModifiers(table: ToneTable, modifiers: readonly ToneModifier[]): ToneTable {
  const copy = structuredClone(table);
  for (const modifier of modifiers) MODIFIERS[modifier](copy);
  return copy;
}

export function seedTones(seeds: Seeds, table: ToneTable, keepGray: boolean): Seeded {
  const palettes = recordOf(PALETTES, (name): Palette => {
    const seed = seeds[name] ?? (name === 'error' ? undefined : seeds.primary);
    const source = seed ? hctOf(seed) : ERROR_PALETTE;
    const { chroma = source.chroma, minChroma } = table.palettes[name];
    const rotation = name === 'tertiary' && !seeds.tertiary ? table.tertiaryHueRotation : 0;
    return {
      hue: (source.hue + rotation + 360) % 360,
      chroma: keepGray && seed && isGray(seed) ? 0 : Math.max(minChroma, chroma),
    };
  });
  return {
    palettes,
    paintOf(role) {
      const name = paletteNameOf(role);
      return tonePaint(name, palettes[name], table.tones[role === 'surfaceTint' ? 'primary' : role]);
    },
  };
}
