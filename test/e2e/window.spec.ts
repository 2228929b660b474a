import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from '../support/e2e.ts';
import { ROOT } from '../support/folders.ts';
import { primaryField, setPrimary, submitForm } from '../support/library-page.ts';
import { expectPrimary } from '../support/previews.ts';

const draftPrimary = (studio) => studio.run('resolve', 'My brand@draft', '--json').json[0].light.primary;

test('shortcuts and the menu undo, redo, switch views and save what is still being typed', async ({
  studio,
}) => {
  const page = await studio.open();
  await setPrimary(page, '#B3261E');
  await page.keyboard.press('ControlOrMeta+z');
  await expectPrimary(page, 'light', '#0B5FA5');
  await studio.menu('redo');
  await expectPrimary(page, 'light', '#B3261E');

  await primaryField(page).press('End');
  await page.keyboard.type('0');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(primaryField(page)).toHaveValue('#B3261E');
  await expectPrimary(page, 'light', '#B3261E');

  await primaryField(page).fill('#6750A4');
  await page.keyboard.press('ControlOrMeta+s');
  await submitForm(page);
  expect(studio.run('resolve', 'My brand@1', '--json').json[0].light.primary).toBe('#6750A4');

  await page.keyboard.press('ControlOrMeta+2');
  await expect(page.getByRole('main', { name: 'History' })).toBeVisible();
  await page.getByRole('tab', { name: 'History' }).press('ArrowRight');
  await expect(page.getByRole('main', { name: 'Compare' })).toBeVisible();
});

test('a drag of a slider is one undo step', async ({ studio }) => {
  const page = await studio.open();
  const slider = page.getByRole('slider', { name: 'Contrast' });
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width, y + height / 2, { steps: 8 });
  await page.mouse.up();
  await expect(slider).toHaveValue('1');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(slider).toHaveValue('0');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('the previews switch to high contrast and to another vision', async ({ studio }) => {
  const page = await studio.open();
  await setPrimary(page, '#FF0000');
  await page.getByLabel('Preview vision').selectOption('grayscale');
  const { x, y, height } = await page.locator('[data-mode=light] [data-widget=filledButton]').boundingBox();
  const picture = await page.screenshot({ clip: { x: x + 8, y: y + height / 2, width: 1, height: 1 } });
  const pixel = await studio.app.evaluate(
    ({ nativeImage }, png) => [
      ...nativeImage.createFromDataURL(`data:image/png;base64,${png}`).toBitmap().subarray(0, 3),
    ],
    picture.toString('base64'),
  );
  // Red's luminance is 0.2126, which is 127 in sRGB.
  for (const channel of pixel) expect(Math.abs(channel - 127)).toBeLessThan(3);

  await page.getByLabel('Preview contrast').selectOption('highContrast');
  await expectPrimary(
    page,
    'light',
    studio.run('resolve', '#FF0000', '--json').json[0].lightHighContrast.primary,
  );
});

test('a second launch hands its file to the window that is open', async ({ studio }) => {
  studio.write({ 'plum.theme.json': { format: 1, name: 'Plum', color: { primary: '#6750A4' } } });
  const page = await studio.open();
  const options = { cwd: studio.folder, env: studio.env, stdio: 'ignore' };
  const second = spawn(process.env.TEST_ELECTRON, [ROOT, ...studio.switches, 'plum.theme.json'], options);
  expect((await once(second, 'exit'))[0]).toBe(0);
  await expect(page.getByRole('dialog').getByLabel('Name')).toHaveValue('Plum');
});

test('a request to terminate stores the last edit', async ({ studio }) => {
  test.skip(process.platform === 'win32', 'Windows has no such signal.');
  const page = await studio.open();
  await primaryField(page).fill('#B3261E');
  const closed = studio.app.waitForEvent('close');
  process.kill(await studio.app.evaluate(() => process.pid), 'SIGTERM');
  await closed;
  expect(draftPrimary(studio)).toBe('#B3261E');
});
