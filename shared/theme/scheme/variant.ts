import {
  DynamicColor,
  DynamicScheme,
  TonalPalette,
  Variant as LibraryVariant,
  type Hct,
} from '@material/material-color-utilities';
import { hctOf, type Palette } from '../../color/hct.ts';
import type { Hex } from '../../color/rgb.ts';
import { boundedCache, isOneOf, recordOf } from '../../objects.ts';
import type { Variant } from '../color-options.ts';
import { FAMILIES, on, PALETTES, paletteNameOf, type Mode, type PaletteName, type Role } from '../roles.ts';
import { tonePaint, type Paint } from './paint.ts';

export type Seeds = { primary: Hex } & Partial<Record<PaletteName, Hex>>;

/** A scheme grown from seeds, whose roles are computed when asked for. */
export interface Seeded {
  palettes: Record<PaletteName, Palette>;
  paintOf: (role: Role) => Paint;
}

export interface VariantRequest {
  seeds: Seeds;
  variant: Variant;
  mode: Mode;
  contrast: number;
  /** Whether a palette is to have no chroma, given the seed that it grows from. */
  staysGray?: (seed: Hex, name: PaletteName) => boolean;
  /** Light on-container colors start at tone 10, as up to Flutter 3.38, instead of 30. */
  darkOnContainers?: boolean;
}

const LIBRARY_VARIANTS: Record<Variant, LibraryVariant> = {
  tonalSpot: LibraryVariant.TONAL_SPOT,
  fidelity: LibraryVariant.FIDELITY,
  content: LibraryVariant.CONTENT,
  vibrant: LibraryVariant.VIBRANT,
  expressive: LibraryVariant.EXPRESSIVE,
  neutral: LibraryVariant.NEUTRAL,
  monochrome: LibraryVariant.MONOCHROME,
  rainbow: LibraryVariant.RAINBOW,
  fruitSalad: LibraryVariant.FRUIT_SALAD,
};

export const ERROR_PALETTE: Palette = { hue: 25, chroma: 84 };
const ON_CONTAINERS = FAMILIES.map((family) => `${on(family)}Container` as const);

/** These two take their tones and chroma from the seed. */
export const followsSeed = (variant: Variant): boolean => variant === 'fidelity' || variant === 'content';

const cachedPalettes = boundedCache<DynamicScheme>(256);
const cachedTones = boundedCache<Partial<Record<Role, number>>>(256);

/** The default variant's chromas. The library gives the same, after a slow search for key colors. */
const TONAL_SPOT_CHROMAS = { primary: 36, secondary: 16, tertiary: 24, neutral: 6, neutralVariant: 8 };

function paletteFor(name: PaletteName, { seeds, variant }: VariantRequest): Palette {
  const seed = seeds[name] ?? seeds.primary;
  const source = hctOf(seed);
  if (name === 'error') return seeds.error ? { hue: source.hue, chroma: source.chroma } : ERROR_PALETTE;
  const hasOwnSeed = name === 'tertiary' && seeds.tertiary !== undefined;
  if (hasOwnSeed && followsSeed(variant)) return { hue: source.hue, chroma: source.chroma };
  if (variant === 'tonalSpot') {
    const turn = name === 'tertiary' && !hasOwnSeed ? 60 : 0;
    return { hue: (source.hue + turn) % 360, chroma: TONAL_SPOT_CHROMAS[name] };
  }

  const { hue, chroma } = cachedPalettes(
    `${variant} ${seed}`,
    () =>
      new DynamicScheme({
        sourceColorHct: source,
        variant: LIBRARY_VARIANTS[variant],
        contrastLevel: 0,
        isDark: false,
      }),
  )[`${name}Palette`];
  const rotatesByTable = variant === 'vibrant' || variant === 'expressive';
  // Dart's rotation table has no entry for a hue of exactly 0, which is black's.
  const isUnrotated = rotatesByTable
    ? source.hue === 0 && (name === 'secondary' || name === 'tertiary')
    : hasOwnSeed;
  return { hue: isUnrotated ? source.hue : hue, chroma };
}

function libraryTone(
  role: Role,
  scheme: DynamicScheme,
  { variant, mode, darkOnContainers }: VariantRequest,
): number {
  const name = role === 'onInverseSurface' ? 'inverseOnSurface' : role;
  const color = scheme.colors[name]();
  const hasFixedStart = variant !== 'monochrome' && (!followsSeed(variant) || role === 'onErrorContainer');
  if (darkOnContainers && mode === 'light' && isOneOf(ON_CONTAINERS, role) && hasFixedStart) {
    const { palette, background, contrastCurve } = color;
    return DynamicColor.fromPalette({ name, palette, background, contrastCurve, tone: () => 10 }).getTone(
      scheme,
    );
  }
  return color.getTone(scheme);
}

/** One of Material's nine variants. With one seed and no options this is Flutter's `ColorScheme.fromSeed`. */
export function seedVariant(request: VariantRequest): Seeded {
  const { seeds, variant, mode, contrast, staysGray, darkOnContainers } = request;
  const palettes = recordOf(PALETTES, (name) => {
    const palette = paletteFor(name, request);
    const seed = seeds[name] ?? (name === 'error' ? undefined : seeds.primary);
    return seed && staysGray?.(seed, name) ? { ...palette, chroma: 0 } : palette;
  });
  let made: DynamicScheme | undefined;
  const scheme = (): DynamicScheme =>
    (made ??= new DynamicScheme({
      sourceColorHct: hctOf(seeds.primary),
      variant: LIBRARY_VARIANTS[variant],
      contrastLevel: contrast,
      isDark: mode === 'dark',
      specVersion: '2021',
      // fromHueAndChroma would search for a key color, which no role uses.
      ...Object.fromEntries(
        PALETTES.map((name) => [`${name}Palette`, TonalPalette.fromHct(palettes[name] as Hct)]),
      ),
    }));
  // Finding a tone is the slow part, and in most variants it does not depend on the seed.
  const tones = followsSeed(variant)
    ? {}
    : cachedTones(`${variant} ${mode} ${contrast} ${darkOnContainers}`, () => ({}));

  return {
    palettes,
    paintOf(role) {
      // Flutter's surfaceTint is its generated primary; the library's own differs at raised contrast.
      const source = role === 'surfaceTint' ? 'primary' : role;
      const name = paletteNameOf(source);
      return tonePaint(name, palettes[name], (tones[source] ??= libraryTone(source, scheme(), request)));
    },
  };
}
