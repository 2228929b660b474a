import { expect, test } from 'vitest';
import { imported, importedOne } from '../../../support/design-import.ts';

const color = ($value, more = {}) => ({ $type: 'color', $value, ...more });
const LIGHT = { brand: color('#112233') };
const DARK = { brand: color('#AABBCC') };
const resolver = (contexts) => ({ resolutionOrder: [{ type: 'modifier', name: 'theme', contexts }] });

test.each([
  ['files', { 'Dark Mode.tokens.json': DARK, 'Light Mode.tokens.json': LIGHT }],
  ['a dark file over a base', { 'dark.json': DARK, 'base.json': LIGHT }],
  ['groups', { 'a.json': { color: { light: LIGHT, dark: DARK } } }],
  [
    '$extensions.mode',
    {
      'a.json': {
        brand: color('{ink}'),
        ink: color('#112233', { $extensions: { mode: { dark: '#AABBCC' } } }),
      },
    },
  ],
  [
    'a resolver',
    { 'x/r.json': resolver({ light: [{ $ref: '../one.json' }], dark: [DARK] }), 'one.json': LIGHT },
  ],
  [
    'sets and themes',
    {
      'a.json': {
        two: { brand: { value: '#AABBCC', type: 'color' } },
        one: { brand: { value: '#112233', type: 'color' } },
        $metadata: { tokenSetOrder: ['one', 'two'] },
        $themes: [
          { name: 'Light', selectedTokenSets: { one: 'enabled', two: 'disabled' } },
          { name: 'Dark', selectedTokenSets: { two: 'enabled', one: 'source' } },
        ],
      },
    },
  ],
])('both modes by %s', async (_, files) => {
  expect(await imported(files)).toMatchObject([
    { light: { primary: '#112233' }, dark: { primary: '#AABBCC' } },
  ]);
});

const modified = (type, value, space, more = {}) => ({
  $extensions: { 'studio.tokens': { modify: { type, value, space, ...more } } },
});

test.each([
  [color('#11223380'), '#11223380'],
  [color({ colorSpace: 'srgb', components: ['1', '0', '0.2'], alpha: '0.2' }), '#FF003333'],
  [color({ colorSpace: 'srgb', components: [1, 0, 0.2], alpha: 0.2, hex: '#000000' }), '#FF003333'],
  [color({ colorSpace: 'hsl', components: [120, 100, 25.1] }), '#008000'],
  [color({ colorSpace: 'oklch', components: [1, 0, 'none'] }), '#FFFFFF'],
  [color({ colorSpace: 'srgb', components: [{ $ref: '#/red/$root/$value/components/0' }, 1, 0] }), '#FFFF00'],
  [{ $ref: '#/red/$root' }, '#FF0000'],
  [color('{copy.$root}'), '#FF0000'],
  [color('rgba({red}, 20%)'), '#FF000033'],
  [color('{red}', modified('alpha', '0.2', 'srgb')), '#FF000033'],
  [color('{red}', modified('darken', '0.2', 'srgb')), '#CC0000'],
  [color('{red}', modified('lighten', '0.2', 'hsl')), '#FF3333'],
  [color('{red}', modified('lighten', '1', 'lch')), '#FFFFFF'],
  [color('{red}', modified('mix', '0.2', 'srgb', { color: '#0000FF' })), '#CC0033'],
])('value %#', async (scrim, expected) => {
  const red = { $root: color({ colorSpace: 'srgb', components: [1, 0, 0] }) };
  const sys = { color: { primary: color('#123'), 'on-primary': color('#fff'), scrim } };
  const { light, mapping } = await importedOne({
    'a.json': { red, copy: { $extends: '{red}' }, md: { sys } },
  });
  expect([light.scrim, mapping]).toEqual([expected, undefined]);
});

test('each brand is a theme', async () => {
  const themes = await imported({
    'r.json': resolver({ harbor: [LIGHT], forest: [{ brand: color('#2E7D32') }] }),
  });
  expect(themes.map(({ theme }) => [theme.name, theme.color.primary])).toEqual([
    ['Harbor', '#112233'],
    ['Forest', '#2E7D32'],
  ]);
});

test("the user's mapping replaces the proposed one", async () => {
  const files = { 'a.json': { ...LIGHT, sun: color('#FFCC00'), lost: color('{gone}') } };
  const { light, notes } = await importedOne(files, { mapping: { primary: 'sun', tertiary: 'brand' } });
  expect(light).toMatchObject({ primary: '#FFCC00', tertiary: '#112233' });
  expect(notes).toContainEqual({
    kind: 'skipped',
    file: 'a.json',
    line: 10,
    text: expect.stringContaining('"gone"'),
  });
  await expect(imported(files, { mapping: { primary: 'moon' } })).rejects.toThrow('"moon"');
});

const doubling = Object.fromEntries(
  Array.from({ length: 40 }, (_, n) => [
    `g${n + 1}`,
    { a: { $extends: `{g${n}}` }, b: { $extends: `{g${n}}` } },
  ]),
);

test.each([
  [
    { a: color('{b}'), b: color('{a}') },
    'a.json: Line 2: these refer to each other in a cycle: "a" → "b" → "a".',
  ],
  [{ a: { $extends: '{b}', ...LIGHT }, b: { $extends: '{a}' } }, 'is extended in a cycle'],
  [{ g0: LIGHT, ...doubling }, 'groups inherit more tokens than the limit'],
  [
    resolver({ light: [{ $ref: 'gone.json' }] }),
    'a.json: Line 8: it refers to "gone.json", which is not among these files.',
  ],
  [
    { resolutionOrder: [{ $ref: '#/sets/a' }], sets: { a: { sources: [{ $ref: '#/sets/a' }] } } },
    'in a cycle',
  ],
  [{ size: { $type: 'dimension', $value: '1px' } }, 'a.json: It holds no theme.'],
])('fault %#', (json, message) => expect(imported({ 'a.json': json })).rejects.toThrow(message));

test('where no name suggests a primary color, it is the one that tells the brands apart', async () => {
  const brand = (hex) => [{ red: color('#FF0000'), bg: color(hex) }];
  const themes = await imported({
    'r.json': resolver({ harbor: brand('#0B5FA5'), forest: brand('#2E7D32') }),
  });
  expect(themes.map(({ mapping }) => mapping.chosen)).toEqual([{ primary: 'bg' }, { primary: 'bg' }]);
});
