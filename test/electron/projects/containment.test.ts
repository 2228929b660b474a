import { mkdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fingerprint, sha256 } from '../../../electron/projects/fingerprint.ts';
import { workspace } from '../../support/cli.ts';
import { writeFiles } from '../../support/folders.ts';
import { BLUE, BLUE_PRIMARY, exportTo, read, snapshot } from './support.ts';

const NEIGHBOR = '// Theme Studio wrote this for another project.\n';

function setUp() {
  const { path } = workspace({ 'outside/theme.dart': NEIGHBOR, 'app/lib/main.dart': 'void main() {}\n' });
  const listing = (files) => ({ format: 1, themes: [{ theme: BLUE }], targets: [], files });
  return {
    path,
    app: path('app'),
    list: (file, text = NEIGHBOR) =>
      writeFiles(path('app'), { 'theme-studio.json': listing({ [file]: fingerprint(file, text) }) }),
    expectOutsideUntouched: () => expect(snapshot(path('outside'))).toEqual({ 'theme.dart': NEIGHBOR }),
  };
}

describe('nothing is written or deleted outside the project', () => {
  test.each([
    '../outside',
    'lib/../../outside',
    '..\\outside',
    'C:/outside',
    '.git/hooks',
    '.GIT',
    '.git./x',
    '.theme-studio',
  ])('by the folder %s', async (folder) => {
    const { app, expectOutsideUntouched } = setUp();
    await expect(exportTo(app, BLUE, { targets: [{ id: 'flutter', folder }], force: true })).rejects.toThrow(
      /^The folder/,
    );
    expectOutsideUntouched();
    expect(Object.keys(snapshot(app))).toEqual(['lib', 'lib/main.dart']);
  });

  test.each(['relative', 'absolute'])('by a listed file with a %s path', async (kind) => {
    const { app, path, list, expectOutsideUntouched } = setUp();
    list(kind === 'relative' ? '../outside/theme.dart' : path('outside/theme.dart'));
    await expect(exportTo(app, BLUE)).rejects.toThrow(/leads outside the project folder/);
    await exportTo(app, BLUE, { force: true });
    expectOutsideUntouched();
  });

  describe.skipIf(process.platform === 'win32')('by a symbolic link', () => {
    test.each([
      ['lib/theme', 'outside'],
      ['lib/theme', 'outside/not-yet'],
      ['lib/theme/theme.dart', 'outside/theme.dart'],
      ['theme-studio.json', 'outside/theme.dart'],
      ['.theme-studio', 'outside'],
    ])('at %s to %s', async (link, destination) => {
      const { app, path, expectOutsideUntouched } = setUp();
      mkdirSync(path('app', link, '..'), { recursive: true });
      symlinkSync(path(destination), path('app', link));
      await expect(exportTo(app, BLUE, { force: true })).rejects.toThrow(link);
      expectOutsideUntouched();
    });

    test('on the way to a file that is no longer needed', async () => {
      const { app, path, list, expectOutsideUntouched } = setUp();
      symlinkSync(path('outside'), path('app/old'));
      list('old/theme.dart');
      await expect(exportTo(app, BLUE, { force: true })).rejects.toThrow(
        'old is a symbolic link that leads outside',
      );
      expectOutsideUntouched();
    });

    test('in place of the backups', async () => {
      const { app, path, expectOutsideUntouched } = setUp();
      writeFiles(app, { 'lib/theme/theme.dart': '// mine', '.theme-studio/.gitignore': '*' });
      symlinkSync(path('outside'), path('app/.theme-studio/backups'));
      await expect(exportTo(app, BLUE, { force: true })).rejects.toThrow(
        '.theme-studio/backups is in the way',
      );
      expectOutsideUntouched();
      expect(read(app, 'lib/theme/theme.dart')).toBe('// mine');
    });

    test('though a link to the project, or within it, is followed', async () => {
      const { path } = setUp();
      mkdirSync(path('app/design'));
      symlinkSync('../design', path('app/lib/theme'));
      symlinkSync(path('app'), path('shortcut'));
      await exportTo(path('shortcut'), BLUE);
      expect(read(path('app/design/color_schemes.dart'))).toContain(BLUE_PRIMARY);
    });
  });

  test('by a journal that came with the folder', async () => {
    const { app, expectOutsideUntouched } = setUp();
    const steps = [
      { path: '../outside/theme.dart', after: sha256(NEIGHBOR) },
      { path: 'lib/main.dart', after: sha256('void main() {}\n') },
    ];
    writeFiles(app, { '.theme-studio/export-999999999-a/journal.json': steps });
    expect((await exportTo(app, BLUE)).status).toBe('written');
    expectOutsideUntouched();
    expect(read(app, 'lib/main.dart')).toBe('void main() {}\n');
  });
});

test("listing one of the project's own files does not make it ours", async () => {
  const { app, list } = setUp();
  list('lib/main.dart', 'void main() {}\n');
  const { status, files } = await exportTo(app, BLUE);
  expect(status).toBe('conflict');
  expect(files).toContainEqual({ path: 'lib/main.dart', action: 'delete', conflict: 'foreign' });
});
