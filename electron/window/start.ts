import { createHash } from 'node:crypto';
import path from 'node:path';
import { app, dialog, Menu, type BrowserWindow } from 'electron';
import { messageOf } from '../../shared/errors.ts';
import { isRecord } from '../../shared/objects.ts';
import type { WindowArguments } from '../cli/window-arguments.ts';
import type { Studio } from '../ipc/handler.ts';
import { isPathList, serve, type Service } from '../ipc/serve.ts';
import { libraryFile } from '../library/location.ts';
import { lockDown } from './lock-down.ts';
import { declareProtocol, servePages } from './protocol.ts';
import { createWindow } from './window.ts';

/** Gives each library a profile of its own. Electron's lock belongs to that, so each also gets one instance. */
function useProfileOf(file: string): void {
  if (app.commandLine.hasSwitch('user-data-dir')) return;
  const profile = createHash('sha256').update(file).digest('hex').slice(0, 12);
  app.setPath('userData', path.join(app.getPath('userData'), 'Windows', profile));
}

function fail(error: unknown): void {
  console.error(error);
  dialog.showErrorBox('Theme Studio could not start', messageOf(error));
  app.exit(1);
}

/** SQLite and the engine load while the page's process starts. Without a library, the app quits. */
const connect = (window: BrowserWindow, file: string, handedOver: string[]): Promise<Service> =>
  new Promise((resolve) => {
    import('./studio.ts')
      .then(({ openStudio }) => openStudio(window, file, handedOver))
      .then((service) => (service ? resolve(service) : app.quit()), fail);
  });

/** Starts the one window of a library, or hands the files to the window that it already has. */
export function startWindow(bundles: string, { library, files }: WindowArguments): void {
  const file = libraryFile(library);
  useProfileOf(file);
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
    handOver(isRecord(data) && isPathList(data.files) ? data.files : []),
  );
  app.on('open-file', (event, opened) => {
    event.preventDefault();
    handOver([opened]);
  });
  app.on('window-all-closed', () => app.quit());

  declareProtocol();
  // Spares Electron the building of a default menu.
  Menu.setApplicationMenu(null);
  app
    .whenReady()
    .then(async () => {
      lockDown();
      servePages(path.join(bundles, 'renderer'));
      const window = createWindow(bundles);
      const service = connect(window, file, handedOver);
      serve(window, service, handOver);
      ({ studio } = await service);
    })
    .catch(fail);
}
