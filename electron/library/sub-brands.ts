import { InputError } from '../../shared/errors.ts';
import { applyPatch, type OwnChange } from '../../shared/library/patch.ts';
import { isBehind, type OpenTheme, type SubBrandUpdate } from '../../shared/library/records.ts';
import { quote } from '../../shared/text/words.ts';
import { parseTheme } from '../../shared/theme/parse.ts';
import { moveToParentVersion, openTheme, versionSettings, writeDraft } from './drafts.ts';
import type { Store } from './store.ts';
import { summaryOf } from './summaries.ts';
import { createTheme } from './themes.ts';
import { readVersion, saveVersion } from './versions.ts';

/** Bases a new theme on a version of another: by default the latest, which is saved first if there is none. */
export function createSubBrand(store: Store, parentId: number, name: string, version?: number): OpenTheme {
  if (summaryOf(store, parentId).latestVersion === 0)
    saveVersion(store, parentId, { message: `Base of ${name}` });
  const parent = { id: parentId, version: version ?? summaryOf(store, parentId).latestVersion };
  return createTheme(store, { ...readVersion(store, parentId, parent.version).theme, name }, parent);
}

const patchOf = (store: Store, id: number): OwnChange[] =>
  JSON.parse(
    store.get<{ document: string }>('SELECT document FROM drafts WHERE theme_id = ?', id)?.document ?? '[]',
  );

function planUpdate(store: Store, id: number): SubBrandUpdate {
  const { summary, draft: before } = openTheme(store, id);
  const base = summary.parent && versionSettings(store, summary.parent.id, summary.parent.latestVersion);
  if (!base) return { summary, before, after: before };
  try {
    return { summary, before, after: parseTheme(applyPatch(base, patchOf(store, id), summary.name)).theme };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      summary,
      before,
      after: null,
      problem: `Its own changes do not fit the new version: ${error.message}`,
    };
  }
}

/** What updating would do to each sub-brand of a theme that is behind. */
export const subBrandUpdates = (store: Store, parentId: number): SubBrandUpdate[] =>
  store
    .all<{ id: number }>(
      'SELECT id FROM themes WHERE parent_id = ? AND parent_version < ? AND trashed_at IS NULL ORDER BY sort_key',
      parentId,
      summaryOf(store, parentId).latestVersion,
    )
    .map(({ id }) => planUpdate(store, id));

/**
 * Moves sub-brands to their parent's latest version. One with no edits of its own pending also gets a version.
 * @param reviewedVersion the parent's version that the user looked at
 */
export function updateSubBrands(store: Store, ids: readonly number[], reviewedVersion: number): void {
  for (const id of ids) {
    const { summary, after, problem } = planUpdate(store, id);
    const { parent } = summary;
    if (!parent || !isBehind(summary)) continue;
    if (parent.latestVersion !== reviewedVersion)
      throw new InputError(
        `${quote(parent.name)} has a newer version by now. Look at the differences again.`,
      );
    if (!after) throw new InputError(`${quote(summary.name)} cannot be updated. ${problem}`);
    moveToParentVersion(store, id, parent.latestVersion);
    writeDraft(store, id, after, patchOf(store, id));
    if (!summary.isEdited)
      saveVersion(store, id, { message: `Update to ${parent.name} v${parent.latestVersion}` });
  }
}

/** Makes a sub-brand a whole theme that looks the same. */
export function detachSubBrand(store: Store, id: number): void {
  const { draft } = openTheme(store, id);
  store.run('UPDATE themes SET parent_id = NULL, parent_version = NULL WHERE id = ?', id);
  writeDraft(store, id, draft);
}
