import { openColors } from '../support/color-page.ts';
import { expect, expectAccessible, test } from '../support/e2e.ts';

const KEPT = { primary: '#0B5FA5', keep: ['primary'] };

test('brand colors: any notation, keep, the picker, gray, and custom colors', async ({ studio }) => {
  const { page, button, field, named, type, expectRole, tile } = await openColors(studio, KEPT);

  await test.step('notations', async () => {
    await type('Primary', 'Colors.tael');
    await expect(page.getByRole('alert')).toHaveText('Flutter has no Colors.tael.');
    await expectRole('light', 'primary', '#0B5FA5');
    await type('Primary', '#FF2196F3');
    await expectRole('light', 'primary', '#2196F3');
    await button('Use #FF2196').click();
    await expectRole('light', 'primary', '#FF2196');
    await type('Primary', 'Colors.blue');
  });

  await test.step('without keep, it is ColorScheme.fromSeed', async () => {
    await button('Keep Primary exactly').click();
    await expectRole('light', 'primary', '#36618E');
    await expectRole('dark', 'primary', '#A0CAFD');
    await button('Keep it exact').click();
    await expectRole('light', 'primary', '#2196F3');
  });

  await test.step('the picker is live, Escape drops it, and all of it is one undo step', async () => {
    await button('Pick Primary').click();
    await named('slider', 'Tone').press('End');
    await expectRole('light', 'primary', '#FFFFFF');
    await expectAccessible(page);
    await field('Color, in any notation').fill('red');
    await page.keyboard.press('Escape');
    await expect(button('Pick Primary')).toBeFocused();
    await expectRole('light', 'primary', '#2196F3');

    await page.keyboard.press('Enter');
    await named('slider', 'Hue').press('Home');
    await named('slider', 'Tone').press('Home');
    await button('Done').click();
    await expectRole('light', 'primary', '#000000');
    await button('Undo').click();
    await expectRole('light', 'primary', '#2196F3');
  });

  await test.step('a derived color can be set and reset', async () => {
    await type('Tertiary', 'E07A1F');
    await button('Keep Tertiary exactly').click();
    await expectRole('light', 'tertiary', '#E07A1F');
    await button('Reset Tertiary').click();
    await expectRole('light', 'tertiary', '#6B5778');
    await expect(button('Keep Tertiary exactly')).toHaveAttribute('aria-pressed', 'false');
    await expect(button('Reset Primary')).toHaveCount(0);
  });

  await test.step('gray', async () => {
    await type('Primary', '#777');
    await button('Keep it gray').click();
    await expectRole('dark', 'primary', '#C6C6C6');
  });

  await test.step('custom colors', async () => {
    await button('Add a custom color').click();
    await named('menuitem', 'Success').click();
    await type('Name of Success', 'In stock');
    await button('Keep In stock exactly').click();
    await expectRole('light', 'In stock color', '#2E7D32');
    await button('More for In stock').click();
    await type('In stock for dark', '#A5D6A7');
    await expectRole('dark', 'In stock color', '#A5D6A7');
    await button('Remove').click();
    await expect(tile('light', 'In stock color')).toHaveCount(0);
  });
});

test('scheme settings and presets give the colors of Flutter and FlexColorScheme', async ({ studio }) => {
  const { page, button, named, type, expectRole } = await openColors(studio, { primary: '#0000FF' });

  await named('combobox', 'Style').selectOption('vibrant');
  await expectRole('light', 'primary', '#343DFF');
  await named('combobox', 'Scheme settings apply to').selectOption('light');
  await type('Contrast value', '1');
  await expectRole('light', 'primary', '#00019F');
  await expectRole('dark', 'primary', '#BEC2FF');
  await named('combobox', 'Scheme settings apply to').selectOption('both');
  await expect(page.getByText('Light has settings of its own.')).toBeVisible();

  await named('radio', 'Flex').click();
  await expectRole('light', 'primary', '#0000FF');
  await expectRole('light', 'surface', '#FCFCFC');

  await button('Colors from a preset').click();
  await expect(page.getByRole('radiogroup', { name: 'Presets' }).getByRole('radio')).toHaveCount(67);
  await named('searchbox', 'Search presets').fill('mandy');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expectRole('light', 'primary', '#CD5758');
  await page.getByText('Used colors and swaps').click();
  await named('switch', 'Swap primary and secondary').click();
  await expectRole('light', 'primary', '#57C8D3');

  await page.getByRole('switch', { name: 'Grow from key colors' }).click();
  await named('combobox', 'Scheme settings apply to').selectOption('dark');
  await page.getByText('Custom tones').click();
  await type('Tone of primary', '100');
  await expectRole('dark', 'primary', '#FFFFFF');
  await expectAccessible(page);

  await button('Presets').click();
  await page.getByRole('radio', { name: 'Amber blue' }).check();
  await page.getByRole('dialog').getByRole('button', { name: 'New theme' }).click();
  await expectRole('dark', 'primary', '#FFB300');
  expect(studio.run('list').stdout).toContain('Amber blue');
});

test('colors come from a chosen, dropped or pasted image', async ({ studio }) => {
  const { page, button, expectRole } = await openColors(studio, KEPT);
  const suggestions = page.getByRole('list', { name: 'Suggested colors' }).locator('code');
  /** Hands the page a file of this text, or else a picture of this size that is one third orange and otherwise clear. */
  const handOver = (how, type, { text, size }) =>
    page.evaluate(
      async ({ how, type, text, size }) => {
        const canvas = new OffscreenCanvas(...(size ?? [1, 1]));
        const context = Object.assign(canvas.getContext('2d'), { fillStyle: '#E07A1F' });
        context.fillRect(0, 0, canvas.width / 3, canvas.height);
        const data = new DataTransfer();
        data.items.add(new File([text ?? (await canvas.convertToBlob({ type }))], 'logo', { type }));
        const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
        document.body.dispatchEvent(new (how === 'drop' ? DragEvent : ClipboardEvent)(how, options));
      },
      { how, type, text, size },
    );

  await handOver('paste', 'image/png', { size: [900, 600] });
  await expect(suggestions).toHaveText(['#E07A1F']);
  await handOver('drop', 'image/png', { text: 'not a picture' });
  await expect(page.getByRole('alert')).toHaveText(
    '"logo" cannot be read as a PNG, JPEG, WebP or SVG image.',
  );
  for (const type of ['image/jpeg', 'image/webp']) {
    await handOver('drop', type, { size: [900, 600] });
    await expect(suggestions.first()).toHaveText(/^#(DF|E[01])7[9AB](1[D-F]|2[01])$/);
    await handOver('drop', 'image/svg+xml', { text: '<svg xmlns="http://www.w3.org/2000/svg"/>' });
    await expect(page.getByRole('alert')).toContainText('wholly transparent');
  }

  studio.write({
    'logo.svg': `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10">
      <circle cx="5" cy="5" r="5" fill="#7B1FA2"/><rect x="12" width="4" height="4" fill="#00897B"/></svg>`,
  });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Choose an image…').click()]);
  await chooser.setFiles(studio.path('logo.svg'));
  await expect(suggestions).toHaveText(['#7B1FA2', '#00897B']);
  await button('#00897B as tertiary').click();
  await expectAccessible(page);
  await button('Use colors').click();
  await expectRole('light', 'primary', '#7B1FA2');
  await expect(page.getByRole('textbox', { name: 'Tertiary', exact: true })).toHaveValue('#00897B');
});
