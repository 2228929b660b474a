import { isWide, srgbOf, withChannels, type Color } from '../../color/color.ts';
import { contrastRatio } from '../../color/contrast.ts';
import { tint } from '../../color/mix.ts';
import { fromHex, toHex, withAlpha } from '../../color/rgb.ts';
import type { ResolvedScheme } from '../resolve-scheme.ts';
import { ACCENTS, FAMILIES, on, type Role } from '../roles.ts';
import type { Ink } from './row.ts';

export const WHITE = '#FFFFFF';
export const BLACK = '#000000';
export const CLEAR = '#00000000';

export function roleInk({ roles, wide }: ResolvedScheme, role: Role): Ink {
  return { value: roles[role], role, ...(wide[role] && { wide: wide[role] }) };
}

export const givenInk = (color: Color): Ink =>
  isWide(color) ? { value: srgbOf(color), wide: color } : { value: color };

export const rolesOf = ({ role, mixes = [] }: Ink): Role[] => (role ? [role] : mixes);

/** Replaces the alpha, as Dart's `withValues(alpha:)` does. */
export const faded = ({ value, role, mixes, wide }: Ink, opacity: number): Ink => ({
  value: toHex(withAlpha(fromHex(value), opacity)),
  ...(role && { role, opacity }),
  ...(mixes && { mixes }),
  ...(wide && { wide: withChannels(wide, { alpha: opacity }) }),
});

/** Mixes in `alpha` 255ths of `other`. */
export function tinted(base: Ink, other: Ink, alpha: number): Ink {
  const mixes = [...new Set([...rolesOf(base), ...rolesOf(other)])];
  const value = toHex(tint(fromHex(base.value), fromHex(other.value), alpha));
  return { value, ...(mixes.length > 0 && { mixes }) };
}

const PAIRS: [Role, Role][] = [
  ...FAMILIES.flatMap((family): [Role, Role][] => [
    [family, on(family)],
    [`${family}Container`, `${on(family)}Container`],
  ]),
  ...ACCENTS.flatMap((accent): [Role, Role][] => [
    [`${accent}Fixed`, `${on(accent)}Fixed`],
    [`${accent}FixedDim`, `${on(accent)}FixedVariant`],
  ]),
  ['surface', 'onSurface'],
  ['inverseSurface', 'onInverseSurface'],
];

const PARTNERS = new Map<Role, Role>([
  ...PAIRS,
  ...PAIRS.map(([under, over]): [Role, Role] => [over, under]),
  ['surfaceTint', 'onPrimary'],
  ['outline', 'surface'],
  ['shadow', 'outline'],
  ['scrim', 'outline'],
  ['onSurfaceVariant', 'surfaceContainerLowest'],
]);

/** The role that is drawn on another, as FlexColorScheme pairs them. */
export const partnerOf = (role: Role): Role => PARTNERS.get(role) ?? 'onSurface';

/** What to draw on a fill: a role's partner, or else the more readable of black and white. */
export function readableOn(fill: Ink, scheme: ResolvedScheme): Ink {
  if (fromHex(fill.value).alpha < 0.5) return roleInk(scheme, 'onSurface');
  if (fill.role) return roleInk(scheme, partnerOf(fill.role));
  const ratio = (text: string): number => contrastRatio(text, fill.value, scheme.scaffold);
  return { value: ratio(WHITE) >= ratio(BLACK) ? WHITE : BLACK };
}
