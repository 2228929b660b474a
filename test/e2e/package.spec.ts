import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '../support/e2e.ts';
import { ROOT } from '../support/folders.ts';
import { AS_ROOT } from '../support/studio.ts';

const FUSE_OFF = '0'.charCodeAt(0);

test('the packaged app runs outside the checkout, as a window and as the command', async ({ studio }) => {
  test.setTimeout(900_000);
  const out = studio.path('release');
  execFileSync(process.execPath, [path.join(ROOT, 'build', 'package.js'), '--test-build', '--out', out]);
  const folder = path.join(
    out,
    readdirSync(out).find((name) => /unpacked$|^mac/.test(name)),
  );
  const name = 'Theme Studio Test Build';
  const executable = [
    'theme-studio-test-build',
    'theme-studio-test-build.exe',
    `${name}.app/Contents/MacOS/${name}`,
  ]
    .map((file) => path.join(folder, file))
    .find(existsSync);
  expect((await getCurrentFuseWire(executable))[FuseV1Options.RunAsNode]).toBe(FUSE_OFF);

  const { DISPLAY, WAYLAND_DISPLAY, ...env } = studio.env;
  const run = (...args) =>
    spawnSync(executable, [...AS_ROOT, ...args], { cwd: studio.folder, env, encoding: 'utf8' });
  expect(JSON.parse(run('resolve', 'Colors.blue', '--json').stdout).light.primary).toBe('#36618E');
  expect(run('import', '#B3261E', '--name', 'Ember').status).toBe(0);
  expect(run('export', 'Ember', '--to', 'app', '--target', 'flutter').status).toBe(0);
  expect(existsSync(studio.path('app', 'lib', 'theme', 'theme.dart'))).toBe(true);
  expect(run('resolve', 'gone.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('gone.json'),
  });

  const backups = studio.path('library.sqlite.backups');
  rmSync(backups, { recursive: true });
  studio.write({ 'plum.theme.json': { format: 1, name: 'Plum', color: { primary: '#6750A4' } } });
  const page = await studio.open({ executable, args: ['plum.theme.json'] });
  expect(await studio.app.evaluate(({ app }) => app.isPackaged)).toBe(true);
  await page.getByRole('dialog').getByRole('button', { name: 'Add to library' }).click();
  await expect(page.getByRole('navigation')).toContainText('Plum');
  await expect(page.getByRole('navigation')).toContainText('Ember');
  await studio.tab('View', 'Projects');
  await expect(page.getByRole('main')).toContainText('Up to date');
  await expect
    .poll(() => (existsSync(backups) ? readdirSync(backups) : []))
    .toContainEqual(expect.stringMatching(/automatic.*\.sqlite$/));
});
