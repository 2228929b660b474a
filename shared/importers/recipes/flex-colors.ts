import { toHex } from '../../color/rgb.ts';
import { InputError } from '../../errors.ts';
import { isOneOf, mapValues } from '../../objects.ts';
import { DEFAULT_WHITE_BLEND } from '../../theme/color-options.ts';
import { completeColors, completeForAnyMode, givenColors, MAIN_COLORS } from '../../theme/flex/inputs.ts';
import { findPreset } from '../../theme/flex/presets.ts';
import { derive } from '../../theme/flex/steps.ts';
import { ACCENTS, MODES, type Accent, type Mode } from '../../theme/roles.ts';
import type { Paint } from '../../theme/scheme/paint.ts';
import { brandColorIn, brandColorsIn, type Arguments } from './arguments.ts';
import { withoutUnset, type BrandColors, type Recipe } from './recipe.ts';

/** A `FlexSchemeColor`. */
export interface FlexColors {
  colors: BrandColors;
  refs: Partial<Record<Accent, string>>;
  swapsOnMaterial3: boolean;
  /** For `from` with a brightness: the colors that were given, from which the engine derives the same others. */
  given?: { mode: Mode; colors: BrandColors };
  fromLight?: Recipe['fromLight'];
  twin?: BrandColors;
}

function givenIn(args: Arguments): BrandColors {
  const { primary, ...others } = brandColorsIn(args, MAIN_COLORS);
  if (!primary) throw new InputError('The primary color is missing.');
  return withoutUnset({ primary, ...others, appBar: brandColorIn(args, 'appBarColor') });
}

/** `FlexSchemeColor(…)`. */
export function plainFlexColors(args: Arguments): FlexColors {
  const given = givenIn(args);
  const { primary, secondary = primary, tertiary = secondary } = given;
  const fallbacks = { primaryContainer: primary, secondaryContainer: secondary, tertiaryContainer: tertiary };
  return {
    colors: { ...fallbacks, secondary, tertiary, ...given },
    refs: brandColorsIn(args, ACCENTS, 'LightRef'),
    swapsOnMaterial3: args.swapOnMaterial3 === true,
  };
}

/** `FlexSchemeColor.from(…)`. */
export function derivedFlexColors(args: Arguments): FlexColors {
  const given = givenIn(args);
  const paints = givenColors(given) as { primary: Paint };
  const mode = isOneOf(MODES, args.brightness) ? args.brightness : undefined;
  const derived = mapValues(mode ? completeColors(paints, mode) : completeForAnyMode(paints), toHex);
  const colors = { ...derived, ...given };
  return {
    colors,
    refs: { ...brandColorsIn(colors, ACCENTS), ...brandColorsIn(args, ACCENTS, 'LightRef') },
    swapsOnMaterial3: args.swapOnMaterial3 === true,
    given: mode && { mode, colors: given },
  };
}

export function presetFlexColors(id: string, mode: Mode): FlexColors {
  // `FlexScheme.custom` is a placeholder with the colors of `material`.
  const preset = findPreset(id === 'custom' ? 'material' : id);
  return {
    colors: preset[mode],
    refs: brandColorsIn(preset.light, ACCENTS),
    swapsOnMaterial3: id !== 'custom' && preset.legacySwap.includes(mode),
    twin: preset[mode === 'light' ? 'dark' : 'light'],
  };
}

/** The same as the arguments of the plain constructor. */
export const fieldsOfFlexColors = ({
  colors: { appBar, ...colors },
  refs,
  swapsOnMaterial3,
}: FlexColors): Arguments => ({
  ...colors,
  appBarColor: appBar,
  ...Object.fromEntries(Object.entries(refs).map(([accent, color]) => [`${accent}LightRef`, color])),
  swapOnMaterial3: swapsOnMaterial3,
});

export const withDefaultError = ({
  colors: { error, errorContainer, ...colors },
  ...rest
}: FlexColors): FlexColors => ({
  ...rest,
  colors,
  twin: undefined,
});

export function toDark(
  light: FlexColors,
  whiteBlend = DEFAULT_WHITE_BLEND,
  swapContainers = false,
): FlexColors {
  const { given } = light;
  // Flex does not round the colors that it derives.
  const exact = given && completeColors(givenColors(given.colors) as { primary: Paint }, given.mode);
  const paints = mapValues(givenColors(light.colors), (paint, name) => exact?.[name] ?? paint);
  const whitened = mapValues(paints, (paint) => toHex(derive(paint, '', [`white ${whiteBlend}`])));
  for (const accent of swapContainers ? ACCENTS : []) {
    const container = `${accent}Container` as const;
    [whitened[accent], whitened[container]] = [whitened[container], whitened[accent]];
  }
  const dark = derivedFlexColors(fieldsOfFlexColors({ ...light, colors: whitened }));
  return {
    ...dark,
    fromLight: {
      colors: given?.mode === 'light' ? given.colors : light.colors,
      whiteBlend,
      swapContainers: swapContainers || undefined,
    },
  };
}
