import { describe, expect, test } from 'vitest';
import { resolveScheme } from '../../../../shared/theme/resolve-scheme.ts';
import { importFolder, importOne, importText } from '../support.ts';

// Flutter's own tests give these for `ColorScheme.fromSeed(seedColor: Colors.blue)`.
const BLUE = { light: '#36618E', dark: '#A0CAFD' };
const BLUE_SEED = { primary: '#2196F3' };

describe('a seed in both modes is one brand color', () => {
  test.each(
    Object.entries({
      'the app template': `void main() => runApp(const MyApp());
      class MyApp extends StatelessWidget {
        const MyApp({super.key});
        @override
        Widget build(BuildContext context) {
          return MaterialApp(theme: ThemeData(colorScheme: .fromSeed(seedColor: Colors.blue)), home: const Home());
        }
      }`,
      'a bare expression': 'ColorScheme.fromSeed(seedColor: Colors.blue)',
      'pasted arguments':
        'theme: ThemeData(colorSchemeSeed: Colors.blue),\ndarkTheme: .new(brightness: .dark, colorSchemeSeed: Colors.blue),',
      'a brightness parameter':
        'ThemeData build(Brightness b) => ThemeData.from(colorScheme: ColorScheme.fromSeed(brightness: b, seedColor: Colors.blue));',
      'a builder and a saved color': `Widget build(BuildContext c) => Builder(builder: (context) {
        final seed = settings.seed ?? Colors.blue;
        return MaterialApp.router(theme: ThemeData(colorSchemeSeed: seed));
      });`,
      'dynamic color': `Widget app() => DynamicColorBuilder(builder: (ColorScheme? light, ColorScheme? dark) {
        ColorScheme scheme;
        if (light != null) { scheme = light.harmonized(); } else { scheme = ColorScheme.fromSeed(seedColor: Colors.blue); }
        return MaterialApp(theme: ThemeData(colorScheme: scheme));
      });`,
    }),
  )('%s', async (_, code) => {
    const { theme, light, dark } = await importOne(code, 'main.dart');
    expect(theme.color).toEqual(BLUE_SEED);
    expect({ light: light.primary, dark: dark.primary }).toEqual(BLUE);
  });
});

describe('each mode has its own primary', () => {
  const declarations = 'const sea = Color(0xFF0B5FA5), sky = Color(0xFF99CCFF);\n';
  test.each(
    Object.entries({
      'misleading names':
        'final lightTheme = ColorScheme.dark(primary: sky); final darkTheme = ColorScheme.light(primary: sea);',
      'brightness last':
        'final a = ColorScheme.light(primary: sky, brightness: Brightness.dark), b = ColorScheme.light(primary: sea);',
      'a conditional': `ThemeData make(Brightness brightness) {
        final isDark = brightness == Brightness.dark;
        return ThemeData(colorScheme: ColorScheme.fromSeed(seedColor: Colors.red, brightness: brightness).copyWith(primary: isDark ? sky : sea));
      }`,
      'a flag':
        'ThemeData make({bool dark = false}) { if (dark) return ThemeData.dark().copyWith(colorScheme: const .dark(primary: sky)); return ThemeData(colorScheme: .light(primary: sea)); }',
      'a switch expression':
        'ColorScheme of(Brightness b) => switch (b) { .light => .light(primary: sea), Brightness.dark => .dark(primary: sky) };',
      'a switch statement':
        'ColorScheme of(ThemeMode m) { switch (m) { case ThemeMode.system: case ThemeMode.light: return ColorScheme.light(primary: sea); default: return ColorScheme.dark(primary: sky); } }',
      'a field of a notifier':
        'class Model extends ChangeNotifier { bool _isDark = false; ThemeData get theme => ThemeData(brightness: _isDark ? Brightness.dark : Brightness.light, primaryColor: _isDark ? sky : sea); }',
      'a map':
        'enum Look { day, night } final themes = {Look.day: ThemeData(primaryColor: sea), Look.night: ThemeData(brightness: Brightness.dark, primaryColor: sky)};',
      'the last copyWith': `final base = ColorScheme.light(primary: Colors.red);
      final light = ThemeData(colorScheme: base.copyWith(primary: Colors.green).copyWith(primary: sea));
      final dark = light.copyWith(colorScheme: base.copyWith(brightness: Brightness.dark, primary: sky));`,
      "the app's choice": `final old = ThemeData(colorScheme: ColorScheme.light(primary: Colors.red));
      class Looks { static ThemeData get a => ThemeData(colorScheme: ColorScheme.light(primary: sea)); static final b = ThemeData(colorScheme: ColorScheme.dark(primary: sky)); }
      void main() { runApp(MaterialApp(theme: Looks.a, darkTheme: Looks.b)); }`,
    }),
  )('%s', async (_, code) => {
    const { light, dark } = await importOne(declarations + code, 'theme.dart');
    expect([light.primary, dark.primary]).toEqual(['#0B5FA5', '#99CCFF']);
  });
});

test('a missing mode is derived, and the notes say so', async () => {
  const { dark, notesOf } = await importOne('final s = ColorScheme.light(primary: Colors.blue);');
  expect(dark.primary).toBe(BLUE.dark);
  expect(notesOf('guessed').map(({ text }) => text)).toContain(
    'The source has no dark scheme, so it was derived from the brand colors.',
  );
});

test('roles that the code leaves out are those that Flutter shows', async () => {
  const { light } = await importOne(
    'final s = ColorScheme.light(primary: Colors.blue, surface: Color(0xFFFAFAFA));',
  );
  expect(light).toMatchObject({
    primaryContainer: '#2196F3',
    tertiary: '#03DAC6',
    surfaceContainerLow: '#FAFAFA',
    error: '#B00020',
  });
  const swatch = await importOne(
    'final s = ColorScheme.fromSwatch(primarySwatch: Colors.amber, brightness: Brightness.dark).copyWith(error: Colors.pink);',
  );
  expect(swatch.dark).toMatchObject({
    primary: '#FFC107',
    onPrimary: '#000000',
    secondary: '#64FFDA',
    surface: '#424242',
    error: '#E91E63',
  });
});

test.each([
  'ThemeData.light().copyWith(primaryColor: sea, colorScheme: ThemeData.light().colorScheme.copyWith(secondary: Colors.amber))',
  'ThemeData(colorScheme: Theme.of(context).colorScheme.copyWith(primary: sea, secondary: Colors.amber))',
])('%s states two brand colors', async (code) => {
  const { theme } = await importOne(`const sea = Color(0xFF0B5FA5); final theme = ${code};`);
  expect(theme.color).toEqual({ primary: '#0B5FA5', secondary: '#FFC107', keep: ['primary', 'secondary'] });
});

test('a high-contrast constructor gives the high-contrast scheme, unless it is the only one', async () => {
  const high = 'final a = ColorScheme.highContrastLight();';
  const { theme, light } = await importOne(`${high} final b = ColorScheme.light();`);
  expect([light.primary, resolveScheme(theme, 'lightHighContrast').roles.primary]).toEqual([
    '#6200EE',
    '#0000BA',
  ]);
  expect((await importOne(high)).light.primary).toBe('#0000BA');
});

test('a primary swatch alone is the kept brand color', async () => {
  const { theme } = await importOne(
    'final t = ThemeData(primarySwatch: const MaterialColor(0xFF0B5FA5, {}));',
  );
  expect(theme.color).toEqual({ primary: '#0B5FA5', keep: ['primary'] });
});

test("Material Theme Builder's contrast variants do not replace the standard schemes", async () => {
  const scheme = (name, mode, primary) => `
    static MaterialScheme ${name}Scheme() { return const MaterialScheme(brightness: Brightness.${mode}, primary: Color(0xff${primary})); }
    ThemeData ${name}() { return theme(${name}Scheme().toColorScheme()); }`;
  const { theme, light, dark, notesOf } = await importOne(`class MaterialTheme {
      final TextTheme textTheme;
      const MaterialTheme(this.textTheme);
      ${scheme('lightMediumContrast', 'light', '111111')} ${scheme('lightHighContrast', 'light', '000011')}
      ${scheme('light', 'light', '36618e')} ${scheme('dark', 'dark', 'a0cafd')} ${scheme('darkHighContrast', 'dark', 'eeeeff')}
      ThemeData theme(ColorScheme colorScheme) => ThemeData(brightness: colorScheme.brightness, colorScheme: colorScheme,
        textTheme: textTheme.apply(bodyColor: colorScheme.onSurface), scaffoldBackgroundColor: colorScheme.background);
      static const sun = ExtendedColor(seed: Color(0xffffb000), value: Color(0xffffb000), light: ColorFamily(color: Color(0xff7f5610)));
    }
    class MaterialScheme { const MaterialScheme({required this.brightness, required this.primary}); final Brightness brightness; final Color primary; }
    extension MaterialSchemeUtils on MaterialScheme { ColorScheme toColorScheme() { return ColorScheme(brightness: brightness, primary: primary); } }`);
  expect({ light: light.primary, dark: dark.primary }).toEqual(BLUE);
  expect(resolveScheme(theme, 'lightHighContrast').roles.primary).toBe('#000011');
  expect(resolveScheme(theme, 'light').custom[0]).toMatchObject({ name: 'Sun', roles: { color: '#7F5610' } });
  expect(notesOf('skipped').map(({ text }) => text)).toContain(
    'lightMediumContrast was left out: a theme has no medium-contrast scheme.',
  );
});

test('extensions become custom colors, and never roles', async () => {
  const { theme, light } = await importOne(`
    class Status extends ThemeExtension<Status> {
      const Status({required this.primary, required this.success, this.onSuccess = Colors.yellow, this.gap = 4});
      const Status.dark() : this(primary: Colors.pink, success: const Color(0xFF81C784));
      final Color primary, success, onSuccess; final double gap;
      @override Status lerp(Status? other, double t) => Status(primary: Color.lerp(primary, other?.primary, t)!, success: success);
    }
    final a = ThemeData(colorSchemeSeed: Colors.blue, extensions: const <ThemeExtension<dynamic>>[Status(primary: Colors.red, success: Color(0xFF2E7D32))]);
    final b = ThemeData(colorSchemeSeed: Colors.blue, brightness: Brightness.dark, extensions: [Status.dark()]);`);
  expect(light.primary).toBe(BLUE.light);
  expect(resolveScheme(theme, 'light').custom).toMatchObject([
    { name: 'primary', roles: { color: '#F44336' } },
    { name: 'success', roles: { color: '#2E7D32', onColor: '#FFEB3B' } },
  ]);
  expect(resolveScheme(theme, 'dark').custom.map(({ roles }) => roles.color)).toEqual(['#E91E63', '#81C784']);
});

test('fonts, radii and component colors become settings', async () => {
  const { theme, notesOf } = await importOne(`const radius = 12.0;
    final scheme = ColorScheme.fromSeed(seedColor: Colors.blue);
    final theme = ThemeData(
      colorScheme: scheme, fontFamily: GoogleFonts.ibmPlexSans().fontFamily, splashColor: Colors.red,
      textTheme: TextTheme(displayLarge: GoogleFonts.sourceSerif4(fontSize: 60, fontWeight: FontWeight.bold)).apply(bodyColor: Colors.black),
      scaffoldBackgroundColor: Colors.white,
      appBarTheme: AppBarTheme(backgroundColor: scheme.primary, elevation: 2),
      cardTheme: CardThemeData(shape: RoundedRectangleBorder(borderRadius: .circular(radius * 2))),
      filledButtonTheme: FilledButtonThemeData(style: ButtonStyle(shape: WidgetStatePropertyAll(RoundedRectangleBorder(borderRadius: BorderRadius.all(Radius.circular(8)))))),
      inputDecorationTheme: InputDecorationTheme(filled: true, border: OutlineInputBorder(borderRadius: BorderRadius.circular(radius))),
      switchTheme: SwitchThemeData(thumbColor: WidgetStateProperty.resolveWith((s) => s.contains(WidgetState.selected) ? Colors.amber : null)),
    );`);
  expect(theme.color).toEqual(BLUE_SEED);
  expect(theme.type).toEqual({
    displayFamily: 'Source Serif 4',
    bodyFamily: 'IBM Plex Sans',
    styles: { displayLarge: { size: 60, weight: 700 } },
  });
  expect(theme.shape).toEqual({ radii: { card: 24, filledButton: 8, textField: 12 } });
  expect(theme.widgets).toEqual({
    general: { scaffold: { light: '#FFFFFF' } },
    appBar: { background: 'primary', elevation: 2 },
    textField: { style: 'filledOutline' },
    switch: { thumb: { light: '#FFC107' } },
  });
  expect(
    notesOf('skipped')
      .map(({ text }) => text)
      .join(),
  ).toContain('splashColor');
});

test("the Playground's code for both modes is one set of settings", async () => {
  const call = (mode, more) => `static ThemeData ${mode} = FlexThemeData.${mode}(
    colors: ${mode === 'light' ? 'colors' : 'colors.defaultError.toDark(10, true)'}, blendLevel: ${more},
    subThemesData: const FlexSubThemesData(defaultRadius: 6, cardRadius: 2, fabUseShape: true, alignedDropdown: true),
    keyColors: const FlexKeyColors(keepPrimary: true), variant: FlexSchemeVariant.vivid, fontFamily: 'Inter');`;
  const { theme, notesOf } =
    await importOne(`final colors = FlexSchemeColor(primary: Color(0xFF0B5FA5), secondary: Color(0xFFFF9800));
    abstract final class AppTheme { ${call('light', 4)} ${call('dark', 9)} }`);
  expect(theme.color).toMatchObject({
    method: 'flex',
    primary: '#0B5FA5',
    keyColors: ['primary'],
    tones: 'vivid',
    keep: ['primary'],
    light: { blend: 4 },
    dark: { blend: 9, whiteBlend: 10, swapContainers: true, keep: ['primary'] },
  });
  expect([theme.color.overrides, theme.color.dark.primary]).toEqual([undefined, undefined]);
  expect(theme).toMatchObject({ shape: { radius: 6, radii: { card: 2 } }, type: { bodyFamily: 'Inter' } });
  expect(notesOf('skipped')[0].text).toContain('alignedDropdown');
});

test('several whole themes in one file are several themes', async () => {
  const pair = (name, color) =>
    ['light', 'dark']
      .map(
        (mode) =>
          `final ${name}_${mode} = ThemeData(brightness: Brightness.${mode}, colorSchemeSeed: Colors.${color});`,
      )
      .join('');
  const themes = await importText(pair('ocean', 'blue') + pair('forest', 'green'));
  expect(themes.map(({ theme }) => [theme.name, theme.color])).toEqual([
    ['Ocean', BLUE_SEED],
    ['Forest', { primary: '#4CAF50' }],
  ]);
});

test("a broken file elsewhere in a folder is a note, and the folder's other formats are not read", async () => {
  const themes = await importFolder({
    'brands.csv': 'name,primary\nOld,#FF0000',
    'lib/broken.dart': 'final t = ThemeData(',
    'lib/theme.dart': 'final t = ThemeData(colorSchemeSeed: Colors.blue);',
  });
  expect(themes.map(({ theme }) => theme.color)).toEqual([BLUE_SEED]);
  const skipped = themes[0].notes.filter(({ kind }) => kind === 'skipped');
  expect(skipped).toMatchObject([
    { text: 'lib/broken.dart: Line 1: this "(" is never closed.' },
    { file: 'brands.csv' },
  ]);
});

test('Hc in a name means high contrast', async () => {
  const { theme } = await importOne(
    `final lightTheme = ColorScheme.light(primary: Color(0xFF2A4C7D));
    final lightThemeHc = ColorScheme.light(primary: Color(0xFF001133));`,
    'theme.dart',
  );
  expect(resolveScheme(theme, 'light').roles.primary).toBe('#2A4C7D');
  expect(resolveScheme(theme, 'lightHighContrast').roles.primary).toBe('#001133');
});
