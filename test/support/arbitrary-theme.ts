import fc from 'fast-check';
import { wideColor } from '../../shared/color/color.ts';
import { fromArgb, toHex } from '../../shared/color/rgb.ts';
import { recordOf } from '../../shared/objects.ts';
import * as options from '../../shared/theme/color-options.ts';
import { ACCENTS, FAMILIES, PALETTES, ROLES, SCHEMES } from '../../shared/theme/roles.ts';

/** Every run draws the same values. */
export const SEEDED = { seed: 20261221 };

const bytes = (count) => fc.noBias(fc.integer({ min: 0, max: 256 ** count - 1 }));
export const opaqueHex = fc.oneof(
  { weight: 9, arbitrary: bytes(3).map((rgb) => toHex(fromArgb(0xff000000 + rgb))) },
  { weight: 1, arbitrary: fc.constantFrom('#000000', '#FFFFFF', '#777777', '#FFFF00', '#0000FF') },
);
export const anyHex = fc
  .tuple(bytes(1), bytes(3))
  .map(([alpha, rgb]) => toHex(fromArgb(alpha * 2 ** 24 + rgb)));

const upTo = (max, min = 0) => fc.integer({ min, max });
const fraction = upTo(100).map((percent) => percent / 100);
const wide = fc.record({ r: fraction, g: fraction, b: fraction, alpha: fc.constant(1) }).map(wideColor);
const brand = fc.oneof(opaqueHex, opaqueHex, opaqueHex, wide);
const oneOf = (choices) => fc.constantFrom(...choices);
const some = (choices) => fc.subarray([...choices]);
const sparse = (shape, requiredKeys = []) => fc.record(shape, { requiredKeys, noNullPrototype: true });
const each = (keys, value) => recordOf(keys, () => value);

const settings = {
  variant: oneOf(options.VARIANTS),
  contrast: upTo(10, -10).map((tenths) => tenths / 10),
  surfaceMode: oneOf(options.SURFACE_MODES),
  scaffoldBase: oneOf(options.SCAFFOLD_BASES),
  usedColors: upTo(7, 1),
  keyColors: some(FAMILIES),
  keys: sparse(each(FAMILIES, brand)),
  lightRefs: sparse(each(ACCENTS, brand)),
  tones: oneOf(options.TONE_PRESETS),
  toneModifiers: some(options.TONE_MODIFIERS),
  customTones: sparse({
    tones: fc.dictionary(oneOf(ROLES), upTo(100), { maxKeys: 4, noNullPrototype: true }),
    chroma: sparse(each(PALETTES, fc.oneof(upTo(200), fc.constant('seed')))),
    tertiaryHueRotation: upTo(360, -360),
  }),
  fixedColors: oneOf(options.FIXED_COLOR_STYLES),
  ...each(['blend', 'onBlend'], upTo(options.MAX_BLEND)),
  ...each(['surface', 'surfaceTint'], brand),
  ...each(
    [
      'keepGray',
      'pure',
      'swapPrimaryAndSecondary',
      'swapSecondaryAndTertiary',
      'expressiveOnContainer',
      'blendOnColors',
      'material3Error',
    ],
    fc.boolean(),
  ),
};
const brands = { ...each(options.BRAND_COLORS, brand), keep: some(options.KEEPABLE) };

/** Any valid `color` section. */
export const anyColorSettings = sparse(
  {
    method: oneOf(options.METHODS),
    ...brands,
    ...settings,
    light: sparse(settings),
    dark: sparse({
      ...brands,
      ...settings,
      fromLight: fc.boolean(),
      whiteBlend: upTo(100),
      swapContainers: fc.boolean(),
    }),
    custom: fc
      .array(sparse({ color: brand, dark: brand, harmonize: fc.boolean(), keep: fc.boolean() }, ['color']), {
        maxLength: 2,
      })
      .map((colors) => colors.map((color, index) => ({ name: `Series ${index}`, ...color }))),
    overrides: sparse(
      each(
        SCHEMES,
        fc.dictionary(oneOf(ROLES), fc.oneof(brand, anyHex), { maxKeys: 2, noNullPrototype: true }),
      ),
    ),
  },
  ['primary'],
);
