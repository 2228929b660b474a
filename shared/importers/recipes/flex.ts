import { isOneOf, keysOf, own } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import { VARIANTS, type ToneModifier } from '../../theme/color-options.ts';
import { completeColors, givenColors, MAIN_COLORS } from '../../theme/flex/inputs.ts';
import { ACCENTS, FAMILIES, on, PALETTES, ROLES, type Mode } from '../../theme/roles.ts';
import type { CustomTones } from '../../theme/schema/color.ts';
import type { Paint } from '../../theme/scheme/paint.ts';
import { toHex } from '../../color/rgb.ts';
import type { RoleColors } from '../recover/stated.ts';
import { brandColorIn, brandColorsIn, isColor, nestedIn, type Arguments } from './arguments.ts';
import { presetFlexColors, type FlexColors } from './flex-colors.ts';
import { ACCENT_COLORS, withoutUnset, type OwnSettings, type Recipe } from './recipe.ts';

/** A `FlexTones`: a preset, what was changed in it, and the modifiers that were called on it. */
export interface FlexTones {
  tones: string;
  customTones?: CustomTones;
  toneModifiers?: ToneModifier[];
}

const OUR_NAMES = { custom: 'level', highScaffoldLowSurfaces: 'highScaffoldLowSurface', lowestBase: 'pure' };

const ourName = (name: unknown): unknown => own(OUR_NAMES, String(name)) ?? name;

/** A theme leaves defaults out. */
const unless = (fallback: unknown, value: unknown): unknown => (value === fallback ? undefined : value);

const unlessEmpty = <T extends object>(value: T): T | undefined =>
  keysOf(value).length > 0 ? value : undefined;

/** The tones and chroma among the arguments of `FlexTones` or its `copyWith`, on top of `before`. A null chroma is the seed's. */
export function customTonesIn(args: Arguments, before: CustomTones = {}): CustomTones | undefined {
  const numbers = (names: readonly string[], suffix: string, known?: object): object | undefined =>
    unlessEmpty({
      ...known,
      ...Object.fromEntries(
        names
          .filter((name) => name + suffix in args)
          .map((name) => [name, args[name + suffix] ?? (suffix === 'Chroma' ? 'seed' : undefined)]),
      ),
    });
  return unlessEmpty(
    withoutUnset({
      tones: numbers(ROLES, 'Tone', before.tones),
      chroma: numbers(PALETTES, 'Chroma', before.chroma),
      minChroma: numbers(PALETTES, 'MinChroma', before.minChroma),
      tertiaryHueRotation: args.tertiaryHueRotation ?? before.tertiaryHueRotation,
    }),
  ) as CustomTones | undefined;
}

function toneSettings(args: Arguments, contrast: unknown): object {
  if (isOneOf(VARIANTS, args.variant)) return { variant: args.variant, contrast: unless(0, contrast) };
  return args.variant ? { tones: args.variant } : (nestedIn(args, 'tones') ?? {});
}

const recipeOf = (settings: object, more?: Partial<Recipe>): Recipe => ({
  method: 'flex',
  settings: withoutUnset(settings) as OwnSettings,
  ...more,
});

/** `SeedColorScheme.fromSeeds`. */
export function seedsRecipe(args: Arguments, mode: Mode): Recipe {
  const keys = brandColorsIn(args, PALETTES, 'Key');
  return recipeOf({
    ...keys,
    keyColors: FAMILIES.filter((family) => keys[family]),
    lightRefs: mode === 'dark' ? brandColorsIn(keys, ACCENTS) : undefined,
    ...toneSettings(args, args.contrastLevel),
    keepGray: unless(true, args.respectMonochromeSeed ?? false),
    expressiveOnContainer: unless(false, args.useExpressiveOnContainerColors ?? true),
    // A plain `ThemeData` shows it, and that puts the page on `surface`.
    scaffoldBase: 'surface',
  });
}

function keySettings(args: Arguments, mode: Mode): object {
  const keys = nestedIn(args, 'keyColors');
  if (!keys || keys.useKeyColors === false) return {};
  const keyColors = FAMILIES.filter((name) => name === 'primary' || keys[`use${capitalize(name)}`] === true);
  const given = keyColors.map((name) => [name, brandColorIn(keys, `key${capitalize(name)}`)] as const);
  return {
    keyColors,
    keys: unlessEmpty(withoutUnset(Object.fromEntries(given))),
    keep: unlessEmpty(MAIN_COLORS.filter((name) => keys[`keep${capitalize(name)}`] === true)),
    ...toneSettings(args, keys.contrastLevel),
    expressiveOnContainer: (mode === 'light' && keys.useExpressiveOnContainerColors) || undefined,
    keepGray: keys.useLegacyMonochromeSeedBehavior === true ? false : undefined,
  };
}

/** Left unset, these would follow the light ones, where Flex gives a dark theme defaults of its own. */
function darkDefaults({ colors, fromLight }: FlexColors, direct: RoleColors): object {
  if (!fromLight) return {};
  const { error, errorContainer } = completeColors(
    givenColors({ ...colors, ...direct }) as { primary: Paint },
    'dark',
  );
  return { error: toHex(error), errorContainer: toHex(errorContainer) };
}

/** `FlexThemeData.light` and `.dark`, whose `colors` is a `FlexColors` and whose `tones` is a `FlexTones`. */
export function flexRecipe(args: Arguments, mode: Mode): Recipe {
  const material2 = args.useMaterial3 === false;
  const base =
    (nestedIn(args, 'colors') as FlexColors | undefined) ??
    presetFlexColors(String(args.scheme ?? (material2 ? 'material' : 'materialBaseline')), mode);
  const direct = brandColorsIn(args, MAIN_COLORS);
  const isChanged = keysOf(direct).length > 0;
  // Colors that were only derived stay so: they follow an edit, and are not rounded twice.
  const colors = base.given?.mode === mode && !isChanged ? base.given.colors : base.colors;
  const sub = nestedIn(args, 'subThemesData') ?? {};
  const darkRefs = { ...brandColorsIn(args, ACCENTS), ...brandColorsIn(args, ACCENTS, 'LightRef') };
  const swapsLegacy =
    !material2 &&
    args.swapLegacyOnMaterial3 === true &&
    base.swapsOnMaterial3 &&
    !keysOf(direct).some((name) => /^(secondary|tertiary)/.test(name));

  const settings = {
    ...darkDefaults(base, direct),
    ...colors,
    ...direct,
    ...(args.appBarStyle === 'custom' && !base.colors.appBar && { appBar: direct.primary ?? colors.primary }),
    lightRefs: { ...base.refs, ...(mode === 'dark' && darkRefs) },
    swapSecondaryAndTertiary: swapsLegacy || undefined,
    swapPrimaryAndSecondary: unless(false, args.swapColors),
    usedColors: unless(6, args.usedColors),
    surfaceMode: unless('level', ourName(args.surfaceMode)),
    blend: unless(0, args.blendLevel),
    scaffoldBase: ourName(sub.scaffoldBackgroundBaseColor),
    surface: brandColorIn(args, 'surface'),
    surfaceTint: brandColorIn(args, 'surfaceTint'),
    pure: unless(false, args[mode === 'light' ? 'lightIsWhite' : 'darkIsTrueBlack']),
    onBlend: unless(0, sub.blendOnLevel),
    blendOnColors: unless(false, sub.blendOnColors),
    material3Error: unless(false, args.useMaterial3ErrorColors),
    fixedColors: unless('computed', args.fixedColorStyle),
    ...keySettings(args, mode),
  };
  const keepsAccents = ACCENT_COLORS.every((name) => !direct[name]);
  return recipeOf(settings, {
    material2,
    ...(keepsAccents && { fromLight: base.fromLight, twin: base.twin }),
  });
}

/** The roles that `FlexThemeData` takes as they are, which no setting stands for. */
export function directRoles(args: Arguments, { settings }: Recipe): RoleColors {
  const isReplaced = (role: string): boolean =>
    Boolean(settings.material3Error && !settings.keyColors) && /error/i.test(role);
  const isTranslucent = (role: string): boolean => args[role] !== brandColorIn(args, role);
  const roles = [
    ...[...MAIN_COLORS, 'surface'].map(on),
    ...[...(settings.keyColors ? [] : MAIN_COLORS), 'surface', 'surfaceTint'].filter(isTranslucent),
  ];
  return Object.fromEntries(
    roles.filter((role) => isColor(args[role]) && !isReplaced(role)).map((role) => [role, args[role]]),
  );
}
