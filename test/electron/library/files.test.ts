import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { backupFolder, listBackups } from '../../../electron/library/backup-folder.ts';
import { backUp, backUpBeside, backUpIfDue, lastGoodBackup } from '../../../electron/library/backups.ts';
import { libraryFile } from '../../../electron/library/location.ts';
import { MIGRATIONS } from '../../../electron/library/migrations.ts';
import { restoreLibrary } from '../../../electron/library/restore.ts';
import { edit, names, open, scratchFile, theme } from './support.ts';

const NEXT_RELEASE = [...MIGRATIONS, 'ALTER TABLE themes ADD COLUMN notes TEXT'];

function closedLibrary(migrations?) {
  const library = open(scratchFile(), migrations);
  library.addTheme(theme('Harbor'));
  library.close();
  return library.file;
}

const folderState = (file) =>
  readdirSync(path.dirname(file), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [name, readFileSync(path.join(path.dirname(file), name), 'base64')]);

const faultOf = (fault) => expect.objectContaining({ fault });

it('takes the file from the option, then the variable, then application data', () => {
  const env = { THEME_STUDIO_LIBRARY: 'env.sqlite' };
  expect(libraryFile('option.sqlite', env)).toBe(path.resolve('option.sqlite'));
  expect(libraryFile(undefined, env)).toBe(path.resolve('env.sqlite'));
  expect(libraryFile(undefined, {}).split(path.sep).slice(-2)).toEqual(['Theme Studio', 'library.sqlite']);
});

describe('migrations', () => {
  it('backs up first, and keeps the themes', () => {
    const file = closedLibrary();
    const library = open(file, NEXT_RELEASE);
    expect(library.db.prepare('SELECT name, notes FROM themes').all()).toEqual([
      { name: 'Harbor', notes: null },
    ]);
    const backups = listBackups(file);
    expect(backups).toMatchObject([{ kind: 'before-migration' }]);
    expect(names(open(backups[0].file))).toEqual(['Harbor']);
  });

  it('undoes all of one that fails', () => {
    const file = closedLibrary();
    expect(() => open(file, [...MIGRATIONS, 'DELETE FROM drafts; SELECT nonsense'])).toThrow('nonsense');
    expect(open(file).findSource('Harbor@draft').resolved.name).toBe('Harbor');
  });

  it.each(MIGRATIONS.map((_, index) => index + 1))('opens the library kept from schema %i', (schema) => {
    const file = scratchFile();
    copyFileSync(path.join(import.meta.dirname, `../../fixtures/libraries/schema-${schema}.sqlite`), file);
    const library = open(file);
    expect(library.listThemes().themes).toMatchObject([
      { name: 'Harbor', tags: ['Travel'], isFavorite: true, latestVersion: 2, isEdited: true },
      { name: 'Harbor Kids', parent: { version: 1, latestVersion: 2 } },
    ]);
    expect(names(library, { shelf: 'trash' })).toEqual(['港']);
    expect(names(library, { text: 'rave' })).toEqual(['Harbor']);
    expect(names(library, { text: '#E91E63' })).toEqual(['Harbor Kids']);
    expect(library.findSource('Harbor@1').resolved.schemes.light.roles.primary).toBe('#36618E');
    expect(library.findSource('Harbor Kids').resolved.theme).toEqual(theme('Harbor Kids', '#E91E63'));
    expect(library.saveVersion(library.findByName('Harbor').id)).toBe(3);

    // A migration that was edited after it shipped would make these differ.
    const schemaOf = ({ db }) => db.prepare('SELECT sql FROM sqlite_schema ORDER BY name').pluck().all();
    expect(schemaOf(library)).toEqual(schemaOf(open()));
  });
});

describe('a file that cannot serve', () => {
  const written = (content) => {
    const file = scratchFile();
    writeFileSync(file, content);
    return file;
  };
  const otherDatabase = () => {
    const file = scratchFile();
    new Sqlite(file).exec('PRAGMA journal_mode = WAL; CREATE TABLE themes (x)').close();
    return file;
  };

  it.each([
    ['a newer library', 'newer', () => closedLibrary(NEXT_RELEASE)],
    ['text', 'foreign', () => written('Dear diary')],
    ['another database', 'foreign', otherDatabase],
  ])('is refused untouched when it is %s', async (_, fault, make) => {
    const [file, good] = [make(), closedLibrary()];
    const before = folderState(file);
    expect(() => open(file)).toThrow(faultOf(fault));
    await expect(restoreLibrary(file, good)).rejects.toMatchObject({ fault, file });
    await expect(restoreLibrary(good, file)).rejects.toMatchObject({ fault, file });
    await expect(backUp(open(good), file)).rejects.toThrow('Choose another name');
    expect(folderState(file)).toEqual(before);
    expect(names(open(good))).toEqual(['Harbor']);
  });

  it.each([
    ['cut short', (bytes) => bytes.subarray(0, 10_000)],
    ['emptied', () => Buffer.alloc(0)],
    ['without its header', (bytes) => bytes.fill(0, 0, 4096)],
    ['overwritten in the middle', (bytes) => bytes.fill(0xaa, 8192, 20_000)],
  ])('is set aside for the last good backup when %s', async (_, damage) => {
    const library = open(closedLibrary());
    const good = await backUpBeside(library, 'automatic');
    const bad = await backUpBeside(library, 'before-restore');
    library.close();
    for (const file of [library.file, bad]) writeFileSync(file, damage(readFileSync(file)));
    const bytes = readFileSync(library.file);

    expect(() => open(library.file)).toThrow(faultOf('damaged'));
    expect(lastGoodBackup(library.file).file).toBe(good);
    await expect(restoreLibrary(library.file, bad)).rejects.toMatchObject({ file: bad });
    const { previous, wasDamaged } = await restoreLibrary(library.file, good);
    expect(wasDamaged).toBe(true);
    expect(readFileSync(previous).equals(bytes)).toBe(true);
    expect(names(open(library.file))).toEqual(['Harbor']);
  });
});

describe('backups', () => {
  it('restores under an open connection, and keeps what it replaced', async () => {
    const library = open(closedLibrary());
    const backup = scratchFile('backup.sqlite');
    await backUp(library, backup);
    await backUp(library, backup);
    expect(readdirSync(path.dirname(backup))).toEqual(['backup.sqlite']);
    const later = library.createTheme(theme('Later'));

    const { previous } = await restoreLibrary(library.file, backup);
    expect(library.hasOutsideWrites()).toBe(true);
    expect(names(library)).toEqual(['Harbor']);
    library.createTheme(theme('Unrelated'));
    expect(library.saveDraft(later.summary.id, later.draft, later.revision)).toBeUndefined();
    expect(names(open(previous))).toEqual(['Harbor', 'Later']);
  });

  it('never writes over the library or its log', async () => {
    const library = open(closedLibrary());
    for (const suffix of ['', '-wal', '-journal'])
      await expect(backUp(library, library.file + suffix)).rejects.toThrow('Choose another name');
    await expect(restoreLibrary(library.file, library.file)).rejects.toThrow('the library itself');
  });

  it('makes one an hour at most, and thins out the old ones', async () => {
    const library = open(closedLibrary());
    mkdirSync(backupFolder(library.file));
    const foreign = path.join(backupFolder(library.file), 'mine.sqlite');
    writeFileSync(foreign, '');
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const workAt = async (time, isWritten = true) => {
      vi.setSystemTime(new Date(`2001-03-${time}Z`));
      if (isWritten) utimesSync(library.file, new Date(), new Date());
      await backUpIfDue(library);
    };
    for (let day = 10; day <= 19; day++)
      for (const time of ['09:00', '09:30', '11:00']) await workAt(`${day}T${time}`);
    await workAt('20T09:00', false);

    expect(
      listBackups(library.file).map(({ createdAt }) => new Date(createdAt).toISOString().slice(8, 13)),
    ).toEqual(['19T11', '19T09', '18T11', '18T09', '17T11', '16T11', '15T11', '14T11', '13T11']);
    expect(existsSync(foreign)).toBe(true);
  });
});

describe('a disk that takes no more', () => {
  it('says that it is full, and takes the write once there is room', () => {
    const library = open(closedLibrary());
    const { id } = library.findByName('Harbor');
    const custom = Array.from({ length: 40 }, (_, n) => ({
      name: `${n}`.padEnd(120, '.'),
      color: '#112233',
    }));
    library.db.pragma('max_page_count = 1');
    expect(() => edit(library, id, { custom })).toThrow('The disk is full.');
    expect(library.openTheme(id)).toMatchObject({ draft: theme('Harbor'), summary: { isEdited: false } });
    library.db.pragma('max_page_count = 100000');
    expect(edit(library, id, { custom }).summary.isEdited).toBe(true);
  });
});
