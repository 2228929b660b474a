import { srgbOf, type Color } from '../color/color.ts';
import { hctOf, toneOf } from '../color/hct.ts';
import { InputError } from '../errors.ts';
import { entriesOf, getIn, setIn, type Path } from '../objects.ts';
import { isName, NAME_RULE, nameKey, quote } from '../text/words.ts';
import {
  CONTAINERS,
  DARK_FROM_LIGHT,
  FLEX_SETTINGS,
  type BrandColor,
  type Keepable,
  type METHODS,
} from './color-options.ts';
import { presetColor, type Preset } from './flex/presets.ts';
import { SCHEMES, type Mode, type SchemeId } from './roles.ts';
import { brandColorFor, brandKey, keptIn } from './scheme/settings.ts';
import { isFlex, type Theme } from './theme.ts';
import { followCustomRename } from './tokens/rename.ts';

// Edits of the color settings that touch more than one key.

export const withoutKeys = (theme: Theme, paths: Path[]): Theme =>
  paths.reduce((rest, path) => setIn(rest, path, undefined), theme);

export function withKept(theme: Theme, mode: Mode, name: Keepable, isKept: boolean): Theme {
  const kept = [...keptIn(theme.color, mode).filter((other) => other !== name), ...(isKept ? [name] : [])];
  return setIn(theme, brandKey(mode, 'keep'), kept.length > 0 ? kept : undefined);
}

/** A color that is taken away is no longer kept. */
export function withoutBrandColor(theme: Theme, mode: Mode, name: BrandColor): Theme {
  const next = setIn(theme, brandKey(mode, name), undefined);
  if (name === 'appBar') return next;
  const unkept = withKept(next, mode, name, false);
  return brandColorFor(next.color, 'dark', name) ? unkept : withKept(unkept, 'dark', name, false);
}

/** FlexColorScheme's own default, 35% white and no swap, leaves a dark brand color unreadable on a dark page. */
const READABLE_DARK = { swapContainers: true, whiteBlend: 10 };

/** Settings of the other method stay, so that switching back loses nothing. */
export function withMethod(theme: Theme, method: (typeof METHODS)[number]): Theme {
  const toFlex = method === 'flex';
  if (toFlex === isFlex(theme)) return theme;
  return entriesOf<string, unknown>(READABLE_DARK).reduce(
    (next, [key, value]) => {
      const path = brandKey('dark', key);
      const isUntouched = getIn(theme, path) === (toFlex ? undefined : value);
      return isUntouched ? setIn(next, path, toFlex ? value : undefined) : next;
    },
    setIn(theme, ['color', 'method'], toFlex ? method : undefined),
  );
}

/** The keys that a Material theme has and only the Flex method reads. */
export function idleFlexKeys(theme: Theme): Path[] {
  if (isFlex(theme)) return [];
  const keys = [...FLEX_SETTINGS, ...DARK_FROM_LIGHT, ...CONTAINERS, 'appBar'];
  return [['color'], ['color', 'light'], ['color', 'dark']]
    .flatMap((parent) => keys.map((key) => [...parent, key]))
    .filter((path) => getIn(theme, path) !== undefined);
}

/** The custom colors stay, because tokens and app code refer to them. */
export function withPreset(theme: Theme, preset: Preset): Theme {
  const { custom } = theme.color;
  return { ...theme, color: { ...presetColor(preset), ...(custom && { custom }) } };
}

const isTaken = (theme: Theme, name: string, except?: number): boolean =>
  (theme.color.custom ?? []).some(
    (custom, index) => index !== except && nameKey(custom.name) === nameKey(name),
  );

/** Steps of this many degrees spread any number of hues evenly. */
const GOLDEN_ANGLE = 137.5;

/** Adds a custom color under a free name. Without `color`, it gets a hue far from the others. */
export function withCustomColor(theme: Theme, name: string, color?: Color): Theme {
  const { custom = [], primary } = theme.color;
  let free = name;
  for (let number = 2; isTaken(theme, free); number++) free = `${name} ${number}`;
  const hue = (hctOf(srgbOf(primary)).hue + GOLDEN_ANGLE * (custom.length + 1)) % 360;
  return setIn(
    theme,
    ['color', 'custom'],
    [...custom, { name: free, color: color ?? toneOf({ hue, chroma: 56 }, 50) }],
  );
}

/** Renames a custom color, along with the tokens that refer to it. */
export function withCustomName(theme: Theme, index: number, name: string): Theme {
  if (!isName(name)) throw new InputError(`A name is ${NAME_RULE}.`);
  if (isTaken(theme, name, index)) throw new InputError(`Another custom color is named ${quote(name)}.`);
  const path = ['color', 'custom', index, 'name'];
  return followCustomRename(setIn(theme, path, name), String(getIn(theme, path)), name);
}

export interface Override {
  scheme: SchemeId;
  name: string;
  path: Path;
  color: Color;
}

/** Every overridden role, those of custom colors included. */
export function overridesOf({ color: settings }: Theme): Override[] {
  const owners = [
    { prefix: '', root: ['color'], overrides: settings.overrides },
    ...(settings.custom ?? []).map(({ name, overrides }, index) => ({
      prefix: `${name} `,
      root: ['color', 'custom', index],
      overrides,
    })),
  ];
  return SCHEMES.flatMap((scheme) =>
    owners.flatMap(({ prefix, root, overrides }) =>
      entriesOf<string, Color>(overrides?.[scheme]).map(([role, color]) => ({
        scheme,
        name: prefix + role,
        path: [...root, 'overrides', scheme, role],
        color,
      })),
    ),
  );
}
