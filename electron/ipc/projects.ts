import { shell } from 'electron';
import * as z from 'zod';
import { InputError } from '../../shared/errors.ts';
import type { Project, ProjectCalls } from '../../shared/ipc/projects.ts';
import { targetChoiceSchema } from '../../shared/projects/manifest.ts';
import type { LocatedStatus } from '../projects/service.ts';
import { chooseToOpen } from '../window/dialogs.ts';
import type { Handlers, Studio } from './handler.ts';
import { ProjectsProcess } from './projects-process.ts';

const whole = z.number().int().nonnegative();
const inFolder = z.strictObject({ id: whole });

const themeChoice = z.union([
  z.strictObject({ themeId: whole, version: z.union([whole.positive(), z.enum(['latest', 'draft'])]) }),
  z.strictObject({ kept: whole }),
]);
const withSetup = inFolder.extend({
  setup: z
    .strictObject({ themes: z.array(themeChoice).min(1), targets: z.array(targetChoiceSchema).min(1) })
    .optional(),
});

export function projectHandlers(studio: Studio): Handlers<ProjectCalls> {
  const service = new ProjectsProcess(studio);
  /** The folders that the user chose or linked. The page knows each by its index. */
  const folders: string[] = [];

  const idOf = (folder: string): number =>
    folders.includes(folder) ? folders.indexOf(folder) : folders.push(folder) - 1;
  const withId = ({ folder, ...status }: LocatedStatus): Project => ({ id: idOf(folder), ...status });

  function folderOf(id: number): string {
    const folder = folders[id];
    if (folder === undefined) throw new InputError('That folder was not chosen.');
    return folder;
  }

  async function askForFolder(title: string): Promise<string | undefined> {
    return (
      await chooseToOpen(studio.window, { title, properties: ['openDirectory', 'createDirectory'] })
    )[0];
  }

  return {
    'projects.list': { input: z.undefined(), run: async () => (await service.ask('list')).map(withId) },
    'projects.choose': {
      input: z.undefined(),
      async run() {
        const folder = await askForFolder('Choose a project folder');
        return folder === undefined ? undefined : withId(await service.ask('status', folder));
      },
    },
    'projects.scan': {
      input: inFolder,
      run: async ({ id }) => (await service.ask('scan', folderOf(id))).map(withId),
    },
    'projects.describe': {
      input: inFolder,
      run: async ({ id }) => ({
        project: withId(await service.ask('status', folderOf(id))),
        suited: await service.ask('suit', folderOf(id)),
      }),
    },
    'projects.link': {
      input: z.strictObject({ ids: z.array(whole), themeId: whole.optional() }),
      run: ({ ids, themeId }) => service.ask('link', ids.map(folderOf), themeId),
    },
    'projects.takeThemes': { input: inFolder, run: ({ id }) => service.ask('takeThemes', folderOf(id)) },
    'projects.unlink': { input: inFolder, run: ({ id }) => service.ask('unlink', folderOf(id)) },
    'projects.locate': {
      input: inFolder,
      async run({ id }) {
        const chosen = await askForFolder('Where is the project now?');
        return chosen === undefined ? undefined : idOf(await service.ask('move', folderOf(id), chosen));
      },
    },
    'projects.reveal': { input: inFolder, run: ({ id }) => shell.showItemInFolder(folderOf(id)) },
    'projects.plan': { input: withSetup, run: ({ id, setup }) => service.ask('plan', folderOf(id), setup) },
    'projects.diff': {
      input: withSetup.extend({ path: z.string() }),
      run: ({ id, path, setup }) => service.ask('diff', folderOf(id), path, setup),
    },
    'projects.export': {
      input: z.strictObject({ jobs: z.array(withSetup.extend({ consent: z.array(z.string()).optional() })) }),
      run: ({ jobs }) =>
        service.ask(
          'export',
          jobs.map(({ id, ...job }) => ({ folder: folderOf(id), ...job })),
        ),
    },
    'projects.cancel': { input: z.undefined(), run: () => service.cancel() },
  };
}
