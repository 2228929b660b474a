import { expect, test } from 'vitest';
import { setIn } from '../../../../shared/objects.ts';
import { findPreset, presetColor, PRESETS } from '../../../../shared/theme/flex/presets.ts';
import { exported, unwrapped } from '../dart/example.ts';
import { resolved } from '../dart/random-themes.ts';

async function flex(theme) {
  const { texts, notes } = await exported('flex', [theme]);
  const code = unwrapped(texts['flex_theme.dart']);
  const argumentsOf = (scheme) =>
    new RegExp(`get ${scheme} => (?:_build\\()?FlexThemeData\\.\\w+\\(([^;]*)\\);`).exec(code)[1];
  return { code, notes, light: argumentsOf('light'), dark: argumentsOf('dark') };
}

const preset = (id, settings = {}) => resolved({ color: { ...presetColor(findPreset(id)), ...settings } });

test('each built-in scheme is its name and nothing more', async () => {
  for (const { id } of PRESETS) {
    const { light, dark, notes } = await flex(preset(id));
    expect([light, dark, notes]).toEqual([`scheme: FlexScheme.${id}`, `scheme: FlexScheme.${id}`, []]);
  }
});

test('settings become options, and those without an effect are left out', async () => {
  const idle = {
    surfaceMode: 'highScaffoldLowSurface',
    tones: 'vivid',
    contrast: 0.5,
    blendOnColors: true,
    usedColors: 6,
  };
  const { light, dark } = await flex(preset('mandyRed', { ...idle, light: { blend: 7, pure: true } }));
  expect(light).toBe(
    'scheme: FlexScheme.mandyRed, surfaceMode: FlexSurfaceMode.highScaffoldLowSurface, blendLevel: 7, lightIsWhite: true',
  );
  expect(dark).toBe('scheme: FlexScheme.mandyRed');
});

test('key colors and tones keep their Flex names', async () => {
  const settings = {
    keyColors: ['primary', 'secondary'],
    keep: ['primary'],
    tones: 'vivid',
    toneModifiers: ['onMainsUseBW'],
  };
  expect((await flex(preset('mandyRed', settings))).light).toBe(
    'scheme: FlexScheme.mandyRed, keyColors: const FlexKeyColors(useSecondary: true, keepPrimary: true), tones: FlexTones.vivid(Brightness.light).onMainsUseBW()',
  );
});

test('dark colors that follow the light ones are computed by toDark', async () => {
  const { light, dark, notes } = await flex(
    resolved({
      color: {
        method: 'flex',
        primary: '#0B5FA5',
        error: '#B00020',
        errorContainer: '#FFDAD6',
        dark: { whiteBlend: 20 },
      },
    }),
  );
  expect([light, dark, notes]).toEqual(['colors: _lightColors', 'colors: _lightColors.toDark(20)', []]);
});

test('a Material seed theme needs no explicit role', async () => {
  const { code, notes } = await flex(
    resolved({ color: { primary: '#0B5FA5', keep: ['primary'], variant: 'fidelity' } }),
  );
  expect(code).not.toContain('colorScheme:');
  expect(notes).toEqual([]);
});

test('a color that no option gives is written out, with a note', async () => {
  const overrides = { light: { onPrimary: '#123456' }, dark: { outline: '#654321' } };
  const { code, light, notes } = await flex(preset('mandyRed', { overrides }));
  expect(light).toBe('scheme: FlexScheme.mandyRed, onPrimary: const Color(0xFF123456)');
  expect(code).toContain(
    'FlexColorScheme.dark(scheme: FlexScheme.mandyRed); return flex.toScheme.copyWith(outline: const Color(0xFF654321));',
  );
  expect(notes).toEqual([
    expect.stringContaining('1 color of the light scheme and 1 color of the dark scheme'),
  ]);
});

test('a stored version ships what it stored, where the options would now give another color', async () => {
  const stored = setIn(
    JSON.parse(JSON.stringify(preset('mandyRed'))),
    ['schemes', 'light', 'roles', 'scrim'],
    '#010203',
  );
  expect((await flex(stored)).code).toContain('copyWith(scrim: const Color(0xFF010203))');
});
