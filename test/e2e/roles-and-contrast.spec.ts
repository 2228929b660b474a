import { openColors } from '../support/color-page.ts';
import { expect, expectAccessible, test } from '../support/e2e.ts';
import { openTheme } from '../support/library-page.ts';

test('a role is explained, copied, overridden, audited and fixed', async ({ studio }) => {
  const { page, button, named, tile, type, expectRole } = await openColors(studio, { primary: '#2196F3' });
  const clipboard = () => studio.app.evaluate(({ clipboard }) => clipboard.readText());
  const badge = page.locator('ts-contrast-badge');
  await expect(page.locator('[data-mode=dark] [data-role]')).toHaveCount(46);
  await expect(badge).toHaveText('All pairs pass AA');

  await test.step('pointing and the keyboard', async () => {
    await tile('light', 'primary').focus();
    await page.keyboard.press('ArrowRight');
    await expect(page.locator('.roles-footer')).toContainText(
      'onPrimary in light: Primary palette, tone 100.',
    );
    await tile('dark', 'inverseSurface').hover();
    await expect(page.locator('.roles-footer')).toContainText(/Used by.*snack bar/i);
  });

  await test.step('copying', async () => {
    await tile('light', 'primary').click();
    await button('Copy for Flutter').click();
    await expect.poll(clipboard).toBe('Color(0xFF36618E)');
    await button('Copy as…').click();
    await page.getByRole('menuitem', { name: /^RGB/ }).click();
    await expect.poll(clipboard).toBe('rgb(54 97 142)');
    await page.keyboard.press('Escape');
  });

  await test.step('an override that fails is fixed in one click', async () => {
    await tile('light', 'onErrorContainer').click();
    await type('onErrorContainer override', '#999999');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await expectRole('light', 'onErrorContainer', '#999999');
    await expectRole('dark', 'onErrorContainer', '#FFDAD6');
    await expect(badge).toHaveText('1 pair fails AA');
    await badge.getByRole('button').click();
    await button('Fix: onErrorContainer on errorContainer').click();
    await expect(badge).toHaveText('All pairs pass AA');
    await button('Reset all').click();
  });

  await test.step('a kept color is never moved, only offered', async () => {
    await button('Keep Primary exactly').click();
    await expect(page.getByText('is itself the cause')).toBeVisible();
    await expect(button('Fix all')).toHaveCount(0);
    await expectAccessible(page);
    await page.getByRole('button', { name: /^Use #.*primary on surface/ }).click();
    await expect(badge).toHaveText('All pairs pass AA');
    await button('Undo').click();
  });

  await test.step('fix all, and look-alikes', async () => {
    await type('Primary', '#C62828');
    await type('Contrast value', '-1');
    await expect(page.getByText(/error and primary look alike/i).first()).toBeVisible();
    await button('Fix all').click();
    await expect(page.getByRole('button', { name: /^Fix/ })).toHaveCount(0);
    await expect(named('textbox', 'Primary')).toHaveValue('#C62828');
  });
});

test('an unreadable widget color is audited and fixed', async ({ studio }) => {
  const widgets = {
    filledButton: { background: '#FFFFFF', foreground: '#777777' },
    tabBar: { unselectedOpacity: { dark: 0.1 } },
  };
  studio.addTheme({ name: 'Harbor', color: { primary: '#0B5FA5' }, widgets });
  const page = await studio.open();
  await openTheme(page, 'Harbor');
  const badge = page.locator('ts-contrast-badge');
  await expect(badge).toHaveText('6 pairs fail AA');
  await badge.getByRole('button').click();
  const light = page.locator('ts-contrast-preview [data-mode=light]');
  await expect(light.locator('.finding').first()).toContainText('Darken Filled button › Label to #767676.');
  await expectAccessible(page);
  await light
    .getByRole('button', { name: /^Fix: filledButton.foreground/ })
    .first()
    .click();
  await expect(badge).toHaveText('4 pairs fail AA');
  await expect(light.locator('.pair', { hasText: 'filledButton.foreground' })).toHaveText(/4\.5\s*AA/);
  await page
    .getByRole('button', { name: /^Reset: tabBar/ })
    .first()
    .click();
  await expect(badge).toHaveText('2 pairs fail AA');
  await page.getByRole('button', { name: 'Fix all' }).click();
  await expect(badge).toHaveText('All pairs pass AA');
});
