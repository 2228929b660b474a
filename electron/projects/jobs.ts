import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError, messageOf } from '../../shared/errors.ts';
import type { Job, JobResult, Progress, Setup } from '../../shared/projects/project.ts';
import type { Library } from '../library/index.ts';
import { exportProject, type ExportRequest } from './export.ts';
import { followThemes, libraryTheme, syncRequest } from './follow.ts';
import { readLink, saveLink } from './links.ts';
import { readManifest, themeOfManifest, type ThemeToExport } from './manifest-file.ts';
import { existingProject } from './project-folder.ts';

const PROGRESS_EVERY_MS = 40;

/** What a long task is given, to say how far it is and to learn that it should stop. */
export interface Watch {
  report: (progress: Progress) => void;
  isCancelled: () => boolean;
}

/** The draft, under the number that saving it will give it. */
function draftToSave(library: Library, themeId: number): ThemeToExport {
  const { isEdited, latestVersion = 0 } = library.findTheme(themeId) ?? {};
  return isEdited
    ? { ...libraryTheme(library, themeId, 'draft'), version: latestVersion + 1 }
    : libraryTheme(library, themeId);
}

export function requestFor(library: Library, folder: string, setup?: Setup): ExportRequest {
  if (!setup) return syncRequest(library, folder);
  const manifest = readManifest(existingProject(folder));
  const themes = setup.themes.map((choice): ThemeToExport => {
    if ('kept' in choice) {
      const entry = manifest?.themes[choice.kept];
      if (!entry) throw new InputError('The project has changed meanwhile. Open it again.');
      return themeOfManifest(entry);
    }
    const { themeId, version } = choice;
    if (version === 'draft') return draftToSave(library, themeId);
    return libraryTheme(library, themeId, version === 'latest' ? undefined : version);
  });
  const isDiverged = followThemes(library, readLink(library, folder), manifest).some(
    ({ standing }) => standing === 'diverged',
  );
  return { folder, themes, targets: setup.targets, isDiverged };
}

/** Saves the drafts that were exported, and links the project to what it now holds. */
function recordSetup(library: Library, folder: string, { themes, targets }: Setup): void {
  library.write(() => {
    const links = themes.flatMap((choice) => {
      if ('kept' in choice) return [];
      const { themeId, version } = choice;
      if (version === 'draft')
        library.saveVersion(themeId, { message: `Exported to ${folder.split(/[/\\]/).at(-1)}` });
      return [{ themeId, pinnedVersion: typeof version === 'number' ? version : null }];
    });
    saveLink(library, folder, { themes: links, targets });
  });
}

/** Exports one project after another. One that fails does not stop the rest. */
export async function runJobs(
  library: Library,
  jobs: (Job & { folder: string })[],
  watch: Watch,
): Promise<JobResult[]> {
  const results: JobResult[] = [];
  for (const [index, { folder, setup, consent }] of jobs.entries()) {
    let reportedAt = -Infinity;
    const onProgress = async (share: number): Promise<void> => {
      if (performance.now() - reportedAt > PROGRESS_EVERY_MS && !watch.isCancelled()) {
        reportedAt = performance.now();
        watch.report({ index, share });
        // A request to cancel can only arrive between turns.
        await nextTurn();
      }
      if (watch.isCancelled()) throw new Error('Cancelled');
    };
    try {
      await onProgress(0);
      const { result } = await exportProject(requestFor(library, folder, setup), {
        force: consent,
        onProgress,
      });
      if (setup && result.status !== 'conflict') recordSetup(library, folder, setup);
      results.push(result);
    } catch (error) {
      results.push(
        watch.isCancelled() ? { status: 'cancelled' } : { status: 'failed', error: messageOf(error) },
      );
    }
  }
  return results;
}
