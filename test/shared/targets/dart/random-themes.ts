import fc from 'fast-check';
import { keysOf, recordOf } from '../../../../shared/objects.ts';
import { CONTROLLERS, MATERIAL_IMPORTS } from '../../../../shared/targets/target.ts';
import { nameKey } from '../../../../shared/text/words.ts';
import { PRESETS, presetColor } from '../../../../shared/theme/flex/presets.ts';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { resolveTheme } from '../../../../shared/theme/resolve.ts';
import { ROLES } from '../../../../shared/theme/roles.ts';
import { DENSITIES } from '../../../../shared/theme/shape/options.ts';
import { ALIGNMENTS, GRADIENT_TYPES } from '../../../../shared/theme/tokens/kinds.ts';
import { TEXT_STYLES, WEIGHTS } from '../../../../shared/theme/type/styles.ts';
import { RADII, settingsOf, WIDGET_IDS } from '../../../../shared/theme/widgets/table.ts';
import { anyColorSettings, anyHex, opaqueHex, SEEDED } from '../../../support/arbitrary-theme.ts';

export const AWKWARD_NAMES = [
  ...[
    'class',
    '2024',
    'Café',
    '日本',
    `it's "x"`,
    "it's",
    '$x ${y}',
    '*/',
    '../x',
    'a\\',
    '😀',
    'a\u202eb',
    '// x',
  ],
  ...[
    'Brand',
    'BRAND',
    'on Brand',
    'brand container',
    'primary',
    'body large',
    'lerp double',
    'label',
    'type',
    'App',
  ],
  ...[
    'ColorSpace',
    'GoogleFonts',
    'context',
    'colors',
    'year2023',
    'key',
    'dart format off',
    'ignore: x',
    '日本'.repeat(60),
  ],
];

const oneOf = (choices) => fc.constantFrom(...choices);
const sparse = (shape, requiredKeys = []) => fc.record(shape, { requiredKeys, noNullPrototype: true });
const between = (min, max, step = 1) =>
  fc.integer({ min: min / step, max: max / step }).map((count) => count * step);

// Every length up to the limit, since the layout turns on where a line crosses column 80.
const words = fc
  .noBias(fc.integer({ min: 1, max: 70 }))
  .map((length) =>
    'interactive surface accent hovered and pressed on a dark tinted overlay'.slice(0, length).trim(),
  );
const name = fc.oneof(oneOf(AWKWARD_NAMES), words);
const named = (shape, required = []) =>
  fc.uniqueArray(sparse({ name, ...shape }, ['name', ...required]), {
    maxLength: 3,
    selector: (item) => nameKey(item.name),
  });

const literal = fc.oneof(opaqueHex, anyHex, oneOf(['#00000000', 'color(display-p3 1 0.2 0.35)']));
const paint = {
  color: fc.oneof(literal, oneOf(ROLES.map((role) => `{role.${role}}`))),
  opacity: between(0, 1, 0.25),
};
const length = between(0, 64, 0.5);
const metrics = {
  size: between(1, 99, 0.5),
  weight: oneOf(WEIGHTS),
  lineHeight: between(1, 2, 0.25),
  letterSpacing: between(-2, 2, 0.25),
};
const family = fc.oneof(fc.constant('Inter'), name);

const tokens = sparse({
  spacing: named({ value: length }, ['value']),
  radii: named({ value: length }, ['value']),
  insets: named(recordOf(['left', 'top', 'right', 'bottom'], () => oneOf([0, 8, 12.5]))),
  textStyles: named({ family, ...metrics, ...paint }),
  fontWeights: named({ value: oneOf(WEIGHTS) }, ['value']),
  borders: named({ width: oneOf([0, 1, 1.5]), ...paint }),
  shadows: named(
    {
      layers: fc.array(
        sparse({ ...paint, x: between(-4, 4), y: length, blur: length, spread: length }, ['color']),
        { minLength: 1, maxLength: 2 },
      ),
    },
    ['layers'],
  ),
  gradients: named(
    {
      type: oneOf(GRADIENT_TYPES),
      begin: oneOf(ALIGNMENTS),
      stops: fc.array(sparse({ ...paint, position: fc.constant(0.3) }, ['color']), {
        minLength: 2,
        maxLength: 3,
      }),
    },
    ['stops'],
  ),
  durations: named({ value: between(0, 900, 0.5) }, ['value']),
  breakpoints: named({ minWidth: length, maxWidth: between(100, 900), maxHeight: length }, ['minWidth']),
});

function setting(row) {
  const value = {
    color: () => fc.oneof(oneOf(ROLES), oneOf(ROLES), literal),
    number: () => oneOf([row.min, row.max, (row.min + row.max) / 2]),
    choice: () => oneOf(row.choices),
    flag: () => fc.boolean(),
  }[row.kind]();
  return fc.oneof(value, value, sparse({ light: value, dark: value }));
}

const widgets = sparse(
  recordOf(
    WIDGET_IDS.filter((id) => settingsOf(id).length),
    (id) => sparse(Object.fromEntries(settingsOf(id).map(({ key, row }) => [key, setting(row)]))),
  ),
);

const radius = oneOf([0, 4, 10, 12.5]);
const shape = sparse({
  material: oneOf([2, 3]),
  density: oneOf(keysOf(DENSITIES)),
  radius,
  radii: sparse(
    Object.fromEntries(
      RADII.map(({ path, row }) => [
        path.at(-1),
        row.allowsPill ? fc.oneof(radius, fc.constant('pill')) : radius,
      ]),
    ),
  ),
});

/** Nearly every setting is set in `anyColorSettings`. People set a few, on a color or a preset. */
const fewColorSettings = fc
  .tuple(
    fc.oneof(
      opaqueHex.map((primary) => ({ primary })),
      oneOf(PRESETS).map(presetColor),
    ),
    anyColorSettings,
    fc.infiniteStream(fc.noBias(fc.nat(5))),
  )
  .map(([start, all, dice]) => ({
    ...Object.fromEntries(Object.entries(all).filter(([key]) => key === 'method' || dice.next().value === 0)),
    ...start,
  }));

const color = fc
  .tuple(
    fc.oneof(anyColorSettings, fewColorSettings, fewColorSettings),
    named({ color: oneOf(['#2E7D32', 'color(display-p3 0 0.6 0.2)']), keep: fc.boolean() }, ['color']),
  )
  .map(([settings, custom]) => ({ ...settings, custom }));

const type = sparse({
  displayFamily: family,
  bodyFamily: family,
  scale: oneOf([0.9, 1]),
  styles: fc.dictionary(oneOf(TEXT_STYLES), sparse(metrics), { maxKeys: 3, noNullPrototype: true }),
});

/** A theme document, read as a file is and resolved. */
export const resolved = (document) =>
  resolveTheme(parseTheme({ format: 1, name: 'Harbor', color: { primary: '#0B5FA5' }, ...document }).theme);

export const randomThemes = (count, seed = SEEDED.seed) =>
  fc
    .sample(sparse({ name, color, type, shape, widgets, tokens }, ['name', 'color']), {
      seed,
      numRuns: count,
      unbiased: true,
    })
    .map(resolved);

export const ALL_OPTIONS = MATERIAL_IMPORTS.flatMap((materialImport) =>
  [false, true].flatMap((googleFonts) =>
    CONTROLLERS.map((controller) => ({ materialImport, googleFonts, controller })),
  ),
);
