import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { recordOf } from '../../../../shared/objects.ts';
import { resolveScheme } from '../../../../shared/theme/resolve-scheme.ts';
import { ROLES } from '../../../../shared/theme/roles.ts';
import { seedTheme } from '../../../../shared/theme/theme.ts';

// Light and dark of ColorScheme.fromSeed(seedColor: Colors.blue), as Flutter's color_scheme_test.dart expects them.
// Since Flutter 3.41 the four light on-container colors are tone 30, which is also each dark container.
const FLUTTER_BLUE = `
  primary 36618E A0CAFD, onPrimary FFFFFF 003258, primaryContainer D1E4FF 194975, onPrimaryContainer 194975 D1E4FF,
  primaryFixed D1E4FF D1E4FF, primaryFixedDim A0CAFD A0CAFD, onPrimaryFixed 001D36 001D36, onPrimaryFixedVariant 194975 194975,
  secondary 535F70 BBC7DB, onSecondary FFFFFF 253140, secondaryContainer D7E3F7 3B4858, onSecondaryContainer 3B4858 D7E3F7,
  secondaryFixed D7E3F7 D7E3F7, secondaryFixedDim BBC7DB BBC7DB, onSecondaryFixed 101C2B 101C2B, onSecondaryFixedVariant 3B4858 3B4858,
  tertiary 6B5778 D6BEE4, onTertiary FFFFFF 3B2948, tertiaryContainer F2DAFF 523F5F, onTertiaryContainer 523F5F F2DAFF,
  tertiaryFixed F2DAFF F2DAFF, tertiaryFixedDim D6BEE4 D6BEE4, onTertiaryFixed 251431 251431, onTertiaryFixedVariant 523F5F 523F5F,
  error BA1A1A FFB4AB, onError FFFFFF 690005, errorContainer FFDAD6 93000A, onErrorContainer 93000A FFDAD6,
  outline 73777F 8D9199, outlineVariant C3C7CF 43474E, surface F8F9FF 111418, surfaceBright F8F9FF 36393E, surfaceDim D8DAE0 111418,
  surfaceContainerLowest FFFFFF 0B0E13, surfaceContainerLow F2F3FA 191C20, surfaceContainer ECEEF4 1D2024,
  surfaceContainerHigh E6E8EE 272A2F, surfaceContainerHighest E1E2E8 32353A, onSurface 191C20 E1E2E8, onSurfaceVariant 43474E C3C7CF,
  inverseSurface 2E3135 E1E2E8, onInverseSurface EFF0F7 2E3135, inversePrimary A0CAFD 36618E,
  shadow 000000 000000, scrim 000000 000000, surfaceTint 36618E A0CAFD`
  .split(',')
  .map((row) => row.trim().split(' '));

test.each([
  ['light', 1],
  ['dark', 2],
])('the smallest theme is ColorScheme.fromSeed in all 46 %s roles', (mode, column) => {
  expect(FLUTTER_BLUE).toHaveLength(46);
  expect(resolveScheme(seedTheme('Blue', '#2196F3'), mode).roles).toEqual(
    Object.fromEntries(FLUTTER_BLUE.map((row) => [row[0], `#${row[column]}`])),
  );
});

const samples = process.env.THEME_STUDIO_SAMPLES;
const read = (name) => readFileSync(path.join(samples, name), 'utf8');

describe.skipIf(!samples)('Material Theme Builder exports', () => {
  test.each([
    ['2025-02-harmonized', 'tonalSpot'],
    ['2025-04-match-five-cores', 'content'],
    ['2026-01-one-seed', 'tonalSpot'],
    ['2026-05-eleven-extended', 'tonalSpot'],
  ])('%s is reproduced in all six schemes', (name, variant) => {
    const { coreColors, schemes } = JSON.parse(read(`mtb-json/${name}.json`));
    const rolesOf = (scheme, contrast) =>
      resolveScheme({ format: 1, name, color: { ...coreColors, variant, contrast } }, scheme).roles;
    const exported = (key) => ({
      ...recordOf(ROLES, (role) => schemes[key][role === 'onInverseSurface' ? 'inverseOnSurface' : role]),
      // Flutter's tint is the generated primary, where the builder's stays at standard contrast.
      surfaceTint: schemes[key].primary,
    });
    for (const mode of ['light', 'dark']) {
      expect(rolesOf(mode, 0)).toEqual(exported(mode));
      expect(rolesOf(mode, 0.5)).toEqual(exported(`${mode}-medium-contrast`));
      expect(rolesOf(`${mode}HighContrast`, 0)).toEqual(exported(`${mode}-high-contrast`));
    }
  });

  test('a custom color has the roles of an extended color', () => {
    const theme = {
      format: 1,
      name: 'Flix',
      color: { primary: '#F84040', custom: [{ name: 'Blue', color: '#3F7EC7' }] },
    };
    const exported = [
      ...read('mtb-css/six-files-extended/dark.css').matchAll(/--md-extended-color-.*rgb\((.*)\)/g),
    ].map(([, bytes]) => `#${Buffer.from(bytes.split(' ').map(Number)).toString('hex').toUpperCase()}`);
    expect(Object.values(resolveScheme(theme, 'dark').custom[0].roles)).toEqual(exported);
  });
});
