import { app, type BrowserWindow } from 'electron';
import { CHANNELS } from '../../shared/ipc.ts';
import { compareHandlers } from '../ipc/compare.ts';
import type { Studio } from '../ipc/handler.ts';
import { importHandlers } from '../ipc/import.ts';
import { libraryHandlers } from '../ipc/library.ts';
import { projectHandlers } from '../ipc/projects.ts';
import type { Service } from '../ipc/serve.ts';
import { openLibraryForWindow } from '../open-library.ts';
import { closeAfterSaving } from './closing.ts';
import { installMenu } from './menu.ts';

/**
 * Connects the window to a library. Nothing if that cannot be opened.
 * @param handedOver the files that wait to be imported
 */
export async function openStudio(
  window: BrowserWindow,
  file: string,
  handedOver: string[],
): Promise<Service | undefined> {
  const library = await openLibraryForWindow(file);
  if (!library || window.isDestroyed()) return undefined;
  app.on('will-quit', () => library.close());
  const studio: Studio = {
    window,
    library,
    send(name, payload) {
      if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, name, payload);
    },
  };
  installMenu(studio);
  return {
    studio,
    handlers: {
      ...closeAfterSaving(studio),
      ...libraryHandlers(studio),
      ...projectHandlers(studio),
      ...compareHandlers(studio),
      ...importHandlers(studio, handedOver),
    },
  };
}
