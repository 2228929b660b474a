import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/e2e.ts';
import { primaryField, setPrimary, saveVersion, submitForm } from '../support/library-page.ts';
import { expectPrimary } from '../support/previews.ts';

test('brand color in, a saved version, a Flutter theme out, and all of it there on reopening', async ({
  studio,
}) => {
  studio.write({ 'app/pubspec.yaml': 'name: ferry\ndependencies:\n  flutter:\n    sdk: flutter\n' });
  let page = await studio.open();
  await expect(page.getByRole('heading', { name: 'Light', exact: true })).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Dark', exact: true })).toBeVisible();
  await expectAccessible(page);

  await setPrimary(page, '2196f3');
  await expectPrimary(page, 'light', '#2196F3');
  // Flutter's dark primary for Colors.blue.
  await expectPrimary(page, 'dark', '#A0CAFD');
  await studio.menu('rename');
  await submitForm(page, { Name: 'Harbor' });
  await saveVersion(page, { Message: 'First blue' });

  await studio.choose(studio.path('app'));
  await page.getByRole('button', { name: 'Export…' }).click();
  await page.getByRole('button', { name: 'Choose a folder…' }).click();
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  const written = (name) => readFileSync(studio.path('app', 'lib', 'theme', name), 'utf8');
  expect(written('color_schemes.dart')).toMatch(/lightColorScheme[^;]*primary: Color\(0xFF2196F3\)/);
  expect(written('color_schemes.dart')).toMatch(/darkColorScheme[^;]*primary: Color\(0xFFA0CAFD\)/);
  expect(written('theme.dart')).toContain('ThemeData');

  await studio.resize([1100, 720]);
  await studio.appear('dark');
  // The last edit is still in its field.
  await primaryField(page).fill('#B3261E');
  page = await studio.reopen();

  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Harbor');
  await expectPrimary(page, 'light', '#B3261E');
  await expect(page.getByRole('banner')).toContainText('1 change');
  expect(await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);
  expect(
    await studio.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize()),
  ).toEqual([1100, 720]);
  expect(studio.run('history', 'Harbor', '--json').json).toMatchObject([
    { version: 1, message: 'First blue' },
  ]);
  expect(studio.run('check', 'app').status).toBe(0);
});
