import path from 'node:path';
import { app, BrowserWindow, Menu, nativeTheme, screen } from 'electron';
import { isOneOf } from '../../shared/objects.ts';
import { placeWindow, SMALLEST } from './placement.ts';
import { APPEARANCES, recall, remember } from './preferences.ts';
import { PAGE_URL } from './protocol.ts';

export function createWindow(bundles: string): BrowserWindow {
  const appearance = recall('appearance');
  if (isOneOf(APPEARANCES, appearance)) nativeTheme.themeSource = appearance;
  const screens = screen.getAllDisplays().map((display) => display.workArea);
  const { isMaximized, ...bounds } = placeWindow(recall('window'), [
    screen.getPrimaryDisplay().workArea,
    ...screens,
  ]);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: SMALLEST.width,
    minHeight: SMALLEST.height,
    title: app.getName(),
    ...(process.platform === 'linux' && { icon: path.join(bundles, 'icon.png') }),
    // The page's own background, so that opening does not flash.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1B1B1D' : '#FFFFFF',
    webPreferences: {
      preload: path.join(bundles, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (isMaximized) window.maximize();
  window.on('close', () =>
    remember('window', { ...window.getNormalBounds(), isMaximized: window.isMaximized() }),
  );

  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
  // The draft is in the library, so a crashed page can start again where it was. Once: a second crash would loop.
  window.webContents.once('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && !window.isDestroyed()) window.reload();
  });
  void window.loadURL(PAGE_URL);
  return window;
}
