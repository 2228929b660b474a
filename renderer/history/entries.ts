import type { History, SetAsideDraft, Swatches, Version } from '../../shared/library/records.ts';
import type { Theme } from '../../shared/theme/theme.ts';

/** One stop on the timeline. With neither `version` nor `setAside`, it is the draft. */
export interface Entry {
  key: string;
  title: string;
  createdAt: number;
  swatches: Swatches;
  theme: Theme;
  /** The version that its changes are told against. */
  before?: Version;
  version?: Version;
  setAside?: SetAsideDraft;
}

/** Newest first. Versions stay in the order of their numbers, whatever the clock did. */
export function entriesOf({ versions, setAside }: History): Entry[] {
  const drafts = [...setAside];
  const draftsSince = (before?: Version): Entry[] => {
    const older = drafts.findIndex(({ createdAt }) => before && createdAt < before.createdAt);
    return drafts.splice(0, older < 0 ? drafts.length : older).map((draft) => ({
      ...draft,
      key: `aside-${draft.id}`,
      title: 'Draft set aside',
      before,
      setAside: draft,
    }));
  };
  const entries = versions.flatMap((version, index): Entry[] => [
    ...draftsSince(version),
    {
      ...version,
      key: `v${version.number}`,
      title: `v${version.number}`,
      before: versions[index + 1],
      version,
    },
  ]);
  return [...entries, ...draftsSince()];
}
