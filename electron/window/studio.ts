import path from 'node:path';
import { nativeTheme } from 'electron';
import { CHANNELS } from '../../shared/ipc.ts';
import { isOneOf } from '../../shared/objects.ts';
import { compareHandlers } from '../ipc/compare.ts';
import type { Studio } from '../ipc/handler.ts';
import { importHandlers } from '../ipc/import.ts';
import { libraryHandlers } from '../ipc/library.ts';
import { projectHandlers } from '../ipc/projects.ts';
import { serve } from '../ipc/serve.ts';
import type { Library } from '../library/index.ts';
import { closeAfterSaving } from './closing.ts';
import { lockDown } from './lock-down.ts';
import { APPEARANCES, installMenu } from './menu.ts';
import { recall } from './preferences.ts';
import { servePages } from './protocol.ts';
import { createWindow } from './window.ts';

/**
 * Opens the window on a library and connects the two.
 * @param handedOver the files that wait to be imported
 */
export function openStudio(bundles: string, library: Library, handedOver: string[]): Studio {
  lockDown();
  servePages(path.join(bundles, 'renderer'));
  const appearance = recall(library, 'appearance');
  if (isOneOf(APPEARANCES, appearance)) nativeTheme.themeSource = appearance;

  const window = createWindow(bundles, recall(library, 'window'));
  const studio: Studio = {
    window,
    library,
    send(name, payload) {
      if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, name, payload);
    },
  };
  const handlers = {
    ...closeAfterSaving(studio),
    ...libraryHandlers(studio),
    ...projectHandlers(studio),
    ...compareHandlers(studio),
    ...importHandlers(studio, handedOver),
  };
  serve(window, handlers, (paths) => {
    handedOver.push(...paths);
    studio.send('import.handedOver', undefined);
  });
  installMenu(studio);
  return studio;
}
