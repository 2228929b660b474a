import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openLibrary } from '../../../electron/library/index.ts';
import { seedTheme } from '../../../shared/theme/theme.ts';
import { workspace } from '../../support/cli.ts';
import { writeFiles } from '../../support/folders.ts';
import { BLUE, BLUE_PRIMARY, read, RED, SCHEMES_FILE, snapshot } from '../projects/support.ts';

const FILES = {
  'blue.theme.json': BLUE,
  'red.theme.json': RED,
  'plum.theme.json': seedTheme('Plum', '#6A3FA0'),
};
const manifestOf = (folder) => JSON.parse(read(folder, 'theme-studio.json'));
const isBlue = (folder) => read(folder, SCHEMES_FILE).includes(BLUE_PRIMARY);

function inLibrary(space, action) {
  const library = openLibrary(space.path('library.sqlite'));
  try {
    action(library);
  } finally {
    library.close();
  }
}

describe('without a library', () => {
  test('export, check and sync make none, and tell an edit by exit 1', () => {
    const { run, path } = workspace(FILES);
    expect(run('export', 'blue.theme.json', '--to', 'app', '--target', 'flutter').status).toBe(0);
    expect(run('check', 'app')).toMatchObject({ status: 0, stdout: 'app: up to date.\n' });

    appendFileSync(path('app', SCHEMES_FILE), '// mine\n');
    const checked = run('check', 'nowhere', 'app', '--json');
    expect(checked).toMatchObject({ status: 2, stderr: 'theme-studio: nowhere: There is no such folder.\n' });
    expect(checked.json).toEqual([
      {
        project: 'app',
        ok: false,
        interrupted: false,
        problems: [{ path: SCHEMES_FILE, problem: 'edited' }],
      },
    ]);
    expect(run('check', 'app').status).toBe(1);

    const refused = run('sync', 'app', '--diff');
    expect(refused.status).toBe(1);
    expect(refused.stdout).toContain(`${SCHEMES_FILE} was edited by hand`);
    expect(refused.stdout).toContain('- // mine');
    expect(run('sync', 'app', '--force').stdout).toContain('kept in .theme-studio/backups/');
    expect(run('check', 'app').status).toBe(0);
    expect(existsSync(path('library.sqlite'))).toBe(false);
  });

  test('a project keeps its folders and options until they are given again', () => {
    const { run, path } = workspace(FILES);
    run('export', 'blue.theme.json', '--to', 'app', '--target', 'flutter=./lib/ui/', '--controller', 'bloc');
    run('export', 'red.theme.json', '--to', 'app');
    expect(manifestOf(path('app')).targets).toEqual([
      { id: 'flutter', folder: 'lib/ui', options: { controller: 'bloc' } },
    ]);
    run('export', 'red.theme.json', '--to', 'app', '--target', 'Flutter', '--controller', 'none');
    expect(manifestOf(path('app')).targets).toEqual([{ id: 'flutter', folder: 'lib/ui' }]);
    expect(existsSync(path('app/lib/ui/theme_controller.dart'))).toBe(false);
  });

  test('a bad source stops no other, and costs the project none of its themes', () => {
    const { run, path } = workspace(FILES);
    run('export', 'plum.theme.json', 'blue.theme.json', '--to', 'app');
    writeFiles(path(), { 'plum.theme.json': '{' });
    const { status, stderr } = run('export', 'plum.theme.json', 'red.theme.json', '--to', 'app');
    expect([status, stderr]).toEqual([2, expect.stringContaining('plum.theme.json')]);
    expect(manifestOf(path('app')).themes.map(({ theme }) => theme)).toEqual([FILES['plum.theme.json'], RED]);
  });

  test.each([
    [['--to', 'app', '--target', 'flutter,swift'], 'There is no target "swift"'],
    [['--to', 'app', '--target', 'flutter=../up'], 'leads outside the project folder'],
    [
      ['--to', 'app', '--target', 'flutter', '--package-name', 'a.b'],
      '--package-name needs the target compose',
    ],
    [['--to', 'red.theme.json', '--target', 'flutter'], 'red.theme.json: It is not a folder.'],
    [['--to', 'red.theme.json/app', '--target', 'flutter'], 'red.theme.json/app: It is not a folder.'],
    [['--to', '', '--target', 'flutter'], '--to names no folder.'],
  ])('export %j is refused', (args, message) => {
    const { run, folder } = workspace(FILES);
    const { status, stderr } = run('export', 'blue.theme.json', ...args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(Object.keys(snapshot(folder))).toEqual(Object.keys(FILES).sort());
  });
});

describe('sync', () => {
  test('follows the latest version or the pin, through a rename, past a project that fails', () => {
    const space = workspace(FILES);
    const { run, path } = space;
    inLibrary(space, (library) => library.addTheme(BLUE));
    for (const [source, folder] of [
      ['Harbor', 'a-gone'],
      ['Harbor', 'follows'],
      ['Harbor@1', 'pinned'],
    ])
      run('export', source, '--to', folder);
    run('export', 'Harbor', '--to', 'only-planned', '--dry-run');
    rmSync(path('a-gone'), { recursive: true });
    inLibrary(space, (library) => {
      library.renameTheme(library.findByName('Harbor').id, 'Port');
      library.addTheme({ ...RED, name: 'Port' });
    });

    expect(run('sync', '--dry-run', '--json').json.map(({ status }) => status)).toEqual([
      'planned',
      'unchanged',
    ]);
    expect(isBlue(path('follows'))).toBe(true);
    expect(run('sync')).toMatchObject({
      status: 2,
      stderr: `theme-studio: ${path('a-gone')}: There is no such folder.\n`,
    });
    expect([isBlue(path('follows')), isBlue(path('pinned')), existsSync(path('a-gone'))]).toEqual([
      false,
      true,
      false,
    ]);
    expect(manifestOf(path('follows')).themes).toMatchObject([{ name: 'Port', version: 2 }]);
  });

  test("does not undo a teammate's export, and is content once it is imported", () => {
    const { run, path } = workspace(FILES);
    run('import', 'blue.theme.json');
    run('export', 'Harbor', '--to', 'app');
    run('import', 'red.theme.json', '--library', 'theirs.sqlite');
    run('export', 'Harbor', '--to', 'app', '--library', 'theirs.sqlite');
    const theirs = snapshot(path('app'));

    const { status, stdout } = run('sync');
    expect([status, stdout]).toEqual([1, expect.stringContaining('not in your library')]);
    expect(run('import', 'app').status).toBe(0);
    expect(run('sync').status).toBe(0);
    expect(snapshot(path('app'))).toEqual(theirs);
  });

  test('remembers the targets of a project whose theme-studio.json is gone', () => {
    const { run, path } = workspace(FILES);
    run('import', 'blue.theme.json');
    run('export', 'Harbor', '--to', 'app', '--target', 'flutter=lib/ui');
    const before = snapshot(path('app'));
    for (const name of ['lib', 'theme-studio.json']) rmSync(path('app', name), { recursive: true });
    expect(run('sync').status).toBe(0);
    expect(snapshot(path('app'))).toEqual(before);
  });
});
