import type { Color } from '../color/color.ts';
import type { Palette } from '../color/hct.ts';
import { toHex, type Hex } from '../color/rgb.ts';
import { entriesOf, mapValues, memoize, recordOf } from '../objects.ts';
import { usesKeyColors } from './flex/key-colors.ts';
import { flexScheme, flexSeeds } from './flex/scheme.ts';
import {
  isHighContrast,
  modeOf,
  ROLES,
  type CustomRole,
  type PaletteName,
  type Role,
  type SchemeId,
} from './roles.ts';
import type { ColorSettings } from './schema/color.ts';
import { customRoles } from './scheme/custom.ts';
import { combineSeeds, materialScheme, materialSeeds } from './scheme/material.ts';
import { given, type Paint, type SchemePaints } from './scheme/paint.ts';
import { settingsFor } from './scheme/settings.ts';
import { backgroundBases } from './scheme/surfaces.ts';
import { mixedSwatch, paletteSwatch, type Swatch } from './scheme/swatch.ts';
import { isMaterial2, type Theme } from './theme.ts';

export interface ResolvedRoles<R extends string> {
  /** sRGB; for a Display P3 role, its fallback. */
  roles: Record<R, Hex>;
  /** The roles that are Display P3, as given. */
  wide: Partial<Record<R, Color>>;
  /** Where each value came from, in one sentence. */
  origins: Record<R, string>;
  /** The roles that are a brand color exactly, by the user's choice. */
  kept: R[];
}

export interface ResolvedScheme extends ResolvedRoles<Role> {
  /** In the order of `color.custom`. */
  custom: ({ name: string } & ResolvedRoles<CustomRole>)[];
  palettes: Record<PaletteName, Palette>;
  /** Page and dialog backgrounds, which a surface mode can blend apart from the roles. */
  scaffold: Hex;
  dialog: Hex;
  /** The color of the `custom` app bar style. */
  appBar?: Hex;
  /** Roles as FlexColorScheme's app bar sees them: it reads them before they are final. */
  appBarRoles?: Partial<Record<Role, Hex>>;
}

function finish<R extends string>(paints: Record<R, Paint>): ResolvedRoles<R> {
  const entries = entriesOf(paints);
  return {
    roles: mapValues(paints, toHex),
    wide: Object.fromEntries(entries.flatMap(([role, { wide }]) => (wide ? [[role, wide]] : []))) as Record<
      R,
      Color
    >,
    origins: mapValues(paints, ({ origin }) => `${origin}.`),
    kept: entries.filter(([, { isKept }]) => isKept).map(([role]) => role),
  };
}

const overridden = <R extends string>(
  paints: Record<R, Paint>,
  overrides?: Partial<Record<R, Color>>,
): Record<R, Paint> => ({
  ...paints,
  ...mapValues(overrides, (color) => given(color, 'Your override for this scheme')),
});

function methodPaints(color: ColorSettings, scheme: SchemeId, material2: boolean): SchemePaints {
  const mode = modeOf(scheme);
  const isFlex = color.method === 'flex';
  if (!isHighContrast(scheme))
    return isFlex ? flexScheme(color, mode, material2) : materialScheme(color, mode);
  // Nothing is kept or blended here: people who ask for high contrast need it more than the brand.
  const seeds = isFlex ? flexSeeds(color, mode) : materialSeeds(color, mode);
  return combineSeeds(seeds, mode, { keepGray: isFlex, ...settingsFor(color, mode), contrast: 1 });
}

function computeScheme(color: ColorSettings, scheme: SchemeId, material2: boolean): ResolvedScheme {
  const { roles, palettes, scaffold, dialog, appBar, appBarRoles } = methodPaints(color, scheme, material2);
  // Picking by `ROLES` gives every method the same order of keys.
  const final = overridden(
    recordOf(ROLES, (role) => roles[role]),
    color.overrides?.[scheme],
  );
  // A background that was a role's own color follows that role's override.
  const following = (background: Paint, role: Role | 'pure'): Hex =>
    toHex(role !== 'pure' && toHex(background) === toHex(roles[role]) ? final[role] : background);
  const bases = isHighContrast(scheme)
    ? ({ scaffold: 'surface', dialog: 'surfaceContainerHigh' } as const)
    : backgroundBases(color, modeOf(scheme), material2);
  return {
    ...finish(final),
    custom: (color.custom ?? []).map((custom) => ({
      name: custom.name,
      ...finish(overridden(customRoles(custom, color, scheme), custom.overrides?.[scheme])),
    })),
    palettes,
    scaffold: following(scaffold, bases.scaffold),
    dialog: following(dialog, bases.dialog),
    ...(appBar && { appBar: toHex(appBar) }),
    ...(appBarRoles && { appBarRoles: mapValues(appBarRoles, toHex) }),
  };
}

const schemesOf = memoize<ColorSettings, Record<string, ResolvedScheme>>(() => ({}));

/** One scheme, remembered while `theme.color` is the same object: other edits cost no color work. */
export function resolveScheme(theme: Theme, scheme: SchemeId): ResolvedScheme {
  const material2 = isMaterial2(theme);
  return (schemesOf(theme.color)[`${scheme} ${material2}`] ??= computeScheme(theme.color, scheme, material2));
}

export function resolveSwatch(theme: Theme): Swatch {
  const { roles, palettes } = resolveScheme(theme, 'light');
  const hasNoPalette = theme.color.method === 'flex' && !usesKeyColors(settingsFor(theme.color, 'light'));
  return hasNoPalette ? mixedSwatch(roles.primary) : paletteSwatch(palettes.primary);
}
