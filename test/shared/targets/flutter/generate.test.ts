import { describe, expect, test } from 'vitest';
import { ROLES } from '../../../../shared/theme/roles.ts';
import { ENTRIES } from '../../../../shared/theme/widgets/table.ts';
import { setIn } from '../../../../shared/objects.ts';
import { exported, HARBOR, unwrapped } from '../dart/example.ts';
import { resolved } from '../dart/random-themes.ts';

const flutter = (document, options?) => exported('flutter', [resolved(document)], options);
const themeOf = async (document, options?) =>
  unwrapped((await flutter(document, options)).texts['theme.dart']);

describe('colors', () => {
  test("a seed theme is Flutter's own scheme, with every role, and nothing else", async () => {
    const { texts, packages } = await flutter({ color: { primary: '#2196F3' } });
    expect(Object.keys(texts)).toEqual(['theme.dart', 'color_schemes.dart']);
    expect(packages).toEqual(['material_ui']);
    expect(texts['theme.dart']).toContain('return ThemeData(colorScheme: colors);');
    const [light] = /const lightColorScheme[^;]+/.exec(texts['color_schemes.dart']);
    expect(light.match(/\w+(?=: Color)/g)).toEqual(ROLES);
    // From Flutter's tests of ColorScheme.fromSeed.
    expect(light).toContain(' primary: Color(0xFF36618E)');
    expect(light).toContain(' surface: Color(0xFFF8F9FF)');
  });

  test('Display P3 goes through Color.from, and alpha comes first', async () => {
    const overrides = { light: { primary: 'color(display-p3 1 0.2 0)', scrim: '#11223380' } };
    const code = unwrapped(
      (await flutter({ color: { primary: '#2196F3', overrides } })).texts['color_schemes.dart'],
    );
    expect(code).toContain("import 'dart:ui' show ColorSpace;");
    expect(code).toContain(
      'Color.from(alpha: 1, red: 1, green: 0.2, blue: 0, colorSpace: ColorSpace.displayP3)',
    );
    expect(code).toContain('scrim: Color(0x80112233)');
  });

  test('a stored version ships what it stored, even if it lacks a newer widget', async () => {
    let stored = JSON.parse(JSON.stringify(HARBOR));
    expect((await exported('flutter', [stored])).files).toEqual((await exported('flutter', [HARBOR])).files);
    stored = setIn(stored, ['schemes', 'dark', 'roles', 'outline'], '#123456');
    for (const widgets of Object.values(stored.widgets)) delete widgets.badge;
    expect((await exported('flutter', [stored])).texts['color_schemes.dart']).toContain(
      ' outline: Color(0xFF123456)',
    );
  });
});

describe('component themes', () => {
  const settable = ENTRIES.filter(
    ({ row }) => row.isSetting && row.sets.length && ['color', 'number', 'radius'].includes(row.kind),
  );

  test.each(settable)('$id reaches its parameter', async ({ row, path }) => {
    const value = row.kind === 'color' ? '#123456' : (row.max ?? 17) - 0.5;
    const code = await themeOf(setIn({}, path, value));
    const written = row.kind === 'color' ? '0xFF123456' : value;
    for (const { parameter } of row.sets)
      expect(code).toMatch(new RegExp(`${parameter}: [^;]*${written}|${written}[^]*${parameter}: `));
  });

  test('a color that differs by mode is a parameter of _build', async () => {
    const code = await themeOf({
      widgets: { badge: { background: { light: 'primary', dark: '#FF0000' }, text: 'surface' } },
    });
    expect(code).toContain(
      'light => _build(colors: lightColorScheme, badgeBackground: lightColorScheme.primary)',
    );
    expect(code).toContain(
      'dark => _build(colors: darkColorScheme, badgeBackground: const Color(0xFFFF0000))',
    );
    expect(code).toContain('BadgeThemeData(backgroundColor: badgeBackground, textColor: colors.surface)');
  });

  test('a value for one mode leaves the other to Flutter', async () => {
    const code = await themeOf({ widgets: { appBar: { centerTitle: { dark: true } } } });
    expect(code).toContain('light => _build(colors: lightColorScheme);');
    expect(code).toContain('dark => _build(colors: darkColorScheme, appBarCenterTitle: true);');
    expect(code).toContain('bool? appBarCenterTitle');
  });

  test('a color for the unselected state leaves the disabled and selected ones to Flutter', async () => {
    expect(await themeOf({ widgets: { radio: { ring: 'outline' } } })).toContain(
      'fromMap({WidgetState.disabled: null, WidgetState.selected: null, WidgetState.any: colors.outline})',
    );
  });

  test('each border of a text field has its type and radius, and a width of 0 is no border', async () => {
    const code = await themeOf({
      shape: { radii: { textField: 9 } },
      widgets: { textField: { style: 'outline', borderWidth: 0 } },
    });
    expect(code).toContain(
      'enabledBorder: OutlineInputBorder(borderSide: BorderSide.none, borderRadius: BorderRadius.all(Radius.circular(9)))',
    );
  });

  test('Material 2 takes its page and swatch from the scheme', async () => {
    const code = await themeOf({ shape: { material: 2, density: 'compact' } });
    expect(code).toContain(
      'primarySwatch: primarySwatch, useMaterial3: false, visualDensity: VisualDensity.compact',
    );
    expect(code).toContain('scaffoldBackgroundColor: colors.surface');
  });
});

describe('options', () => {
  const type = { displayFamily: 'Inter', bodyFamily: 'Inter' };

  test('the old Material import needs no package', async () => {
    const { texts, packages } = await flutter({}, { materialImport: 'flutter' });
    expect(texts['theme.dart']).toContain("import 'package:flutter/material.dart';");
    expect(packages).toEqual([]);
  });

  test('a font goes by name, or through google_fonts with its weight', async () => {
    expect(await themeOf({ type })).toContain("fontFamily: 'Inter'");
    const { texts, packages } = await flutter({ type }, { googleFonts: true });
    expect(texts['text_theme.dart']).toContain(
      "labelLarge: GoogleFonts.getFont('Inter', fontWeight: FontWeight.w500)",
    );
    expect(packages).toContain('google_fonts');
    expect((await flutter({}, { googleFonts: true })).packages).not.toContain('google_fonts');
  });

  test.each([
    ['changeNotifier', []],
    ['provider', ['provider']],
    ['riverpod', ['flutter_riverpod']],
    ['bloc', ['flutter_bloc']],
  ])('the %s controller is loaded before runApp', async (controller, needed) => {
    const { packages, usage } = await flutter({}, { controller, materialImport: 'flutter' });
    expect(packages).toEqual([...needed, 'shared_preferences']);
    expect(usage).toMatch(/await ThemeStorage.open\(\);[^]*runApp/);
  });
});

describe('several themes', () => {
  const custom = (...names) => ({
    primary: '#0B5FA5',
    custom: names.map((name) => ({ name, color: '#2E7D32' })),
  });
  const themes = [
    resolved({ name: "Bob's $hop", color: custom('Sale', 'New in') }),
    resolved({ name: 'class', color: custom('SALE') }),
  ];

  test('give an enum that the controller stores, and names stay text', async () => {
    const { texts } = await exported('flutter', themes, { controller: 'provider' });
    expect(unwrapped(texts['theme.dart'])).toContain(
      `enum AppTheme {bobsHop("Bob's \\$hop"), classTheme('class');`,
    );
    expect(texts['class_theme/theme.dart']).toContain('class ClassThemeAppTheme');
    expect(texts['theme_controller.dart']).toContain('_preferences.setString(_themeKey, theme.name)');
  });

  test('share their extensions, in which only a color that some theme lacks can be null', async () => {
    const { texts } = await exported('flutter', themes);
    expect(texts['custom_colors.dart']).toContain('final Color sale;');
    expect(texts['custom_colors.dart']).toContain('final Color? newIn;');
  });
});
