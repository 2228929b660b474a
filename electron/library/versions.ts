import { deflateSync, inflateSync } from 'node:zlib';
import { InputError } from '../../shared/errors.ts';
import {
  MAX_LABEL_LENGTH,
  MAX_MESSAGE_LENGTH,
  type AddedTheme,
  type ClashChoice,
  type History,
  type SetAsideDraft,
  type Version,
  type VersionNote,
} from '../../shared/library/records.ts';
import { isEqual } from '../../shared/objects.ts';
import { count, quote } from '../../shared/text/words.ts';
import { resolveTheme, type ResolvedTheme } from '../../shared/theme/resolve.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { openTheme, writeDraft } from './drafts.ts';
import { checkLine, freeName } from './names.ts';
import type { Store } from './store.ts';
import { findByName, packSwatches, summaryOf, unpackSwatches } from './summaries.ts';
import { createTheme } from './themes.ts';

function checkNote({ message = '', label = '' }: VersionNote): Required<VersionNote> {
  if (message.length > MAX_MESSAGE_LENGTH)
    throw new InputError(`A version's message is ${MAX_MESSAGE_LENGTH} characters at most.`);
  return { message: message.trim(), label: label.trim() && checkLine(label, 'label', MAX_LABEL_LENGTH) };
}

function appendVersion(store: Store, id: number, theme: Theme, note: VersionNote): number {
  const resolved = resolveTheme(theme);
  const { draft, summary } = openTheme(store, id);
  const number = summary.latestVersion + 1;
  store.run(
    `INSERT INTO versions (theme_id, number, message, label, created_at, parent_version, swatches, theme, resolved)
     VALUES (:id, :number, :message, :label, :now, :parentVersion, :swatches, :theme, :resolved)`,
    {
      id,
      number,
      ...checkNote(note),
      now: Date.now(),
      parentVersion: summary.parent?.version ?? null,
      swatches: packSwatches(resolved),
      theme: JSON.stringify(theme),
      resolved: deflateSync(JSON.stringify(resolved)),
    },
  );
  store.run(
    'UPDATE themes SET latest_version = ?, is_edited = ?, edited_at = ? WHERE id = ?',
    ...[number, Number(!isEqual(draft, theme)), Date.now(), id],
  );
  return number;
}

/** The values as they were saved, whatever the engine would compute today. */
export function readVersion(store: Store, id: number, number: number): ResolvedTheme {
  const row = store.get<{ resolved: Buffer }>(
    'SELECT resolved FROM versions WHERE theme_id = ? AND number = ?',
    id,
    number,
  );
  if (row) return JSON.parse(inflateSync(row.resolved).toString());
  const { name, latestVersion } = summaryOf(store, id);
  throw new InputError(`${quote(name)} has no version ${number}; it has ${count(latestVersion, 'version')}.`);
}

/** Saves the draft as the next version, and gives its number. With no change there is none: null. */
export function saveVersion(store: Store, id: number, note: VersionNote = {}): number | null {
  const { draft, latest } = openTheme(store, id);
  return isEqual(draft, latest) ? null : appendVersion(store, id, draft, note);
}

/** Saves the latest version's settings again, if today's engine resolves them differently. */
export function refreshVersion(store: Store, id: number): number | null {
  const { latestVersion } = summaryOf(store, id);
  const stored = readVersion(store, id, latestVersion);
  if (isEqual(stored, resolveTheme(stored.theme))) return null;
  return appendVersion(store, id, stored.theme, { message: `Recompute the values of v${latestVersion}` });
}

/** The message and label are about a version, not part of it, so they can be put right. */
export const describeVersion = (store: Store, id: number, number: number, note: VersionNote): void =>
  store.run(
    'UPDATE versions SET message = :message, label = :label WHERE theme_id = :id AND number = :number',
    {
      ...checkNote(note),
      id,
      number,
    },
  );

/** Adds a theme with its first version, or a version to the theme of that name. An edited draft is kept. */
export function addTheme(
  store: Store,
  theme: Theme,
  note: VersionNote = {},
  onClash: ClashChoice = 'addVersion',
): AddedTheme {
  const existing = findByName(store, theme.name);
  if (!existing || onClash === 'keepBoth') {
    const named = existing ? { ...theme, name: freeName(store, theme.name) } : theme;
    const { id, name } = createTheme(store, named).summary;
    const version = appendVersion(store, id, { ...theme, name }, note);
    return { id, name, version, outcome: 'created', keptDraft: false };
  }
  const { id, name, isEdited, latestVersion } = existing;
  const { draft, latest } = openTheme(store, id);
  const incoming = { ...theme, name };
  const keptDraft = isEdited && !isEqual(draft, incoming);
  if (isEqual(incoming, latest)) return { id, name, version: latestVersion, outcome: 'unchanged', keptDraft };
  if (!isEdited) writeDraft(store, id, incoming);
  return { id, name, version: appendVersion(store, id, incoming, note), outcome: 'updated', keptDraft };
}

type Stored<T> = Omit<T, 'swatches' | 'theme'> & { swatches: string; theme: string };

export function history(store: Store, id: number): History {
  const select = <T>(columns: string, table: string, order: string): T[] =>
    store
      .all<Stored<T>>(
        `SELECT ${columns}, created_at AS createdAt, swatches, theme FROM ${table} WHERE theme_id = ? ORDER BY ${order} DESC`,
        id,
      )
      .map((row) => ({ ...row, swatches: unpackSwatches(row.swatches), theme: JSON.parse(row.theme) }) as T);
  return {
    versions: select<Version>('number, message, label', 'versions', 'number'),
    setAside: select<SetAsideDraft>('id, reason', 'set_aside_drafts', 'id'),
  };
}
