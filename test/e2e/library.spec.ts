import { expect, expectAccessible, test } from '../support/e2e.ts';
import {
  openTheme,
  primaryField,
  saveVersion,
  setPrimary,
  submitForm,
  themeAction,
  themeList,
  themeRow,
} from '../support/library-page.ts';

const title = (page) => page.getByRole('heading', { level: 1 });
const rowNames = (page) => themeList(page).locator('strong');

test('themes are created, found, tagged, trashed and restored', async ({ studio }) => {
  let page = await studio.open();
  await expect(rowNames(page)).toHaveText(['My brand']);

  await test.step('a name that is taken is asked about', async () => {
    await page.keyboard.press('ControlOrMeta+n');
    await page.getByRole('dialog').getByLabel('Name').fill('my BRAND');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toHaveText('The library already has a theme named "My brand".');
    await submitForm(page, { Name: '<b>東京</b>', 'Brand color': 'Colors.red' });
    await expect(title(page)).toHaveText('<b>東京</b>');
    await expect(primaryField(page)).toHaveValue('#F44336');
  });

  await test.step('duplicate, rename, tag and favorite', async () => {
    await themeAction(page, 'Duplicate');
    await submitForm(page);
    await page.keyboard.press('F2');
    await submitForm(page, { Name: 'Café' });
    await setPrimary(page, '#00AA00');
    await themeAction(page, 'Tags');
    await submitForm(page, { Tags: 'client, food' });
    await themeRow(page, 'Café').click({ button: 'right', delay: 300 });
    await page.getByRole('menuitem', { name: 'Add to favorites' }).click();
    await expect(themeRow(page, 'Café')).toContainText('favorite');
    await expect(rowNames(page)).toHaveText(['<b>東京</b>', 'Café', 'My brand']);
  });

  await test.step('search by name, tag and color, and filter', async () => {
    for (const [text, name] of [
      ['東', '<b>東京</b>'],
      ['foo', 'Café'],
      ['#0a5fb0', 'My brand'],
    ]) {
      await page.keyboard.press('ControlOrMeta+k');
      await page.keyboard.insertText(text);
      await page.keyboard.press('Enter');
      await expect(rowNames(page)).toHaveText([name]);
      await expect(title(page)).toHaveText(name);
    }
    await page.getByRole('searchbox', { name: 'Search themes' }).fill('');
    await page.getByRole('button', { name: 'Filter and sort' }).click();
    await page.getByRole('combobox', { name: 'Sort by' }).selectOption('Newest');
    await expect(rowNames(page)).toHaveText(['Café', '<b>東京</b>', 'My brand']);
    await page.getByRole('combobox', { name: 'Show' }).selectOption('Favorites');
    await expect(rowNames(page)).toHaveText(['Café']);
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Show all themes' }).click();
  });

  await test.step('the trash gives back what was put in it', async () => {
    await expect(rowNames(page)).toHaveCount(3);
    await themeList(page).press('Home');
    await expect(title(page)).toHaveText('Café');
    await page.keyboard.press('Delete');
    await expect(title(page)).toHaveText('<b>東京</b>');
    await page.keyboard.press('F2');
    await submitForm(page, { Name: 'Café' });
    await page.getByRole('button', { name: 'Trash' }).click();
    await expect(page.getByRole('dialog', { name: 'Trash' })).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Restore Café' }).click();
    await submitForm(page);
    await page.getByRole('button', { name: 'Close', exact: true }).click();
    await expect(title(page)).toHaveText('Café 2');
    await expect(primaryField(page)).toHaveValue('#00AA00');
  });

  await test.step('what is still being typed survives quitting', async () => {
    await openTheme(page, 'My brand');
    await primaryField(page).fill('#123456');
    page = await studio.reopen();
    await expect(title(page)).toHaveText('My brand');
    await expect(primaryField(page)).toHaveValue('#123456');
  });

  await test.step('an emptied library says what to do', async () => {
    for (const left of [2, 1, 0]) {
      await themeAction(page, 'Move to trash');
      await expect(rowNames(page)).toHaveCount(left);
    }
    await expect(page.getByRole('heading', { name: 'The library is empty' })).toBeVisible();
    await page.getByRole('button', { name: 'Trash' }).click();
    await page.getByRole('button', { name: 'Empty trash' }).click();
    await page.getByRole('button', { name: 'Delete forever' }).click();
    await expect(page.getByText('The trash is empty.')).toBeVisible();
  });
});

test('versions are restored, and sub-brands follow their parent when asked', async ({ studio }) => {
  studio.addTheme({ name: 'Harbor', color: { primary: '#1F7A8C' } });
  const page = await studio.open();
  const entries = page.getByRole('listbox', { name: 'Versions' }).getByRole('option');

  await page.getByRole('button', { name: 'Save version' }).click();
  await expect(page.getByText('Nothing has changed since v1.')).toBeVisible();
  for (const name of ['Kids', 'Pro', 'Lite']) {
    await themeAction(page, 'New sub-brand');
    await submitForm(page, { Name: name });
    if (name === 'Kids') await setPrimary(page, '#E91E63');
    await saveVersion(page);
    await expect(themeRow(page, name)).toContainText('from Harbor · v1');
    await openTheme(page, 'Harbor');
  }

  await setPrimary(page, '#0B5FA5');
  await expect(page.getByRole('button', { name: '1 change since v1' })).toBeVisible();
  await saveVersion(page, { Message: 'Bluer', Label: 'Spring' });

  await test.step('restoring keeps the draft that was there', async () => {
    await setPrimary(page, '#AA0000');
    await studio.tab('View', 'History');
    await expect(entries).toHaveText([
      /Draft/,
      /v2\s*Spring.*Bluer.*#1F7A8C → #0B5FA5/s,
      /v1.*First version/s,
    ]);
    await entries.last().click();
    await page.getByRole('button', { name: 'Restore as draft' }).click();
    await expect(entries).toHaveText([/Draft.*#1F7A8C/s, /Draft set aside.*#AA0000/s, /v2/, /v1/]);
    await expectAccessible(page);
    await entries.nth(1).click();
    await page.getByRole('button', { name: 'Restore as draft' }).click();
    await studio.tab('View', 'Edit');
    await expect(primaryField(page)).toHaveValue('#AA0000');
  });

  await test.step('one sub-brand is updated, then the rest', async () => {
    await expect(themeRow(page, 'Pro')).toContainText('behind Harbor');
    await page.getByRole('button', { name: '3 sub-brands behind' }).click();
    await page.getByRole('combobox', { name: 'Sub-brand' }).selectOption('Pro');
    await expect(page.getByRole('group', { name: 'Differences' })).toContainText('#0B5FA5');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Update this one' }).click();
    await page.getByRole('button', { name: 'Update all 2' }).click();
    await expect(themeRow(page, 'Lite')).toContainText('from Harbor · v2');
    await themeAction(page, 'Move to trash');
    for (const [name, color] of [
      ['Pro', '#0B5FA5'],
      ['Kids', '#E91E63'],
    ]) {
      await openTheme(page, name);
      await expect(primaryField(page)).toHaveValue(color);
    }
    await page.getByRole('button', { name: 'From Harbor v2' }).click();
    await expect(page.getByRole('dialog', { name: 'Based on Harbor v2' })).toContainText(/Primary.*#E91E63/s);
  });
});

test('adding a theme whose name is taken asks what to do', async ({ studio }) => {
  const page = await studio.open();
  const addPreset = async (answer?) => {
    await page.getByRole('navigation').getByRole('button', { name: 'Presets' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'New theme' }).click();
    if (answer) await page.getByRole('button', { name: answer }).click();
  };
  await addPreset();
  await expect(rowNames(page)).toHaveCount(2);
  const name = await title(page).innerText();
  await setPrimary(page, '#123456');
  await saveVersion(page);
  await addPreset('Skip it');
  await addPreset('Add as a version');
  await expect(themeRow(page, name)).toContainText('v3');
  await addPreset('Keep both');
  await expect(title(page)).toHaveText(`${name} 2`);
  await expect(rowNames(page)).toHaveCount(3);
});

test('a long list draws only the rows in sight', async ({ studio }) => {
  const colors = Array.from({ length: 120 }, (_, index) => `#${100_000 + index}`);
  studio.run('import', ...colors);
  const page = await studio.open();
  await expect(rowNames(page).first()).toHaveText('#100000');
  await expect(async () => {
    await themeList(page).press('End');
    await expect(title(page)).toHaveText('#100119', { timeout: 1000 });
  }).toPass();
  await expect(themeRow(page, '#100119')).toBeInViewport();
  expect(await rowNames(page).count()).toBeLessThan(30);

  await test.step('rows that have scrolled away leave nothing behind', async () => {
    const nodes = () => themeList(page).evaluate((list) => list.childNodes.length);
    const before = await nodes();
    await themeList(page).press('Home');
    await expect(themeRow(page, '#100000')).toBeInViewport();
    await themeList(page).press('End');
    await expect(themeRow(page, '#100119')).toBeInViewport();
    await expect.poll(nodes).toBe(before);
  });
});
