import { expect, test } from 'vitest';
import { DESIGN_IMPORTERS } from '../../../../shared/importers/design-formats.ts';
import { imported, importedOne } from '../../../support/design-import.ts';

test.each([
  [
    "the Builder's names",
    {
      'Color.kt': `val primaryLight = Color(0xFF112233)\nval onPrimaryLight = Color.White
      val primaryLightMediumContrast = Color(0xFF010101)\nval onPrimaryLightMediumContrast = Color.White
      val primaryDark = Color(0xFFAABBCC)\nval onPrimaryDark = Color.Black`,
    },
  ],
  [
    'its earlier names',
    {
      'Color.kt': `val md_theme_light_primary = Color(0xFF112233); val md_theme_light_onPrimary = Color(0xFFFFFFFF)
      val md_theme_dark_primary: Color = Color(0xffaabbcc); val md_theme_dark_onPrimary = Color(0xFF000000)
      /* val md_theme_dark_primary = Color(0xFF000001) /* nested */ val md_theme_light_primary = Color.Red */
      val text = "val md_theme_light_primary = Color.Red // \${listOf("}")}"`,
    },
  ],
  [
    "Android Studio's template",
    {
      'Color.kt': 'val Purple80 = Color(0xFFAABBCC)\nval Purple40 = Color(0xFF112233)',
      'Theme.kt': `private val DarkColorScheme = darkColorScheme(primary = Purple80)
      private val LightColorScheme = lightColorScheme(\n primary = Purple40,\n /* surface = Color.Red, */\n)`,
    },
  ],
  [
    'objects',
    {
      'Color.kt': `object LightPalette { val Primary = Color(0xFF112233)\n val OnPrimary = Color.White }
      object DarkPalette { val Primary get() = Color(0xFFAABBCC)\n val OnPrimary = Color.Black }`,
    },
  ],
])('both modes by %s', async (_, files) => {
  expect(await imported(files)).toMatchObject([
    { light: { primary: '#112233' }, dark: { primary: '#AABBCC' } },
  ]);
});

test.each([
  ['Color(17, 34, 51)', '#112233'],
  ['Color(blue = 1f, red = 0.2f, green = 0f, alpha = .4f)', '#3300FF66'],
  ['Color(color = 0xFF_11_22_33L)', '#112233'],
  ['Color(0xFF112233.toInt())', '#112233'],
  ['Color(android.graphics.Color.parseColor("#112233"))', '#112233'],
  ['Color("#80112233".toColorInt())', '#11223380'],
  ['Brand.Navy\n.copy(alpha = 0.2f)', '#11223333'],
  ['Color.LightGray', '#CCCCCC'],
])('%s', async (expression, color) => {
  const text = `val scheme = lightColorScheme(primary = Color.Red, scrim = ${expression})
    object Brand { private const val NAVY = 0xFF112233\n val Navy = Color(NAVY) }`;
  expect((await importedOne({ '': text })).light.scrim).toBe(color);
});

test('what needs running is listed with its line', async () => {
  const { notes } = await importedOne({
    'a.kt': 'val s = lightColorScheme(\nprimary = Color.Red,\nsurface = if (x) a else b)',
  });
  expect(notes).toContainEqual({
    kind: 'skipped',
    file: 'a.kt',
    line: 3,
    text: expect.stringContaining('"surface" could not be read'),
  });
});

test.each([
  ['val a = Color.Red\nval b = Color(0xFF112233', 'a.kt: Line 2: "(" is never closed.'],
  ['val a = Color.Red\n/* x', 'a.kt: Line 2: a comment is never closed.'],
  ['val a = b\nval b = a\nval c = Color.Red', 'a.kt: Line 1: these refer to each other in a cycle'],
  [
    'val s = lightColorScheme(\nprimary = Navy)',
    'a.kt: Line 2: "primary" could not be read. It refers to "Navy"',
  ],
  [`val a = Color${'('.repeat(50_000)}`, 'nested deeper than the limit of 200'],
])('fault %#', (text, message) => expect(imported({ 'a.kt': text })).rejects.toThrow(message));

test("the local names of an app's functions are no part of its theme", async () => {
  const text = `object Brand { val main = Color(0xFF112233) }
    fun one(b: Color) { val a = b\n val main = Color.Red }\nfun two(a: Color) { val b = a }
    fun theme() { val ink = Brand.main\n use { lightColorScheme(primary = ink) } }`;
  expect((await importedOne({ 'a.kt': text })).light.primary).toBe('#112233');
});

test("an app's own class of colors gets a mapping, in both modes", async () => {
  const text = `val Navy = Color(0xFF112233)\nval LightPalette = SnackColors(brand = Navy)
    val DarkPalette = SnackColors(brand = Color(0xFFAABBCC))`;
  expect(await imported({ 'a.kt': text })).toMatchObject([
    {
      mapping: { chosen: { primary: 'brand' } },
      light: { primary: '#112233' },
      dark: { primary: '#AABBCC' },
    },
  ]);
});

test('pasted Dart is not taken for Kotlin', () => {
  const text = 'var scheme = lightColorScheme(); // fun fact\nvoid f(val) { val = Color(0xFF112233); }';
  expect(DESIGN_IMPORTERS.filter(({ recognizes }) => recognizes({ path: '', text }))).toEqual([]);
});
