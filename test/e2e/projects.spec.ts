import { appendFileSync, existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/e2e.ts';
import { themeRow } from '../support/library-page.ts';
import { button, harbor, projectRow, pubspec, stateOf } from '../support/projects-page.ts';
import { runCommand } from '../support/run-command.ts';

const SCHEMES = 'lib/theme/color_schemes.dart';
const schemesOf = (studio, project) => readFileSync(studio.path(project, SCHEMES), 'utf8');

async function openProjects(studio) {
  const page = await studio.open();
  await studio.tab('View', 'Projects');
  return page;
}

test('shows where each project stands, and exports the selected ones past one that cannot be', async ({
  studio,
}) => {
  studio.addTheme(harbor('#1F7A8C'));
  for (const name of ['behind', 'edited', 'gone', 'later'])
    studio.run('export', 'Harbor', '--to', name, '--target', 'flutter');
  studio.run('export', 'Harbor@1', '--to', 'pinned', '--target', 'flutter');
  studio.addTheme(harbor('#333333'));
  studio.addTheme(harbor('#0B5FA5'));
  appendFileSync(studio.path('edited/lib/theme/theme.dart'), '// my note\n');
  renameSync(studio.path('gone'), studio.path('moved'));
  const page = await openProjects(studio);

  await expect(stateOf(page, 'behind')).toHaveText('2 versions behind');
  await expect(stateOf(page, 'edited')).toHaveText('theme.dart was edited by hand');
  await expect(stateOf(page, 'gone')).toHaveText('Folder is missing');
  await expect(projectRow(page, 'pinned')).toContainText(/Harbor · pinned to v1\s*Flutter\s*Up to date/);
  await expect(page.locator('.diff .removed').first()).toContainText('primary: Color(0xFF1F7A8C)');
  await expect(page.locator('.diff .added').first()).toContainText('primary: Color(0xFF0B5FA5)');
  await expectAccessible(page);

  await page.getByLabel('Select edited').check();
  await button(page, 'Export 3 selected').click();
  await expect(page.getByRole('alert')).toContainText(
    'Exported 2 projects. 1 project could not be exported.',
  );
  await expect(stateOf(page, 'later')).toHaveText('Up to date');
  expect(
    ['behind', 'edited', 'later', 'pinned'].map((name) => schemesOf(studio, name).includes('0xFF0B5FA5')),
  ).toEqual([true, false, true, false]);

  await button(page, 'Back up and replace…').click();
  await button(page, 'Back up and export').click();
  await expect(stateOf(page, 'edited')).toHaveText('Up to date');
  expect(readdirSync(studio.path('edited/.theme-studio/backups'))).toHaveLength(1);

  await projectRow(page, 'edited').getByRole('button').first().press('ArrowDown');
  await studio.choose(studio.path('moved'));
  await button(page, 'Locate…').click();
  await expect(stateOf(page, 'moved')).toHaveText('2 versions behind');
  await button(page, 'Actions for moved').click();
  await page.getByRole('menuitem', { name: 'Unlink' }).click();
  await expect(page.getByRole('heading', { name: '4 projects' })).toBeVisible();
  expect(existsSync(studio.path('moved', SCHEMES))).toBe(true);
});

test("scanning links what is found, and a teammate's theme comes along with their later change", async ({
  studio,
}) => {
  const teammateExports = (primary) => {
    studio.write({
      'teammate/plum.theme.json': { format: 1, name: 'Plum', color: { primary, keep: ['primary'] } },
    });
    runCommand(studio.path('teammate'), ['import', 'plum.theme.json']);
    runCommand(studio.path('teammate'), ['export', 'Plum', '--to', '../code/plum', '--target', 'flutter']);
  };
  teammateExports('#111111');
  teammateExports('#6A3FA0');
  studio.addTheme(harbor('#0B5FA5'));
  studio.write({
    'code/a/pubspec.yaml': pubspec('shop', 'flutter_bloc'),
    'code/b/pubspec.yaml': pubspec('unwanted'),
  });
  const page = await openProjects(studio);
  await studio.choose(studio.path('code'));
  await button(page, 'Link a folder…').click();
  const dialog = page.getByRole('dialog', { name: '3 projects in code' });
  await expect(dialog).toContainText('Brings Plum');
  await expectAccessible(page);
  await dialog.getByLabel('unwanted').uncheck();
  await button(dialog, 'Link 2 projects').click();

  await expect(themeRow(page, 'Plum')).toBeVisible();
  await expect(stateOf(page, 'plum')).toHaveText('Up to date');
  await expect(projectRow(page, 'shop')).toContainText(/Harbor · latest\s*Flutter, BLoC\s*Not exported yet/);
  await button(page, 'Export 1 selected').click();
  await expect(stateOf(page, 'shop')).toHaveText('Up to date');
  expect(schemesOf(studio, 'code/a')).toContain('0xFF0B5FA5');

  teammateExports('#8E24AA');
  await studio.tab('View', 'Edit');
  await studio.tab('View', 'Projects');
  await expect(stateOf(page, 'plum')).toHaveText('Theme changed in the folder');
  await projectRow(page, 'plum').getByRole('button').first().click();
  await button(page, 'Add as a version').click();
  await expect(stateOf(page, 'plum')).toHaveText('Up to date');
  expect(studio.run('resolve', 'Plum@2', '--json').json[0].light.primary).toBe('#8E24AA');
});

test('an export can be cancelled while it waits, and the window answers meanwhile', async ({ studio }) => {
  studio.addTheme(harbor('#1F7A8C'));
  for (const name of ['a', 'b', 'c']) studio.run('export', 'Harbor', '--to', name, '--target', 'flutter');
  studio.addTheme(harbor('#0B5FA5'));
  // As if this process were exporting to b, which holds the app's export at that point.
  studio.write({ [`b/.theme-studio/export-${process.pid}-test/0.new`]: '' });
  const page = await openProjects(studio);
  await button(page, 'Export 3 selected').click();
  await expect(page.getByText('Exporting 2 of 3…')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(
    page.getByText('Exported 1 project. Cancelled, leaving 2 projects as they were.'),
  ).toBeVisible();
  expect(['a', 'b', 'c'].map((name) => schemesOf(studio, name).includes('0xFF0B5FA5'))).toEqual([
    true,
    false,
    false,
  ]);
});
