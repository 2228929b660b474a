import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '../support/e2e.ts';
import { openTheme, saveVersion, setPrimary, submitForm, themeAction } from '../support/library-page.ts';
import { expectPrimary } from '../support/previews.ts';
import { button, finishExport, harbor, pubspec, startExport, stateOf } from '../support/projects-page.ts';

/** With THEME_STUDIO_SHOTS naming a folder, each stop is pictured there in both sizes and modes. */
async function stop(studio, name) {
  if (process.env.THEME_STUDIO_SHOTS)
    await studio.screenshots(path.join(process.env.THEME_STUDIO_SHOTS, name));
}

const schemesIn = (studio, ...folders) => readFileSync(studio.path(...folders, 'color_schemes.dart'), 'utf8');

test('from a logo, past a failed pair, to an export', async ({ studio }) => {
  studio.write({
    'app/pubspec.yaml': pubspec('orchard', 'flutter_riverpod'),
    'logo.svg': `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 10">
      <circle cx="5" cy="5" r="5" fill="#F57C00"/><rect x="12" width="4" height="4" fill="#00897B"/></svg>`,
  });
  const page = await studio.open();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [studio.path('logo.svg')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 800, y: 400, data });
  await button(page, '#00897B as tertiary').click();
  await stop(studio, 'logo');
  await button(page, 'Use colors').click();
  await expectPrimary(page, 'light', '#F57C00');

  // This orange has 2.7:1 on white, so it cannot be read as the label of a text button.
  const badge = page.locator('ts-contrast-badge');
  await badge.getByRole('button', { name: /fail AA/ }).click();
  await expect(page.getByText('is itself the cause').first()).toBeVisible();
  await stop(studio, 'failed-pair');
  await page
    .getByRole('tabpanel', { name: 'Contrast preview' })
    .getByRole('button', { name: /^(Use|Fix) / })
    .first()
    .click();
  await expect(badge).toHaveText('All pairs pass AA');
  const fixed = await page.getByRole('textbox', { name: 'Primary', exact: true }).inputValue();

  await startExport(studio, 'app');
  await stop(studio, 'export');
  await button(page, 'Export').click();
  await expect(page.getByRole('dialog', { name: 'Exported to orchard' })).toBeVisible();
  await stop(studio, 'exported');
  expect(schemesIn(studio, 'app/lib/theme')).toContain(`primary: Color(0xFF${fixed.slice(1)})`);
});

test('from a Flutter project, through a new brand color, to three projects', async ({ studio }) => {
  const names = ['ferry', 'kiosk', 'tickets'];
  for (const name of names) studio.write({ [`code/${name}/pubspec.yaml`]: pubspec(name) });
  studio.write({
    'code/ferry/lib/main.dart': `const brand = Color(0xFF1F7A8C);
      final theme = ThemeData(colorScheme: ColorScheme.fromSeed(seedColor: brand), fontFamily: 'Lora');`,
  });
  const page = await studio.open();
  await studio.menu('importFiles');
  await studio.choose(studio.path('code/ferry'));
  await button(page, 'Choose a project folder…').click();
  await page.getByLabel('Name').fill('Ferry');
  await stop(studio, 'import');
  await button(page, 'Add to library').click();

  await studio.tab('View', 'Projects');
  await expect(button(page, 'Link a folder…').first()).toBeVisible();
  await stop(studio, 'no-projects');
  await studio.choose(studio.path('code'));
  await button(page, 'Link a folder…').first().click();
  await button(page, 'Link 3 projects').click();
  await button(page, 'Export 3 selected').click();
  await expect(stateOf(page, 'tickets')).toHaveText('Up to date');

  await studio.tab('View', 'Edit');
  await setPrimary(page, 'Colors.blue');
  await studio.tab('View', 'Compare');
  await expect(page.getByRole('region', { name: 'Settings that differ' })).toContainText(
    /#1F7A8C\s*→\s*#2196F3/,
  );
  await stop(studio, 'compare');
  await saveVersion(page, { Message: 'Bluer' });
  await studio.tab('View', 'Projects');
  await expect(stateOf(page, 'kiosk')).toHaveText('1 version behind');
  await stop(studio, 'behind');
  await button(page, 'Export 3 selected').click();
  for (const name of names) {
    await expect(stateOf(page, name)).toHaveText('Up to date');
    // Flutter's primary for the seed Colors.blue.
    expect(schemesIn(studio, 'code', name, 'lib/theme')).toContain('primary: Color(0xFF36618E)');
  }
});

test('a parent with five sub-brands, updated and exported at once', async ({ studio }) => {
  const brands = { Kids: '#C2185B', Cargo: '#5D4037', Plus: '#6A3FA0', Green: '#14632F', Nights: '#283593' };
  studio.write({ 'app/pubspec.yaml': pubspec('white_label') });
  studio.addTheme(harbor('#0B5FA5'));
  const page = await studio.open();
  for (const [name, primary] of Object.entries(brands)) {
    await themeAction(page, 'New sub-brand');
    await submitForm(page, { Name: name });
    await setPrimary(page, primary);
    await saveVersion(page);
    await openTheme(page, 'Harbor');
  }
  const dialog = await startExport(studio, 'app');
  for (const name of Object.keys(brands)) {
    await button(dialog, 'Add a theme').click();
    await page.getByRole('dialog', { name: 'Add a theme' }).getByRole('button', { name }).click();
  }
  await finishExport(page);

  await page.getByRole('textbox', { name: 'Tertiary', exact: true }).fill('#B85C00');
  await page.keyboard.press('Enter');
  await button(page, 'Keep Tertiary exactly').click();
  await saveVersion(page, { Message: 'An accent for offers' });
  await button(page, '5 sub-brands behind').click();
  await expect(page.getByRole('group', { name: 'Differences' })).toContainText('#B85C00');
  await stop(studio, 'update');
  await button(page, 'Update all 5').click();
  await openTheme(page, 'Kids');
  await stop(studio, 'sub-brand');
  await studio.tab('View', 'Projects');
  await button(page, 'Export 1 selected').click();
  await expect(stateOf(page, 'white_label')).toHaveText('Up to date');

  expect(readdirSync(studio.path('app/lib/theme'))).toContain('harbor');
  for (const [name, primary] of Object.entries(brands)) {
    const dart = schemesIn(studio, 'app/lib/theme', name.toLowerCase());
    expect(dart).toContain(`primary: Color(0xFF${primary.slice(1)})`);
    expect(dart).toContain('tertiary: Color(0xFFB85C00)');
  }
});
