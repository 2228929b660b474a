import { expect, test } from 'vitest';
import { findPreset, presetColor, PRESETS } from '../../../shared/theme/flex/presets.ts';
import { parseTheme } from '../../../shared/theme/parse.ts';

const withColor = (color) => ({ format: 1, name: 'Harbor', color: { primary: '#0B5FA5', ...color } });

test('colors in any notation are stored in one', () => {
  const { theme, notes } = parseTheme({
    $schema: 'x',
    ...withColor({ primary: 'Colors.teal', secondary: '0b5fa5' }),
  });
  expect(theme).toEqual(withColor({ primary: '#009688', secondary: '#0B5FA5' }));
  expect(notes).toEqual([]);
});

test.each([
  [withColor({ contrast: 2 }), 'color.contrast must be a number from -1 to 1, not 2.'],
  [
    withColor({ variant: 'tonal' }),
    /^color\.variant must be one of tonalSpot, fidelity, .* or fruitSalad, not "tonal"\.$/,
  ],
  [withColor({ keep: 'primary' }), 'color.keep must be a list, in [ ], not "primary".'],
  [withColor({ dark: { blend: 1.5 } }), 'color.dark.blend must be a whole number from 0 to 40, not 1.5.'],
  [withColor({ primary: undefined }), /^color\.primary is missing/],
  [withColor({ primary: 'bleu' }), /^color\.primary: "bleu" is not a color/],
  [withColor({ primary: '#FF0B5FA5' }), /opaque.*for Flutter's order, write #0B5FA5/],
  [
    withColor({ custom: ['A', 'a'].map((name) => ({ name, color: 'red' })) }),
    /custom\[1\]\.name: Two custom colors/,
  ],
  [{ ...withColor({}), format: 2 }, /format 2, from a newer Theme Studio/],
  [[], /A theme is a JSON object/],
])('a wrong value is refused with its key and what is allowed (%#)', (input, message) => {
  expect(() => parseTheme(input)).toThrow(message);
});

test('unknown keys and idle settings are reported', () => {
  const input = JSON.parse(
    '{"format":1,"name":"A","__proto__":1,"color":{"primary":"red","varient":1,"usedColors":2}}',
  );
  expect(parseTheme(input).notes).toEqual([
    'Unknown key color.varient was left out.',
    'Unknown key __proto__ was left out.',
    'color.usedColors has no effect unless color.method is "flex".',
  ]);
});

test('every preset is a valid theme, found in any letter case', () => {
  expect(PRESETS).toHaveLength(67);
  for (const preset of PRESETS) expect(parseTheme(withColor(presetColor(preset))).notes).toEqual([]);
  expect(findPreset('AMBER').light.primary).toBe('#E65100');
  expect(() => findPreset('nope')).toThrow(/no preset "nope"/);
});
