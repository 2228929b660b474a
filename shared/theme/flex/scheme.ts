import { paletteOf } from '../../color/hct.ts';
import { toHex } from '../../color/rgb.ts';
import { mapValues, recordOf } from '../../objects.ts';
import { ACCENTS, on, PALETTES, ROLES, type Mode } from '../roles.ts';
import type { ColorSettings } from '../schema/color.ts';
import { keptRole } from '../scheme/keep.ts';
import { given, type Paints, type SchemePaints } from '../scheme/paint.ts';
import { keptIn, settingsFor } from '../scheme/settings.ts';
import { backgroundBases, blendBackgrounds, purifyBackgrounds, withBackgrounds } from '../scheme/surfaces.ts';
import type { Seeds } from '../scheme/variant.ts';
import { effectiveInputs, MAIN_COLORS, startingInputs, type FlexInputs } from './inputs.ts';
import { keySeeds, seedKeyColors, seedOf, usesKeyColors } from './key-colors.ts';
import { fixedRoles, graySurfaces, inversePrimary, neutralRoles, onMainColor } from './plain-roles.ts';

const MATERIAL_3_ERROR = {
  light: { error: '#BA1A1A', onError: '#FFFFFF', errorContainer: '#FFDAD6', onErrorContainer: '#410002' },
  dark: { error: '#FFB4AB', onError: '#690005', errorContainer: '#93000A', onErrorContainer: '#FFDAD6' },
};

const inputsFor = (color: ColorSettings, mode: Mode): FlexInputs =>
  effectiveInputs(startingInputs(color, mode), settingsFor(color, mode), mode);

/** FlexColorScheme has no high-contrast schemes of its own, so Material's grow from these. */
export function flexSeeds(color: ColorSettings, mode: Mode): Seeds {
  const inputs = inputsFor(color, mode);
  if (usesKeyColors(settingsFor(color, mode))) return keySeeds(color, inputs, mode);
  return recordOf(ACCENTS, (accent) => seedOf(accent, inputs, mode));
}

/** What `FlexThemeData.light` and `.dark` compute. Nothing is corrected for contrast. */
export function flexScheme(color: ColorSettings, mode: Mode, material2: boolean): SchemePaints {
  const settings = settingsFor(color, mode);
  const inputs = inputsFor(color, mode);
  const seeded = usesKeyColors(settings) ? seedKeyColors(color, inputs, mode) : undefined;
  const generated = seeded && recordOf(ROLES, seeded.paintOf);

  const mains = {} as Paints;
  for (const name of MAIN_COLORS) {
    const isKept = keptIn(color, mode).includes(name);
    const fromKey = isKept ? undefined : generated;
    mains[name] = fromKey?.[name] ?? { ...inputs.colors[name], isKept };
    mains[on(name)] = fromKey?.[on(name)] ?? onMainColor(name, mains[name], settings);
  }

  const tintColor = settings.surfaceTint ? given(settings.surfaceTint, 'Your surface tint color') : undefined;
  const blendColor = tintColor ?? mains.primary;
  const start = generated ?? graySurfaces(mode, material2);
  const bases = backgroundBases(color, mode, material2);
  const blended = blendBackgrounds(withBackgrounds(start, bases, mode), settings, blendColor, mains.tertiary);
  if (settings.surface) blended.surface = given(settings.surface, 'Your surface color, used as given');
  const { scaffold, dialog, ...surfaces } = settings.pure ? purifyBackgrounds(blended, mode) : blended;

  const others = generated ?? {
    ...neutralRoles(blended, blendColor, settings, mode, material2),
    ...fixedRoles(inputs, settings, mode),
    inversePrimary: inversePrimary(mains.primary, surfaces.surface, mode),
    surfaceTint: { ...mains.primary, origin: 'The same as primary', isKept: false },
  };
  const errors = settings.material3Error && !generated ? MATERIAL_3_ERROR[mode] : undefined;
  const roles: Paints = {
    ...others,
    ...mains,
    ...surfaces,
    ...mapValues(errors, (hex) => given(hex, "Material 3's standard error color")),
    ...(tintColor && { surfaceTint: tintColor }),
  };

  const early = ROLES.filter(
    (role) => role === 'surface' || role.startsWith('on') || (mode === 'dark' && role.startsWith('error')),
  );
  return {
    roles,
    palettes: seeded?.palettes ?? recordOf(PALETTES, (name) => paletteOf(toHex(roles[keptRole(name)]))),
    scaffold,
    dialog,
    appBar: inputs.colors.appBar,
    appBarRoles: generated && recordOf(early, (role) => generated[role]),
  };
}
