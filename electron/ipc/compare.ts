import path from 'node:path';
import * as z from 'zod';
import { messageOf } from '../../shared/errors.ts';
import type { CompareCalls, ComparedFile } from '../../shared/ipc/compare.ts';
import { chooseToOpen } from '../window/dialogs.ts';
import type { Handlers, Studio } from './handler.ts';

async function read(fileOrFolder: string): Promise<ComparedFile> {
  const { importPath } = await import('../files/import-path.ts');
  const label = path.basename(fileOrFolder);
  try {
    return { label, themes: await importPath(fileOrFolder) };
  } catch (error) {
    return { label, error: messageOf(error) };
  }
}

export const compareHandlers = (studio: Studio): Handlers<CompareCalls> => ({
  'compare.choose': {
    input: z.strictObject({ kind: z.enum(['files', 'folder']) }),
    async run({ kind }) {
      const filePaths = await chooseToOpen(studio.window, {
        title: kind === 'files' ? 'Compare theme files' : 'Compare a project folder',
        properties: [kind === 'files' ? 'openFile' : 'openDirectory', 'multiSelections'],
      });
      return Promise.all(filePaths.map(read));
    },
  },
});
