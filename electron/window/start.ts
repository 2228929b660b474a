import { createHash } from 'node:crypto';
import path from 'node:path';
import { app, dialog, Menu } from 'electron';
import * as z from 'zod';
import { messageOf } from '../../shared/errors.ts';
import type { WindowArguments } from '../cli/window-arguments.ts';
import type { Studio } from '../ipc/handler.ts';
import { libraryFile } from '../library/location.ts';
import { openLibraryForWindow } from '../open-library.ts';
import { declareProtocol } from './protocol.ts';
import { openStudio } from './studio.ts';

const secondLaunch = z.object({ files: z.array(z.string()) });

/** Starts the one window of a library, or hands the files to the window that it already has. */
export function startWindow(bundles: string, { library, files }: WindowArguments): void {
  const file = libraryFile(library);
  // Electron's lock belongs to this folder, so each library gets one instance.
  const profile = createHash('sha256').update(file).digest('hex').slice(0, 12);
  if (!app.commandLine.hasSwitch('user-data-dir')) {
    app.setPath('userData', path.join(app.getPath('userData'), 'Windows', profile));
  }
  if (!app.requestSingleInstanceLock({ files })) return app.quit();

  let studio: Studio | undefined;
  const handedOver = [...files];
  const handOver = (more: string[]): void => {
    handedOver.push(...more);
    if (!studio || studio.window.isDestroyed()) return;
    studio.send('import.handedOver', undefined);
    if (studio.window.isMinimized()) studio.window.restore();
    studio.window.focus();
  };
  app.on('second-instance', (_event, _args, _folder, data) =>
    handOver(secondLaunch.safeParse(data).data?.files ?? []),
  );
  app.on('open-file', (event, opened) => {
    event.preventDefault();
    handOver([opened]);
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => studio?.library.close());

  declareProtocol();
  // Spares Electron the building of a default menu.
  Menu.setApplicationMenu(null);
  app
    .whenReady()
    .then(async () => {
      const opened = await openLibraryForWindow(file);
      if (!opened) return app.quit();
      studio = openStudio(bundles, opened, handedOver);
    })
    .catch((error: unknown) => {
      console.error(error);
      dialog.showErrorBox('Theme Studio could not start', messageOf(error));
      app.exit(1);
    });
}
