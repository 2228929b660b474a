import { app, Menu, nativeTheme, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, shortcutOf, type CommandId } from '../../shared/commands.ts';
import { capitalize } from '../../shared/text/words.ts';
import type { Studio } from '../ipc/handler.ts';
import { APPEARANCES, remember } from './preferences.ts';

const SEPARATOR: Item = { type: 'separator' };

export function installMenu(studio: Studio): void {
  const commands = (...ids: CommandId[]): Item[] => [
    ...ids.map((id) => ({
      id,
      label: COMMANDS[id].label,
      accelerator: shortcutOf(id),
      click: () => studio.send('app.command', id),
    })),
    SEPARATOR,
  ];
  const appearances = APPEARANCES.map((appearance): Item => ({
    id: appearance,
    label: appearance === 'system' ? 'As the System' : capitalize(appearance),
    type: 'radio',
    checked: nativeTheme.themeSource === appearance,
    click() {
      nativeTheme.themeSource = appearance;
      remember('appearance', appearance);
    },
  }));
  const isMac = process.platform === 'darwin';
  const only = (condition: boolean, item: Item): Item[] => (condition ? [item] : []);

  app.setAboutPanelOptions({ applicationName: app.getName(), applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...only(isMac, { role: 'appMenu' }),
      {
        label: '&File',
        submenu: [
          ...commands('newTheme', 'importFiles'),
          ...commands('saveVersion', 'rename', 'export'),
          ...commands('backUp', 'restore'),
          { role: isMac ? 'close' : 'quit' },
        ],
      },
      {
        label: '&Edit',
        submenu: [
          ...commands('undo', 'redo'),
          ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
        ],
      },
      {
        label: '&View',
        submenu: [
          ...commands('showEdit', 'showHistory', 'showCompare', 'showProjects'),
          ...commands('search', 'showPresets'),
          { label: 'Appearance', submenu: appearances },
          ...(['resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'] as const).map((role) => ({ role })),
          ...only(!app.isPackaged, { role: 'toggleDevTools' }),
        ],
      },
      isMac ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about' }] },
    ]),
  );
}
