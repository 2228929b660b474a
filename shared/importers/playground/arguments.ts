import { InputError } from '../../errors.ts';
import { isOneOf, own } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import { VARIANTS, type ToneModifier } from '../../theme/color-options.ts';
import { MAIN_COLORS } from '../../theme/flex/inputs.ts';
import type { Mode } from '../../theme/roles.ts';
import type { Arguments } from '../recipes/arguments.ts';
import { FLEX_WIDGET_OPTIONS, OTHER_SUB_THEME_OPTIONS } from '../recipes/flex-widgets.ts';

/** The values of `FlexSchemeVariant`, which `usedFlexToneSetup` counts through. */
const TONE_SETUPS =
  `tonalSpot fidelity monochrome neutral vibrant expressive content rainbow fruitSalad material material3Legacy
  soft vivid vividSurfaces highContrast ultraContrast jolly vividBackground oneHue candyPop chroma`.split(
    /\s+/,
  );

/** Stored settings whose defaults are not FlexColorScheme's own. */
const DEFAULTS: Arguments = {
  useKeyColors: false,
  useSubThemes: true,
  interactionEffects: true,
  tintedDisabledControls: true,
  useM2StyleDividerInM3: true,
  blendDarkOnColors: true,
  inputDecoratorIsFilled: true,
  inputDecoratorBorderType: 'outline',
};

/** The stored key of each option whose name it does not spell out. `*` is `Light` or `Dark`. */
const KEYS: Record<string, string> = {
  lightIsWhite: 'scaffoldLightIsWhite',
  darkIsTrueBlack: 'scaffoldDarkIsTrueBlack',
  swapLegacyOnMaterial3: 'swapLegacyColorsInM3',
  swapColors: 'swapPrimaryAndSecondary*Colors',
  useMaterial3ErrorColors: 'useM3ErrorColors',
  blendOnColors: 'blend*OnColors',
  contrastLevel: 'dynamicContrastLevel',
  useExpressiveOnContainerColors: 'expressiveOnContainer',
  monochromeSurfaces: 'useMonoSurfaces*',
  scaffoldBackgroundBaseColor: 'scaffoldBackground*BaseColor',
  scaffoldBackgroundSchemeColor: 'scaffoldBackground*SchemeColor',
  dialogBackgroundSchemeColor: 'dialogBackground*SchemeColor',
  tabBarIndicatorSchemeColor: 'tabBarIndicator*',
  bottomSheetBackgroundColor: 'bottomSheetSchemeColor',
  snackBarBackgroundSchemeColor: 'snackBarSchemeColor',
  snackBarActionSchemeColor: 'snackBarBackgroundSchemeColor',
  searchBarBackgroundSchemeColor: 'searchBackgroundSchemeColor',
  searchBarElevation: 'searchElevation',
  searchBarRadius: 'searchRadius',
  navigationBarUnselectedIconSchemeColor: 'navigationBarUnselectedItemSchemeColor',
  navigationRailUnselectedIconSchemeColor: 'navigationRailUnselectedItemSchemeColor',
};

const THEME_OPTIONS =
  `usedColors surfaceMode blendLevel fixedColorStyle lightIsWhite darkIsTrueBlack swapLegacyOnMaterial3 swapColors
  useMaterial3ErrorColors surfaceTint useMaterial3 appBarStyle appBarOpacity appBarElevation bottomAppBarElevation
  tabBarStyle`.split(/\s+/);
const KEY_OPTIONS =
  'useKeyColors useSecondary useTertiary useError contrastLevel useExpressiveOnContainerColors useLegacyMonochromeSeedBehavior'.split(
    ' ',
  );
const SUB_THEME_OPTIONS = [...Object.keys(FLEX_WIDGET_OPTIONS), ...OTHER_SUB_THEME_OPTIONS].filter(
  (option) => !THEME_OPTIONS.includes(option) && option !== 'visualDensity',
);

/** In the order in which the Playground applies them. */
const MODIFIERS: ToneModifier[] = [
  'higherContrastFixed',
  'monochromeSurfaces',
  'onMainsUseBW',
  'onSurfacesUseBW',
  'surfacesUseBW',
];

/** The arguments that the Playground passes to FlexColorScheme, other than the colors. The keys read go into `used`. */
export function flexArguments(stored: Arguments, mode: Mode, used: Set<string>): Arguments {
  const settings = { ...DEFAULTS, ...stored };
  const valueOf = (option: string): unknown => {
    const long = option.replace(/^fab/, 'floatingActionButton');
    const special = own(KEYS, option);
    const keys = special ? [special] : [`${long}*`, long, long.replace(/Radius$/, 'BorderRadius')];
    const key = keys
      .map((each) => each.replace('*', capitalize(mode)))
      .find((each) => settings[each] !== undefined);
    if (key) used.add(key);
    return key && settings[key];
  };
  const valuesOf = (options: string[]): Arguments =>
    Object.fromEntries(options.map((option) => [option, valueOf(option)]));

  const setup = valueOf('usedFlexToneSetup') ?? 0;
  const variant = typeof setup === 'number' ? TONE_SETUPS[setup] : undefined;
  if (!variant)
    throw new InputError(`usedFlexToneSetup must be a whole number from 0 to ${TONE_SETUPS.length - 1}.`);
  const modifiers = MODIFIERS.filter((modifier) => valueOf(modifier) === true);
  const keeps = MAIN_COLORS.map(capitalize).map((name) => [
    `keep${name}`,
    valueOf(`keep${mode === 'dark' ? 'Dark' : ''}${name}`),
  ]);
  return {
    ...valuesOf(THEME_OPTIONS),
    subThemesData: valueOf('useSubThemes') === false ? undefined : valuesOf(SUB_THEME_OPTIONS),
    keyColors: { ...valuesOf(KEY_OPTIONS), ...Object.fromEntries(keeps) },
    ...(isOneOf(VARIANTS, variant)
      ? { variant }
      : { tones: { tones: variant, toneModifiers: modifiers.length ? modifiers : undefined } }),
  };
}
