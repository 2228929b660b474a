import { srgbOf, type Color } from '../../color/color.ts';
import { entriesOf } from '../../objects.ts';
import { resolveScheme, type ResolvedRoles } from '../../theme/resolve-scheme.ts';
import type { CustomRole, PaletteName, Role, SchemeId } from '../../theme/roles.ts';
import type { ColorSettings } from '../../theme/schema/color.ts';
import { FORMAT, type Theme } from '../../theme/theme.ts';

export type RoleColors<R extends string = Role> = Partial<Record<R, Color>>;
export type SchemeColors<R extends string = Role> = Partial<Record<SchemeId, RoleColors<R>>>;

export interface StatedCustom {
  name: string;
  /** The color that its roles grew from, if the source names it. */
  color?: Color;
  harmonize?: boolean;
  schemes?: SchemeColors<CustomRole>;
}

/** What a source says, with colors as `parseColor` gives them. Any part may be missing. */
export interface StatedColors {
  schemes: SchemeColors;
  /** The colors that the source claims to have grown from. Each is used only if the schemes bear it out. */
  seeds?: Partial<Record<PaletteName, Color>>;
  custom?: StatedCustom[];
}

export interface StatedRole<R extends string = Role> {
  scheme: SchemeId;
  role: R;
  color: Color;
}

export const listStated = <R extends string>(schemes: SchemeColors<R> | undefined): StatedRole<R>[] =>
  entriesOf(schemes).flatMap(([scheme, roles]) =>
    entriesOf(roles).map(([role, color]) => ({ scheme, role, color })),
  );

export function groupStated<R extends string>(stated: StatedRole<R>[]): SchemeColors<R> {
  const schemes: SchemeColors<R> = {};
  for (const { scheme, role, color } of stated) (schemes[scheme] ??= {} as RoleColors<R>)[role] = color;
  return schemes;
}

export const isShown = <R extends string>({ role, color }: StatedRole<R>, shown: ResolvedRoles<R>): boolean =>
  shown.roles[role] === srgbOf(color) && (shown.wide[role] ?? shown.roles[role]) === color;

export const themeOf = (color: ColorSettings, name = ''): Theme => ({ format: FORMAT, name, color });

/** The stated roles that a theme does not give. */
export const differences = (theme: Theme, stated: StatedRole[]): StatedRole[] =>
  stated.filter((entry) => !isShown(entry, resolveScheme(theme, entry.scheme)));

/** The theme with an override for each stated role that its settings do not give, and with no other. */
export function withOverrides(theme: Theme, schemes: SchemeColors): Theme {
  const { overrides, ...color } = theme.color;
  const differing = differences({ ...theme, color }, listStated(schemes));
  return { ...theme, color: differing.length ? { ...color, overrides: groupStated(differing) } : color };
}

/** The first of the cheapest. A cost of 0 or less ends the search, so later options need not be built. */
export function cheapest<T>(options: Iterable<T>, costOf: (option: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const option of options) {
    const cost = costOf(option);
    if (cost < lowest) [best, lowest] = [option, cost];
    if (cost <= 0) break;
  }
  return best;
}
