import { exportProject } from '../../projects/export.ts';
import { syncRequest } from '../../projects/follow.ts';
import { linkedFolders } from '../../projects/links.ts';
import type { Context } from '../context.ts';
import { reportExport, type WriteFlags } from './report.ts';

export async function runSync(given: string[], flags: WriteFlags, context: Context): Promise<void> {
  const { output } = context;
  const library = await context.existingLibrary();
  const folders = given.length === 0 && library ? linkedFolders(library) : given;
  if (folders.length === 0)
    output.note(
      'theme-studio',
      'No project is linked. Export a library theme to one, or name a folder: sync DIR.',
    );
  for (const folder of folders) {
    try {
      reportExport(folder, await exportProject(syncRequest(library, folder), flags), flags, output);
    } catch (error) {
      output.fail(folder, error);
    }
  }
}
