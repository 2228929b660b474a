import { InputError } from '../../shared/errors.ts';
import type { LibrarySource } from '../../shared/library/records.ts';
import { isEqual } from '../../shared/objects.ts';
import { quote } from '../../shared/text/words.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';
import { openTheme } from './drafts.ts';
import type { Store } from './store.ts';
import { findByName, summaryOf } from './summaries.ts';
import { readVersion } from './versions.ts';

/** A version's stored values, or the draft's. Without `which`: the latest version, or the draft if there is none. */
export function sourceOf(store: Store, themeId: number, which?: number | 'draft'): LibrarySource {
  const { name, latestVersion, isEdited } = summaryOf(store, themeId);
  if (which === 'draft' || (which === undefined && latestVersion === 0))
    return { themeId, version: null, resolved: resolveTheme(openTheme(store, themeId).draft), notes: [] };

  const version = which ?? latestVersion;
  const resolved = readVersion(store, themeId, version);
  const notes: string[] = [];
  if (which === undefined && isEdited)
    notes.push(`This is v${version}. The draft has changes since; name it as ${quote(`${name}@draft`)}.`);
  return { themeId, version, resolved, notes };
}

function withDriftNote(source: LibrarySource): LibrarySource {
  const { version, resolved } = source;
  const today = resolveTheme(resolved.theme).schemes;
  const isSame = (['light', 'dark'] as const).every((mode) =>
    isEqual(resolved.schemes[mode].roles, today[mode].roles),
  );
  const note = `These are the colors saved in v${version}. This release would compute some differently.`;
  return isSame ? source : { ...source, notes: [...source.notes, note] };
}

/** Reads `NAME`, `NAME@3` or `NAME@draft`. Undefined when there is no such theme. */
export function findSource(store: Store, text: string): LibrarySource | undefined {
  // A name may itself hold an @.
  const whole = findByName(store, text);
  if (whole) return withDriftNote(sourceOf(store, whole.id));
  const [, name, suffix = ''] = /^(.+)@([^@]*)$/s.exec(text) ?? [];
  const theme = name ? findByName(store, name) : undefined;
  if (!theme) return undefined;
  if (suffix.toLowerCase() === 'draft') return sourceOf(store, theme.id, 'draft');
  const number = /^v?(\d{1,9})$/i.exec(suffix)?.[1];
  if (!number) throw new InputError(`After the @ comes a version's number or "draft", not ${quote(suffix)}.`);
  return withDriftNote(sourceOf(store, theme.id, Number(number)));
}
