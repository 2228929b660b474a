import * as z from 'zod';
import { keysOf } from '../../objects.ts';
import { nameKey, quote } from '../../text/words.ts';
import {
  BRAND_COLORS,
  type DARK_FROM_LIGHT,
  FIXED_COLOR_STYLES,
  type FLEX_SETTINGS,
  KEEPABLE,
  MAX_BLEND,
  METHODS,
  SCAFFOLD_BASES,
  SURFACE_MODES,
  TONE_MODIFIERS,
  TONE_PRESETS,
  VARIANTS,
} from '../color-options.ts';
import { ACCENTS, CUSTOM_ROLES, FAMILIES, PALETTES, ROLES, SCHEMES } from '../roles.ts';
import {
  brandColor,
  color,
  each,
  flag,
  integerIn,
  listOfValues,
  name,
  numberIn,
  oneOf,
  required,
  sparse,
} from './fields.ts';

const customTones = sparse({
  tones: sparse(each(ROLES, numberIn(0, 100))),
  chroma: sparse(
    each(
      PALETTES,
      z.union([numberIn(0, 200), z.literal('seed')], 'must be "seed" or a number from 0 to 200'),
    ),
  ),
  minChroma: sparse(each(PALETTES, numberIn(0, 200))),
  tertiaryHueRotation: numberIn(-360, 360),
}).meta({ id: 'customTones' });

const flexSettings = {
  usedColors: integerIn(1, 7),
  swapPrimaryAndSecondary: flag,
  swapSecondaryAndTertiary: flag,
  keyColors: listOfValues(oneOf(FAMILIES)),
  keys: sparse(each(FAMILIES, brandColor)),
  tones: oneOf(TONE_PRESETS),
  customTones,
  toneModifiers: listOfValues(oneOf(TONE_MODIFIERS)),
  expressiveOnContainer: flag,
  lightRefs: sparse(each(ACCENTS, brandColor)),
  fixedColors: oneOf(FIXED_COLOR_STYLES),
  surface: brandColor,
  onBlend: integerIn(0, MAX_BLEND),
  blendOnColors: flag,
  material3Error: flag,
} satisfies Record<(typeof FLEX_SETTINGS)[number], z.ZodType>;

/** These hold for both modes in `color`, and for one in `color.light` or `color.dark`. */
const settings = {
  variant: oneOf(VARIANTS),
  contrast: numberIn(-1, 1),
  keepGray: flag,
  surfaceMode: oneOf(SURFACE_MODES),
  blend: integerIn(0, MAX_BLEND),
  scaffoldBase: oneOf(SCAFFOLD_BASES),
  surfaceTint: brandColor,
  pure: flag,
  ...flexSettings,
};

const brand = { ...each(BRAND_COLORS, brandColor), keep: listOfValues(oneOf(KEEPABLE)) };

const darkFromLight = {
  fromLight: flag,
  whiteBlend: integerIn(0, 100),
  swapContainers: flag,
} satisfies Record<(typeof DARK_FROM_LIGHT)[number], z.ZodType>;

const customColor = required({
  name,
  color: brandColor,
  dark: brandColor.optional(),
  harmonize: flag.optional(),
  keep: flag.optional(),
  overrides: sparse(each(SCHEMES, sparse(each(keysOf(CUSTOM_ROLES), color)))).optional(),
});

const customColors = listOfValues(customColor).superRefine((colors, context) => {
  const seen = new Set<string>();
  colors.forEach((custom, index) => {
    const key = nameKey(custom.name);
    if (seen.has(key)) {
      context.addIssue({
        code: 'custom',
        path: [index, 'name'],
        message: `Two custom colors are named ${quote(custom.name)}.`,
      });
    }
    seen.add(key);
  });
});

export const colorSchema = sparse({
  method: oneOf(METHODS),
  ...brand,
  ...settings,
  light: sparse(settings),
  dark: sparse({ ...brand, ...settings, ...darkFromLight }),
  custom: customColors,
  overrides: sparse(each(SCHEMES, sparse(each(ROLES, color)).meta({ id: 'roles' }))),
}).extend({ primary: brandColor });

export type ColorSettings = z.output<typeof colorSchema>;
export type ModeSettings = NonNullable<ColorSettings['light']>;
export type CustomTones = z.output<typeof customTones>;
export type CustomColor = z.output<typeof customColor>;
