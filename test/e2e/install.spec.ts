import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { expect, test } from '../support/e2e.ts';
import { ROOT } from '../support/folders.ts';

const shell = process.platform === 'win32';
// npm passes its settings for this checkout down to its scripts.
const withoutOurPackage = (env) =>
  Object.fromEntries(
    Object.entries(env).filter(([key]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/i.test(key)),
  );
const run = (command, args, cwd) =>
  execFileSync(command, args, {
    cwd,
    shell,
    encoding: 'utf8',
    stdio: 'pipe',
    env: withoutOurPackage(process.env),
  });

const SOURCES = {
  'a packed tarball': (studio) =>
    studio.path(run('npm', ['pack', '--silent', '--pack-destination', studio.folder], ROOT).trim()),
  'a git URL'(studio) {
    const copy = studio.path('repository');
    const isSource = (file) =>
      !/^(node_modules|dist|release|test|test-results|\.git)$/.test(path.relative(ROOT, file));
    cpSync(ROOT, copy, { recursive: true, filter: isSource });
    run('git', ['init'], copy);
    run('git', ['add', '.'], copy);
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', 'Copy'], copy);
    return `git+${pathToFileURL(copy)}`;
  },
};

for (const [source, prepare] of Object.entries(SOURCES)) {
  test(`npm install of ${source} gives a working command`, async ({ studio }) => {
    test.setTimeout(1_200_000);
    studio.write({ 'user/package.json': {} });
    const cwd = studio.path('user');
    run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', prepare(studio)], cwd);

    const bin = path.join(cwd, 'node_modules', '.bin', 'theme-studio');
    const options = { cwd, shell, env: studio.env };
    const command = (...args) => spawnSync(bin, args, { ...options, encoding: 'utf8' });
    expect(JSON.parse(command('resolve', 'Colors.blue', '--json').stdout).light.primary).toBe('#36618E');
    expect(command('import', 'B3261E', '--name', 'Ember').status).toBe(0);
    expect(command('export', 'Ember', '--to', 'app', '--target', 'flutter,css').status).toBe(0);
    expect(command('check', 'app').status).toBe(0);

    const window = spawn(bin, ['--remote-debugging-port=0', ...studio.switches], {
      ...options,
      stdio: 'ignore',
    });
    const portFile = studio.path('profile', 'DevToolsActivePort');
    const port = () => existsSync(portFile) && readFileSync(portFile, 'utf8').split('\n')[0];
    await expect.poll(port, { timeout: 600_000 }).toBeTruthy();
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port()}`);
    const page = () => browser.contexts()[0].pages()[0];
    await expect.poll(page).toBeTruthy();
    await expect(page().getByRole('navigation')).toContainText('Ember');
    await browser.close();
    window.kill();
    await once(window, 'exit');
  });
}
