import { InputError } from '../errors.ts';
import { MAX_TEXT_BYTES, tooLarge } from '../text/decode.ts';
import { parseJson } from '../text/json.ts';
import { count } from '../text/words.ts';
import { parseTheme } from '../theme/parse.ts';
import { FileError, inFile } from './faults.ts';
import { IMPORTERS } from './formats.ts';
import type { ImportedTheme, Importer, ImportNote, ImportOptions, SourceFile } from './importer.ts';
import { stemOf, uniqueNames } from './names.ts';
import { looksLikeJson } from './sniff.ts';

type FileSet = [SourceFile, ...SourceFile[]];

const FORMATS_HINT =
  'Theme Studio reads Dart, Material Theme Builder, Android, Compose, Themes Playground, Appainter, design tokens, lists of colors and its own files.';

/** Pasted text has not been through `decodeText`. */
function tidy(file: SourceFile): SourceFile {
  if (file.text.length > MAX_TEXT_BYTES) throw new FileError(file.path, tooLarge().message);
  const text = file.text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  // Code copied from a chat or a README comes in a fence. The lines keep their numbers.
  const isFenced = /^\s*```[\w ]*\n/.test(text) && text.trimEnd().endsWith('\n```');
  return { ...file, text: isFenced ? text.trimEnd().slice(0, -3).replace(/```.*/, '') : text };
}

/** The calls to make: an importer and the files that it reads at once. */
function plan(files: SourceFile[]): { importer: Importer; set: FileSet }[] {
  const owners = new Map(files.map((file) => [file, IMPORTERS.find(({ recognizes }) => recognizes(file))]));
  return IMPORTERS.flatMap((importer) => {
    const own = files.filter((file) => owners.get(file) === importer);
    if (own.every((file) => file.foundBy === 'reference')) return [];
    const needed = files.filter((file) => !owners.get(file) && importer.alsoNeeds?.(file));
    const sets = importer.readsSets || importer.alsoNeeds ? [[...own, ...needed]] : own.map((file) => [file]);
    return sets.map((set) => ({ importer, set: set as FileSet }));
  });
}

function holdsNoTheme(file: SourceFile): never {
  return inFile(file, () => {
    if (file.text.trim() === '') throw new InputError('It is empty.');
    // Broken JSON has a better explanation.
    if (looksLikeJson(file.text)) parseJson(file.text);
    throw new InputError(`It holds no theme. ${FORMATS_HINT}`);
  });
}

async function readSet(importer: Importer, set: FileSet, options: ImportOptions): Promise<ImportedTheme[]> {
  const read = await importer.load();
  const decoding = set.flatMap(({ path, notes = [] }) =>
    notes.map((text): ImportNote => ({ kind: 'guessed', text, file: path })),
  );
  return inFile(set[0], () => {
    const nameOf = uniqueNames(options.fallbackName);
    return read(set, options).map(({ theme, format = importer.format, notes, mapping }) => ({
      // No reader's slip may reach the library as a theme that cannot be opened again.
      theme: parseTheme({ ...theme, name: nameOf(theme.name) }).theme,
      format,
      notes: [...decoding, ...notes],
      ...(mapping && { mapping }),
    }));
  });
}

/**
 * The themes in one file or one set of files, whose format is found from the content. There is at least one.
 * A fault in a file that the user named is thrown; one in a folder's file is a note, if the folder has a theme.
 */
export async function importFiles(sources: SourceFile[], options: ImportOptions): Promise<ImportedTheme[]> {
  const files = sources.map(tidy);
  const calls = plan(files);
  const planned = new Set(calls.flatMap(({ set }) => set));
  const stray = files.find((file) => !file.foundBy && !planned.has(file));
  if (stray) holdsNoTheme(stray);

  const results: { importer: Importer; set: FileSet; themes: ImportedTheme[] }[] = [];
  const faults = files.flatMap(({ path, unreadable }) =>
    unreadable ? [new FileError(path, unreadable)] : [],
  );
  const asides: ImportNote[] = [];
  for (const { importer, set } of calls) {
    const named = set.find((file) => !file.foundBy);
    const speaker = results.find(
      (result) =>
        result.importer.speaksForFolder && result.importer !== importer && !result.themes[0]?.mapping,
    );
    if (speaker && !named) {
      const text = `Not read, because the folder's ${speaker.importer.format} has the theme. It looks like ${importer.format}, and can be imported on its own.`;
      asides.push({ kind: 'skipped', text, file: set[0].path });
      continue;
    }
    const isOneOfMany = calls.length > 1 && !importer.speaksForFolder && set.length === 1;
    const fallbackName = (isOneOfMany && stemOf(set[0].path)) || options.fallbackName;
    try {
      const themes = await readSet(importer, set, { ...options, fallbackName });
      if (themes.length > 0) results.push({ importer, set, themes });
      else if (named) holdsNoTheme(named);
    } catch (error) {
      if (named || !(error instanceof FileError)) throw error;
      faults.unshift(error);
    }
  }

  if (results.length === 0) {
    const searched = `No theme was found in the ${count(files.length, 'file')} that could hold one.`;
    throw faults[0] ?? new FileError(options.fallbackName, `${searched} ${FORMATS_HINT}`);
  }
  asides.push(...faults.map(({ message }): ImportNote => ({ kind: 'skipped', text: message })));
  const nameOf = uniqueNames(options.fallbackName);
  return results
    .flatMap(({ themes }) => themes)
    .map((imported, index) => ({
      ...imported,
      theme: { ...imported.theme, name: nameOf(imported.theme.name) },
      notes: index === 0 ? [...imported.notes, ...asides] : imported.notes,
    }));
}
