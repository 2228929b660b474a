import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/e2e.ts';
import { openWidgets } from '../support/widget-styles.ts';

const DEFAULTS = readFileSync(new URL('../fixtures/flutter-widget-defaults.txt', import.meta.url), 'utf8');

const row = (page, path) => page.locator(`.panel [data-path="${path}"]`);
const openGroup = (page, name) =>
  page.locator('ts-widgets-panel summary').getByText(name, { exact: true }).click();

async function type(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

async function chooseRole(page, path, role) {
  await row(page, path).locator('.color-option').click();
  await page.getByRole('listbox', { name: 'Roles' }).getByRole('option', { name: role, exact: true }).click();
}

test('every widget has Flutter’s defaults in Material 3, at high contrast and in Material 2', async ({
  studio,
}) => {
  const { page, expectStyles } = await openWidgets(studio);
  await expectStyles(DEFAULTS);
  await page.getByLabel('Preview contrast').selectOption('highContrast');
  await expectStyles(DEFAULTS, { contrast: 'HighContrast' });
  await page.getByLabel('Preview contrast').selectOption('standardContrast');
  await studio.tab('Settings', 'Shape');
  await page.getByRole('radio', { name: 'Material 2' }).click();
  await expectStyles(DEFAULTS, { material: 2 });
});

test('the Shape panel sets radii and density', async ({ studio }) => {
  const { page, expectStyles } = await openWidgets(studio);
  await studio.tab('Settings', 'Shape');
  await type(page.getByLabel('Radius for everything value'), '2');
  await expectStyles(`
    filledButton | R 2
    fab.large | R 2
    dialog | R 2
    menu | R 2
    snackBar | R 0
    outlinedCard | R 2, outline none`);

  const card = page.getByRole('textbox', { name: 'Card radius' });
  await type(card, 'pill');
  await expect(row(page, 'shape.radii.card').getByRole('alert')).toContainText('cannot be a pill');
  await type(card, '20');
  await page.getByRole('button', { name: 'Chip as a pill' }).click();
  await page.getByRole('combobox', { name: 'Density' }).selectOption('compact');
  await expectStyles(`
    card | R 20
    chip | R pill
    filledButton | H 32
    listTile:enabled | H 48`);
  await expect(row(page, 'shape.radii.card')).toHaveAttribute('data-state', 'set');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Reset Card radius' }).click();
  await expectStyles('card | R 2');

  const { x, y, width } = await page.getByRole('slider', { name: 'Radius for everything' }).boundingBox();
  await page.mouse.move(x + 12, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + width, y + 12, { steps: 5 });
  await page.mouse.up();
  await expectStyles('card | R 48\nmenu | R 4');
  await studio.menu('undo');
  await expectStyles('card | R 2');
});

test('the Widgets panel sets roles, colors, styles and elevations, which last', async ({ studio }) => {
  const { page, expectStyles } = await openWidgets(studio);
  await studio.tab('Settings', 'Widgets');
  await openGroup(page, 'Filled button');
  await chooseRole(page, 'widgets.filledButton.background', 'tertiary');
  await type(page.getByLabel('Filled button elevation value'), '4');
  await expectStyles(`
    filledButton:enabled | fill tertiary, ink onTertiary, E 4
    tonalButton:enabled | fill tertiary, ink onTertiary`);

  await row(page, 'widgets.filledButton.background').locator('.color-option').click();
  const fixed = page.getByRole('textbox', { name: 'Fixed color' });
  await type(fixed, 'sunny');
  await expect(page.getByRole('alert')).toContainText('"sunny" is not a color');
  await type(fixed, 'Color(0xFFFFD600)');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expectStyles('filledButton:enabled | fill #FFD600, ink #000000');
  await chooseRole(page, 'widgets.filledButton.foreground', 'onPrimary');
  await expect(page.getByText(/^Its contrast fails AA: 1\.4:1 in light\.$/)).toBeVisible();

  await openGroup(page, 'App bar');
  await page.getByRole('button', { name: 'Set App bar style for light and dark apart' }).click();
  await page.getByRole('combobox', { name: 'App bar style, light' }).selectOption('primary');
  await type(page.getByLabel('App bar opacity value'), '0.9');
  await type(page.getByLabel('App bar scrolled under value'), '12');
  await type(page.getByLabel('App bar elevation value'), '4');
  await expect(page.getByText('draws no shadow here until Shadow has a color')).toBeVisible();
  await chooseRole(page, 'widgets.appBar.shadow', 'shadow');
  await openGroup(page, 'Tab bar');
  await page.getByRole('combobox', { name: 'Tab bar style' }).selectOption('forAppBar');
  await openGroup(page, 'Text field');
  await page.getByRole('combobox', { name: 'Text field style' }).selectOption('filledOutline');
  await openGroup(page, 'Slider');
  await page.getByRole('switch', { name: 'Slider 2024 look' }).check();
  await openGroup(page, 'Snack bar');
  await page.getByRole('combobox', { name: 'Snack bar style' }).selectOption('floating');
  await expectStyles(`
    appBar.resting | fill primary@90/surface@90, ink onPrimary/onSurface, E 4
    appBar.scrolled | layer surfaceTint@14
    tabBar.primary [data-on=true] | ink #FFFFFF
    textField:enabled.theme .m-field-box | fill surfaceContainerHighest
    textField:enabled.theme .m-field-line | border outline
    textField:disabled .m-field-line | border onSurface@12
    textField:disabled .m-field-box | fill onSurface@4
    slider:enabled .m-inactive | fill secondaryContainer, H 16
    slider:enabled .m-thumb | W 4, H 44
    slider:pressed .m-bubble | fill inverseSurface, ink onInverseSurface
    snackBar | R 4, pad 16`);
  await expectAccessible(page);

  await studio.quit();
  const reopened = await studio.open();
  await expect(reopened.locator('[data-widget=filledButton]').first()).toHaveCSS(
    'background-color',
    'rgb(255, 214, 0)',
  );
});

test('the Widgets preview keeps its place during an edit, and scrolls to a widget just after one', async ({
  studio,
}) => {
  const page = await studio.open();
  await studio.tab('Preview', 'Widgets');
  await studio.tab('Settings', 'Widgets');
  const sample = (widget) => page.locator(`[data-mode=light] .m-group [data-widget=${widget}]`).first();
  const preview = page.locator('ts-widgets-preview');
  await openGroup(page, 'Slider');
  await expect(sample('slider')).toBeInViewport();
  await expect(preview).not.toHaveAttribute('data-changing');
  const before = await sample('slider').boundingBox();

  await preview.evaluate((element) => element.toggleAttribute('data-changing', true));
  expect(await sample('slider').boundingBox()).toEqual(before);
  await openGroup(page, 'Snack bar');
  await expect(sample('snackBar')).toBeInViewport();
});

test('tinted states and a Display P3 role reach the previews', async ({ studio }) => {
  const wide = 'color(display-p3 0 0.6 0.2)';
  const color = {
    primary: '#0B5FA5',
    overrides: { light: { primary: '#FF0000', surfaceTint: '#FF0000', primaryContainer: wide } },
  };
  const { page, expectStyles } = await openWidgets(studio, { color });
  await expect(page.locator('[data-widget=fab]').first()).toHaveCSS('background-color', wide);
  await studio.tab('Settings', 'Widgets');
  await openGroup(page, 'Page and states');
  await page.getByRole('switch', { name: 'tinted interactions' }).check();
  await page.getByRole('switch', { name: 'tinted disabled' }).check();
  // FlexColorScheme mixes 178 and 102 255ths of the role into black.
  await expectStyles(`
    listTile:hover | layer #B20000@7/any
    filledButton:disabled | fill #660000@12/any, ink #660000@38/any`);
});

test('the inspector explains a widget, traces a role and jumps to the setting', async ({ studio }) => {
  const { page, schemes } = await openWidgets(studio, {
    widgets: { fab: { background: { dark: 'tertiary' } } },
  });
  await studio.tab('Preview', 'App');
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const widget = (mode, id) => page.locator(`[data-mode=${mode}] [data-widget=${id}]`).first();

  await widget('light', 'filledButton').hover();
  await expect(inspector.getByRole('heading')).toHaveText('Filled button');
  await expect(inspector.getByRole('listitem')).toHaveText([
    new RegExp(`primary\\s+${schemes.light.primary}\\s+Fill · Flutter’s default. Primary palette, tone 40`),
    /onPrimary\s+#FFFFFF\s+Label · .* Contrast 6\.\d:1, passes AA/,
  ]);

  await widget('dark', 'fab').click();
  await widget('dark', 'slider').hover();
  await expect(inspector).toContainText('Icon · Follows Floating action button › Fill.');
  await inspector.getByRole('button', { name: 'tertiary', exact: true }).hover();
  await expect(inspector).toContainText('tertiary is used by floating action button.');
  await expect(page.locator('[data-uses-role]')).toHaveCount(1);
  await expectAccessible(page);
  await inspector.getByRole('button', { name: 'Fill', exact: true }).click();
  await expect(row(page, 'widgets.fab.background.dark').locator('.color-option')).toBeFocused();
  await inspector.getByRole('button', { name: 'Radius 16' }).click();
  await expect(page.getByRole('textbox', { name: 'Floating action button radius' })).toBeFocused();
  await inspector.getByRole('button', { name: 'tertiary', exact: true }).click();
  await expect(row(page, 'color.tertiary').locator(':focus')).toHaveCount(1);

  await page.getByRole('radio', { name: 'Booking' }).click();
  await expect(inspector).toBeHidden();
  await page.getByRole('application', { name: /^Light preview/ }).focus();
  await page.keyboard.press('ArrowDown');
  await expect(inspector.getByRole('heading')).toHaveText('App bar');
  await page.keyboard.press('Enter');
  await expect(inspector.getByRole('button', { name: 'surface', exact: true })).toBeFocused();
});
