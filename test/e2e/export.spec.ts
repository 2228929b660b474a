import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/e2e.ts';
import { button, finishExport, harbor, pubspec, startExport } from '../support/projects-page.ts';

const SCHEMES = 'app/lib/theme/color_schemes.dart';

test('Export… suits the project, shows the plan, saves a version and says what is left to do', async ({
  studio,
}) => {
  studio.write({ 'app/pubspec.yaml': pubspec('harbor_app', 'flutter_riverpod') });
  const page = await studio.open();
  const dialog = await startExport(studio, 'app');
  await expect(dialog.getByRole('heading', { name: 'harbor_app' })).toBeVisible();
  await expect(dialog.getByLabel('Flutter: Controller')).toHaveValue('riverpod');
  await expect(dialog.getByRole('region', { name: /^Changes to/ })).toContainText(
    'primary: Color(0xFF0B5FA5)',
  );
  await expect(dialog).toContainText('Still to add: shared_preferences');
  await expectAccessible(page);
  expect(readdirSync(studio.path('app'))).toEqual(['pubspec.yaml']);

  const folder = dialog.getByLabel('Flutter: Folder');
  await folder.fill('../elsewhere');
  await folder.press('Enter');
  await expect(dialog.getByRole('alert')).toHaveText('That leads outside the project folder.');
  await folder.fill('lib/ui/');
  await folder.press('Enter');
  await expect(dialog.getByRole('option', { name: /lib\/ui\/\s*theme\.dart/ })).toBeVisible();

  await button(dialog, 'Export').click();
  await expect(page.getByRole('dialog', { name: 'Exported to harbor_app' })).toContainText(
    'flutter pub add shared_preferences',
  );
  await expectAccessible(page);
  await button(page, 'Done').click();
  expect(readFileSync(studio.path('app/lib/ui/color_schemes.dart'), 'utf8')).toContain(
    "import 'package:flutter/material.dart';",
  );
  expect(studio.run('history', 'My brand', '--json').json).toHaveLength(1);
  expect(studio.run('check', 'app').status).toBe(0);
  expect(studio.run('sync', '--json').json).toMatchObject([
    { project: studio.path('app'), status: 'unchanged' },
  ]);
});

test('a file that is not ours waits for consent; a second theme and a pin are kept', async ({ studio }) => {
  studio.addTheme(harbor('#1F7A8C'));
  studio.addTheme(harbor('#0B5FA5'));
  studio.addTheme({ name: 'Plum', color: { primary: '#6A3FA0' } });
  studio.write({ [SCHEMES]: '// mine\n' });
  const page = await studio.open();
  const dialog = await startExport(studio, 'app');
  await expect(dialog).toContainText('Was not written by Theme Studio');
  await expect(button(dialog, 'Export')).toBeDisabled();

  await dialog.getByLabel('Version of Harbor').selectOption('Pinned to v1');
  await expect(dialog.getByRole('region', { name: /^Changes to/ })).toContainText(
    'primary: Color(0xFF1F7A8C)',
  );
  await dialog.getByLabel('Back up and replace 1 marked file').check();
  await finishExport(page);
  const [backup] = readdirSync(studio.path('app/.theme-studio/backups'));
  expect(
    readFileSync(
      studio.path('app/.theme-studio/backups', backup, 'lib/theme/color_schemes.dart.bak'),
      'utf8',
    ),
  ).toBe('// mine\n');

  await button(page, 'Export…').click();
  await page.getByRole('group', { name: 'Linked projects' }).getByRole('button').click();
  await button(page, 'Add a theme').click();
  await page.getByRole('dialog', { name: 'Add a theme' }).getByRole('button', { name: 'Plum' }).click();
  await expect(page.getByLabel('Version of Plum')).toBeVisible();
  await finishExport(page);
  const { themes } = JSON.parse(readFileSync(studio.path('app/theme-studio.json'), 'utf8'));
  expect(themes).toMatchObject([
    { name: 'Harbor', version: 1 },
    { name: 'Plum', version: 1 },
  ]);
});

test('the page cannot name a folder, or lead a target out of one', async ({ studio }) => {
  studio.addTheme(harbor('#0B5FA5'));
  studio.write({ 'app/pubspec.yaml': pubspec('app') });
  const page = await studio.open();
  const call = (name, input) =>
    page.evaluate(([name, input]) => window.studio.call(name, input), [name, input]);
  expect(await call('projects.plan', { id: 0 })).toEqual({ error: 'That folder was not chosen.' });
  expect((await call('projects.plan', { id: studio.path('app') })).error).toContain('refused');

  await studio.choose(studio.path('app'));
  const { id } = (await call('projects.choose')).value;
  const themeId = (await call('library.open', {})).value.summary.id;
  const setup = {
    themes: [{ themeId, version: 'latest' }],
    targets: [{ id: 'flutter', folder: '../outside' }],
  };
  expect((await call('projects.export', { jobs: [{ id, setup }] })).value).toMatchObject([
    { status: 'failed' },
  ]);
  expect(existsSync(studio.path('outside'))).toBe(false);
  const inside = { ...setup, targets: [{ id: 'flutter', folder: 'lib' }] };
  expect(await call('projects.diff', { id, setup: inside, path: 'pubspec.yaml' })).toEqual({
    error: 'That file is not part of the export.',
  });
});

test('the Code preview follows edits, shows every target and copies a file', async ({ studio }) => {
  studio.addTheme(harbor('#0B5FA5'));
  studio.run('export', 'Harbor', '--to', 'app', '--target', 'flutter');
  const page = await studio.open();
  await studio.tab('Preview', 'Code');
  const code = page.getByRole('region', { name: /^Code of/ });
  await page.getByRole('option', { name: 'color_schemes.dart' }).click();
  await expect(code.locator('.hljs-number').first()).toHaveText('0xFF0B5FA5');
  await expect(code.locator('.swatch').first()).toHaveCSS('background-image', /rgb\(11, 95, 165\)/);
  await page.locator('ts-code-preview').getByRole('button', { name: 'Copy' }).click();
  await expect
    .poll(() => studio.app.evaluate(({ clipboard }) => clipboard.readText()))
    .toBe(readFileSync(studio.path(SCHEMES), 'utf8'));
  await expectAccessible(page);

  const primary = page.getByRole('textbox', { name: /^Primary/ }).first();
  await primary.fill('#B3261E');
  await primary.press('Enter');
  await expect(code).toContainText('primary: Color(0xFFB3261E)');
  await page.getByLabel('Flutter: Controller').selectOption('BLoC');
  await expect(page.getByRole('option', { name: 'theme_controller.dart' })).toBeVisible();

  const target = page.getByRole('combobox', { name: 'Target', exact: true });
  for (const label of (await target.getByRole('option').allTextContents()).slice(1)) {
    const before = await page.getByRole('listbox', { name: 'Files' }).textContent();
    await target.selectOption({ label });
    await expect(page.getByRole('listbox', { name: 'Files' })).not.toHaveText(before);
    await expect(code).toContainText(/theme studio/i);
  }
});
