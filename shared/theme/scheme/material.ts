import { srgbOf } from '../../color/color.ts';
import { hctOf } from '../../color/hct.ts';
import type { Hex } from '../../color/rgb.ts';
import { isOneOf, recordOf } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import {
  FAMILIES,
  PALETTES,
  paletteNameOf,
  ROLES,
  type Mode,
  type PaletteName,
  type Role,
} from '../roles.ts';
import type { ColorSettings, ModeSettings } from '../schema/color.ts';
import { keepRoles, keptPaint } from './keep.ts';
import { given, type Paints, type SchemePaints } from './paint.ts';
import { brandColorFor, keptIn, settingsFor } from './settings.ts';
import { backgroundBases, blendBackgrounds, purifyBackgrounds, withBackgrounds } from './surfaces.ts';
import { seedVariant, type Seeded, type Seeds } from './variant.ts';

/** Such a color's hue is an accident, which most variants would blow up into a colorful scheme. */
export const looksGray = (color: Hex): boolean => hctOf(color).chroma < 5;

/** `ColorScheme.fromSeed` of one color. */
export function schemeOfSeed(
  seed: Hex,
  mode: Mode,
  { variant = 'tonalSpot', contrast = 0, keepGray }: ModeSettings,
): Seeded {
  return seedVariant({
    seeds: { primary: seed },
    variant,
    mode,
    contrast,
    staysGray: keepGray ? looksGray : undefined,
  });
}

/** Material Theme Builder's way: a whole scheme per brand color, and each role picked from one of them. */
export function combineSeeds(seeds: Seeds, mode: Mode, settings: ModeSettings): SchemePaints {
  const main = schemeOfSeed(seeds.primary, mode, settings);
  const own = recordOf(PALETTES, (name) => {
    const seed = seeds[name];
    return seed && name !== 'primary' ? schemeOfSeed(seed, mode, settings) : undefined;
  });

  const roles = recordOf(ROLES, (role) => {
    const name = paletteNameOf(role);
    const scheme = own[name];
    if (!scheme) return main.paintOf(role);
    if (!isOneOf(FAMILIES, name)) return scheme.paintOf(role);
    const asPrimary = scheme.paintOf(
      role.replace(name, 'primary').replace(capitalize(name), 'Primary') as Role,
    );
    return { ...asPrimary, origin: asPrimary.origin.replace('Primary', capitalize(name)) };
  });
  const palettes = recordOf(
    PALETTES,
    (name: PaletteName) =>
      own[name]?.palettes[isOneOf(FAMILIES, name) ? 'primary' : name] ?? main.palettes[name],
  );
  return { roles, palettes, scaffold: roles.surface, dialog: roles.surfaceContainerHigh };
}

export function materialSeeds(color: ColorSettings, mode: Mode): Seeds {
  return recordOf(PALETTES, (name) => {
    const brand = brandColorFor(color, mode, name);
    return brand && srgbOf(brand);
  }) as Seeds;
}

export function materialScheme(color: ColorSettings, mode: Mode): SchemePaints {
  const settings = settingsFor(color, mode);
  const combined = combineSeeds(materialSeeds(color, mode), mode, settings);
  const { palettes } = combined;

  const keep = (names: readonly PaletteName[], start: Paints): Paints =>
    names.reduce((roles, name) => {
      const brand = keptIn(color, mode).includes(name) && brandColorFor(color, mode, name);
      if (!brand) return roles;
      return {
        ...roles,
        ...keepRoles(name, keptPaint(brand, mode), roles, palettes[name], settings.contrast ?? 0),
      };
    }, start);

  const accented = keep(FAMILIES, combined.roles);
  const surfaceTint = settings.surfaceTint
    ? given(settings.surfaceTint, 'Your surface tint color')
    : undefined;
  const bases = backgroundBases(color, mode, false);
  const start = withBackgrounds(accented, bases, mode);
  const blended = blendBackgrounds(start, settings, surfaceTint ?? accented.primary, accented.tertiary);
  const { scaffold, dialog, ...surfaces } = settings.pure ? purifyBackgrounds(blended, mode) : blended;
  // Neutrals are kept last, so that no blend moves them.
  const roles = keep(['neutral', 'neutralVariant'], {
    ...accented,
    ...surfaces,
    ...(surfaceTint && { surfaceTint }),
  });
  const backgrounds = roles.surface.isKept ? withBackgrounds(roles, bases, mode) : { scaffold, dialog };
  return {
    roles,
    palettes,
    scaffold: settings.pure ? scaffold : backgrounds.scaffold,
    dialog: backgrounds.dialog,
  };
}
