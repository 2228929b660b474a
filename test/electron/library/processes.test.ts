import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { backUp } from '../../../electron/library/backups.ts';
import { makeFolder, removeFolder, ROOT } from '../../support/folders.ts';
import { open, scratchFile } from './support.ts';

const KILLS = 50;
const scripts = makeFolder();

beforeAll(() =>
  build({
    entryPoints: ['writer.ts', 'read-only.ts'].map((name) => path.join(import.meta.dirname, name)),
    outdir: scripts,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['better-sqlite3'],
  }),
);
afterAll(() => removeFolder(scripts));

function start(script, ...args) {
  const child = spawn(process.execPath, [path.join(scripts, `${script}.js`), ...args.map(String)], {
    env: { ...process.env, NODE_PATH: path.join(ROOT, 'node_modules') },
  });
  let [output, errors] = ['', ''];
  child.stdout.on('data', (data) => (output += data));
  child.stderr.on('data', (data) => (errors += data));
  const ended = once(child, 'close').then(([code]) => ({
    code,
    errors,
    lines: output
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split(' ')),
  }));
  return { child, ended };
}

const stepOf = (theme) => parseInt(theme.color.primary.slice(1), 16);

it(`keeps every acknowledged save through ${KILLS} kills at random moments`, async () => {
  const file = scratchFile();
  const acknowledged = new Map();
  for (let kill = 1; kill <= KILLS; kill++) {
    const { child, ended } = start('writer', file, 'Harbor', kill * 10_000, 10_000);
    await Promise.race([once(child.stdout, 'data'), ended]);
    await setTimeout(Math.random() * 150);
    child.kill('SIGKILL');
    const { lines, errors } = await ended;
    expect(errors).toBe('');

    const library = open(file);
    expect(library.db.pragma('integrity_check', { simple: true })).toBe('ok');
    expect(library.db.pragma('foreign_key_check')).toEqual([]);
    const { draft, latest, summary } = library.openTheme(library.findByName('Harbor').id);
    // The write that was under way may have got through as well.
    expect(stepOf(draft) - Number(lines.at(-1)[1])).toBeOneOf([0, 1]);
    for (const [kind, step, number] of lines)
      if (kind === 'version') acknowledged.set(Number(number), Number(step));
    const { versions } = library.history(summary.id);
    const stored = new Map(versions.map(({ number, theme }) => [number, stepOf(theme)]));
    for (const [number, step] of acknowledged) expect(stored.get(number)).toBe(step);
    expect(summary).toMatchObject({
      latestVersion: versions.length,
      isEdited: !latest || stepOf(draft) !== stepOf(latest),
    });
    if (latest) expect(library.readVersion(summary.id, versions.length).theme).toEqual(latest);
    library.close();
  }
  expect(acknowledged.size).toBeGreaterThan(0);
});

it('lets three processes create and write one library at once, and loses nothing', async () => {
  const file = scratchFile();
  const writers = ['A', 'B', 'C'].map((name, index) => start('writer', file, name, 1000 * (index + 1), 20));
  await Promise.race([once(writers[0].child.stdout, 'data'), writers[0].ended]);
  const library = open(file);
  const copy = scratchFile('copy.sqlite');
  await backUp(library, copy);

  for (const { ended } of writers) expect(await ended).toMatchObject({ code: 0, errors: '' });
  expect(library.hasOutsideWrites()).toBe(true);
  expect(library.listThemes().themes.map(({ latestVersion }) => latestVersion)).toEqual([20, 20, 20, 60]);
  const { versions } = library.history(library.findByName('Shared').id);
  expect(new Set(versions.map(({ theme }) => stepOf(theme))).size).toBe(60);
  expect(open(copy).db.pragma('integrity_check', { simple: true })).toBe('ok');
});

it.skipIf(process.platform === 'win32')(
  'reads a read-only library, and writes to it once it may',
  async () => {
    const file = scratchFile();
    const { lines, errors } = await start('read-only', file).ended;
    expect(errors).toBe('');
    expect(lines.map((words) => words.join(' '))).toEqual(['#111111', 'The file or its disk is read-only.']);
    expect(open(file).findSource('Harbor').resolved.theme.color.primary).toBe('#222222');
  },
);
