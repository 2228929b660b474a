import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from '../../support/cli.ts';

const harbor = (primary) => ({ format: 1, name: 'Harbor', color: { primary } });

it('imports a theme, then versions of it, and prints them', () => {
  const { run } = workspace({ 'a.theme.json': harbor('#2196F3'), 'b.theme.json': harbor('#FF0000') });
  const first = run('import', 'a.theme.json', 'missing.json', '-m', 'Start', '--label', 'Spring');
  expect(first).toMatchObject({ status: 2, stdout: 'Harbor: added as a new theme, v1\n' });
  expect(first.stderr).toContain('missing.json');
  expect(run('import', 'b.theme.json', 'b.theme.json', '--json').json).toEqual([
    { source: 'b.theme.json', name: 'Harbor', version: 2, outcome: 'updated' },
    { source: 'b.theme.json', name: 'Harbor', version: 2, outcome: 'unchanged' },
  ]);
  run('import', 'Harbor@1', '--name', '港');

  expect(run('list', '--json').json).toMatchObject([
    { name: 'Harbor', version: 2, edited: false, parent: null },
    { name: '港', version: 1, primary: '#36618E' },
  ]);
  expect(run('list', '#F00').stdout).toMatch(/^#\w{6} {2}Harbor {2}v2 .*\n$/);
  expect(run('history', 'harbor', '--json').json).toMatchObject([
    { version: 2, message: '', label: null, summary: 'Primary #2196F3 → #FF0000' },
    { version: 1, message: 'Start', label: 'Spring', primary: '#36618E' },
  ]);
  expect(run('resolve', 'Harbor@1', '--json').json[0].light.primary).toBe('#36618E');
});

it('refuses a bad name, and creates no library just to read it', () => {
  const { run, path } = workspace();
  expect(run('list', '--json')).toMatchObject({ status: 0, stdout: '' });
  expect(run('history', 'Harbor')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no theme named "Harbor"'),
  });
  expect(run('backup', 'copy.sqlite').status).toBe(2);
  expect(existsSync(path('library.sqlite'))).toBe(false);
  expect(run('import', 'teal', '--name', ' ')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('A name is'),
  });
});

it('backs up and restores, also into another library', () => {
  const { run } = workspace();
  run('import', 'teal', '--name', 'Kept');
  expect(run('backup', 'copy.sqlite').stdout).toBe('Backed up 1 theme to copy.sqlite\n');
  run('import', 'red', '--name', 'Later');
  const [{ previous }] = run('restore', 'copy.sqlite', '--json').json;
  expect(run('list', '--json').json).toMatchObject([{ name: 'Kept' }]);
  expect(run('restore', previous, '--library', 'new/other.sqlite', '--json').json).toMatchObject([
    { themes: 2, previous: null },
  ]);
  expect(run('backup', 'new/other.sqlite').stderr).toContain('Choose another name');
});

it('names the last good backup of a damaged library, and leaves the file alone', () => {
  const { run, path } = workspace();
  run('import', 'teal', '--name', 'Kept');
  writeFileSync(path('library.sqlite'), 'rubble');
  const { status, stderr } = run('import', 'red');
  expect([status, readFileSync(path('library.sqlite'), 'utf8')]).toEqual([2, 'rubble']);
  const [, backup] = /damaged.*theme-studio restore "(.+)"/.exec(stderr);
  const [{ themes, previous }] = run('restore', backup, '--json').json;
  expect([themes, readFileSync(previous, 'utf8')]).toEqual([1, 'rubble']);
});
