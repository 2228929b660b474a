import { existsSync, readdirSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, test } from '../support/e2e.ts';
import { openTheme, primaryField, setPrimary, themeRow } from '../support/library-page.ts';

const harbor = (primary) => ({ name: 'Harbor', color: { primary, keep: ['primary'] } });
const primaryOf = (studio, source) => studio.run('resolve', source, '--json').json[0]?.light.primary;

function inLibrary(studio, action) {
  const db = new Sqlite(studio.path('library.sqlite'));
  action(db);
  db.close();
}

test('the window and the command line share a library, and its backups', async ({ studio }) => {
  studio.addTheme(harbor('#111188'));
  const page = await studio.open();

  studio.addTheme(harbor('#222288'));
  await expect(primaryField(page)).toHaveValue('#222288');
  await setPrimary(page, '#333388');
  await expect(themeRow(page, 'Harbor')).toContainText('v2 · edited');
  studio.addTheme(harbor('#444488'));
  await expect(themeRow(page, 'Harbor')).toContainText('v3 · edited');
  await expect(primaryField(page)).toHaveValue('#333388');
  expect([primaryOf(studio, 'Harbor'), primaryOf(studio, 'Harbor@draft')]).toEqual(['#444488', '#333388']);

  await studio.choose(studio.path('copy.sqlite'));
  await studio.menu('backUp');
  await expect(page.getByText('Backed up the library to copy.sqlite')).toBeVisible();
  const restorers = [
    () => studio.run('restore', 'copy.sqlite'),
    async () => {
      await studio.menu('restore');
      await page.getByRole('button', { name: 'Choose a backup' }).click();
    },
  ];
  for (const [index, restore] of restorers.entries()) {
    await setPrimary(page, '#555588');
    await expect.poll(() => primaryOf(studio, 'Harbor@draft')).toBe('#555588');
    await restore();
    await expect(primaryField(page)).toHaveValue('#333388');
    const kept = readdirSync(studio.path('library.sqlite.backups')).filter((name) =>
      name.includes('before-restore'),
    );
    expect(kept).toHaveLength(index + 1);
  }
});

test('the window makes a backup by itself', async ({ studio }) => {
  await studio.open();
  const folder = studio.path('library.sqlite.backups');
  await expect
    .poll(() => existsSync(folder) && readdirSync(folder), { timeout: 60_000 })
    .toEqual([expect.stringMatching(/automatic\.sqlite$/)]);
});

test('a draft that cannot be written is shown as unsaved, and kept until it can be', async ({ studio }) => {
  studio.addTheme(harbor('#111188'));
  studio.addTheme({ name: 'Other', color: { primary: '#008800' } });
  const page = await studio.open();
  inLibrary(studio, (db) =>
    db.exec(`CREATE TRIGGER no_room BEFORE UPDATE ON drafts BEGIN SELECT RAISE(ABORT, 'No room.'); END`),
  );
  // The first question on closing is answered with Keep Working, and any later one with Quit.
  await studio.app.evaluate(({ dialog }) => {
    globalThis.asked = [];
    dialog.showMessageBox = async (_, { detail }) => ({
      response: Math.min(1, globalThis.asked.push(detail) - 1),
    });
  });
  await setPrimary(page, '#222288');
  await studio.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await expect.poll(() => studio.app.evaluate(() => globalThis.asked)).toEqual(['No room.']);
  await page.getByRole('button', { name: 'Not saved' }).click();
  await expect(page.getByRole('dialog', { name: 'The draft is not saved' })).toContainText('No room.');
  await page.keyboard.press('Escape');
  await openTheme(page, 'Other');
  await openTheme(page, 'Harbor');
  await expect(primaryField(page)).toHaveValue('#222288');
  expect(primaryOf(studio, 'Harbor@draft')).toBe('#111188');

  inLibrary(studio, (db) => db.exec('DROP TRIGGER no_room'));
  await expect(page.getByRole('button', { name: '1 change since v1' })).toBeVisible();
  expect(primaryOf(studio, 'Harbor@draft')).toBe('#222288');
});

test("a version from another engine keeps its colors until today's are asked for", async ({ studio }) => {
  studio.addTheme(harbor('#111188'));
  inLibrary(studio, (db) => {
    const resolved = JSON.parse(inflateSync(db.prepare('SELECT resolved FROM versions').pluck().get()));
    resolved.schemes.light.roles.primary = '#123456';
    db.exec('DROP TRIGGER versions_never_change');
    db.prepare('UPDATE versions SET resolved = ?').run(deflateSync(JSON.stringify(resolved)));
  });
  const page = await studio.open();
  await studio.tab('View', 'History');
  await page.getByRole('button', { name: 'See the differences' }).click();
  await expect(page.getByRole('dialog')).toContainText(/#123456.*#111188/s);
  await page.getByRole('button', { name: "Save today's values as v2" }).click();
  await expect(themeRow(page, 'Harbor')).toContainText('v2');
  expect([primaryOf(studio, 'Harbor@1'), primaryOf(studio, 'Harbor')]).toEqual(['#123456', '#111188']);
});

test('damage that is met while working offers the last good backup', async ({ studio }) => {
  studio.addTheme(harbor('#111188'));
  studio.addTheme(harbor('#222288'));
  inLibrary(studio, (db) =>
    db.exec(
      'DROP TRIGGER versions_never_change; UPDATE versions SET resolved = zeroblob(9) WHERE number = 2',
    ),
  );
  const page = await studio.open();
  await studio.app.evaluate(({ dialog }) => {
    dialog.showMessageBox = async ({ buttons }) => ({ response: buttons.indexOf('Restore Backup') });
  });
  await expect(themeRow(page, 'Harbor')).toContainText('v2');
  await studio.tab('View', 'History');
  await expect(themeRow(page, 'Harbor')).toContainText('v1');
  expect(primaryOf(studio, 'Harbor')).toBe('#111188');
  // The failed read was shown as well.
  expect(studio.errors.splice(0)).toEqual([expect.stringContaining('The library is damaged')]);
});
