import { isOpaque, opaque, type Color } from '../../color/color.ts';
import { toHex } from '../../color/rgb.ts';
import { CUSTOM_ROLES, isHighContrast, type CustomRole, type SchemeId } from '../../theme/roles.ts';
import type { ColorSettings, CustomColor } from '../../theme/schema/color.ts';
import { customRoles } from '../../theme/scheme/custom.ts';
import type { Paint } from '../../theme/scheme/paint.ts';
import { followsSeed } from '../../theme/scheme/variant.ts';
import { uniqueNames } from '../names.ts';
import { findSeed } from './seed-search.ts';
import { cheapest, groupStated, listStated, type StatedCustom, type StatedRole } from './stated.ts';

type Stated = StatedRole<CustomRole>[];

function differences(custom: CustomColor, color: ColorSettings, stated: Stated): Stated {
  const schemes: Partial<Record<SchemeId, Record<CustomRole, Paint>>> = {};
  return stated.filter((entry) => {
    const paint = (schemes[entry.scheme] ??= customRoles(custom, color, entry.scheme))[entry.role];
    return (paint.wide ?? toHex(paint)) !== entry.color;
  });
}

function* options(source: StatedCustom, color: ColorSettings, stated: Stated): Generator<CustomColor> {
  const { name, harmonize } = source;
  if (source.color) {
    yield { name, color: opaque(source.color), ...(harmonize && { harmonize }) };
    return;
  }
  const main = (scheme: SchemeId): Color | undefined => {
    const given = source.schemes?.[scheme]?.color;
    return given && isOpaque(given) ? given : undefined;
  };
  const asPrimary = stated.map((entry) => ({ ...entry, role: CUSTOM_ROLES[entry.role] }));
  const seed = findSeed(
    asPrimary.filter(({ scheme }) => !isHighContrast(scheme)),
    asPrimary.filter(({ scheme }) => isHighContrast(scheme)),
    {
      contrast: color.contrast,
      ...(color.variant && followsSeed(color.variant) && { variant: color.variant }),
    },
  );
  if (seed) yield { name, color: seed };
  const [light, dark] = [main('light'), main('dark')];
  if (light) yield { name, color: light, keep: true };
  if (dark) yield { name, color: light ?? dark, dark, keep: true };
  if (stated[0]) yield { name, color: opaque(stated[0].color) };
}

/** Custom colors that give every stated role, by an override where no setting does. */
export function fitCustomColors(sources: StatedCustom[], color: ColorSettings): CustomColor[] {
  const nameOf = uniqueNames('Custom');
  return sources.flatMap((source) => {
    const stated = listStated(source.schemes);
    const standard = stated.filter(({ scheme }) => !isHighContrast(scheme));
    const best = cheapest(
      options({ ...source, name: nameOf(source.name) }, color, stated),
      (option) => differences(option, color, standard).length,
    );
    if (!best) return [];
    const differing = differences(best, color, stated);
    return differing.length > 0 ? { ...best, overrides: groupStated(differing) } : best;
  });
}
