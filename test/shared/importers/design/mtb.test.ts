import { expect, test } from 'vitest';
import { imported, importedOne } from '../../../support/design-import.ts';

test('core colors alone make a theme', async () => {
  const { theme } = await importedOne({
    'a.json': { coreColors: { primary: '#0b5fa5', tertiary: '#E07A1F' } },
  });
  expect(theme.color).toEqual({ primary: '#0B5FA5', tertiary: '#E07A1F' });
});

test('edited schemes are the truth, in any letter case', async () => {
  const light = { Primary: '#112233', background: '#FAFAFA', brandPink: '#FF00FF' };
  const back = await importedOne({ 'a.json': { Seed: '#FF0000', Schemes: { Light: light } } });
  expect(back.light).toMatchObject({ primary: '#112233', surface: '#FAFAFA' });
  expect(back.notes).toContainEqual({
    kind: 'skipped',
    text: 'Keys that are no scheme or role: "brandPink".',
  });
});

test.each([
  [
    '{"schemes": {"light": {\n"primary": "#12345"}}}',
    'a.json: Line 2: "schemes.light.primary" could not be read.',
  ],
  ['{"coreColors": {"primary": "#123456"}\n"schemes": {}}', 'a.json: Line 2: not valid JSON'],
  ['{"coreColors": {}}', 'a.json: It holds no theme.'],
])('fault %#', (text, message) => expect(imported({ 'a.json': text })).rejects.toThrow(message));
