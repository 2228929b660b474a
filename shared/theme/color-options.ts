import { FAMILIES, PALETTES, SURFACES } from './roles.ts';

export const METHODS = ['material', 'flex'] as const;

/** Flutter's `DynamicSchemeVariant`. */
export const VARIANTS = [
  'tonalSpot',
  'fidelity',
  'content',
  'vibrant',
  'expressive',
  'neutral',
  'monochrome',
  'rainbow',
  'fruitSalad',
] as const;
export type Variant = (typeof VARIANTS)[number];

export const CONTAINERS = FAMILIES.map((family) => `${family}Container` as const);

/** The colors that a theme can name. The Material method reads the six of `PALETTES`. */
export const BRAND_COLORS = [...PALETTES, ...CONTAINERS, 'appBar'] as const;
export type BrandColor = (typeof BRAND_COLORS)[number];

export const KEEPABLE = [...PALETTES, ...CONTAINERS] as const;
export type Keepable = (typeof KEEPABLE)[number];

export const SURFACE_MODES = [
  'level',
  'highBackgroundLowScaffold',
  'highSurfaceLowScaffold',
  'highScaffoldLowSurface',
  'highScaffoldLevelSurface',
  'levelSurfacesLowScaffold',
  'highScaffoldLowSurfacesVariantDialog',
  'levelSurfacesLowScaffoldVariantDialog',
] as const;
export type SurfaceMode = (typeof SURFACE_MODES)[number];

/** What the page starts from, before any blend: a surface role, or `pure` for white in light and black in dark. */
export const SCAFFOLD_BASES = [...SURFACES, 'pure'] as const;
export type ScaffoldBase = (typeof SCAFFOLD_BASES)[number];

export const MAX_BLEND = 40;
export const DEFAULT_WHITE_BLEND = 35;

export const TONE_PRESETS = [
  'material',
  'material3Legacy',
  'soft',
  'vivid',
  'vividSurfaces',
  'vividBackground',
  'highContrast',
  'ultraContrast',
  'jolly',
  'oneHue',
  'candyPop',
  'chroma',
  'base',
] as const;
export type TonePreset = (typeof TONE_PRESETS)[number];

export const TONE_MODIFIERS = [
  'onMainsUseBW',
  'onSurfacesUseBW',
  'surfacesUseBW',
  'monochromeSurfaces',
  'expressiveOnContainer',
  'higherContrastFixed',
] as const;
export type ToneModifier = (typeof TONE_MODIFIERS)[number];

export const FIXED_COLOR_STYLES = ['computed', 'seeded', 'seededHighContrast'] as const;

/** The settings that only the Flex method reads. */
export const FLEX_SETTINGS = [
  'usedColors',
  'swapPrimaryAndSecondary',
  'swapSecondaryAndTertiary',
  'keyColors',
  'keys',
  'tones',
  'customTones',
  'toneModifiers',
  'expressiveOnContainer',
  'lightRefs',
  'fixedColors',
  'surface',
  'onBlend',
  'blendOnColors',
  'material3Error',
] as const;

/** The keys of `color.dark` with which the Flex method computes dark colors from the light ones. */
export const DARK_FROM_LIGHT = ['fromLight', 'whiteBlend', 'swapContainers'] as const;
