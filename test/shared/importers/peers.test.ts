import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { importFiles } from '../../../shared/importers/index.ts';
import cases from '../../fixtures/flex/cases.json';
import { missesOf } from '../theme/flex/case-theme.ts';
import { importOne, importText, withRoles } from './support.ts';

describe('Themes Playground', () => {
  const settings = (more, version = '8.2.0') => JSON.stringify({ playground_version: version, ...more });
  const color = (value) => ({ dart_type: 'color', value });
  const linkTo = (text) =>
    `https://example.com/?config=${gzipSync(text).toString('base64').replaceAll('+', '-').replaceAll('/', '_')}`;

  test("an example scheme gives the roles of the Playground's own output", async () => {
    const { light } = await importOne(settings({ schemeIndex: 1 }));
    const reference = cases.find(({ id }) => id === 'theme-whole-03');
    expect(missesOf(reference, light, Object.keys(light))).toEqual([]);
  });

  test('the index of the custom scheme depends on the version', async () => {
    const stored = { schemeIndex: 58, customPrimaryLight: color('FF0B5FA5') };
    expect((await importOne(settings(stored, '8.1.1'))).light.primary).toBe('#0B5FA5');
    expect((await importOne(settings(stored, '8.2.0-dev.1'))).light.primary).toBe('#2563EB');
  });

  test('a computed dark scheme follows the light colors', async () => {
    const stored = {
      schemeIndex: 69,
      customPrimaryLight: color('FF000000'),
      useToDarkMethod: true,
      toDarkMethodLevel: 20,
    };
    const { theme, dark } = await importOne(settings(stored));
    expect(dark).toMatchObject({ primaryContainer: '#333333', error: '#CF6679' });
    expect(theme.color.dark).toMatchObject({ whiteBlend: 20, swapContainers: true });
  });

  test('a link is read wherever it stands', async () => {
    const link = linkTo(settings({ schemeIndex: 23 }));
    for (const text of [link, `[Our theme](${link}).`, `// ${link.replaceAll(/=(?==*$)/g, '%3D')}#top`])
      expect((await importOne(text)).dark.primary).toBe('#FFB300');
  });

  test.each([
    [linkTo(settings({})).slice(0, -12), 'cut short or damaged'],
    [linkTo(' '.repeat(11_000_000)), 'unpacks to more than the limit of 10 MB'],
    [linkTo('{}'), 'does not hold the settings'],
    [settings({ schemeIndex: 70 }), 'schemeIndex is 70'],
    [
      settings({ schemeIndex: 69, customPrimaryDark: color('nope') }),
      'customPrimaryDark: "nope" is not a color',
    ],
  ])('fault %#', async (text, message) => {
    await expect(importText(text)).rejects.toThrow(message);
  });
});

describe('Appainter', () => {
  const file = (brightness, primary, more) =>
    JSON.stringify({
      brightness,
      primaryColor: '#ff121212',
      colorScheme: { brightness, primary, background: '#ff202020' },
      ...more,
    });

  test('a light and a dark file are one theme', async () => {
    const textTheme = {
      bodyMedium: { fontFamily: 'OpenSans_regular', fontFamilyFallback: ['OpenSans'] },
      titleLarge: { fontFamily: 'Segoe UI' },
    };
    const themes = await importFiles(
      [
        {
          path: 'app_light.json',
          text: file('light', '#ff0b5fa5', { textTheme, appBarTheme: { backgroundColor: '#80ff9800' } }),
        },
        { path: 'app_dark.json', text: file('dark', '#ff99ccff') },
      ],
      { fallbackName: 'App' },
    );
    expect(themes.map(withRoles)).toMatchObject([
      { light: { primary: '#0B5FA5' }, dark: { primary: '#99CCFF', surface: '#202020' } },
    ]);
    expect(themes[0].theme.type).toEqual({ bodyFamily: 'Open Sans' });
    expect(themes[0].theme.widgets).toEqual({ appBar: { background: { light: '#FF980080' } } });
  });

  test('a bad color is named', async () => {
    await expect(importText(file('dark', '#ff122'), 'a.json')).rejects.toThrow(
      /^a\.json: colorScheme\.primary: /,
    );
  });
});

describe("Theme Studio's own files", () => {
  const theme = {
    format: 1,
    name: 'Harbor',
    color: { primary: '#0B5FA5' },
    tokens: { spacing: [{ name: 'gap', value: 4 }] },
  };

  test('a theme file comes back whole', async () => {
    expect((await importOne(`// Ours\n${JSON.stringify(theme)}`)).theme).toEqual(theme);
  });

  test('a Markdown fence around pasted text is dropped', async () => {
    expect((await importOne(`\`\`\`json\r\n${JSON.stringify(theme)}\r\n\`\`\`\r\n`)).theme).toEqual(theme);
  });

  test("a project comes back whole, and the project's other files are not read", async () => {
    const manifest = { format: 1, themes: [{ theme }, { theme: { ...theme, name: 'Ember' } }], targets: [] };
    const files = {
      'theme-studio.json': JSON.stringify(manifest),
      'lib/a.dart': 'final t = ThemeData(colorSchemeSeed: Colors.red);',
    };
    const sources = Object.entries(files).map(([path, text]) => ({ path, text, foundBy: 'folder' }));
    expect((await importFiles(sources, { fallbackName: 'app' })).map((each) => each.theme)).toEqual(
      manifest.themes.map((each) => each.theme),
    );
  });

  test.each([
    ['', 'a.json: It is empty.'],
    ['{\n"name": }', 'a.json: Line 2: not valid JSON'],
    ['{"name": "package"}', 'a.json: It holds no theme.'],
    ['{"format": 1, "name": "A"}', 'a.json: Line 1: color is missing'],
    [`{"a": ${'['.repeat(300)}`, 'nested deeper than the limit of 200'],
    [' '.repeat(10_000_001), 'larger than the limit of 10 MB'],
  ])('fault %#', async (text, message) => {
    await expect(importText(text, 'a.json')).rejects.toThrow(message);
  });
});
