import { expect, test } from 'vitest';
import { imported, importedOne } from '../../../support/design-import.ts';

const xml = (colors, more = '') =>
  `<resources>\n${Object.entries(colors)
    .map(([name, value]) => `<color name="${name}">${value}</color>\n`)
    .join('')}${more}</resources>`;
const LIGHT = { md_theme_primary: '#123', md_theme_onPrimary: '@android:color/white' };
const DARK = { md_theme_primary: '#FFAABBCC', md_theme_onPrimary: '#000' };

test.each([
  [
    'folders',
    {
      'values-night/colors.xml': xml(DARK),
      'values/colors.xml': xml(LIGHT),
      'values-v31/colors.xml': xml(DARK),
    },
  ],
  ['their looks', { 'colors (1).xml': xml(DARK), 'colors.xml': xml(LIGHT) }],
  [
    'a reference that changes at night',
    {
      'values/colors.xml': xml({ ...LIGHT, md_theme_primary: '@color/brand', brand: '#112233' }),
      'values-night/colors.xml': xml({ brand: '#ABC' }),
    },
  ],
  [
    'theme styles',
    {
      'values/colors.xml': xml({ navy: '#112233', mist: '#AABBCC' }),
      'values/themes.xml': xml(
        {},
        '<style name="App"><item name="colorPrimary">@color/navy</item><item name="colorPrimaryDark">#000</item></style>',
      ),
      'values-night/themes.xml': xml(
        {},
        '<style name="App"><item name="colorPrimary">@color/mist</item></style>',
      ),
    },
  ],
])('both modes by %s', async (_, files) => {
  expect(await imported(files)).toMatchObject([
    { light: { primary: '#112233' }, dark: { primary: '#AABBCC' } },
  ]);
});

test('alpha is first, custom colors are found, and what cannot be read has its line', async () => {
  const custom = {
    colorSale: '#C2185B',
    colorOnSale: '#FFF',
    colorSaleContainer: '#FFD9E2',
    colorOnSaleContainer: '#3E001D',
  };
  const { light, schemes, notes } = await importedOne({
    'colors.xml': xml({
      ...LIGHT,
      md_theme_scrim: '#80102030',
      md_theme_outline: '@color/m3_outline',
      ...custom,
    }),
  });
  expect(light.scrim).toBe('#10203080');
  expect(schemes.light.custom).toMatchObject([
    { name: 'Sale', roles: { color: '#C2185B', onContainer: '#3E001D' } },
  ]);
  expect(notes).toContainEqual({
    kind: 'skipped',
    file: 'colors.xml',
    line: 5,
    text: expect.stringContaining('@color/m3_outline'),
  });
});

test('pasted lines need no root', async () => {
  expect((await importedOne({ '': '<color name="colorPrimary">#112233</color>' })).light.primary).toBe(
    '#112233',
  );
});

test.each([
  [xml(LIGHT).replace('</color>', ''), 'a.xml: Line 4: not valid XML (missing end tag for element color).'],
  [
    xml({ ...LIGHT, md_theme_surface: 'FFFFF' }).replace('FFFFF', '#FFFFF'),
    'a.xml: Line 4: "md_theme_surface" could not be read.',
  ],
  [xml({ a: '@color/b', b: '@color/a' }), 'a.xml: Line 2: these refer to each other in a cycle'],
  [
    xml(Object.fromEntries(Array.from({ length: 9000 }, (_, n) => [`c${n}`, `@color/c${n + 1}`]))),
    'longer than the limit of 200',
  ],
  [xml(LIGHT, '<a>'.repeat(50_000)), 'nested deeper than the limit of 200'],
])('fault %#', (text, message) => expect(imported({ 'a.xml': text })).rejects.toThrow(message));
