import path from 'node:path';
import { expect, test } from '../support/e2e.ts';
import { ROOT } from '../support/folders.ts';
import { openTheme, saveVersion, setPrimary, submitForm, themeAction } from '../support/library-page.ts';
import { SIZES } from '../support/studio.ts';

test('the History view', async ({ studio }) => {
  const add = (name, color, ...options) => {
    studio.write({ 'next.theme.json': { format: 1, name, color: { keep: ['primary'], ...color } } });
    expect(studio.run('import', 'next.theme.json', ...options).status).toBe(0);
  };
  add('Harbor', { primary: '#1F7A8C' }, '-m', 'Teal, from the brand book');
  add(
    'Harbor',
    { primary: '#1F7A8C', tertiary: '#E07A1F' },
    '-m',
    'An accent for offers',
    '--label',
    'Spring',
  );
  add('Harbor', { primary: '#0B5FA5', tertiary: '#E07A1F', blend: 6 }, '-m', 'Deeper blue, tinted surfaces');
  add('Ember', { primary: '#B3401A' });
  add('Plum Health', { primary: '#6A3FA0' });

  const page = await studio.open();
  await studio.resize(SIZES.usual);
  await studio.appear('light');
  await openTheme(page, 'Harbor');
  await themeAction(page, 'New sub-brand');
  await submitForm(page, { Name: 'Harbor Kids' });
  await setPrimary(page, '#E5407A');
  await saveVersion(page);
  await openTheme(page, 'Harbor');
  await setPrimary(page, '#0A4F9E');
  await studio.tab('View', 'History');
  await page.getByRole('option', { name: 'Spring' }).click();
  await expect(page.locator('.toast')).toHaveCount(0);
  await page.screenshot({ path: path.join(ROOT, 'docs/images/history.png') });
});
