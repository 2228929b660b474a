import { describe, expect, test } from 'vitest';
import { importFolder, importOne, importText, withRoles } from '../support.ts';

const withPrimary = (expression, declarations = '') =>
  importOne(`final scheme = ColorScheme.light(primary: ${expression});\n${declarations}`, 'theme.dart');

test.each([
  ['Color(0xFF0B5FA5)', '#0B5FA5'],
  ['const Color(0Xff0b5fa5)', '#0B5FA5'],
  ['new Color(4278935461)', '#0B5FA5'],
  ['Color(0xFF_0B_5F_A5)', '#0B5FA5'],
  ['Color(0xFFFF0B5FA5)', '#0B5FA5'],
  ['Color(0x800B5FA5)', '#0B5FA580'],
  ['Color(0xFF000000 | 0x0B5FA5)', '#0B5FA5'],
  ['Color.fromARGB(255, 11, 95, 165)', '#0B5FA5'],
  ['Color.fromRGBO(11, 95, 165, 100)', '#0B5FA5'],
  ['Color.fromRGBO(11, 95, 165, .5)', '#0B5FA580'],
  ['Color.from(alpha: 1, red: 1, green: 0.5, blue: 0)', '#FF8000'],
  ['.fromARGB(255, 11, 95, 165)', '#0B5FA5'],
  ['Colors.teal', '#009688'],
  ['Colors.teal.shade700', '#00796B'],
  ['Colors.teal[700]!', '#00796B'],
  ['Colors.teal[700] as Color', '#00796B'],
  ['Colors.teal[700] ?? Colors.red', '#00796B'],
  ['Colors.tealAccent', '#64FFDA'],
  ['Colors.black87', '#000000DD'],
  ['Colors.teal.withOpacity(0.5)', '#00968880'],
  ['Colors.teal.withAlpha((255 * 0.2).round())', '#00968833'],
  ['Color.lerp(Colors.black, Colors.white, 0.2)!', '#333333'],
  ['Color.alphaBlend(Color(0x33FFFFFF), Colors.black)', '#333333'],
  ['ValueNotifier<Color>(Colors.teal).value', '#009688'],
  // From Flutter's own test of HSLColor.
  ['HSLColor.fromAHSL(0.7, 28.0, 0.3, 0.6).toColor()', '#B8977AB3'],
  // CSS's orange is hsl(38.8 100% 50%), and its maroon hsl(0 100% 25.1%).
  ['HSLColor.fromColor(Color(0xFFFFA500)).withHue(0).withLightness(0.251).toColor()', '#800000'],
])('%s is %s', async (expression, color) => {
  expect((await withPrimary(expression)).light.primary).toBe(color);
});

describe('a helper that darkens through HSLColor', () => {
  const DARKEN = `Color darken(Color color, [double amount = .1]) {
    assert(amount >= 0 && amount <= 1);
    final hsl = HSLColor.fromColor(color);
    return hsl.withLightness((hsl.lightness - amount).clamp(0.0, 1.0)).toColor();
  }`;

  test('is followed', async () => {
    expect((await withPrimary('darken(Color(0xFF0000FF), .25)', DARKEN)).light.primary).toBe('#000080');
  });

  test.each([
    ['darken(settings.accent)', 'settings'],
    ['HSLColor.fromAHSL(1, 400, 1, .5).toColor()', 'hue is not a number from 0 to 360'],
  ])('%s is listed', async (expression, cause) => {
    const { notes } = await withPrimary(`Colors.teal, secondary: ${expression}`, DARKEN);
    expect(notes).toContainEqual(
      expect.objectContaining({ kind: 'skipped', text: expect.stringContaining(cause) }),
    );
  });
});

describe('hex strings', () => {
  test.each([
    [
      `hexToColor('#0B5FA5')`,
      `Color hexToColor(String code) => Color(int.parse(code.substring(1, 7), radix: 16) + 0xFF000000);`,
    ],
    [
      `parse("0b5fa5")`,
      `Color parse(String s) { s = s.replaceAll('#', ''); return Color(int.parse('0xFF$s')); }`,
    ],
    [
      `HexColor('#0B5FA5')`,
      `class HexColor extends Color {
        HexColor(final String hex) : super(_value(hex));
        static int _value(String hex) {
          hex = hex.toUpperCase().replaceAll('#', '');
          if (hex.length == 6) { hex = 'FF' + hex; }
          return int.parse(hex, radix: 16);
        }
      }`,
    ],
    [
      `Hex.fromHex('#ff0b5fa5')`,
      `extension Hex on Color {
        static Color fromHex(String text) {
          final buffer = StringBuffer();
          if (text.length == 6 || text.length == 7) buffer.write('ff');
          buffer.write(text.replaceFirst('#', ''));
          return Color(int.parse(buffer.toString(), radix: 16));
        }
      }`,
    ],
    [
      `brand.toColor()`,
      `const brand = '#0B5FA5';
      extension on String { toColor() { var hex = replaceAll('#', ''); if (hex.length == 6) hex = 'FF\${hex}'; return Color(int.parse('0x$hex')); } }`,
    ],
    // The helper's own rule counts: this one has alpha last.
    [
      `css('0B5FA5FF')`,
      `Color css(String s) => Color(int.parse(s.substring(6) + s.substring(0, 6), radix: 16));`,
    ],
  ])('%s is followed through its helper', async (expression, helper) => {
    const { light, notesOf } = await withPrimary(expression, helper);
    expect(light.primary).toBe('#0B5FA5');
    expect(notesOf('guessed').filter(({ text }) => text.includes('was taken to'))).toEqual([]);
  });

  test.each([
    `HexColor('#0B5FA5')`,
    `HexColor.fromHex('0B5FA5')`,
    `'#0B5FA5'.toColor()`,
    `fromHex('#0B5FA5')`,
  ])('%s is a guess when the helper is not there to follow', async (expression) => {
    const helper = `Color fromHex(String s) => Color(int.parse(s.replaceAll(RegExp('#'), 'FF'), radix: 16));`;
    const { light, notesOf } = await withPrimary(expression, helper);
    expect(light.primary).toBe('#0B5FA5');
    expect(notesOf('guessed')).toContainEqual(
      expect.objectContaining({ line: 1, text: expect.stringContaining('was taken to') }),
    );
  });
});

describe('constants', () => {
  test.each([
    [
      'AppColors.primary',
      'abstract final class AppColors { static const primary = _blue; static const Color _blue = kBlue; }\nconst kBlue = Color(0xFF0B5FA5);',
    ],
    [
      'palette.main',
      'class Palette { const Palette({required this.main}); final Color main; }\nconst palette = Palette(main: Color(0xFF0B5FA5));',
    ],
    ['Palette().main', 'class Base { final main = const Color(0xFF0B5FA5); } class Palette extends Base {}'],
    [
      'Palette.instance.main',
      'class Palette { Palette._(); static final instance = Palette._(); Color get main => Color(0xFF0B5FA5); }',
    ],
    [
      'Brand.sea.color',
      'enum Brand { sun(Colors.amber), sea(Color(0xFF0B5FA5)); const Brand(this.color); final Color color; }',
    ],
    [
      `colors['main']!`,
      `const Map<String, Color> colors = {'other': Colors.red, 'main': Color(0xFF0B5FA5)};`,
    ],
    ['colors[1]', 'const colors = <Color>[Colors.red, Color(0xFF0B5FA5)];'],
    [
      'blue.shade700',
      'const int _v = 0xFF112233; const blue = MaterialColor(_v, <int, Color>{500: Color(_v), 700: Color(0xFF0B5FA5)});',
    ],
    [
      'swatchOf(Color(0xFF0B5FA5))',
      'MaterialColor swatchOf(Color c) { final shades = <int, Color>{}; for (var i = 1; i < 10; i++) { shades[i * 100] = c; } return MaterialColor(c.value, shades); }',
    ],
  ])('%s', async (expression, declarations) => {
    expect((await withPrimary(expression, declarations)).light.primary).toBe('#0B5FA5');
  });

  test('are followed through imports, prefixes, exports and parts', async () => {
    const [imported] = await importFolder({
      'lib/old/colors.dart': 'class AppColors { static const brand = Color(0xFFFF0000); }',
      'lib/ui/colors.dart': `part 'more.dart'; class AppColors { static const brand = _brand; }`,
      'lib/ui/more.dart': `part of 'colors.dart'; const _brand = Color(0xFF0B5FA5);`,
      'lib/ui/ui.dart': `export 'colors.dart' show AppColors;`,
      'lib/sizes.dart': 'const accent = 0xFFFF9800;',
      'lib/theme/theme.dart': `import 'package:flutter/material.dart' as m;
        import 'package:app/ui/ui.dart';
        import '../sizes.dart' as sizes;
        final theme = m.ThemeData(colorScheme: m.ColorScheme.light(primary: AppColors.brand, secondary: m.Color(sizes.accent)));`,
    });
    expect(withRoles(imported).light).toMatchObject({ primary: '#0B5FA5', secondary: '#FF9800' });
  });

  test('without a theme they give a mapping to confirm', async () => {
    const code = 'const kPrimaryColor = Color(0xFF0B5FA5);\nconst kSun = Color(0xFFFF9800);';
    const { light, mapping } = await importOne(code);
    expect([light.primary, mapping.chosen]).toEqual(['#0B5FA5', { primary: 'kPrimaryColor' }]);
    const [answered] = await importText(code, '', { mapping: { primary: 'kSun' } });
    expect(answered.theme.color.primary).toBe('#FF9800');
  });
});

test('comments and strings hold no colors', async () => {
  const { light, theme } = await importOne(`
    /* old /* older */ final dark = ColorScheme.dark(primary: Color(0xFFFF0000)); */
    const link = 'https://example.com/*'; const note = r'''ColorScheme.dark(primary: Colors.red) \${''';
    final text = "a \${link.isEmpty ? '}' : "//"} b";
    final scheme = ColorScheme.light(
      // primary: Color(0xFFFF0000),
      primary: Color(0xFF0B5FA5), /// secondary: Colors.red
    );`);
  expect(light).toMatchObject({ primary: '#0B5FA5', secondary: '#03DAC6' });
  expect(theme.color.overrides.dark).toBeUndefined();
});

test('what cannot be worked out is listed with its line, and the rest is read', async () => {
  const { light, notesOf } = await importOne(
    `final scheme = ColorScheme.light(
      primary: Color(0xFF0B5FA5),
      secondary: Remote.accent,
      tertiary: Colors.blu,
      error: pick(1) + ,
      surface: Color(0xFFFAFAFA),
    );`,
    'theme.dart',
  );
  expect(light).toMatchObject({ primary: '#0B5FA5', surface: '#FAFAFA' });
  expect(notesOf('skipped').map(({ file, line, text }) => `${file}:${line} ${text}`)).toEqual([
    'theme.dart:3 secondary could not be worked out: Remote.accent is not declared in these files.',
    'theme.dart:4 tertiary could not be worked out: Flutter has no Colors.blu.',
    'theme.dart:5 error could not be worked out: its syntax is not understood.',
  ]);
});

const doubling = Array.from({ length: 60 }, (_, n) => `int f${n}() => f${n + 1}() + f${n + 1}();`).join('\n');
const chain = Array.from({ length: 5000 }, (_, n) => `const c${n} = c${n + 1};`).join('\n');

test.each([
  ['final s = ColorScheme.light(\nprimary: Color(1);', 'a.dart: Line 1: this "(" is never closed.'],
  ['final s = ColorScheme.light(\n];', 'a.dart: Line 2: this "]" does not close the "(" of line 1.'],
  ['\n/* /* */ ColorScheme.light()', 'a.dart: Line 2: this comment is never closed.'],
  [`const a = 'b;\nColorScheme.light()`, 'a.dart: Line 1: this string is never closed.'],
  [`final s = ${'('.repeat(300)}${')'.repeat(300)};`, 'Line 1: nested deeper than the limit of 200.'],
  [
    'const a = b;\nconst b = a;\nfinal s = ColorScheme.fromSeed(seedColor: a);',
    /Line \d: .* is defined in terms of itself/,
  ],
  [
    'const a = b, b = a; final s = ColorScheme.light(primary: Colors.red, error: a);',
    'defined in terms of itself',
  ],
  ['Color f() => f(); final s = ColorScheme.fromSeed(seedColor: f());', 'defined in terms of itself'],
  [`${chain}\nfinal s = ColorScheme.fromSeed(seedColor: c0);`, 'nested deeper than the limit'],
  [`${doubling}\nfinal s = ColorScheme.fromSeed(seedColor: Color(f0()));`, 'takes too many steps'],
  [
    '\nfinal s = ColorScheme.fromSeed(seedColor: Brand.blue);',
    'a.dart: Line 2: the theme could not be worked out: Brand.blue is not declared',
  ],
  ['final s = ColorScheme.light(primary: Brand.blue);', 'Brand.blue is not declared'],
  ['final t = FlexThemeData.light(blendLevel: 90);', 'must be a whole number from 0 to 40'],
  [
    'final s = ColorScheme(\nprimary: Colors.red secondary: Colors.blue, surface: Colors.white);',
    'Line 2: the theme could not be worked out: its syntax',
  ],
  ['void main() { print(1); }', 'a.dart: It holds no theme.'],
])('fault %#', async (code, message) => {
  await expect(importText(code, 'a.dart')).rejects.toThrow(message);
});
