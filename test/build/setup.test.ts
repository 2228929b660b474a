import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { neededInstall } from '../../build/setup/dependencies.js';
import { checkIntegrity } from '../../build/setup/fallback-electron.js';
import { BIN } from '../support/run-command.ts';

describe('which install is needed', () => {
  const manifest = { dependencies: { a: '^1.0.0' }, devDependencies: { b: '^2.0.0' } };
  const locked = {
    '': manifest,
    'node_modules/a': { version: '1.2.0' },
    'node_modules/b': { version: '2.0.0' },
    'node_modules/for-windows': { version: '1.0.0', optional: true },
  };
  const installed = (versions) => (folder) => versions[folder.replace('node_modules/', '')];

  it.each([
    ['nothing is installed', {}, 'ci'],
    ['a package is older than the lock file says', { a: '1.1.0', b: '2.0.0' }, 'ci'],
    ['all but another platform’s package is there', { a: '1.2.0', b: '2.0.0' }, undefined],
  ])('when %s', (_, versions, command) => {
    expect(neededInstall(manifest, locked, installed(versions))).toBe(command);
  });

  it('when package.json has outrun the lock file', () => {
    const newer = { ...manifest, dependencies: { a: '^3.0.0' } };
    expect(neededInstall(newer, locked, installed({ a: '1.2.0', b: '2.0.0' }))).toBe('install');
  });
});

it('refuses a fallback Electron with other bytes', () => {
  expect(() => checkIntegrity(new Uint8Array([1, 2, 3]))).toThrow(/Refusing .* its integrity is sha512-/);
});

it.runIf(process.platform === 'linux').each([
  ['npm start', 'build/start.js'],
  ['theme-studio', BIN],
])('%s without a display says so, and points to the command line', (_, script) => {
  const { DISPLAY, WAYLAND_DISPLAY, ...env } = process.env;
  const { status, stderr } = spawnSync(process.execPath, [script], { env, encoding: 'utf8' });
  expect(stderr).toMatch(/There is no display[^]*theme-studio(\.js)? --help/);
  expect(status).toBe(1);
});
