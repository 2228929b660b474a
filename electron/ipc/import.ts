import { statSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { messageOf } from '../../shared/errors.ts';
import type { ChosenSource, ImportCalls } from '../../shared/ipc/import.ts';
import { listOf } from '../../shared/text/words.ts';
import { chooseToOpen } from '../window/dialogs.ts';
import type { Handlers, Studio } from './handler.ts';

const isFolder = (file: string): boolean => statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Each folder is a source. Files chosen together are one, as a format may spread over several. */
async function readChosen(paths: string[]): Promise<ChosenSource[]> {
  if (paths.length === 0) return [];
  const { readSources } = await import('../files/import-path.ts');
  const groups = [
    ...paths.filter(isFolder).map((folder) => [folder]),
    paths.filter((file) => !isFolder(file)),
  ];
  return groups
    .filter((group) => group.length > 0)
    .map((group) => {
      const label =
        group.length > 3 ? `${group.length} files` : listOf(group.map((file) => path.basename(file)));
      try {
        return { label, ...readSources(group) };
      } catch (error) {
        return { label, error: messageOf(error) };
      }
    });
}

/** @param handedOver the paths that wait for the page; they are taken out when it asks */
export const importHandlers = (studio: Studio, handedOver: string[]): Handlers<ImportCalls> => ({
  'import.choose': {
    input: z.strictObject({ kind: z.enum(['files', 'folder']) }),
    async run({ kind }) {
      const filePaths = await chooseToOpen(studio.window, {
        title: kind === 'files' ? 'Import theme files' : 'Import a project folder',
        properties: [kind === 'files' ? 'openFile' : 'openDirectory', 'multiSelections'],
      });
      return readChosen(filePaths);
    },
  },
  'import.takeHandedOver': { input: z.undefined(), run: () => readChosen(handedOver.splice(0)) },
});
