import { wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hctOf, isGray } from '../../../../shared/color/hct.ts';
import { VARIANTS } from '../../../../shared/theme/color-options.ts';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { resolveScheme, resolveSwatch } from '../../../../shared/theme/resolve-scheme.ts';
import { FAMILIES, on, ROLES, SCHEMES } from '../../../../shared/theme/roles.ts';
import { newTheme } from '../../../../shared/theme/theme.ts';
import { anyColorSettings, opaqueHex, SEEDED } from '../../../support/arbitrary-theme.ts';

const themeOf = (color) => ({ format: 1, name: 'Test', color });
const light = (color) => resolveScheme(themeOf(color), 'light');
const dark = (color) => resolveScheme(themeOf(color), 'dark');

test('any kept color is its role exactly, with text that reaches 4.5:1', () => {
  const holds = (brand, family, variant, tenths) => {
    const { roles, kept } = light({
      primary: '#0B5FA5',
      [family]: brand,
      keep: [family],
      variant,
      contrast: tenths / 10,
    });
    expect(roles[family]).toBe(brand);
    expect(kept).toEqual([family]);
    expect(wcagContrast(roles[on(family)], brand)).toBeGreaterThanOrEqual(4.5);
  };
  const inputs = [
    opaqueHex,
    fc.constantFrom(...FAMILIES),
    fc.constantFrom(...VARIANTS),
    fc.integer({ min: -10, max: 10 }),
  ];
  fc.assert(fc.property(...inputs, holds), { ...SEEDED, numRuns: 500 });
});

test.each(['#FFC107', '#2196F3', '#4CAF50', '#FF5722'])('text on a kept %s is a tone of its hue', (brand) => {
  const text = hctOf(resolveScheme(newTheme('Test', brand), 'light').roles.onPrimary);
  expect(Math.abs(text.hue - hctOf(brand).hue)).toBeLessThan(5);
  expect(text.chroma).toBeGreaterThan(10);
});

test('any valid theme is accepted as it is and resolves to 46 explained roles', () => {
  const resolves = (color, material) => {
    const theme = { ...themeOf(color), shape: { material } };
    expect(parseTheme(theme).theme).toEqual(theme);
    for (const scheme of SCHEMES) {
      const { roles, origins, custom, scaffold, dialog } = resolveScheme(theme, scheme);
      expect(Object.keys(roles)).toEqual(ROLES);
      const colors = [roles, ...custom.map((one) => one.roles), resolveSwatch(theme)].flatMap(Object.values);
      expect([...colors, scaffold, dialog].filter((hex) => !/^#[\dA-F]{6,8}$/.test(hex))).toEqual([]);
      expect(
        Object.values(origins).filter(
          (origin) => !/^[A-Z].+[^.]\.$/.test(origin) || /NaN|undefined/.test(origin),
        ),
      ).toEqual([]);
    }
  };
  fc.assert(fc.property(anyColorSettings, fc.constantFrom(2, 3), resolves), { ...SEEDED, numRuns: 150 });
});

test('dark has its own brand color and its own list of kept colors', () => {
  const color = { primary: '#0B5FA5', keep: ['primary'] };
  expect(dark(color).kept).toEqual([]);
  const own = { ...color, dark: { primary: '#FFB300', keep: ['primary'] } };
  expect([light(own).roles.primary, dark(own).roles.primary]).toEqual(['#0B5FA5', '#FFB300']);
});

test('a gray brand color turns blue as in Flutter, unless it is told to stay gray', () => {
  expect(isGray(light({ primary: '#777777' }).roles.primary)).toBe(false);
  const { roles } = light({ primary: '#777777', keepGray: true });
  expect(ROLES.filter((role) => !/error/i.test(role) && !isGray(roles[role]))).toEqual([]);
  expect(roles.error).toBe('#BA1A1A');
});

test('a gray Flex theme stays gray in high contrast', () => {
  const { roles } = resolveScheme(themeOf({ method: 'flex', primary: '#000000' }), 'darkHighContrast');
  expect([roles.primary, roles.tertiary, roles.surface].map(isGray)).toEqual([true, true, true]);
});

test('a kept Display P3 color stays as given beside its fallback', () => {
  const { roles, wide } = light({ primary: 'color(display-p3 0 0.5 0.2)', keep: ['primary'] });
  expect(wide).toEqual({ primary: 'color(display-p3 0 0.5 0.2)' });
  expect(roles.primary).toMatch(/^#00/);
});

test('an override holds for one scheme, and the page follows the role that it is made of', () => {
  const color = { primary: '#2196F3', overrides: { light: { surface: '#FFFBF0', surfaceDim: '#EEEEEE' } } };
  expect(light(color)).toMatchObject({ roles: { surface: '#FFFBF0' }, scaffold: '#FFFBF0' });
  expect(light({ ...color, scaffoldBase: 'surfaceDim' }).scaffold).toBe('#EEEEEE');
  expect(dark(color).roles.surface).toBe('#111418');
  expect(dark({ ...color, scaffoldBase: 'pure' }).scaffold).toBe('#000000');
});

test('a custom color is harmonized toward the brand, or kept exactly', () => {
  const roleOf = (custom) =>
    light({ primary: '#0B5FA5', custom: [{ name: 'Success', color: '#2E7D32', ...custom }] }).custom[0].roles
      .color;
  expect(roleOf({ keep: true })).toBe('#2E7D32');
  expect(hctOf(roleOf({ harmonize: true })).hue - hctOf(roleOf({})).hue).toBeCloseTo(15, -0.5);
});

test('the swatch has the tones of the palette that the roles come from', () => {
  const swatch = resolveSwatch(themeOf({ primary: '#2196F3' }));
  expect(swatch).toMatchObject({
    100: '#D1E4FF',
    200: '#A0CAFD',
    600: '#36618E',
    700: '#194975',
    900: '#001D36',
  });
});
