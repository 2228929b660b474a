import { expect, test } from 'vitest';
import { importOne, importText, withRoles } from './support.ts';

const brandsIn = async (text, path = '') =>
  (await importText(text, path)).map(withRoles).map(({ theme, light }) => `${theme.name} ${light.primary}`);

test.each([
  'name,primary\nHarbor Bank,#0B5FA5\nCoral,#FF7F00\n',
  'Our brands, 2026\n\nID;Colour;BRAND NAME;Owner\n1;0b5fa5;Harbor Bank;x\n;;;\n2;FF7F00;Coral;y\nExported on Monday',
  'sep=;\r\n"Name";"Primary color"\r\n"Harbor Bank";"#0B5FA5"\r\n"Coral";"#FF7F00"',
  'Harbor Bank\t#0B5FA5\nCoral\t0xFFFF7F00',
  'Harbor Bank, rgb(11, 95, 165)\nCoral, "rgb(255, 127, 0)"',
  'Harbor Bank: #0B5FA5\nCoral = Color(0xFFFF7F00)',
  '# Brands\n- Harbor Bank #0B5FA5\n- Coral - #ff7f00',
  '#0B5FA5 Harbor Bank\n#FF7F00 Coral',
  'Harbor Bank 0B5FA5\nCoral FF7F00',
  '| Brand | Hex |\n| --- | --- |\n| Harbor Bank | `#0B5FA5` |\n| Coral | #FF7F00 |',
  'Kunde,Farbe\nHarbor Bank,#0B5FA5\nCoral,#FF7F00',
])('%j', async (text) => {
  expect(await brandsIn(text)).toEqual(['Harbor Bank #0B5FA5', 'Coral #FF7F00']);
});

test('further columns are further brand colors', async () => {
  const { theme } = await importOne(
    'name,secondary,primary,neutral\n"Smith, ""Jones""",teal,#0B5FA5,#777777',
  );
  expect(theme).toMatchObject({
    name: 'Smith, "Jones"',
    color: { primary: '#0B5FA5', secondary: '#008080', neutral: '#777777', keep: ['primary', 'secondary'] },
  });
});

test('a name may look like markup', async () => {
  expect(await brandsIn('[Old] Plum, #6750A4\n<b>Moss</b>, #386A20')).toEqual([
    '[Old] Plum #6750A4',
    '<b>Moss</b> #386A20',
  ]);
});

test('names that repeat are numbered', async () => {
  expect(await brandsIn('A,#111111\na,#222222\nA,#333333')).toEqual([
    'A #111111',
    'a 2 #222222',
    'A 3 #333333',
  ]);
});

test.each(['#0b5fa5', ' Color(0xFF0B5FA5), \n', 'rgb(11, 95, 165)'])('%j alone is a seed', async (text) => {
  expect((await importOne(text)).theme).toEqual({ format: 1, name: 'Pasted', color: { primary: '#0B5FA5' } });
});

test.each([
  ['name,primary\nA,#0B5FA5\n\nB,#12345', /^b\.csv: Line 4: A hex color has/],
  ['name,primary\nA,\nB,#123456', 'Line 2: "A" has no primary color.'],
  ['A,#0B5FA5\nB,bleu', 'Line 2: "bleu" is not a color.'],
  ['name,primary\nA,123', 'Line 2: "123" looks like a color that a spreadsheet turned into a number.'],
  ['name,primary\n"A,#0B5FA5\nB,#123456', 'Line 2: a quotation mark is not closed'],
  ['city,people\nOslo,717710\nBergen,291940', 'b.csv: It holds no theme.'],
  ['name,primary\n', 'b.csv: It holds no theme.'],
])('%j is refused', async (text, message) => {
  await expect(importText(text, 'b.csv')).rejects.toThrow(message);
});

test('prose that mentions a color is no list', async () => {
  await expect(
    importText('Notes\n\nSee issue #123 for the details.\nIt is fixed.', 'notes.txt'),
  ).rejects.toThrow('holds no theme');
});
