import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { resolveTheme } from '../../../../shared/theme/resolve.ts';
import { ROLES, SCHEMES } from '../../../../shared/theme/roles.ts';
import { overlayOpacity, shadowLayers, tintOpacity } from '../../../../shared/theme/widgets/elevation.ts';
import { resolvedRow } from '../../../../shared/theme/widgets/resolve.ts';
import { ENTRIES } from '../../../../shared/theme/widgets/table.ts';
import { widgetsUsing } from '../../../../shared/theme/widgets/usage.ts';
import { anyColorSettings, SEEDED } from '../../../support/arbitrary-theme.ts';

// With this seed, Flutter's own tests expect a light primary of #36618E and a surface of #F8F9FF.
const resolve = (settings = {}, color = {}) =>
  resolveTheme(
    parseTheme({ format: 1, name: 'Blue', color: { primary: '#2196F3', ...color }, ...settings }).theme,
  );

const written = (widgets) =>
  ENTRIES.filter((entry) => resolvedRow(widgets, entry).isWritten).map(({ id }) => id);

describe('what the export has to write', () => {
  test.each(SCHEMES)('is nothing for a seed theme in %s', (scheme) => {
    expect(written(resolve().widgets[scheme])).toEqual([]);
    expect(resolve().widgets[scheme].isFlutterDefault).toBe(true);
  });

  test('is nothing whenever the scheme says that it has Flutter’s defaults', () => {
    let plain = 0;
    const holds = fc.property(anyColorSettings, fc.constantFrom(...SCHEMES), (color, scheme) => {
      const widgets = resolve({}, color).widgets[scheme];
      if (!widgets.isFlutterDefault) return;
      plain++;
      expect(written(widgets)).toEqual([]);
    });
    fc.assert(holds, SEEDED);
    expect(plain).toBeGreaterThan(10);
  });

  test('is what ThemeData.from sets, in Material 2', () => {
    expect(written(resolve({ shape: { material: 2 } }).widgets.dark)).toEqual(
      ['scaffold', 'canvas', 'card', 'primary', 'elevationOverlay', 'divider'].map((key) => `general.${key}`),
    );
  });

  test('includes the rest of an object that a setting is part of', () => {
    const { light } = resolve({ widgets: { outlinedButton: { borderWidth: 2 } } }).widgets;
    expect(written(light)).toEqual(['outlinedButton.border', 'outlinedButton.borderWidth']);
    expect(light.outlinedButton.focusedBorder.role).toBe('outline');
  });

  test('leaves out a Material 3 option in Material 2', () => {
    const { light } = resolve({ shape: { material: 2 }, widgets: { slider: { look2024: true } } }).widgets;
    expect(light.slider.year2023).toEqual({ value: true });
  });
});

describe('a color option', () => {
  test('brings its role’s partner as content', () => {
    const { filledButton, tonalButton } = resolve({ widgets: { filledButton: { background: 'tertiary' } } })
      .widgets.light;
    expect(filledButton.background).toMatchObject({ role: 'tertiary', source: 'set' });
    expect(filledButton.foreground).toMatchObject({
      role: 'onTertiary',
      source: 'derived',
      from: 'filledButton.background',
    });
    expect(tonalButton.background.role).toBe('tertiary');
  });

  test.each([
    ['#777777', '#000000'],
    ['#003366', '#FFFFFF'],
  ])('puts the more readable of black and white on %s', (background, content) => {
    expect(resolve({ widgets: { fab: { background } } }).widgets.light.fab.foreground.value).toBe(content);
  });

  test('can be set for one mode, which its high-contrast scheme shares', () => {
    const { widgets } = resolve({ widgets: { card: { background: { dark: '#112233' } } } });
    expect(
      SCHEMES.map((scheme) => widgets[scheme].card.background.role ?? widgets[scheme].card.background.value),
    ).toEqual(['surfaceContainerLow', '#112233', 'surfaceContainerLow', '#112233']);
  });

  test('takes an opacity and stays a role', () => {
    expect(
      resolve({ widgets: { appBar: { style: 'primary', opacity: 0.8 } } }).widgets.light.appBar,
    ).toMatchObject({
      background: { value: '#36618ECC', role: 'primary', opacity: 0.8 },
      foreground: { role: 'onPrimary' },
    });
  });

  test('keeps Display P3, also when faded', () => {
    const overrides = { light: { onSurface: 'color(display-p3 0 0.2 0)' } };
    expect(resolve({}, { overrides }).widgets.light.textButton.disabledForeground.wide).toBe(
      'color(display-p3 0 0.2 0 / 0.38)',
    );
  });
});

test('a widget’s radius wins over the one for everything, which only squares small widgets', () => {
  expect(resolve({ shape: { radius: 3, radii: { card: 20, chip: 'pill' } } }).shape.radii).toMatchObject({
    card: 20,
    chip: 'pill',
    dialog: 3,
    filledButton: 3,
    menu: 3,
    checkbox: 2,
    snackBar: 0,
  });
});

test('resolved widgets survive being stored as JSON', () => {
  const widgets = { general: { tintedDisabled: true }, tabBar: { style: 'universal' } };
  const { dark } = resolve({ widgets }).widgets;
  expect(JSON.parse(JSON.stringify(dark))).toStrictEqual(dark);
});

test.each([
  [{ widgets: { card: { background: 'primry' } } }, 'widgets.card.background: "primry" is neither a role'],
  [
    { widgets: { card: { background: { dark: 'primary@50' } } } },
    'its dark value: "primary@50" is not a color',
  ],
  [
    { widgets: { card: { elevation: { dark: 99 } } } },
    'widgets.card.elevation.dark must be a number from 0 to 24, not 99',
  ],
  [{ widgets: { card: { elevation: [1] } } }, 'widgets.card.elevation must be a number from 0 to 24'],
  [
    { widgets: { textField: { style: 'round' } } },
    'must be one of underline, filled, outline or filledOutline',
  ],
  [{ shape: { radii: { card: 'pill' } } }, 'shape.radii.card must be a number from 0 to 100'],
  [{ shape: { radii: { chip: -1 } } }, 'shape.radii.chip must be'],
])('%j is refused with its key and cause', (settings, message) => {
  expect(() => resolve(settings)).toThrow(message);
});

describe('widgetsUsing', () => {
  const users = (role, settings) =>
    widgetsUsing(role, resolve(settings).widgets.light).map(({ widget }) => widget);

  test('lists the widgets that Flutter gives a role', () => {
    expect(users('inversePrimary')).toEqual(['snackBar']);
    expect(users('surfaceContainerHigh')).toEqual(['searchBar', 'dialog', 'datePicker']);
    expect(ROLES.filter((role) => /tertiary/i.test(role)).flatMap((role) => users(role))).toEqual([]);
  });

  test('follows the theme’s settings', () => {
    expect(users('onTertiary', { widgets: { fab: { background: 'tertiary' } } })).toEqual(['fab']);
  });
});

test('elevation has Flutter’s shadows, tints and overlay', () => {
  expect(shadowLayers(6).map(({ lengths }) => lengths)).toEqual([
    [3, 5, -1],
    [6, 10, 0],
    [1, 18, 0],
  ]);
  expect([0, 1, 2, 3, 12, 24].map(tintOpacity)).toEqual([0, 0.05, 0.065, 0.08, 0.14, 0.14]);
  expect(overlayOpacity(0)).toBe(0);
  expect(overlayOpacity(24)).toBeCloseTo(0.165, 3);
});
