import { looksDark } from '../../color/contrast.ts';
import { brighten, darken, lighten, tint } from '../../color/mix.ts';
import { BLACK, fromBytes, toHex, WHITE, type Rgb } from '../../color/rgb.ts';
import { recordOf } from '../../objects.ts';
import { labelOf, spaced } from '../../text/words.ts';
import { ACCENTS, on, SURFACES, type Accent, type Mode } from '../roles.ts';
import type { ModeSettings } from '../schema/color.ts';
import { adjusted, paint, type Paint, type Paints } from '../scheme/paint.ts';
import { blendAlphas, type Backgrounds } from '../scheme/surfaces.ts';
import type { FlexInputs, MainColor } from './inputs.ts';
import { seedOf } from './key-colors.ts';
import { derive, type Steps } from './steps.ts';
import { seedTones, toneTable, withModifiers } from './tones.ts';

// The roles of a Flex scheme that no key color supplies.

const gray = (byte: number, origin = "FlexColorScheme's default gray"): Paint =>
  paint(fromBytes(byte, byte, byte), origin);

/** In the order of `SURFACES`. */
const SURFACE_GRAYS = {
  light: [0xfc, 0xe0, 0xfd, 0xff, 0xf8, 0xf3, 0xed, 0xe7],
  dark: [0x08, 0x06, 0x2c, 0x01, 0x0e, 0x15, 0x1d, 0x28],
};

const inverseGray = (mode: Mode, material2: boolean): Paint =>
  gray(mode === 'light' ? (material2 ? 0x12 : 0x2a) : material2 ? 0xff : 0xe8);

export function graySurfaces(mode: Mode, material2: boolean): Omit<Backgrounds, 'scaffold' | 'dialog'> {
  return {
    ...recordOf(SURFACES, (role) => gray(SURFACE_GRAYS[mode][SURFACES.indexOf(role)] ?? 0)),
    ...(material2 && { surface: gray(mode === 'light' ? 0xff : 0x12) }),
    inverseSurface: inverseGray(mode, material2),
  };
}

/** Material 2's two dark error colors take black text, though the usual rule calls them dark. */
const errorLooksDark = (color: Rgb): boolean =>
  looksDark(color) && !['#CF6679', '#9B374D'].includes(toHex(color));

export function onMainColor(
  name: MainColor,
  color: Paint,
  { onBlend = 0, blendOnColors }: ModeSettings,
): Paint {
  const isDark = (name.startsWith('error') ? errorLooksDark : looksDark)(color);
  const plain = paint(
    isDark ? WHITE : BLACK,
    `${isDark ? 'White' : 'Black'}, because the ${spaced(name)} is ${isDark ? 'dark' : 'light'}`,
  );
  const tinted = name.endsWith('Container')
    ? tint(plain, brighten(color, isDark ? 22 : 8), 2 * onBlend)
    : tint(plain, brighten(color, 20), blendOnColors ? onBlend : 0);
  return adjusted(plain, tinted, 'with a blend of that color');
}

type NeutralRoles = Pick<
  Paints,
  'onSurface' | 'onSurfaceVariant' | 'onInverseSurface' | 'outline' | 'outlineVariant' | 'shadow' | 'scrim'
>;

export function neutralRoles(
  backgrounds: Backgrounds,
  blendColor: Rgb,
  settings: ModeSettings,
  mode: Mode,
  material2: boolean,
): NeutralRoles {
  const alphas = blendAlphas(settings.surfaceMode, settings.onBlend);
  const blended = (base: Paint, other: Rgb, alpha = alphas.surface): Paint =>
    adjusted(base, tint(base, other, alpha), 'with a blend of the brand color');
  const [deep, pale] = [darken(blendColor, 10), lighten(blendColor, 24)];

  const surfaceIsDark = looksDark(backgrounds.surface);
  const onSurface = (onDark: number, onLight: number): Paint =>
    surfaceIsDark
      ? blended(gray(material2 ? 0xff : onDark, 'The default text color for a dark surface'), deep)
      : blended(gray(material2 ? 0 : onLight, 'The default text color for a light surface'), pale);

  const inverse =
    mode === 'light' ? backgrounds.inverseSurface : inverseGray(surfaceIsDark ? 'dark' : 'light', material2);
  const [inverseText, inverseTint] = looksDark(inverse)
    ? [material2 ? 0xff : 0xf1, pale]
    : [material2 ? 0x12 : 0x2a, deep];
  return {
    onSurface: onSurface(0xf1, 0x11),
    onSurfaceVariant: onSurface(0xca, 0x39),
    onInverseSurface: blended(gray(inverseText), material2 ? inverse : inverseTint, alphas.inverseSurface),
    outline: blended(gray(mode === 'light' ? 0x91 : 0x77), blendColor),
    outlineVariant: blended(gray(mode === 'light' ? 0xd1 : 0x41), blendColor),
    shadow: paint(BLACK, 'Always black'),
    scrim: paint(BLACK, 'Always black'),
  };
}

export function inversePrimary(primary: Rgb, surface: Rgb, mode: Mode): Paint {
  if (mode === 'light') return derive(primary, 'Primary', ['brighten 40', 'lighten 10']);
  const brightened = derive(primary, 'Primary', ['brighten 5']);
  return adjusted(brightened, tint(brightened, surface, 153), 'mixed with 60% surface');
}

const fixedRoleNames = (accent: Accent): (keyof Paints)[] => [
  `${accent}Fixed`,
  `${accent}FixedDim`,
  `${on(accent)}Fixed`,
  `${on(accent)}FixedVariant`,
];

/** In the order of `fixedRoleNames`, for a light and for a dark accent. */
const FIXED_STEPS: Record<Mode, Steps[]> = {
  light: [
    ['black 12', 'lighten 12', 'white 45'],
    ['black 12', 'lighten 8', 'white 25'],
    ['darken 60', 'black 20'],
    ['darken 50', 'black 10'],
  ],
  dark: [
    ['black 18', 'lighten 15', 'white 75'],
    ['black 30', 'lighten 16', 'white 55'],
    ['darken 19', 'black 30'],
    ['darken 14', 'black 30'],
  ],
};

export function fixedRoles(
  inputs: FlexInputs,
  { fixedColors = 'computed', keepGray = true }: ModeSettings,
  mode: Mode,
): Partial<Paints> {
  if (fixedColors !== 'computed') {
    const table = withModifiers(
      toneTable('chroma', mode),
      fixedColors === 'seededHighContrast' ? ['higherContrastFixed'] : [],
    );
    const seeds = recordOf(ACCENTS, (accent) => seedOf(accent, inputs, mode));
    return recordOf(ACCENTS.flatMap(fixedRoleNames), seedTones(seeds, table, keepGray).paintOf);
  }
  return Object.fromEntries(
    ACCENTS.flatMap((accent) => {
      const color = inputs.refs[accent] ?? inputs.colors[accent];
      const steps = FIXED_STEPS[errorLooksDark(color) ? 'dark' : 'light'];
      const source = mode === 'dark' && inputs.refs[accent] ? `The light ${accent}` : labelOf(accent);
      return fixedRoleNames(accent).map((role, index) => [role, derive(color, source, steps[index] ?? [])]);
    }),
  );
}
