import scales from '../fixtures/flutter-type-scales.json' with { type: 'json' };
import { expect, expectAccessible, test } from '../support/e2e.ts';
import { submitForm, themeAction } from '../support/library-page.ts';

// Flutter's own tests give this seed a light primary of 36618E and a dark one of A0CAFD.
const BLUE = { name: 'Blue', color: { primary: '#2196F3' } };

async function open(studio, panel, theme = {}) {
  studio.addTheme({ ...BLUE, ...theme });
  const page = await studio.open();
  await studio.tab('Settings', panel);
  await studio.tab('Preview', 'Type');
  const field = (label) => page.getByLabel(label, { exact: true });
  return {
    page,
    field,
    async enter(label, text) {
      await field(label).fill(text);
      await field(label).press('Enter');
    },
    style: (name, mode = 'light') => page.locator(`[data-mode=${mode}] [data-style=${name}] .sample`),
    token: (name, mode = 'light') =>
      page.locator(`[data-mode=${mode}] [data-name=${JSON.stringify(name)}] .sample`),
  };
}

const metricsOf = (sample) =>
  sample.evaluate((element) => {
    const { fontSize, fontWeight, lineHeight, letterSpacing } = getComputedStyle(element);
    const size = parseFloat(fontSize);
    return {
      size,
      weight: Number(fontWeight),
      ...(lineHeight !== 'normal' && { lineHeight: Number((parseFloat(lineHeight) / size).toFixed(2)) }),
      letterSpacing: parseFloat(letterSpacing) || 0,
    };
  });

test("draws Flutter's Material 3 type scale, and follows the Type panel", async ({ studio }) => {
  const { page, field, enter, style } = await open(studio, 'Type');
  for (const [name, { material3 }] of Object.entries(scales))
    expect(await metricsOf(style(name)), name).toEqual(material3);

  await page.locator('[data-mode=dark] [data-style=bodyLarge]').click();
  await expect(field('Body large size')).toBeFocused();
  await enter('Body large size', '17.5');
  await field('Body large weight').selectOption('700');
  await enter('Body large line height', '2');
  await enter('Body large letter spacing', '-1');
  await enter('Type scale value', '1.5');
  await expect(style('labelSmall')).toHaveCSS('font-size', '16.5px');
  expect(await metricsOf(style('bodyLarge', 'dark'))).toEqual({
    size: 17.5,
    weight: 700,
    lineHeight: 2,
    letterSpacing: -1,
  });

  await field('Reset Body large size').click();
  await expect(style('bodyLarge')).toHaveCSS('font-size', '24px');
  await enter('Body large size', '0');
  await expect(page.getByRole('alert')).toHaveText('Enter a number from 1 to 400.');
  await expectAccessible(page);
});

test("draws Flutter's Material 2 type scale", async ({ studio }) => {
  const { style } = await open(studio, 'Type', { shape: { material: 2 } });
  const inks = {
    black: 'rgb(0, 0, 0)',
    black87: 'rgba(0, 0, 0, 0.867)',
    black54: 'rgba(0, 0, 0, 0.54)',
    white: 'rgb(255, 255, 255)',
    white70: 'rgba(255, 255, 255, 0.7)',
  };
  for (const [name, { material2, material2Colors }] of Object.entries(scales)) {
    expect(await metricsOf(style(name)), name).toEqual(material2);
    await expect(style(name)).toHaveCSS('color', inks[material2Colors[0]]);
    await expect(style(name, 'dark')).toHaveCSS('color', inks[material2Colors[1]]);
  }
});

test('takes a bundled, an installed or any family, and says when it substitutes', async ({ studio }) => {
  const { page, field, enter, style } = await open(studio, 'Type');
  const notes = page.getByText('is not on this computer');
  await field('Choose Display family').click();
  await field('Search fonts').fill('lor');
  await page.keyboard.press('Enter');
  await expect(style('titleSmall')).toHaveCSS('font-family', /^"Lora Variable"/);
  await expect(style('bodySmall')).toHaveCSS('font-family', /^"Roboto Variable"/);
  await expect
    .poll(() =>
      page.evaluate(() =>
        Array.from(document.fonts).some((face) => face.family.includes('Lora') && face.status === 'loaded'),
      ),
    )
    .toBe(true);

  await field('Choose Body family').click();
  await page.locator('.picker h3:text("Installed") + button').click();
  await expect(field('Body family')).not.toHaveValue('');
  await expect(notes).toHaveCount(0);

  await enter('Body family', 'Brand"; color: red; \\');
  await expect(notes).toHaveText([/shows Roboto/, /shows Roboto/]);
  expect(await metricsOf(style('bodySmall'))).toEqual(scales.bodySmall.material3);
});

test('draws each kind of token, and follows its references', async ({ studio }) => {
  const { page, field, enter, token } = await open(studio, 'Tokens');
  await page.getByRole('button', { name: 'Add a starter set' }).click();
  await enter('Spacing md value', '20 px');
  await enter('Spacing md name', '__proto__');
  await expect(token('__proto__')).toHaveCSS('width', '20px');
  await expect(token('page')).toHaveCSS('padding', '24px 20px');

  await field('Refer Radius card value to a token').click();
  await page.getByRole('menuitem', { name: 'xs' }).click();
  await expect(token('card')).toHaveCSS('border-radius', '4px');

  await enter('Font weight strong value', '800');
  await expect(token('price')).toHaveCSS('font-weight', '800');
  await expect(token('price')).toHaveCSS('color', 'rgb(54, 97, 142)');
  await expect(token('price', 'dark')).toHaveCSS('color', 'rgb(160, 202, 253)');

  await field('Edit Border hairline').click();
  await field('Border hairline color').selectOption('A fixed color');
  await enter('Border hairline color value', 'Color(0xFFFF8000)');
  await enter('Border hairline width', 'xs');
  await expect(token('hairline', 'dark')).toHaveCSS('border', '4px solid rgb(255, 128, 0)');

  await field('Edit Shadow raised').click();
  await page.getByRole('button', { name: 'Add a layer' }).click();
  await field('Shadow raised layer 2 color').selectOption('primary');
  await field('Remove Shadow raised layer 1').click();
  await enter('Shadow raised layer 1 blur', '0');
  await expect(token('raised')).toHaveCSS('box-shadow', 'rgba(54, 97, 142, 0.2) 0px 2px 0px 0px');

  await field('Edit Gradient hero').click();
  await field('Gradient hero begins at').selectOption('topLeft');
  await expect(token('hero')).toHaveCSS(
    'background-image',
    /^linear-gradient\(135deg, rgb\(54, 97, 142\) 0%/,
  );

  await enter('Duration quick value', 'slow');
  await expect(token('quick')).toHaveCSS('transition-duration', '0.4s');
  await field('Edit Breakpoint compact').click();
  await enter('Breakpoint compact max width', '480');
  await expect(page.locator('[data-mode=light] [data-name=compact]')).toContainText('width up to 480');
  await expectAccessible(page);
});

test('explains a cycle, a missing reference and a clash at the field, and keeps the draft', async ({
  studio,
}) => {
  const spacing = [
    { name: 'a', value: 4 },
    { name: '日本', value: '{spacing.a}' },
  ];
  const { page, field, enter } = await open(studio, 'Tokens', {
    tokens: { spacing, radii: [{ name: 'r', value: '{spacing.日本}' }] },
  });
  const alerts = (path, on = page) => on.locator(`.token[data-path="tokens.${path}"]`).getByRole('alert');

  await enter('Spacing a value', 'nothing');
  await expect(alerts('spacing.0')).toHaveText(
    /Enter a number from 0 to 10000, or the name of another spacing token/,
  );
  await enter('Spacing a value', '日本');
  await expect(alerts('spacing.0')).toHaveText(/cycle: "a" → "日本" → "a"/);

  await field('Spacing 日本 actions').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(alerts('radii.0')).toHaveText('There is no spacing token named "日本".');

  await field('Add spacing').click();
  await expect(field('Spacing spacing name')).toBeFocused();
  await page.keyboard.type('A');
  await page.keyboard.press('Enter');
  await expect(alerts('spacing.1')).toHaveText('Another spacing token is already named "a".');

  const reopened = await studio.reopen();
  await expect(alerts('spacing.1', reopened)).toHaveText(/already named/);
  await expect(reopened.getByRole('button', { name: '3 problems to fix' })).toBeVisible();
});

test("resets a sub-brand's token to its parent's", async ({ studio }) => {
  const spacing = [
    { name: 'sm', value: 8 },
    { name: 'md', value: 16 },
  ];
  const { page, field, enter, token } = await open(studio, 'Tokens', { tokens: { spacing } });
  await themeAction(page, /sub-brand/i);
  await submitForm(page, { Name: 'Kids' });
  await expect(page.locator('.token[data-state=inherited]')).toHaveCount(2);
  await enter('Spacing md value', '20');
  for (const [name, action] of [
    ['sm', 'Delete'],
    ['md', 'Reset to the parent’s'],
  ]) {
    await field(`Spacing ${name} actions`).click();
    await page.getByRole('menuitem', { name: action }).click();
  }
  await expect(token('md')).toHaveCSS('width', '16px');
});
