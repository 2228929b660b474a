import { Blend } from '@material/material-color-utilities';
import { srgbOf } from '../../color/color.ts';
import { fromArgb, fromHex, toArgb, toHex } from '../../color/rgb.ts';
import { mapValues } from '../../objects.ts';
import { CUSTOM_ROLES, isHighContrast, modeOf, type CustomRole, type SchemeId } from '../roles.ts';
import type { ColorSettings, CustomColor } from '../schema/color.ts';
import { keptPaint, readableOn } from './keep.ts';
import { schemeOfSeed } from './material.ts';
import type { Paint } from './paint.ts';
import { brandColorFor, settingsFor } from './settings.ts';
import { followsSeed } from './variant.ts';

/** A custom color's four roles, as Material Theme Builder makes those of an extended color. */
export function customRoles(
  custom: CustomColor,
  color: ColorSettings,
  scheme: SchemeId,
): Record<CustomRole, Paint> {
  const mode = modeOf(scheme);
  const settings = settingsFor(color, mode);
  const brand = (mode === 'dark' && custom.dark) || custom.color;
  const harmonized = custom.harmonize && !custom.keep;
  const argb = (of: string): number => toArgb(fromHex(srgbOf(of)));
  const primary = brandColorFor(color, mode, 'primary') ?? color.primary;
  const seed = harmonized ? toHex(fromArgb(Blend.harmonize(argb(brand), argb(primary)))) : srgbOf(brand);

  const contrast = isHighContrast(scheme) ? 1 : (settings.contrast ?? 0);
  // Other variants would turn or drain the hue that gives the color its meaning.
  const variant = settings.variant && followsSeed(settings.variant) ? settings.variant : 'tonalSpot';
  const seeded = schemeOfSeed(seed, mode, { variant, contrast, keepGray: true });
  const source = `${custom.name} palette${harmonized ? ', turned toward the brand color' : ''}`;
  const roles = mapValues(CUSTOM_ROLES, (role) => {
    const { origin, ...rgb } = seeded.paintOf(role);
    return { ...rgb, origin: origin.replace('Primary palette', () => source) };
  });

  const isKept = custom.keep && (scheme === 'light' || (scheme === 'dark' && custom.dark));
  if (!isKept) return roles;
  const kept = {
    ...keptPaint(brand, mode),
    origin: `Your ${custom.name} color, kept as given in ${mode} mode`,
  };
  return {
    ...roles,
    color: kept,
    onColor: readableOn([kept], roles.onColor, seeded.palettes.primary, contrast),
  };
}
