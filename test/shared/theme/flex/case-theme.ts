import { toHex } from '../../../../shared/color/rgb.ts';
import { mapValues } from '../../../../shared/objects.ts';
import { capitalize } from '../../../../shared/text/words.ts';
import { TONE_MODIFIERS, VARIANTS } from '../../../../shared/theme/color-options.ts';
import {
  completeColors,
  completeForAnyMode,
  givenColors,
  MAIN_COLORS,
} from '../../../../shared/theme/flex/inputs.ts';
import { findPreset } from '../../../../shared/theme/flex/presets.ts';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { ACCENTS, FAMILIES, ROLES } from '../../../../shared/theme/roles.ts';

// Restates the Dart arguments of a reference case as a theme document.

/** `Brightness.dark` as `dark`. */
export const member = (value) => value?.split('.')[1];

const defined = (object) => JSON.parse(JSON.stringify(object));
const pick = (object, keys) => defined(Object.fromEntries(keys.map((key) => [key, object[key]])));
const refsOf = (args) => defined(Object.fromEntries(ACCENTS.map((name) => [name, args[`${name}LightRef`]])));

export const modeOfCase = ({ call, args }) =>
  call === 'FlexThemeData.dark' ? 'dark' : (member(args.brightness) ?? 'light');

/** The colors and light references of a `FlexSchemeColor` expression. */
export function schemeColors(args) {
  const known = defined({ ...pick(args, MAIN_COLORS), appBar: args.appBarColor });
  if (args.$ === 'FlexSchemeColor') {
    const tertiary = args.tertiary ?? args.secondary;
    const fallbacks = {
      primaryContainer: args.primary,
      secondaryContainer: args.secondary,
      tertiary,
      tertiaryContainer: tertiary,
    };
    return { colors: { ...fallbacks, ...known }, refs: refsOf(args) };
  }
  const paints = givenColors(known);
  const mode = member(args.brightness);
  const colors = mapValues(mode ? completeColors(paints, mode) : completeForAnyMode(paints), toHex);
  return { colors, refs: { ...pick(colors, ACCENTS), ...refsOf(args) } };
}

function toneSettings({ tones, variant }) {
  if (variant)
    return VARIANTS.includes(member(variant)) ? { variant: member(variant) } : { tones: member(variant) };
  if (!tones) return {};
  if (!TONE_MODIFIERS.includes(member(tones.$))) return { tones: member(tones.$) };
  const inner = toneSettings({ tones: tones.this });
  return { ...inner, toneModifiers: [...(inner.toneModifiers ?? []), member(tones.$)] };
}

function fromSeeds(args, mode) {
  const keyed = FAMILIES.filter((name) => args[`${name}Key`]);
  return {
    method: 'flex',
    primary: args.primaryKey,
    neutral: args.neutralKey,
    neutralVariant: args.neutralVariantKey,
    keyColors: keyed,
    keys: Object.fromEntries(keyed.map((name) => [name, args[`${name}Key`]])),
    contrast: args.contrastLevel,
    keepGray: args.respectMonochromeSeed ?? false,
    [mode]: { expressiveOnContainer: args.useExpressiveOnContainerColors ?? true },
    ...toneSettings(args),
  };
}

function keySettings(args) {
  const keys = args.keyColors;
  if (!keys || keys.useKeyColors === false) return {};
  return {
    keyColors: FAMILIES.filter((name) => name === 'primary' || keys[`use${capitalize(name)}`]),
    keys: Object.fromEntries(FAMILIES.map((name) => [name, keys[`key${capitalize(name)}`]])),
    keep: MAIN_COLORS.filter((name) => keys[`keep${capitalize(name)}`]),
    contrast: keys.contrastLevel,
    expressiveOnContainer: keys.useExpressiveOnContainerColors,
    keepGray: !keys.useLegacyMonochromeSeedBehavior,
    ...toneSettings(args),
  };
}

function baseColors(args, mode) {
  if (args.colors) return { ...schemeColors(args.colors), swaps: args.colors.swapOnMaterial3 };
  const preset = findPreset(
    member(args.scheme) ?? (args.useMaterial3 === false ? 'material' : 'materialBaseline'),
  );
  return { colors: preset[mode], refs: pick(preset.light, ACCENTS), swaps: preset.legacySwap.includes(mode) };
}

const RENAMED = { custom: 'level', highScaffoldLowSurfaces: 'highScaffoldLowSurface', lowestBase: 'pure' };
const renamed = (value) => RENAMED[member(value)] ?? member(value);

function flexThemeData(args, mode) {
  const base = baseColors(args, mode);
  const direct = pick(args, MAIN_COLORS);
  const colors = { ...base.colors, ...direct };
  const sub = args.subThemesData ?? {};
  const settings = {
    appBar: colors.primary,
    ...colors,
    lightRefs: mode === 'dark' ? { ...base.refs, ...pick(args, ACCENTS), ...refsOf(args) } : base.refs,
    swapSecondaryAndTertiary:
      args.useMaterial3 !== false &&
      args.swapLegacyOnMaterial3 &&
      base.swaps &&
      !Object.keys(direct).some((name) => /^(secondary|tertiary)/.test(name)),
    swapPrimaryAndSecondary: args.swapColors,
    usedColors: args.usedColors,
    surfaceMode: renamed(args.surfaceMode),
    blend: args.blendLevel,
    scaffoldBase: renamed(sub.scaffoldBackgroundBaseColor),
    surface: args.surface,
    surfaceTint: args.surfaceTint,
    pure: args.lightIsWhite ?? args.darkIsTrueBlack,
    onBlend: sub.blendOnLevel,
    blendOnColors: sub.blendOnColors,
    material3Error: args.useMaterial3ErrorColors,
    fixedColors: member(args.fixedColorStyle),
    ...keySettings(args),
  };
  const overrides = {
    [mode]: pick(
      args,
      ROLES.filter((role) => role.startsWith('on')),
    ),
  };
  return mode === 'light'
    ? { method: 'flex', ...settings, overrides }
    : { method: 'flex', primary: colors.primary, dark: { fromLight: false, ...settings }, overrides };
}

const COLOR_SETTINGS = {
  'ColorScheme.fromSeed': (args) => ({
    primary: args.seedColor,
    variant: member(args.dynamicSchemeVariant),
    contrast: args.contrastLevel,
  }),
  'SeedColorScheme.fromSeeds': fromSeeds,
  'FlexThemeData.light': flexThemeData,
  'FlexThemeData.dark': flexThemeData,
};

/** The theme whose `modeOfCase` scheme the case describes. It goes through the reader of theme files. */
export function themeOfCase(testCase) {
  const color = COLOR_SETTINGS[testCase.call](testCase.args, modeOfCase(testCase));
  const shape = testCase.args.useMaterial3 === false ? { material: 2 } : undefined;
  const { theme, notes } = parseTheme(defined({ format: 1, name: testCase.id, color, shape }));
  if (notes.length > 0) throw new Error(notes.join(' '));
  return theme;
}

/** The expected colors, as `#RRGGBB` or `#RRGGBBAA`, that `actual` misses by more than the case allows. */
export function missesOf({ expect, argb = [], tolerance = 0 }, actual, keys = Object.keys(expect)) {
  const bytes = (hex = '') =>
    hex
      .padEnd(9, 'F')
      .match(/\w\w/g)
      .map((pair) => parseInt(pair, 16));
  return keys.flatMap((key) => {
    const wanted = argb.includes(key) ? `#${expect[key].slice(3)}${expect[key].slice(1, 3)}` : expect[key];
    const isClose =
      actual[key] &&
      bytes(wanted).every((byte, index) => Math.abs(byte - bytes(actual[key])[index]) <= tolerance);
    return isClose ? [] : [`${key} is ${actual[key]}, not ${wanted}`];
  });
}
