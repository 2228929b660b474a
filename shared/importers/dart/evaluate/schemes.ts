import { opaque, srgbOf, type Color } from '../../../color/color.ts';
import { looksDark } from '../../../color/contrast.ts';
import { fromHex } from '../../../color/rgb.ts';
import { InputError } from '../../../errors.ts';
import { isOneOf, memoize, own } from '../../../objects.ts';
import { resolveScheme } from '../../../theme/resolve-scheme.ts';
import { ACCENTS, FAMILIES, MODES, on, ROLES, SURFACES, type Mode, type Role } from '../../../theme/roles.ts';
import { seedsRecipe } from '../../recipes/flex.ts';
import { themeOfRecipe, withoutUnset, type OwnSettings, type Recipe } from '../../recipes/recipe.ts';
import type { RoleColors } from '../../recover/stated.ts';
import { materialColor } from './colors.ts';
import { plainArguments } from './plain.ts';
import { gapOf, is, memberName, merged, settled, withoutNulls } from './values.ts';
import type { Call, Named, Scheme, Value } from './values.ts';

const [WHITE, BLACK] = ['#FFFFFF', '#000000'];

/** The defaults of Flutter's named constructors, which are Material 2's colors. */
// prettier-ignore
const BASELINES: Record<string, RoleColors> = {
  light:             { primary: '#6200EE', onPrimary: WHITE, secondary: '#03DAC6', onSecondary: BLACK, error: '#B00020', onError: WHITE, surface: WHITE, onSurface: BLACK },
  dark:              { primary: '#BB86FC', onPrimary: BLACK, secondary: '#03DAC6', onSecondary: BLACK, error: '#CF6679', onError: BLACK, surface: '#121212', onSurface: WHITE },
  highContrastLight: { primary: '#0000BA', onPrimary: WHITE, secondary: '#66FFF9', onSecondary: BLACK, error: '#790000', onError: WHITE, surface: WHITE, onSurface: BLACK },
  highContrastDark:  { primary: '#EFB7FF', onPrimary: BLACK, secondary: '#66FFF9', onSecondary: BLACK, error: '#9B374D', onError: BLACK, surface: '#121212', onSurface: WHITE },
};

/** The role that Flutter copies for one that was left out. Each comes after the one that it copies. */
const COPIES: [Role, Role][] = [
  ['tertiary', 'secondary'],
  ['onTertiary', 'onSecondary'],
  ...FAMILIES.flatMap((family): [Role, Role][] => [
    [`${family}Container`, family],
    [`${on(family)}Container`, on(family)],
  ]),
  ...ACCENTS.flatMap((accent): [Role, Role][] => [
    [`${accent}Fixed`, accent],
    [`${accent}FixedDim`, accent],
    [`${on(accent)}Fixed`, on(accent)],
    [`${on(accent)}FixedVariant`, on(accent)],
  ]),
  ...SURFACES.map((role): [Role, Role] => [role, 'surface']),
  ['onSurfaceVariant', 'onSurface'],
  ['inverseSurface', 'onSurface'],
  ['outline', 'onSurface'],
  ['outlineVariant', 'onSurface'],
  ['onInverseSurface', 'surface'],
  ['inversePrimary', 'onPrimary'],
  ['surfaceTint', 'primary'],
];

export function colorIn(named: Named, name: string): Color | undefined {
  const value = settled(named[name]);
  return is('color', value) ? value.color : undefined;
}

export function modeIn(named: Named): Mode | undefined {
  const name = memberName(named.brightness);
  return isOneOf(MODES, name) ? name : undefined;
}

const rolesIn = (named: Named): RoleColors =>
  withoutUnset(Object.fromEntries(ROLES.map((role) => [role, colorIn(named, role)])));

/** A role that the code sets to something unknown has no fallback, and neither have its copies. */
function withCopies(given: RoleColors, named: Named): RoleColors {
  const outline = colorIn(named, 'onBackground');
  const roles: RoleColors = {
    shadow: BLACK,
    scrim: BLACK,
    outline,
    outlineVariant: outline,
    ...given,
    ...rolesIn(named),
  };
  const isOpen = (role: Role): boolean => role in named && !colorIn(named, role);
  for (const role of ROLES.filter(isOpen)) roles[role] = undefined;
  for (const [role, source] of COPIES) if (!isOpen(role)) roles[role] ??= roles[source];
  return withoutUnset(roles);
}

export function schemeOf({ named, places, place }: Call, usualMode: Mode, more?: Partial<Scheme>): Scheme {
  const mode = modeIn(named);
  const args = { named, places };
  return {
    kind: 'scheme',
    mode: mode ?? usualMode,
    statesMode: Boolean(mode),
    place,
    stated: rolesIn(named),
    fallbacks: {},
    args,
    ...more,
  };
}

const generatedRoles = memoize((scheme: Scheme): RoleColors => {
  if (!scheme.recipe) return {};
  const { roles, wide } = resolveScheme(themeOfRecipe(scheme.recipe, scheme.mode), scheme.mode);
  return { ...roles, ...wide };
});

/** Every role whose color is known. */
export const rolesOf = (scheme: Scheme): RoleColors => ({
  ...generatedRoles(scheme),
  ...scheme.fallbacks,
  ...scheme.stated,
});

/** Refuses settings that the engine does not take, where they are written. */
export function checked(scheme: Scheme): Scheme {
  if (scheme.recipe) themeOfRecipe(scheme.recipe, scheme.mode);
  return scheme;
}

/** A seed that is unknown leaves the scheme to its stated roles, if it has any. */
function seeded(call: Call, seedName: string, recipeOf: (mode: Mode) => Recipe): Value {
  const scheme = schemeOf(call, 'light');
  if (colorIn(call.named, seedName)) return checked({ ...scheme, recipe: recipeOf(scheme.mode) });
  const gap = gapOf(call.named[seedName]);
  if (!gap) throw new InputError(`It has no ${seedName}.`);
  return scheme.stated.primary ? scheme : { ...gap, options: undefined };
}

function fromSeed(call: Call): Value {
  const { seedColor, dynamicSchemeVariant: variant, contrastLevel } = plainArguments(call.named);
  return seeded(call, 'seedColor', () => ({
    settings: withoutUnset({
      primary: opaque(String(seedColor)),
      variant: variant === 'tonalSpot' ? undefined : variant,
      contrast: contrastLevel || undefined,
    }) as OwnSettings,
  }));
}

export function fromSwatch(call: Call): Scheme {
  const { named } = call;
  const isDark = modeIn(named) === 'dark';
  const stated = withoutUnset({
    primary: colorIn(named, 'primarySwatch'),
    secondary: colorIn(named, 'accentColor'),
    surface: colorIn(named, 'cardColor'),
    error: colorIn(named, 'errorColor'),
  });
  if (gapOf(settled(named.primarySwatch))) return schemeOf(call, 'light', { stated });
  const { primary = materialColor('blue').color, secondary = isDark ? '#64FFDA' : primary } = stated;
  const readableOn = (color: Color): Color => (looksDark(fromHex(srgbOf(color))) ? WHITE : BLACK);
  const onPrimary = readableOn(primary);
  const usual = {
    ...{
      primary,
      onPrimary,
      secondary,
      onSecondary: readableOn(secondary),
      outline: onPrimary,
      outlineVariant: onPrimary,
    },
    ...{
      surface: isDark ? '#424242' : WHITE,
      onSurface: isDark ? WHITE : BLACK,
      error: '#D32F2F',
      onError: isDark ? BLACK : WHITE,
    },
  };
  return schemeOf(call, 'light', { stated, fallbacks: withCopies({ ...usual, ...stated }, {}) });
}

/** The constructors of `ColorScheme` and `SeedColorScheme`. */
export function schemeCall(path: string, given: Call): Value | undefined {
  const call = { ...given, named: withoutNulls(given.named) };
  const [type, constructor = ''] = path.split('.');
  if (constructor === 'fromSeeds')
    return seeded(call, 'primaryKey', (mode) => seedsRecipe(plainArguments(call.named), mode));
  if (type !== 'ColorScheme' && type !== '') return undefined;
  if (constructor === 'fromSeed') return fromSeed(call);
  if (constructor === 'fromSwatch') return fromSwatch(call);
  const baseline = own(BASELINES, constructor);
  if (!type || (constructor && !baseline)) return undefined;
  const mode = /dark/i.test(constructor) ? 'dark' : 'light';
  // The named constructors default `onBackground`, and so both outlines, to their usual `onSurface`.
  const outlines = baseline &&
    !colorIn(call.named, 'onBackground') && {
      outline: baseline.onSurface,
      outlineVariant: baseline.onSurface,
    };
  const fallbacks = withCopies({ ...baseline, ...outlines }, call.named);
  return schemeOf(call, mode, {
    fallbacks,
    isHighContrast: constructor.startsWith('high'),
    ...(baseline && { statesMode: true }),
  });
}

/** A new brightness relabels the colors; it does not generate them again. */
export function copyScheme(scheme: Scheme, call: Call): Scheme {
  const named = withoutNulls(call.named);
  const mode = modeIn(named) ?? scheme.mode;
  return {
    ...scheme,
    ...(mode !== scheme.mode && { mode, recipe: undefined, fallbacks: rolesOf(scheme) }),
    statesMode: scheme.statesMode || Boolean(modeIn(named)),
    stated: { ...scheme.stated, ...rolesIn(named) },
    args: { named: merged(scheme.args.named, named), places: merged(scheme.args.places, call.places) },
    copyOf: scheme,
  };
}
