import path from 'node:path';
import type { Command } from 'commander';
import { InputError, messageOf } from '../../shared/errors.ts';
import { isBehind, type AddedTheme, type ThemeSummary } from '../../shared/library/records.ts';
import { describeState, describeStep } from '../../shared/library/words.ts';
import { count, quote } from '../../shared/text/words.ts';
import type { Context } from './context.ts';
import { table, type Output } from './output.ts';
import { loadSources } from './sources.ts';

const isoTime = (time: number): string => new Date(time).toISOString();

/** `2026-03-01 14:05`, in the local zone. */
const localTime = (time: number): string =>
  isoTime(time - new Date(time).getTimezoneOffset() * 60_000)
    .slice(0, 16)
    .replace('T', ' ');

function printAll<T>(
  output: Output,
  items: T[],
  toJson: (item: T) => object,
  toRow: (item: T) => string[],
): void {
  if (output.isJson) for (const item of items) output.result(toJson(item), () => []);
  else for (const line of table(items.map(toRow))) output.line(line);
}

function describeAdded({ name, version, outcome }: AddedTheme): string {
  if (outcome === 'created') return `${name}: added as a new theme, v${version}`;
  return outcome === 'updated'
    ? `${name}: saved as v${version}`
    : `${name}: the same as v${version}, so no version was made`;
}

async function importSources(
  context: Context,
  texts: string[],
  options: { name?: string; message?: string; label?: string },
): Promise<void> {
  const { output } = context;
  let hasWritten = false;
  for await (const { source, resolved } of loadSources(texts, context)) {
    const library = await context.library();
    try {
      const added = library.addTheme({ ...resolved.theme, name: options.name ?? resolved.name }, options);
      const { name, version, outcome } = added;
      hasWritten ||= outcome !== 'unchanged';
      output.result({ source, name, version, outcome }, () => [describeAdded(added)]);
      if (added.keptDraft) output.note(name, 'Its draft has edits of its own, and stays as it was.');
    } catch (error) {
      output.fail(source, error);
    }
  }
  if (!hasWritten) return;
  const { backUpIfDue } = await import('../library/backups.ts');
  await backUpIfDue(await context.library()).catch((error: unknown) =>
    output.note('No automatic backup', messageOf(error)),
  );
}

function describeParent(theme: ThemeSummary): string {
  const { parent } = theme;
  return parent
    ? `from ${parent.name} v${parent.version}${isBehind(theme) ? `, behind v${parent.latestVersion}` : ''}`
    : '';
}

async function list(
  context: Context,
  text: string | undefined,
  { trash }: { trash?: boolean },
): Promise<void> {
  const { output } = context;
  const library = await context.existingLibrary();
  const themes = library?.listThemes({ text, shelf: trash ? 'trash' : 'all' }).themes ?? [];
  if (themes.length === 0 && !output.isJson)
    output.note(context.libraryFile, text ? 'No theme matches.' : 'No themes.');
  printAll(
    output,
    themes,
    (theme) => ({
      name: theme.name,
      version: theme.latestVersion || null,
      edited: theme.isEdited,
      primary: theme.swatches.light.primary,
      tags: theme.tags,
      favorite: theme.isFavorite,
      parent: theme.parent && {
        name: theme.parent.name,
        version: theme.parent.version,
        behind: isBehind(theme),
      },
      editedAt: isoTime(theme.editedAt),
    }),
    (theme) => [
      output.swatch(theme.swatches.light.primary),
      '  '.repeat(theme.depth) + theme.name,
      describeState(theme),
      localTime(theme.editedAt),
      [theme.isFavorite && 'favorite', describeParent(theme), theme.tags.join(', ')]
        .filter(Boolean)
        .join('; '),
    ],
  );
}

async function history(context: Context, name: string): Promise<void> {
  const { output } = context;
  const library = await context.existingLibrary();
  const theme = library?.findByName(name);
  if (!library || !theme) throw new InputError(`The library has no theme named ${quote(name)}.`);
  const { versions } = library.history(theme.id);
  if (theme.isEdited && !output.isJson)
    output.note(
      theme.name,
      versions.length > 0 ? 'The draft has changes since the latest version.' : 'No version yet.',
    );
  printAll(
    output,
    versions.map((version, index) => ({
      ...version,
      summary: describeStep(versions[index + 1]?.theme, version.theme),
    })),
    ({ number, message, label, createdAt, swatches, summary }) => ({
      name: theme.name,
      version: number,
      message,
      label: label || null,
      createdAt: isoTime(createdAt),
      primary: swatches.light.primary,
      summary,
    }),
    ({ number, message, label, createdAt, swatches, summary }) => [
      `v${number}`,
      localTime(createdAt),
      output.swatch(swatches.light.primary),
      [label && `[${label}]`, message.replace(/\s+/g, ' '), message ? `(${summary})` : summary]
        .filter(Boolean)
        .join(' '),
    ],
  );
}

async function backup(context: Context, file: string): Promise<void> {
  const library = await context.existingLibrary();
  if (!library) throw new InputError(`${context.libraryFile}: There is no library to back up.`);
  const { backUp } = await import('../library/backups.ts');
  await backUp(library, path.resolve(file));
  const themes = library.listThemes().themes.length;
  context.output.result({ file: path.resolve(file), themes }, () => [
    `Backed up ${count(themes, 'theme')} to ${file}`,
  ]);
}

async function restore(context: Context, file: string): Promise<void> {
  await context.prepareSqlite();
  const { restoreLibrary } = await import('../library/restore.ts');
  const { previous, wasDamaged } = await restoreLibrary(context.libraryFile, path.resolve(file));
  const themes = (await context.library()).listThemes().themes.length;
  context.output.result({ file: path.resolve(file), themes, previous: previous ?? null }, () => [
    `Restored ${count(themes, 'theme')} from ${file}`,
    ...(previous
      ? [`The ${wasDamaged ? 'damaged library' : 'library as it was'} is kept in ${previous}`]
      : []),
  ]);
}

export function addLibraryCommands(program: Command, context: Context): void {
  program
    .command('import')
    .description('add a theme to the library, or a version to the theme of that name')
    .argument('<source...>')
    .option('--name <name>', 'the name in the library, instead of the one in the source')
    .option('-m, --message <text>', "the version's message")
    .option('--label <label>', "the version's label")
    .action((texts, options) => importSources(context, texts, options));
  program
    .command('list')
    .description('print the themes in the library')
    .argument('[search]', 'part of a name or tag, or a color')
    .option('--trash', 'print the themes in the trash instead')
    .action((text, options) => list(context, text, options));
  program
    .command('history')
    .description("print a theme's versions, newest first")
    .argument('<name>')
    .action((name) => history(context, name));
  program
    .command('backup')
    .description('copy the library to a file')
    .argument('<file>')
    .action((file) => backup(context, file));
  program
    .command('restore')
    .description('replace the library with a backup, and keep a copy of what it replaces')
    .argument('<file>')
    .action((file) => restore(context, file));
}
