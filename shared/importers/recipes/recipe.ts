import type { Color } from '../../color/color.ts';
import { entriesOf, isEqual, isOneOf, keysOf, setIn, type Path } from '../../objects.ts';
import { BRAND_COLORS, type BrandColor } from '../../theme/color-options.ts';
import { parseTheme } from '../../theme/parse.ts';
import { resolveScheme } from '../../theme/resolve-scheme.ts';
import { ACCENTS, MODES, type Mode } from '../../theme/roles.ts';
import type { ColorSettings } from '../../theme/schema/color.ts';
import { FORMAT, type Theme } from '../../theme/theme.ts';

export type BrandColors = { primary: Color } & Partial<Record<BrandColor, Color>>;
export type OwnSettings = NonNullable<ColorSettings['dark']> & BrandColors;

/** Sources configure each mode with a call of its own. This is one such call in the engine's terms. */
export interface Recipe {
  method?: 'flex';
  settings: OwnSettings;
  material2?: boolean;
  /** For dark colors that `toDark` made: how, and from what. */
  fromLight?: { colors: BrandColors; whiteBlend?: number; swapContainers?: boolean };
  /** The colors of the same preset in the other mode. */
  twin?: BrandColors;
}

export const ACCENT_COLORS = ACCENTS.flatMap((accent) => [accent, `${accent}Container`] as const);

/** Settings that would be wrong in a mode that they were not written for. */
const MODE_BOUND = ['surface', 'lightRefs', 'customTones', 'scaffoldBase', 'pure'];

export const withoutUnset = <T extends object>(object: T): T => JSON.parse(JSON.stringify(object)) as T;

const select = (settings: object, accepts: (key: string) => boolean): Record<string, unknown> =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => accepts(key)));

const isBrand = (key: string): boolean => key === 'keep' || isOneOf(BRAND_COLORS, key);

function darkBrand(dark: Recipe, top: Partial<BrandColors>): object {
  const brand = select(dark.settings, isBrand);
  if (!dark.method) return select(brand, (key) => brand[key] !== top[key as BrandColor]);
  const { colors, ...how } = dark.fromLight ?? {};
  const follows = colors && ACCENT_COLORS.every((name) => colors[name] === top[name]);
  return follows
    ? { ...select(brand, (key) => !isOneOf(ACCENT_COLORS, key)), ...how }
    : { fromLight: false, ...brand };
}

function topBrand(light: Recipe | undefined, dark: Recipe | undefined): Partial<BrandColors> {
  if (light) return select(light.settings, isBrand);
  const { primary, lightRefs, neutral, neutralVariant } = dark?.settings ?? {};
  return dark?.fromLight?.colors ?? dark?.twin ?? { primary, ...lightRefs, neutral, neutralVariant };
}

function joined({ light, dark }: Partial<Record<Mode, Recipe>>): Theme {
  const top = topBrand(light, dark);
  const twin = light?.twin && { fromLight: false, ...light.twin };
  let color: object = withoutUnset({ method: (light ?? dark)?.method, ...top });
  const perMode: [Path, unknown][] = Object.entries(
    withoutUnset((dark ? darkBrand(dark, top) : twin) ?? {}),
  ).map(([key, value]) => [['dark', key], value]);
  for (const [mode, { settings }] of entriesOf({ light, dark })) {
    const other = (mode === 'light' ? dark : light)?.settings;
    for (const key of keysOf(settings).filter((each) => !isBrand(each))) {
      const isShared = other
        ? isEqual(settings[key], other[key]) && key !== 'lightRefs'
        : !MODE_BOUND.includes(key);
      // Dark reads this one from its own settings only.
      if (isShared && !(mode === 'dark' && key === 'expressiveOnContainer'))
        color = setIn(color, [key], settings[key]);
      else perMode.push([[mode, key], settings[key]]);
    }
  }
  color = perMode.reduce((all, [path, value]) => setIn(all, path, value), color);
  const shape = (light ?? dark)?.material2 ? { material: 2 as const } : undefined;
  return withoutUnset({ format: FORMAT, name: 'Theme', color: color as ColorSettings, shape });
}

/** A theme with this recipe in this mode. It refuses values that the engine does not take. */
export const themeOfRecipe = (recipe: Recipe, mode: Mode): Theme =>
  parseTheme(joined({ [mode]: recipe })).theme;

/** One theme for the recipes of both modes, which share a method. A missing mode follows the other. */
export function joinRecipes(recipes: Partial<Record<Mode, Recipe>>): Theme {
  const full = parseTheme(joined(recipes)).theme;
  const looksOf = (theme: Theme): unknown[] =>
    MODES.filter((mode) => recipes[mode]).map((mode) => resolveScheme(theme, mode).roles);
  const { dark } = full.color;
  const repeatsLight = ACCENT_COLORS.every((name) => dark?.[name] === full.color[name]);
  // What only restates the light colors would keep the dark scheme from following an edit of them.
  const restatements: Path[][] = [
    [['light', 'lightRefs']],
    [['dark', 'lightRefs']],
    repeatsLight
      ? [...ACCENT_COLORS, 'neutral', 'neutralVariant', 'fromLight'].map((key) => ['dark', key])
      : [],
  ];
  return restatements.reduce((theme, paths) => {
    const shorter = paths.reduce((each, path) => setIn(each, ['color', ...path], undefined), theme);
    return isEqual(looksOf(shorter), looksOf(full)) ? shorter : theme;
  }, full);
}
