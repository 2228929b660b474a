import { capitalize } from '../text/words.ts';

export const ACCENTS = ['primary', 'secondary', 'tertiary'] as const;
export type Accent = (typeof ACCENTS)[number];

/** The colors that come with a container and two on-colors. */
export const FAMILIES = [...ACCENTS, 'error'] as const;
export type Family = (typeof FAMILIES)[number];

/** Each brand color seeds the palette of the same name. */
export const PALETTES = [...FAMILIES, 'neutral', 'neutralVariant'] as const;
export type PaletteName = (typeof PALETTES)[number];

export const SURFACES = [
  'surface',
  'surfaceDim',
  'surfaceBright',
  'surfaceContainerLowest',
  'surfaceContainerLow',
  'surfaceContainer',
  'surfaceContainerHigh',
  'surfaceContainerHighest',
] as const;

export const on = <R extends string>(role: R): `on${Capitalize<R>}` =>
  `on${capitalize(role)}` as `on${Capitalize<R>}`;

const mainRoles = <F extends Family>(family: F) =>
  [family, on(family), `${family}Container`, `${on(family)}Container`] as const satisfies string[];

const fixedRoles = <A extends Accent>(accent: A) =>
  [
    `${accent}Fixed`,
    `${accent}FixedDim`,
    `${on(accent)}Fixed`,
    `${on(accent)}FixedVariant`,
  ] as const satisfies string[];

/** Flutter's 46 `ColorScheme` roles. */
export const ROLES = [
  ...ACCENTS.flatMap((accent) => [...mainRoles(accent), ...fixedRoles(accent)]),
  ...mainRoles('error'),
  ...SURFACES,
  'onSurface',
  'onSurfaceVariant',
  'outline',
  'outlineVariant',
  'shadow',
  'scrim',
  'inverseSurface',
  'onInverseSurface',
  'inversePrimary',
  'surfaceTint',
] as const;
export type Role = (typeof ROLES)[number];

export function paletteNameOf(role: Role): PaletteName {
  if (role === 'surfaceTint') return 'primary';
  if (role === 'onSurfaceVariant' || role.startsWith('outline')) return 'neutralVariant';
  return FAMILIES.find((family) => role.toLowerCase().includes(family)) ?? 'neutral';
}

/** The four roles of a custom color, and the primary role that each is modelled on. */
export const CUSTOM_ROLES = {
  color: 'primary',
  onColor: 'onPrimary',
  container: 'primaryContainer',
  onContainer: 'onPrimaryContainer',
} as const;
export type CustomRole = keyof typeof CUSTOM_ROLES;

export const MODES = ['light', 'dark'] as const;
export type Mode = (typeof MODES)[number];

export const SCHEMES = [...MODES, 'lightHighContrast', 'darkHighContrast'] as const;
export type SchemeId = (typeof SCHEMES)[number];

export const modeOf = (scheme: SchemeId): Mode => (scheme.startsWith('dark') ? 'dark' : 'light');

export const isHighContrast = (scheme: SchemeId): boolean => scheme.endsWith('HighContrast');
