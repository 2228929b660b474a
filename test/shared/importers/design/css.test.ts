import { expect, test } from 'vitest';
import { imported, importedOne } from '../../../support/design-import.ts';

const LIGHT = '--primary: #112233; --on-primary: #fff;';
const DARK = '--primary: #aabbcc; --on-primary: #000;';

test.each([
  [
    'a media query',
    `:root { ${LIGHT} } @media (prefers-color-scheme: dark) { :root:not(.light) { ${DARK} } }`,
  ],
  ['an attribute', `html { ${LIGHT} } html[data-theme="dark"] { ${DARK} }`],
  ['classes', `.dark-theme { ${DARK} } .light-theme { ${LIGHT} }`],
  ['dark by default', `:root { ${DARK} } .light { ${LIGHT} }`],
  [
    'light-dark()',
    'html { --mat-sys-primary: light-dark(#112233, #aabbcc); --mat-sys-on-primary: light-dark(white, black) }',
  ],
  [
    'references',
    ':root { --brand: 17 34 51; --primary: rgb(var(--brand)); --on-primary: var(--no, #fff) } .dark { --brand: 170 187 204 }',
  ],
  ['bare channels', `:root { --primary: 17, 34, 51; --on-primary: 0 0% 100% } .dark { ${DARK} }`],
  ["Tailwind's layers", `@theme { ${LIGHT} } @layer theme { :root { @variant dark { ${DARK} } } }`],
  [
    'shades and components beside it',
    `:root { ${LIGHT} --primary-light: #456; --primary-dark: #012 } .dark { ${DARK} } .promo { --primary: red }`,
  ],
  ['capitals', `.LIGHT { ${LIGHT} } .DARK { ${DARK} }`.toUpperCase()],
])('both modes by %s', async (_, text) => {
  expect(await imported({ 'a.css': text })).toMatchObject([
    { light: { primary: '#112233' }, dark: { primary: '#AABBCC' } },
  ]);
});

test('a lone medium-contrast file is not lost, and the other mode is derived', async () => {
  const { dark, notes } = await importedOne({ '': `.dark-medium-contrast { ${DARK} }` });
  expect(dark.primary).toBe('#AABBCC');
  expect(notes).toContainEqual({ kind: 'guessed', text: expect.stringContaining('no light scheme') });
});

test('other names get a mapping', async () => {
  const { mapping, light } = await importedOne({
    'a.css': ':root { --text-primary: #111; --brand-500: #f50; --brand-100: #fed; --bg: #fafafa }',
  });
  expect(mapping.chosen).toEqual({ primary: '--brand-500', neutral: '--bg' });
  expect(light).toMatchObject({ primary: '#FF5500', surface: '#FAFAFA' });
});

test.each([
  [`:root {\n${LIGHT}\n`, 'a.css: Line 1: not valid CSS (unclosed block).'],
  [':root {\n--primary: #12345; }', 'a.css: Line 2: "--primary" could not be read. A hex color has'],
  [
    ':root {\n--a: var(--b); --b: var(--a) }',
    'a.css: Line 2: these refer to each other in a cycle: "--a" → "--b" → "--a".',
  ],
  [`${'a{'.repeat(50_000)}${LIGHT}${'}'.repeat(50_000)}`, 'nested deeper than the limit of 200'],
])('fault %#', (text, message) => expect(imported({ 'a.css': text })).rejects.toThrow(message));

test('references that double at each step come to an end', async () => {
  const steps = Array.from(
    { length: 100 },
    (_, index) => `--a${index + 1}: var(--a${index}) var(--a${index});`,
  );
  expect(
    (await importedOne({ 'a.css': `:root { ${LIGHT} --a0: x; ${steps.join('')} }` })).light.primary,
  ).toBe('#112233');
});
