import { existsSync } from 'node:fs';
import { parseBrandColor, tryParseColor } from '../../shared/color/parse.ts';
import { InputError } from '../../shared/errors.ts';
import type { ImportedTheme } from '../../shared/importers/importer.ts';
import { capitalize } from '../../shared/text/words.ts';
import { findPreset, presetColor } from '../../shared/theme/flex/presets.ts';
import { resolveTheme, type ResolvedTheme } from '../../shared/theme/resolve.ts';
import { FORMAT, seedTheme, type Theme } from '../../shared/theme/theme.ts';
import type { Context } from './context.ts';

export interface Source {
  /** As it was typed. One file may give several themes. */
  source: string;
  resolved: ResolvedTheme;
  /** Set for a theme from the library. `version` is null for a draft. */
  library?: { themeId: number; version: number | null; isPinned: boolean };
}

type Found = Omit<Source, 'source'> & { notes: string[] };

const fromTheme = (theme: Theme, notes: string[] = []): Found => ({ resolved: resolveTheme(theme), notes });

function fromImport({ theme, notes }: ImportedTheme): Found {
  const worthSaying = notes.filter(({ kind }) => kind !== 'read');
  return fromTheme(
    theme,
    worthSaying.map(({ kind, file, line, text }) => {
      const where = [file, line && `line ${line}`].filter(Boolean).join(', ');
      return `${capitalize(kind)}: ${text}${where && ` (${where})`}`;
    }),
  );
}

function fromColor(text: string): Found {
  const { color, note } = parseBrandColor(text);
  return fromTheme(seedTheme(color, color), note ? [note] : []);
}

async function fromLibrary(text: string, context: Context): Promise<Found | undefined> {
  const found = (await context.existingLibrary())?.findSource(text);
  if (!found) return undefined;
  const { themeId, version, resolved, notes } = found;
  const isPinned = version !== null && new RegExp(`@v?0*${version}$`, 'i').test(text);
  return { resolved, notes, library: { themeId, version, isPinned } };
}

async function load(text: string, context: Context): Promise<Found[]> {
  if (existsSync(text)) {
    const { importPath } = await import('../files/import-path.ts');
    return (await importPath(text)).map(fromImport);
  }
  if (/^preset:/i.test(text)) {
    const preset = findPreset(text.slice('preset:'.length));
    return [fromTheme({ format: FORMAT, name: preset.name, color: presetColor(preset) })];
  }
  if (/^https?:\/\//i.test(text)) {
    // A share link holds its theme, so nothing is fetched.
    const { importFiles } = await import('../../shared/importers/index.ts');
    return (await importFiles([{ path: '', text }], { fallbackName: 'Shared theme' })).map(fromImport);
  }
  // "Teal" may be a theme's name, but "#008080" means the color, whatever the library holds.
  const looksLikeColor = /^\s*(#|0x|colors\.|(const\s+)?[a-z.]+\()/i.test(text);
  const isColor = tryParseColor(text) !== undefined;
  const stored = looksLikeColor && isColor ? undefined : await fromLibrary(text, context);
  if (stored) return [stored];
  if (isColor || looksLikeColor) return [fromColor(text)];
  throw new InputError('There is no such file, folder or theme in the library, and it is not a color.');
}

/** The themes that a command's SOURCE arguments name. One that fails is reported, and the others go on. */
export async function* loadSources(texts: readonly string[], context: Context): AsyncGenerator<Source> {
  for (const source of texts) {
    const label = source.length > 80 && source.includes('://') ? `${source.slice(0, 80)}…` : source || '""';
    const found = await load(source, context).catch((error: unknown) => context.output.fail(label, error));
    for (const { notes, ...theme } of found ?? []) {
      for (const note of notes) context.output.note(label, note);
      yield { source, ...theme };
    }
  }
}
