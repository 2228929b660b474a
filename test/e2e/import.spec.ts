import { expect, expectAccessible, test } from '../support/e2e.ts';
import { themeList } from '../support/library-page.ts';
import { expectPrimary } from '../support/previews.ts';

const names = (studio) =>
  studio
    .run('list', '--json')
    .json.map(({ name }) => name)
    .sort();
const add = (page) => page.getByRole('button', { name: 'Add to library' }).click();

async function drop(page, files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 800, y: 400, data });
}

test('a dropped project folder is previewed with its notes, and saved only on consent', async ({
  studio,
}) => {
  studio.write({
    'ferry/pubspec.yaml': 'name: ferry\n',
    'ferry/lib/colors.dart': 'const brand = Color(0xFFB3261E);\n',
    'ferry/lib/main.dart': `import 'colors.dart';
      final theme = ThemeData(
        colorScheme: ColorScheme.light(primary: brand, secondary: fromServer()),
      );`,
  });
  const page = await studio.open();
  const dialog = page.getByRole('dialog');
  await drop(page, [studio.path('ferry')]);
  await expectPrimary(dialog, 'light', '#B3261E');
  await expect(dialog.getByRole('region', { name: 'Skipped' })).toContainText(/fromServer[^]*line 3/);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  expect(names(studio)).toEqual(['My brand']);

  await drop(page, [studio.path('ferry')]);
  await dialog.getByLabel('Name').fill('Ferry');
  await add(page);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ferry');
  await expectPrimary(page, 'light', '#B3261E');
});

test('a broken file is explained, and a pasted list makes many themes', async ({ studio }) => {
  studio.write({ 'broken.json': '{\n  "format": 1,\n  "name" "Plum"\n}' });
  const page = await studio.open();
  await studio.menu('importFiles');
  await studio.choose(studio.path('broken.json'));
  await page.getByRole('button', { name: 'Choose files…' }).click();
  await expect(page.getByRole('alert')).toContainText('broken.json: Line 3');

  await page.getByLabel('Or paste').fill('Plum, #6750A4\nEmber, #B3261E\n<b>Moss</b>, #386A20');
  await page.getByRole('button', { name: 'Read pasted text' }).click();
  await page.getByLabel('Import Ember').uncheck();
  await add(page);
  await expect(themeList(page)).toContainText('<b>Moss</b>');
  expect(names(studio)).toEqual(['<b>Moss</b>', 'My brand', 'Plum']);
});

test('text pasted on the window is offered, and its mapping can be changed', async ({ studio }) => {
  const tokens = {
    ocean: { $type: 'color', $value: '#0B5FA5' },
    sunset: { $type: 'color', $value: '#B3261E' },
  };
  const page = await studio.open();
  await studio.app.evaluate(async ({ clipboard, BrowserWindow }, text) => {
    await clipboard.writeText(text);
    BrowserWindow.getAllWindows()[0].webContents.paste();
  }, JSON.stringify(tokens));
  const primary = page.getByLabel('Primary comes from');
  await primary.selectOption('ocean');
  await expectPrimary(page.getByRole('dialog'), 'light', '#0B5FA5');
  await primary.selectOption('sunset');
  await expectPrimary(page.getByRole('dialog'), 'light', '#B3261E');
});
