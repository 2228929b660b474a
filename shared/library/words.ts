import { diffSettings, summarizeSettings } from '../theme/diff/settings.ts';
import type { Theme } from '../theme/theme.ts';
import type { ThemeSummary } from './records.ts';

/** What changed from one version to the next, in a line. */
export function describeStep(before: Theme | undefined, after: Theme): string {
  if (!before) return 'First version';
  const changes = diffSettings(before, after);
  if (before.name === after.name) return summarizeSettings(changes);
  return [`Renamed from ${before.name}`, ...(changes.length > 0 ? [summarizeSettings(changes)] : [])].join(
    '; ',
  );
}

/** `v7 · edited`. */
export const describeState = ({ latestVersion, isEdited }: ThemeSummary): string =>
  latestVersion === 0 ? 'draft' : `v${latestVersion}${isEdited ? ' · edited' : ''}`;
