import { expect, test } from 'vitest';
import {
  withCustomColor,
  withCustomName,
  withMethod,
  withoutBrandColor,
  withPreset,
} from '../../../shared/theme/edit-color.ts';
import { findPreset, searchPresets } from '../../../shared/theme/flex/presets.ts';
import { settingsFor } from '../../../shared/theme/scheme/settings.ts';

const themeOf = (color) => ({ format: 1, name: 'Test', color: { primary: '#0B5FA5', ...color } });

test('a brand color that is taken away is no longer kept, in either mode', () => {
  const theme = themeOf({ tertiary: '#E07A1F', keep: ['primary', 'tertiary'], dark: { keep: ['tertiary'] } });
  expect(withoutBrandColor(theme, 'light', 'tertiary')).toEqual(themeOf({ keep: ['primary'] }));
});

test('a trip to the Flex method and back leaves no trace, and keeps what the user set there', () => {
  const flex = withMethod(themeOf({}), 'flex');
  expect(flex).toEqual(themeOf({ method: 'flex', dark: { swapContainers: true, whiteBlend: 10 } }));
  expect(withMethod(flex, 'material')).toEqual(themeOf({}));
  const edited = themeOf({ method: 'flex', usedColors: 2, dark: { swapContainers: true, whiteBlend: 50 } });
  expect(withMethod(withMethod(edited, 'material'), 'flex')).toEqual(edited);
});

test('custom colors get free names, and tokens follow a rename', () => {
  const theme = withCustomColor(withCustomColor(themeOf({}), 'Series'), 'series');
  expect(theme.color.custom.map(({ name }) => name)).toEqual(['Series', 'series 2']);
  expect(() => withCustomName(theme, 1, 'SERIES')).toThrow('Another custom color is named "SERIES".');
  expect(() => withCustomName(theme, 1, '')).toThrow(/1 to 120 characters/);
  const tokens = { borders: [{ name: 'chart', color: '{custom.Series.color}' }] };
  expect(JSON.stringify(withCustomName({ ...theme, tokens }, 0, 'Sales').tokens)).toContain('{custom.Sales');
});

test('a preset replaces the color settings but for the custom colors', () => {
  const custom = [{ name: 'Success', color: '#2E7D32' }];
  const { color } = withPreset(themeOf({ variant: 'vibrant', custom }), findPreset('amber'));
  expect(color).toMatchObject({ method: 'flex', primary: '#E65100', custom });
  expect(color.variant).toBeUndefined();
});

test('presets are found by name, by id and by color', () => {
  const idsOf = (query) => searchPresets(query).map(({ id }) => id);
  expect(idsOf(' ')).toHaveLength(67);
  expect(idsOf('red MANDY')).toEqual(['mandyRed']);
  expect(idsOf('Color(0xFFCD5758)')[0]).toBe('mandyRed');
  expect(idsOf('zzz')).toEqual([]);
});

test("a mode's custom tones add to those for both", () => {
  const { color } = themeOf({
    customTones: { chroma: { primary: 60 } },
    dark: { customTones: { chroma: { error: 9 } } },
  });
  expect(settingsFor(color, 'dark').customTones).toEqual({ chroma: { primary: 60, error: 9 } });
});
