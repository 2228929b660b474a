import type { Color } from '../../color/color.ts';
import { entriesOf, mapValues, recordOf } from '../../objects.ts';
import { labelOf, spaced } from '../../text/words.ts';
import { CONTAINERS, DEFAULT_WHITE_BLEND } from '../color-options.ts';
import { ACCENTS, FAMILIES, type Accent, type Mode } from '../roles.ts';
import type { ColorSettings, ModeSettings } from '../schema/color.ts';
import { given, type Paint } from '../scheme/paint.ts';
import { settingsFor } from '../scheme/settings.ts';
import { derive, type Steps } from './steps.ts';

export const MAIN_COLORS = [...FAMILIES, ...CONTAINERS] as const;
export type MainColor = (typeof MAIN_COLORS)[number];

type GivenColors = Partial<Record<MainColor | 'appBar', Paint>>;
type Colors = Record<MainColor | 'appBar', Paint>;

/** The colors that a Flex scheme starts from. */
export interface FlexInputs {
  colors: Colors;
  /** The light mode's accents, which let both modes share seeds and fixed colors. */
  refs: Partial<Record<Accent, Paint>>;
}

const SECONDARY: Steps = ['darken 10', 'brighten 20'];
const TERTIARY: Steps = ['brighten 15'];

/** How each container follows from its color, when that was given and when it was itself derived. */
const CONTAINER_STEPS: Record<Mode, Record<(typeof FAMILIES)[number], { given: Steps; derived?: Steps }>> = {
  light: {
    primary: { given: ['lighten 20', 'white 60'] },
    secondary: { given: ['brighten 14', 'white 50'], derived: ['white 60'] },
    tertiary: { given: ['brighten 18', 'white 50'], derived: ['lighten 20', 'white 60'] },
    error: { given: ['brighten 25', 'white 80'] },
  },
  dark: {
    primary: { given: ['darken 5', 'black 55'] },
    secondary: { given: ['darken 25', 'black 50'], derived: ['black 40'] },
    tertiary: { given: ['darken 15', 'black 60'], derived: ['darken 20', 'black 30'] },
    error: { given: ['darken 15'] },
  },
};

/** Fills in what is missing, in the way that suits the mode. */
export function completeColors(known: GivenColors & { primary: Paint }, mode: Mode): Colors {
  const mains = {
    primary: known.primary,
    secondary: known.secondary ?? derive(known.primary, 'Primary', SECONDARY),
    tertiary: known.tertiary ?? derive(known.primary, 'Primary', TERTIARY),
    error: known.error ?? given(mode === 'light' ? '#B00020' : '#CF6679', "Material 2's error color"),
  };
  const container = (family: keyof typeof mains): Paint => {
    const steps = CONTAINER_STEPS[mode][family];
    return derive(mains[family], labelOf(family), (known[family] ? undefined : steps.derived) ?? steps.given);
  };
  return {
    ...mains,
    ...recordOf(
      CONTAINERS,
      (name) => known[name] ?? container(name.replace('Container', '') as keyof typeof mains),
    ),
    appBar: known.appBar ?? known.tertiary ?? container('tertiary'),
  };
}

/** Fills in what is missing without regard to mode, as `FlexSchemeColor.from` does when given no brightness. */
export function completeForAnyMode(known: GivenColors & { primary: Paint }): GivenColors {
  const from = (name: Accent, steps: Steps): Paint | undefined =>
    known[name] && derive(known[name], labelOf(name), steps);
  return {
    primaryContainer: from('primary', ['darken 10']),
    secondary: from('primary', ['darken 5']),
    secondaryContainer: from('secondary', ['darken 10']) ?? from('primary', ['darken 14']),
    tertiary: from('primary', ['lighten 10']),
    tertiaryContainer: from('tertiary', ['lighten 14']) ?? from('primary', ['brighten 10', 'lighten 14']),
    appBar: known.tertiary ?? from('secondary', ['lighten 10']) ?? from('primary', ['lighten 10']),
    ...known,
  };
}

export function givenColors(colors: Partial<Record<MainColor | 'appBar', Color>> | undefined): GivenColors {
  const known: GivenColors = {};
  for (const name of [...MAIN_COLORS, 'appBar'] as const) {
    if (colors?.[name]) known[name] = given(colors[name], `Your ${spaced(name)} color, used as given`);
  }
  return known;
}

/** The dark colors that follow from the light ones. Error colors and the app bar's follow only if they were given. */
function darkFromLight(light: Colors, known: GivenColors, dark: ColorSettings['dark']): GivenColors {
  const whiten = (name: keyof Colors): Paint =>
    derive(light[name], `The light ${spaced(name)}`, [`white ${dark?.whiteBlend ?? DEFAULT_WHITE_BLEND}`]);
  const result: GivenColors = {};
  for (const accent of ACCENTS) {
    const pair = [whiten(accent), whiten(`${accent}Container`)];
    [result[accent], result[`${accent}Container`]] = dark?.swapContainers ? pair.reverse() : pair;
  }
  for (const name of ['error', 'errorContainer', 'appBar'] as const)
    if (known[name]) result[name] = whiten(name);
  return result;
}

/** One mode's colors before any swap. */
export function startingInputs(color: ColorSettings, mode: Mode): FlexInputs {
  const known = givenColors(color) as GivenColors & { primary: Paint };
  const light = completeColors(known, 'light');
  const { lightRefs } = settingsFor(color, mode);
  const refs = lightRefs && mapValues(lightRefs, (ref) => given(ref, 'Your light reference color'));
  if (mode === 'light') return { colors: light, refs: refs ?? {} };

  const inherited = color.dark?.fromLight === false ? {} : darkFromLight(light, known, color.dark);
  return {
    colors: completeColors({ primary: known.primary, ...inherited, ...givenColors(color.dark) }, 'dark'),
    refs: refs ?? recordOf(ACCENTS, (accent) => light[accent]),
  };
}

function swap({ colors, refs }: FlexInputs, a: Accent, b: Accent): FlexInputs {
  return {
    colors: {
      ...colors,
      [a]: colors[b],
      [b]: colors[a],
      [`${a}Container`]: colors[`${b}Container`],
      [`${b}Container`]: colors[`${a}Container`],
    },
    refs: { ...refs, [a]: refs[b] ?? refs[a], [b]: refs[a] ?? refs[b] },
  };
}

/** `usedColors` 1 to 6 take the first so many of these; 7 takes the three accents. */
const USED_ORDER = [
  'primary',
  'secondary',
  'primaryContainer',
  'secondaryContainer',
  'tertiary',
  'tertiaryContainer',
] as const;

export const usedColorNames = (usedColors = 6): readonly MainColor[] =>
  usedColors === 7 ? ACCENTS : USED_ORDER.slice(0, usedColors);

/** The inputs after the swaps, with the colors that are not used derived anew. */
export function effectiveInputs(start: FlexInputs, settings: ModeSettings, mode: Mode): FlexInputs {
  let inputs = start;
  if (settings.swapSecondaryAndTertiary) inputs = swap(inputs, 'secondary', 'tertiary');
  if (settings.swapPrimaryAndSecondary) inputs = swap(inputs, 'primary', 'secondary');

  const { primary, error, errorContainer, appBar } = inputs.colors;
  const used = usedColorNames(settings.usedColors);
  const refs = { ...inputs.refs };
  for (const [accent, steps] of entriesOf({ secondary: SECONDARY, tertiary: TERTIARY })) {
    if (!used.includes(accent)) refs[accent] = derive(refs.primary ?? primary, 'Primary', steps);
  }
  const known = { ...recordOf(used, (name) => inputs.colors[name]), primary, error, errorContainer, appBar };
  return { colors: completeColors(known, mode), refs };
}
