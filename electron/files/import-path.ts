import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '../../shared/errors.ts';
import { FileError, inFile } from '../../shared/importers/faults.ts';
import type { ImportedTheme, SourceFile } from '../../shared/importers/importer.ts';
import { importFiles } from '../../shared/importers/index.ts';
import { stemOf } from '../../shared/importers/names.ts';
import { own } from '../../shared/objects.ts';
import { decodeText, MAX_TEXT_BYTES } from '../../shared/text/decode.ts';
import { referredFiles } from './referred-files.ts';

const MAX_FOLDER_ENTRIES = 100_000;
const MAX_FOLDER_TEXT = 100_000_000;

const MAY_HOLD_A_THEME = /\.(dart|jsonc?|tokens|css|xml|kt|csv|tsv)$/i;
const SKIPPED_FILE = /_test\.dart$|\.(freezed|mocks)\.dart$|^package-lock\.json$/;
const SKIPPED_FOLDER =
  /^(build|dist|out|target|coverage|ephemeral|node_modules|Pods|vendor|tests?|__tests__|integration_test|test_driver|androidTest)$/;

/** Names that say nothing about whose theme a folder holds. */
const UNTELLING_FOLDER = /^(lib|src|main|res|core|ui|themes?|css|styles)$/;

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EACCES: 'You do not have permission to read it.',
  EPERM: 'You do not have permission to read it.',
  ELOOP: 'It is a link that leads back to itself.',
  ENAMETOOLONG: 'The name is too long for a file.',
};

function onDisk<T>(act: () => T): T {
  try {
    return act();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new InputError(own(CAUSES, code) ?? `It cannot be read (${messageOf(error)}).`);
  }
}

/** Stops just past the limit, since a pipe does not tell its size. */
function readText(file: string): { text: string; notes: string[] } {
  return onDisk(() => {
    const descriptor = openSync(file, 'r');
    try {
      const chunks: Buffer[] = [];
      for (let total = 0; total <= MAX_TEXT_BYTES;) {
        const chunk = Buffer.allocUnsafe(65_536);
        const length = readSync(descriptor, chunk);
        if (length === 0) break;
        chunks.push(chunk.subarray(0, length));
        total += length;
      }
      return decodeText(Buffer.concat(chunks));
    } finally {
      closeSync(descriptor);
    }
  });
}

const folderTooLarge = (): InputError =>
  new InputError(
    'The folder has more than 100,000 files or 100 MB of text. Choose the folder with the theme.',
  );

/** The files below a folder that may hold a theme, nearest first. Links are followed, each place once. */
function filesBelow(root: string): string[] {
  const folders = [root];
  const seen = new Set<string>();
  const files: string[] = [];
  let entryCount = 0;
  const isNew = (place: string): boolean => seen.size < seen.add(realpathSync(place)).size;

  const visit = (folder: string, entry: Dirent): void => {
    const place = path.join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? statSync(place) : entry;
    if (kind.isDirectory()) {
      if (!SKIPPED_FOLDER.test(entry.name) && isNew(place)) folders.push(place);
    } else if (kind.isFile() && MAY_HOLD_A_THEME.test(entry.name) && !SKIPPED_FILE.test(entry.name)) {
      if (isNew(place)) files.push(place);
    }
  };
  const unlessUnreadable = <T>(act: () => T): T | undefined => {
    try {
      return act();
    } catch {
      return undefined; // A dangling link or a closed folder does not spoil the rest.
    }
  };

  onDisk(() => isNew(root) && readdirSync(root));
  for (const folder of folders) {
    const entries = unlessUnreadable(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    entryCount += entries.length;
    if (entryCount > MAX_FOLDER_ENTRIES) throw folderTooLarge();
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1)))
      if (!entry.name.startsWith('.')) unlessUnreadable(() => visit(folder, entry));
  }
  return files;
}

function readFound(file: string, foundBy: SourceFile['foundBy']): SourceFile {
  try {
    return { path: file, foundBy, ...readText(file) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { path: file, foundBy, text: '', unreadable: error.message };
  }
}

function readFolder(folder: string): SourceFile[] {
  let total = 0;
  return filesBelow(folder).map((file) => {
    const source = readFound(file, 'folder');
    total += source.text.length;
    if (total > MAX_FOLDER_TEXT) throw folderTooLarge();
    return source;
  });
}

function commonFolder([first = '', ...others]: string[]): string {
  let common = first;
  const isOutside = (folder: string): boolean => path.relative(common, folder).split(path.sep)[0] === '..';
  while (others.some(isOutside)) common = path.dirname(common);
  return common;
}

/** The text of the chosen files, and of the files in the chosen folders that may hold a theme. */
export function readSources(paths: string[]): { files: SourceFile[]; fallbackName: string } {
  const chosen = paths.map((given) =>
    inFile({ path: given }, () => {
      const place = path.resolve(given);
      if (onDisk(() => statSync(place)).isDirectory()) return { folder: place, files: readFolder(place) };
      const named = { path: place, ...readText(place) };
      const referred = referredFiles(named, (file) => readFound(file, 'reference'));
      const folder = commonFolder([named, ...referred].map((file) => path.dirname(file.path)));
      return { folder, file: place, files: [named, ...referred] };
    }),
  );
  const common = commonFolder(chosen.map(({ folder }) => folder));
  // Only its folder's name tells an Android file's mode.
  const base = /^values(-|$)/.test(path.basename(common)) ? path.dirname(common) : common;
  const files = new Map<string, SourceFile>();
  for (const file of chosen.flatMap((choice): SourceFile[] => choice.files)) {
    const name = path.relative(base, file.path).split(path.sep).join('/');
    if (!file.foundBy || !files.has(name)) files.set(name, { ...file, path: name });
  }
  if (files.size === 0) throw new FileError(paths.join(', '), 'It has no file that could hold a theme.');
  const only = chosen.length === 1 ? chosen[0]?.file : undefined;
  const fallbackName = only
    ? stemOf(path.basename(only))
    : base.split(path.sep).findLast((name) => !UNTELLING_FOLDER.test(name));
  return { files: [...files.values()], fallbackName: fallbackName || 'Theme' };
}

export async function importPath(fileOrFolder: string): Promise<ImportedTheme[]> {
  const { files, fallbackName } = readSources([fileOrFolder]);
  return importFiles(files, { fallbackName });
}
