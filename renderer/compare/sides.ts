import type { Version } from '../../shared/library/records.ts';
import { isEqual } from '../../shared/objects.ts';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import { opened } from '../library/session.ts';
import { call } from '../main-process.ts';
import { editor } from '../stores/editor.ts';

export const MOST_SIDES = 4;

/** One of the things that are compared. */
export interface Side {
  /** The theme, preset or file. */
  name: string;
  /** Which of it: `draft`, `v5 “Spring”`, `preset`. */
  detail: string;
  resolved: ResolvedTheme;
  /** For a draft, which can change while it is compared: its theme. */
  draftOf?: number;
  /** What the importer had to guess or skip. */
  notes?: string[];
}

interface LibraryTheme {
  id: number;
  name: string;
}

export const versionName = ({ number, label }: Pick<Version, 'number' | 'label'>): string =>
  `v${number}${label && ` “${label}”`}`;

export const versionSide = async (
  { id, name }: LibraryTheme,
  version: Pick<Version, 'number' | 'label'>,
): Promise<Side> => ({
  name,
  detail: versionName(version),
  resolved: await call('library.resolved', { id, version: version.number }),
});

export async function draftSide(id: number): Promise<Side> {
  const isOpen = id === opened.value?.summary.id;
  const resolved = isOpen ? editor.resolved : await call('library.resolved', { id, version: 'draft' });
  return { name: resolved.name, detail: 'draft', resolved, draftOf: id };
}

/** The open draft as it is now; anything else as it was read. */
export const current = (side: Side): Side =>
  side.draftOf !== undefined && side.draftOf === opened.value?.summary.id
    ? { ...side, name: editor.theme.name, resolved: editor.resolved }
    : side;

/** Reads the drafts again. One that has left the library stays as it was last seen. */
export const refreshed = (sides: Side[]): Promise<Side[]> =>
  Promise.all(
    sides.map((side) => (side.draftOf === undefined ? side : draftSide(side.draftOf).catch(() => side))),
  );

/** The draft, after the newest version that differs from it, or else the parent of a sub-brand. */
export async function usualSides(): Promise<Side[]> {
  const summary = opened.value?.summary;
  if (!summary) return [];
  const draft = await draftSide(summary.id);
  const { versions } = await call('library.history', { id: summary.id });
  const differing = versions.find(
    ({ theme }) => !isEqual({ ...theme, name: draft.name }, draft.resolved.theme),
  );
  if (!differing && summary.parent)
    return [await versionSide(summary.parent, { number: summary.parent.version, label: '' }), draft];
  const version = differing ?? versions[0];
  return version ? [await versionSide(summary, version), draft] : [draft];
}
