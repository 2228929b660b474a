import { expect, test } from 'vitest';
import { suggestColors } from '../../../shared/color/suggest.ts';

/** Runs of `RRGGBBAA` pixels. */
const image = (runs) =>
  new Uint8ClampedArray(
    Buffer.from(
      Object.entries(runs)
        .map(([pixel, count]) => pixel.repeat(count))
        .join(''),
      'hex',
    ),
  );
const colorsOf = (runs) => suggestColors(image(runs)).map(({ color }) => color);

test('a logo gives its exact colors, the colorful ones first and the white page last', () => {
  const runs = {
    FFFFFFFF: 9000,
    '0B5FA5FF': 600,
    '0D61A6FF': 40,
    E07A1FFF: 150,
    '222222FF': 300,
    '85AFD2FF': 3,
  };
  expect(colorsOf(runs)).toEqual(['#0B5FA5', '#E07A1F', '#222222', '#FFFFFF']);
});

test('transparent pixels do not count', () => {
  expect(suggestColors(image({ FF000000: 5000, FF000040: 500, '2E7D32FF': 10 }))).toEqual([
    { color: '#2E7D32', share: 1 },
  ]);
  expect(colorsOf({ FF000000: 100 })).toEqual([]);
});

test('a black logo gives black, and a translucent one its color', () => {
  expect(colorsOf({ '000000FF': 100 })).toEqual(['#000000']);
  expect(colorsOf({ '0B5FA580': 100 })).toEqual(['#0B5FA5']);
});
