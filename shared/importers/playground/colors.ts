import { InputError } from '../../errors.ts';
import { capitalize } from '../../text/words.ts';
import { MAIN_COLORS } from '../../theme/flex/inputs.ts';
import { PRESETS } from '../../theme/flex/presets.ts';
import { ACCENTS, MODES, type Mode } from '../../theme/roles.ts';
import { recordOf } from '../../objects.ts';
import type { Arguments } from '../recipes/arguments.ts';
import {
  derivedFlexColors,
  plainFlexColors,
  presetFlexColors,
  toDark,
  withDefaultError,
  type FlexColors,
} from '../recipes/flex-colors.ts';

export interface InputColors extends Record<Mode, FlexColors> {
  /** How the notes name them. */
  origin: string;
}

const FIRST_PRESET = 3;
const DEFAULT_INDEX = 40;

/** In the order of `MAIN_COLORS`. */
const CUSTOM_DEFAULTS = {
  light: ['#004881', '#AC3306', '#006875', '#BA1A1A', '#D0E4FF', '#FFDBCF', '#95F0FF', '#FFDAD6'],
  dark: ['#9FC9FF', '#FFB59D', '#86D2E1', '#FFB4AB', '#00325B', '#872100', '#004E59', '#93000A'],
};

const refsOf = ({ colors }: FlexColors): Arguments =>
  Object.fromEntries(ACCENTS.map((accent) => [`${accent}LightRef`, colors[accent]]));

function exampleColors(index: number): Record<Mode, FlexColors> {
  if (index === 1) {
    const light = derivedFlexColors({ primary: '#065808', brightness: 'light' });
    return { light, dark: derivedFlexColors({ primary: '#629F80', brightness: 'dark', ...refsOf(light) }) };
  }
  if (index === 2) {
    const light = derivedFlexColors({
      primary: '#1145A4',
      secondary: '#B61D1D',
      brightness: 'light',
      swapOnMaterial3: true,
    });
    return { light, dark: toDark(withDefaultError(light), 30, true) };
  }
  const names = [...ACCENTS.flatMap((accent) => [accent, `${accent}Container`]), 'appBarColor'];
  const midnight = (colors: string, more?: Arguments): FlexColors =>
    plainFlexColors({
      ...Object.fromEntries(colors.split(' ').map((color, at) => [names[at], color])),
      swapOnMaterial3: true,
      ...more,
    });
  const light = midnight('#00296B #A0C2ED #D26900 #FFD270 #5C5C95 #C8DBF8 #C8DCF8');
  return { light, dark: midnight('#B1CFF5 #3873BA #FFD270 #D26900 #C9CBFC #535393 #00102B', refsOf(light)) };
}

function customColors(settings: Arguments, mode: Mode): FlexColors {
  const stored = (name: string, suffix = ''): unknown =>
    settings[`custom${capitalize(name)}${capitalize(mode)}${suffix}`];
  const colors = recordOf(
    MAIN_COLORS,
    (name) => stored(name) ?? CUSTOM_DEFAULTS[mode][MAIN_COLORS.indexOf(name)],
  );
  const refs = ACCENTS.map((accent, index) => [
    `${accent}LightRef`,
    stored(accent, 'Ref') ?? CUSTOM_DEFAULTS.light[index],
  ]);
  return plainFlexColors({ ...colors, ...Object.fromEntries(refs), appBarColor: colors.secondaryContainer });
}

/** The list of schemes grew in 8.2, and the custom one is always its last. */
function customIndex(version: unknown): number {
  const [major = 8, minor = 2] = String(version).match(/\d+/g)?.map(Number) ?? [];
  return major < 8 || (major === 8 && minor < 2) ? 58 : 69;
}

/** The colors that the Playground hands to FlexColorScheme. */
export function inputColors(settings: Arguments): InputColors {
  const { schemeIndex: index = DEFAULT_INDEX, playground_version: version } = settings;
  const custom = customIndex(version);
  if (typeof index !== 'number' || !Number.isInteger(index) || index < 0 || index > custom) {
    throw new InputError(
      `schemeIndex is ${JSON.stringify(index).slice(0, 40)}, but the schemes known for this version of the Playground are 0 to ${custom}. Copy the theme's Dart code from the Playground and import that.`,
    );
  }
  const preset = index === custom ? undefined : PRESETS[index - FIRST_PRESET];
  const colors: InputColors = preset
    ? {
        ...recordOf(MODES, (mode) => presetFlexColors(preset.id, mode)),
        origin: `The built-in scheme ${preset.id}`,
      }
    : index === custom
      ? { ...recordOf(MODES, (mode) => customColors(settings, mode)), origin: 'Custom colors' }
      : { ...exampleColors(index), origin: `The Playground's example scheme ${index + 1}` };
  if (settings.useToDarkMethod !== true || (index === custom && settings.useKeyColors === true))
    return colors;
  const { toDarkMethodLevel: level, toDarkSwapPrimaryAndContainer: swaps } = settings;
  return {
    ...colors,
    dark: toDark(
      withDefaultError(colors.light),
      typeof level === 'number' ? Math.round(level) : 10,
      swaps !== false,
    ),
  };
}
