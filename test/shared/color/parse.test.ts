import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { srgbOf, wideColor } from '../../../shared/color/color.ts';
import { NOTATIONS } from '../../../shared/color/format.ts';
import { parseBrandColor, parseColor } from '../../../shared/color/parse.ts';
import { InputError } from '../../../shared/errors.ts';
import { anyHex, opaqueHex, SEEDED } from '../../support/arbitrary-theme.ts';

test.each([
  ['#0B5FA5', '#0B5FA5'],
  ['0b5fa5', '#0B5FA5'],
  ['  # 0b 5f a5 ', '#0B5FA5'],
  ['"#0b5fa5",', '#0B5FA5'],
  ['#f80', '#FF8800'],
  ['123456', '#123456'],
  ['0xFF0B5FA5', '#0B5FA5'],
  ['0x800B5FA5', '#0B5FA580'],
  ['const Color(0xff0b5fa5),', '#0B5FA5'],
  ['Color(4280391411)', '#2196F3'],
  ['Color.fromARGB(255, 33, 150, 243)', '#2196F3'],
  ['Color.fromARGB(0xFF, 0x21, 0x96, 0xF3)', '#2196F3'],
  ['Color.fromRGBO(33, 150, 243, .5)', '#2196F380'],
  ['Color.from(alpha: 1, red: 1.0, green: 0.5, blue: 0)', '#FF8000'],
  [
    'Color.from(alpha: 1, red: 1, green: 0, blue: 0, colorSpace: ColorSpace.displayP3)',
    'color(display-p3 1 0 0)',
  ],
  ['Color.from(alpha: 1, red: 1, green: 0, blue: 0, colorSpace: .displayP3,)', 'color(display-p3 1 0 0)'],
  ['Colors.teal', '#009688'],
  ['Colors.teal.shade700', '#00796B'],
  ['Colors.teal[700]!', '#00796B'],
  ['Colors.redAccent', '#FF5252'],
  ['Colors.black54', '#0000008A'],
  ['Colors.teal.withOpacity(0.5)', '#00968880'],
  ['Colors.teal[700]?.withAlpha(64)', '#00796B40'],
  ['Color(0xFF009688).withValues(alpha: 0.2)', '#00968833'],
  ['teal', '#008080'],
  ['RebeccaPurple', '#663399'],
  ['rgb(11, 95, 165)', '#0B5FA5'],
  ['RGBA(11 95 165 / 50%)', '#0B5FA580'],
  ['hsl(120deg 100% 25%)', '#008000'],
  ['hwb(0 0% 0%)', '#FF0000'],
  ['lab(54.29 80.8 69.89)', '#FF0000'],
  ['oklch(62.8% 0.2577 29.23)', '#FF0000'],
  ['color(srgb 1 0.5 0)', '#FF8000'],
  ['color(display-p3 0.2 0.4 0.6 / 0.5)', 'color(display-p3 0.2 0.4 0.6 / 0.5)'],
])('%s is %s', (text, color) => {
  expect(parseColor(text)).toEqual({ color });
});

test.each([
  ['', /is not a color/],
  ['#12345', /has 5/],
  ['12 34 56', /is not a color/],
  ['rgb(1 2', /is not a color/],
  ['constructor', /is not a color/],
  ['Colors.tael', /no Colors\.tael/],
  ['Colors.teal[750]', /no shade 750; its shades are 50, 100/],
  ['Color.fromARGB(255, 300, 0, 0)', /red channel must be a whole number from 0 to 255/],
  ['Colors.teal.darken()', /not understood/],
])('%j is refused with the cause', (text, message) => {
  expect(() => parseColor(text)).toThrow(message);
});

describe('eight digits', () => {
  test('follow the context', () => {
    expect(parseColor('#80FF0000', 'first')).toEqual({ color: '#FF000080' });
    expect(parseColor('#80FF0000', 'last')).toEqual({ color: '#80FF0000' });
    expect(parseColor('#F00C', 'last')).toEqual({ color: '#FF0000CC' });
  });

  test('without one, say which reading was taken and offer the other', () => {
    expect(parseColor('#FF0B5FA5')).toEqual({
      color: '#0B5FA5',
      alternative: '#FF0B5FA5',
      note: expect.stringMatching(/^Read with alpha first/),
    });
    expect(parseColor('#0B5FA5FF')).toMatchObject({ color: '#0B5FA5', alternative: '#5FA5FF0B' });
    expect(parseColor('#FFFFFFFF')).toEqual({ color: '#FFFFFF' });
  });
});

test('a brand color says that its alpha was left out', () => {
  expect(parseBrandColor('rgb(11 95 165 / 0.5)')).toMatchObject({
    color: '#0B5FA5',
    note: 'A brand color is opaque, so its 50% alpha was left out: #0B5FA5.',
  });
});

test('a Display P3 color falls back by gamut mapping, not by clipping', () => {
  expect(srgbOf('color(display-p3 1 0 0)')).toMatch(/^#FF0[A-C]0[A-D]$/);
});

describe('properties', () => {
  test.each(Object.keys(NOTATIONS))('%s reads back as the same color', (label) => {
    const alpha = label === 'Android' ? 'first' : 'last';
    const readsBack = (color) => srgbOf(parseColor(NOTATIONS[label](color), alpha).color) === color;
    fc.assert(fc.property(fc.oneof(opaqueHex, anyHex), readsBack), { ...SEEDED, numRuns: 1500 });
  });

  test.each(['Display P3', 'Color.from'])('%s keeps a Display P3 color as given', (label) => {
    const channel = fc.double({ min: 0, max: 1, noNaN: true });
    const wide = fc.record({ r: channel, g: channel, b: channel, alpha: channel }).map(wideColor);
    fc.assert(
      fc.property(wide, (color) => parseColor(NOTATIONS[label](color)).color === color),
      SEEDED,
    );
  });

  test('any text is a color or an InputError', () => {
    const parts = fc.constantFrom(
      'Color',
      'Colors.',
      'rgb',
      'oklch',
      'color',
      '(',
      ')',
      '#',
      '0x',
      'ff',
      '1e999',
      '-1',
      ' ',
      ',',
      '.',
      'none',
      '/',
      'red',
    );
    const isHandled = (words) => {
      try {
        return /^(#[\dA-F]{6,8}|color\(display-p3 [\d. /]+\))$/.test(parseColor(words.join('')).color);
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(fc.array(parts), isHandled), { ...SEEDED, numRuns: 3000 });
  });
});
