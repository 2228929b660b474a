import type { Color } from '../../color/color.ts';
import type { Hex } from '../../color/rgb.ts';
import { entriesOf, keysOf } from '../../objects.ts';
import type { ResolvedScheme } from '../../theme/resolve-scheme.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { ROLES, SCHEMES, type CustomRole, type Role } from '../../theme/roles.ts';

export interface NamedRole {
  /** In camel case, as Material spells it outside Flutter. */
  name: string;
  hex: Hex;
  /** Display P3, which `hex` is the fallback of. */
  wide?: Color;
}

/** Flutter has retired these, but Material's other libraries still paint with them. */
const RETIRED = {
  background: ({ scaffold }: ResolvedScheme) => scaffold,
  onBackground: ({ roles }: ResolvedScheme) => roles.onSurface,
  surfaceVariant: ({ roles }: ResolvedScheme) => roles.surfaceContainerHighest,
};

export const materialName = (role: Role): string => (role === 'onInverseSurface' ? 'inverseOnSurface' : role);

export const MATERIAL_ROLES = [...ROLES.map(materialName), ...keysOf(RETIRED)];

/** Material's 49 roles. */
export const materialRoles = (scheme: ResolvedScheme): NamedRole[] => [
  ...ROLES.map((role) => ({ name: materialName(role), hex: scheme.roles[role], wide: scheme.wide[role] })),
  ...entriesOf(RETIRED).map(([name, pick]) => ({ name, hex: pick(scheme) })),
];

/** The words of a custom color's role where it stands among Material's: `on success container`. */
export function customWords(name: string, role: CustomRole, separator: string): string {
  const words = [role.startsWith('on') && 'on', name, /container/i.test(role) && 'container'];
  return words.filter(Boolean).join(separator);
}

const hasWideColor = ({ schemes }: ResolvedTheme): boolean =>
  SCHEMES.some((id) => [schemes[id], ...schemes[id].custom].some(({ wide }) => keysOf(wide).length > 0));

export const srgbNotes = (themes: readonly ResolvedTheme[]): string[] =>
  themes.some(hasWideColor) ? ['Display P3 colors are written as their sRGB fallbacks.'] : [];
