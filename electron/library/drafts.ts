import { InputError } from '../../shared/errors.ts';
import { applyPatch, patchBetween, type OwnChange } from '../../shared/library/patch.ts';
import type { HistoryEntry, OpenTheme, SavedDraft, ThemeSummary } from '../../shared/library/records.ts';
import { isEqual } from '../../shared/objects.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { indexColors } from './search-index.ts';
import type { Store } from './store.ts';
import { findTheme, packSwatches, summaryOf } from './summaries.ts';

export function versionSettings(store: Store, id: number, number: number): Theme | null {
  const row = store.get<{ theme: string }>(
    'SELECT theme FROM versions WHERE theme_id = ? AND number = ?',
    id,
    number,
  );
  return row ? JSON.parse(row.theme) : null;
}

const baseOf = (store: Store, { parent }: ThemeSummary): Theme | null =>
  parent && versionSettings(store, parent.id, parent.version);

export function openTheme(store: Store, id: number): OpenTheme {
  const summary = summaryOf(store, id);
  const row = store.get<{ revision: number; document: string; behind: number }>(
    `SELECT revision, document,
       (SELECT count(*) FROM themes WHERE parent_id = :id AND parent_version < :latest AND trashed_at IS NULL) AS behind
     FROM drafts WHERE theme_id = :id`,
    { id, latest: summary.latestVersion },
  );
  if (!row) throw new InputError('That theme has no draft: the library is damaged.');
  const base = baseOf(store, summary);
  const document: unknown = JSON.parse(row.document);
  return {
    summary,
    draft: base ? applyPatch(base, document as OwnChange[], summary.name) : (document as Theme),
    revision: row.revision,
    latest: versionSettings(store, id, summary.latestVersion),
    base,
    subBrandsBehind: row.behind,
  };
}

/**
 * Replaces the draft and all that is derived from it. The name is not the draft's to change.
 * @param patch a sub-brand's changes, where they are more than what differs from the parent
 */
export function writeDraft(store: Store, id: number, theme: Theme, patch?: OwnChange[]): void {
  const summary = summaryOf(store, id);
  const draft = theme.name === summary.name ? theme : { ...theme, name: summary.name };
  const base = baseOf(store, summary);
  const now = Date.now();
  // Revisions follow the clock, so that a restored backup cannot repeat one.
  store.run(
    `INSERT INTO drafts VALUES (:id, :now, :document)
     ON CONFLICT DO UPDATE SET revision = max(revision + 1, :now), document = :document`,
    { id, now, document: JSON.stringify(base ? (patch ?? patchBetween(base, draft)) : draft) },
  );
  store.run(
    'UPDATE themes SET edited_at = ?, is_edited = ?, swatches = ? WHERE id = ?',
    now,
    Number(!isEqual(draft, versionSettings(store, id, summary.latestVersion))),
    packSwatches(resolveTheme(draft)),
    id,
  );
  indexColors(store, id, draft);
}

/** Puts the draft into the history, unless it is there already or `next` is the same. */
function setAside(store: Store, { summary, draft }: OpenTheme, next: Theme, reason: string): boolean {
  const kept = store.all<{ theme: string }>(
    'SELECT theme FROM versions WHERE theme_id = :id UNION ALL SELECT theme FROM set_aside_drafts WHERE theme_id = :id',
    { id: summary.id },
  );
  const others: Theme[] = [next, ...kept.map(({ theme }) => JSON.parse(theme))];
  if (others.some((other) => isEqual({ ...other, name: draft.name }, draft))) return false;
  store.run(
    `INSERT INTO set_aside_drafts (theme_id, reason, created_at, parent_version, swatches, theme)
     SELECT id, ?, ?, parent_version, swatches, ? FROM themes WHERE id = ?`,
    reason,
    Date.now(),
    JSON.stringify(draft),
    summary.id,
  );
  return true;
}

/**
 * Undefined when the theme is gone.
 * @param revision the one that `theme` was edited from; a draft written since is set aside, not overwritten
 */
export function saveDraft(store: Store, id: number, theme: Theme, revision: number): SavedDraft | undefined {
  if (!findTheme(store, id)) return undefined;
  const stored = openTheme(store, id);
  const didSetAside =
    stored.revision !== revision && setAside(store, stored, theme, 'Edited elsewhere at the same time');
  writeDraft(store, id, theme);
  const saved = openTheme(store, id);
  return { summary: saved.summary, revision: saved.revision, didSetAside };
}

export const moveToParentVersion = (store: Store, id: number, version: number): void =>
  store.run('UPDATE themes SET parent_version = ? WHERE id = ? AND parent_id IS NOT NULL', version, id);

/** Makes an entry of the history the draft. The present draft is set aside, and no version changes. */
export function restoreDraft(store: Store, id: number, entry: HistoryEntry): OpenTheme {
  const [place, key, what] =
    'version' in entry
      ? ['versions WHERE number', entry.version, `v${entry.version}`]
      : ['set_aside_drafts WHERE id', entry.setAside, 'an earlier draft'];
  const row = store.get<{ theme: string; parentVersion: number | null }>(
    `SELECT theme, parent_version AS parentVersion FROM ${place} = ? AND theme_id = ?`,
    key,
    id,
  );
  if (!row) throw new InputError('That is no longer in the history.');
  const theme: Theme = JSON.parse(row.theme);
  setAside(store, openTheme(store, id), theme, `Before restoring ${what}`);
  // Otherwise all that the parent has changed since would count as the sub-brand's own.
  if (row.parentVersion) moveToParentVersion(store, id, row.parentVersion);
  writeDraft(store, id, theme);
  return openTheme(store, id);
}

export const discardSetAside = (store: Store, id: number, setAsideId: number): void =>
  store.run('DELETE FROM set_aside_drafts WHERE theme_id = ? AND id = ?', id, setAsideId);
