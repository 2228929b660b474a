import path from 'node:path';
import { test } from '../support/e2e.ts';
import { ROOT } from '../support/folders.ts';
import { SIZES } from '../support/studio.ts';

test('the Edit view', async ({ studio }) => {
  studio.addTheme({
    name: 'Harbor',
    color: { primary: '#0B5FA5', tertiary: '#E07A1F', keep: ['primary'] },
    widgets: { textField: { style: 'outline' }, snackBar: { behavior: 'floating' } },
  });
  const page = await studio.open();
  const shoot = (name) => page.screenshot({ path: path.join(ROOT, 'docs/images', `${name}.png`) });
  await studio.resize(SIZES.usual);
  await studio.appear('light');
  await page.locator('[data-widget=filledButton]').first().click();
  await page.mouse.move(0, 0);
  await shoot('editing-app');

  await studio.tab('Preview', 'Widgets');
  await studio.tab('Settings', 'Widgets');
  await page.locator('summary', { hasText: 'Text field' }).click();
  await page.getByRole('button', { name: 'Set Text field focused border for light and dark apart' }).click();
  await page.getByRole('button', { name: /^Text field focused border, dark:/ }).click();
  await page.getByRole('option', { name: 'tertiary', exact: true }).click();
  await page
    .locator('ts-widgets-panel details[open]')
    .evaluate((group) => group.scrollIntoView({ block: 'center' }));
  await shoot('editing-widgets');
});
