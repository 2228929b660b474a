import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { BIN } from '../../support/run-command.ts';
import { BLUE, check, exportTo, read, RED, SCHEMES_FILE, snapshot } from './support.ts';

/** Loaded into the real command: at the given call of a function of `fs` it kills the process, or fails. */
const FAULT = `
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
const [name, at, code] = process.env.FAULT.split(' ');
const original = fs[name];
let calls = 0;
fs[name] = (...args) => {
  if (++calls !== Number(at)) return original(...args);
  if (!code) process.kill(process.pid, 'SIGKILL');
  throw Object.assign(new Error(code), { code });
};
syncBuiltinESMExports();`;

/** A project with one theme, and an export that removes, replaces and adds files in it. */
async function setUp() {
  const { folder, path, run } = workspace({ 'fault.mjs': FAULT, 'red.theme.json': RED });
  const targets = ['flutter', { id: 'flutter', folder: 'lib/old' }];
  await exportTo(path('app'), BLUE, { targets });
  const args = ['export', 'red.theme.json', '--target', 'flutter,flutter=lib/new,flutter=lib/newer', '--to'];
  const runWithFault = (fault, project = 'app') =>
    spawnSync(process.execPath, ['--import', pathToFileURL(path('fault.mjs')).href, BIN, ...args, project], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, FAULT: fault },
    });
  const exportOld = (project, options = {}) => exportTo(path(project), BLUE, { targets, ...options });
  return { path, run, args, runWithFault, exportOld, before: snapshot(path('app')) };
}

describe('a killed export', () => {
  test('is undone by the next, at whichever file it stopped', async () => {
    const { path, runWithFault, exportOld, before } = await setUp();
    let kills = 0;
    for (const faults of [
      ['writeFileSync 2'],
      ['rmSync 2'],
      ...[1, 2, 3, 4, 5].map((at) => [`renameSync ${at}`]),
      ['renameSync 5', 'renameSync 2'],
    ]) {
      const project = `app-${++kills}`;
      cpSync(path('app'), path(project), { recursive: true });
      // A second fault strikes while the first is being undone.
      for (const fault of faults) expect(runWithFault(fault, project).status).not.toBe(0);
      expect(snapshot(path(project))).not.toEqual(before);
      expect((await exportOld(project)).status).toBe('unchanged');
      expect(snapshot(path(project))).toEqual(before);
    }
  });

  test('fails the check, needs no consent to repeat, and then is whole', async () => {
    const { path, run, args, runWithFault } = await setUp();
    runWithFault('renameSync 3');
    expect(await check(path('app'))).toMatchObject({ interrupted: true });
    expect(run('sync', 'app', '--dry-run').status).toBe(0);
    expect(run(...args, 'app')).toMatchObject({
      status: 0,
      stderr: 'app: An interrupted export was undone first.\n',
    });
    run(...args, 'fresh');
    expect(snapshot(path('app'))).toEqual(snapshot(path('fresh')));
  });

  test('does not cost an edit that was made afterwards', async () => {
    const { path, runWithFault, exportOld } = await setUp();
    runWithFault('renameSync 3');
    appendFileSync(path('app', SCHEMES_FILE), '// after the crash\n');
    expect((await exportOld('app')).status).toBe('conflict');
    expect(read(path('app'), SCHEMES_FILE)).toContain('// after the crash');
  });
});

test.each(['writeFileSync 2 ENOSPC', 'renameSync 4 EACCES'])(
  'the failure %s changes nothing',
  async (fault) => {
    const { path, runWithFault, before } = await setUp();
    const { status, stderr } = runWithFault(fault);
    expect(stderr).toMatch(
      /^theme-studio: app: lib\/\S+ cannot be written: (the disk is full|permission is denied)/,
    );
    expect(status).toBe(2);
    expect(snapshot(path('app'))).toEqual(before);
  },
);

test('cancelling halfway changes nothing', async () => {
  const { folder } = workspace();
  await exportTo(folder, BLUE);
  const before = snapshot(folder);
  const onProgress = (share) => {
    if (share > 0.7) throw new Error('Cancelled');
  };
  await expect(exportTo(folder, RED, { onProgress })).rejects.toThrow('Cancelled');
  expect(snapshot(folder)).toEqual(before);
});

test('exports that start together take turns', async () => {
  const { folder } = workspace();
  const exits = ['#FF0000', '#00FF00', '#0000FF', '#FFFF00'].map((color) =>
    once(
      spawn(process.execPath, [BIN, 'export', color, '--to', folder, '--target', 'flutter'], {
        stdio: 'ignore',
      }),
      'exit',
    ),
  );
  expect((await Promise.all(exits)).map(([code]) => code)).toEqual([0, 0, 0, 0]);
  expect(await check(folder)).toEqual({ problems: [], interrupted: false });
  expect(snapshot(folder)).not.toHaveProperty(['.theme-studio']);
});
