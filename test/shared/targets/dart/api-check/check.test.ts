import { expect, test } from 'vitest';
import { exported, HARBOR } from '../example.ts';
import { apiFaults } from './check.ts';

const outputs = await Promise.all(
  ['flutter', 'flex', 'mix'].map((id) => exported(id, [HARBOR], { controller: 'bloc' })),
);
const files = outputs.flatMap((output) => output.files);

test('passes the example as it is written', () => {
  expect(apiFaults(files)).toEqual([]);
});

// prettier-ignore
test.each([
  ['an unknown class', 'theme.dart', 'CardThemeData(', 'CardStyle(', 'CardStyle is not defined'],
  ['an unknown parameter', 'color_schemes.dart', 'scrim:', 'veil:', 'has no parameter veil'],
  ['a repeated parameter', 'color_schemes.dart', 'scrim:', 'shadow:', 'is given shadow twice'],
  ['a missing parameter', 'color_schemes.dart', /onError: .*/, '', 'requires onError'],
  ['a missing argument', 'tokens.dart', 'Offset(0, 2)', 'Offset(0)', 'does not take 1 positional'],
  ['a deprecated parameter', 'color_schemes.dart', 'scrim:', 'background:', 'background is deprecated'],
  ['a deprecated method', 'theme.dart', 'withValues(alpha: 0.1)', 'withOpacity(0.1)', 'withOpacity is deprecated'],
  ['a deprecated getter', 'theme.dart', 'colors.tertiary', 'colors.background', 'background is deprecated'],
  ['an unknown enum value', 'color_schemes.dart', 'Brightness.dark', 'Brightness.dim', 'Brightness has no dim'],
  ['a value of another enum', 'flex_theme.dart', 'FlexSchemeVariant.tonalSpot', 'Brightness.dark', 'is Brightness, where FlexSchemeVariant?'],
  ['a fraction for an int', 'tokens.dart', 'milliseconds: 150', 'milliseconds: 1.5', 'is double, where int'],
  ['a wrong type in a state map', 'theme.dart', 'selected: colors.tertiary,', 'selected: 4,', 'is int, where Color?'],
  ['a plain value for a state property', 'theme.dart', /trackColor: [^]*?\}\)/, 'trackColor: colors.primary', 'where WidgetStateProperty<Color?>?'],
  ['a value that may be null', 'custom_colors.dart', 't)!', 't)', 'is Color?, where Color is'],
  ['a wrong type in a token map', 'mix_theme.dart', 'const Radius.circular(16)', '16', 'is int, where Radius'],
  ['const on a variable', 'theme.dart', 'AppBarThemeData(', 'const AppBarThemeData(', 'is not a constant'],
  ['const on a method', 'flex_theme.dart', 'FlexThemeData.light(', 'const FlexThemeData.light(', 'not a constant|is needless'],
  ['a missing const', 'theme.dart', 'const CardThemeData(', 'CardThemeData(', 'could be const'],
  ['a needless const', 'color_schemes.dart', 'scrim: ', 'scrim: const ', 'is needless'],
  ['a missing import', 'tokens.dart', /import 'dart:ui'.*/, '', 'lerpDouble needs an import of dart:ui'],
  ['an unused import', 'text_theme.dart', 'import ', "import 'tokens.dart'; import ", 'tokens.dart is not used'],
  ['a field declared twice', 'tokens.dart', 'final double md;', 'final double md; final double md;', 'md is declared twice'],
  ['a keyword as a name', 'mix_tokens.dart', 'const md', 'const class', 'Expected a name'],
  ['interpolation in a string', 'text_theme.dart', "'Lora'", "'$Lora'", 'interpolates'],
  ['a wrong call of a package', 'theme_controller.dart', 'mode.name)', 'mode)', 'is ThemeMode, where String'],
])('fails on %s', (_, path, good, bad, message) => {
  const broken = files.map((file) => (file.path === path ? { path, text: file.text.replace(good, () => bad) } : file));
  expect(apiFaults(broken).find((fault) => fault.startsWith(path))).toMatch(new RegExp(message.replaceAll('?', '\\?')));
});
