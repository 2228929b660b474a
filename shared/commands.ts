/** What the menu and the keyboard can ask of the page. Shortcuts are in Electron's notation. */
export const COMMANDS = {
  newTheme: { label: 'New Theme', shortcut: 'CmdOrCtrl+N' },
  importFiles: { label: 'Import…', shortcut: 'CmdOrCtrl+O' },
  saveVersion: { label: 'Save Version…', shortcut: 'CmdOrCtrl+S' },
  rename: { label: 'Rename…', shortcut: 'F2' },
  export: { label: 'Export…', shortcut: 'CmdOrCtrl+E' },
  backUp: { label: 'Back Up Library…' },
  restore: { label: 'Restore Library…' },
  undo: { label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  search: { label: 'Search Themes', shortcut: 'CmdOrCtrl+K' },
  showEdit: { label: 'Edit', shortcut: 'CmdOrCtrl+1' },
  showHistory: { label: 'History', shortcut: 'CmdOrCtrl+2' },
  showCompare: { label: 'Compare', shortcut: 'CmdOrCtrl+3' },
  showProjects: { label: 'Projects', shortcut: 'CmdOrCtrl+4' },
  showPresets: { label: 'Presets', shortcut: 'CmdOrCtrl+P' },
} satisfies Record<string, { label: string; shortcut?: string }>;

export type CommandId = keyof typeof COMMANDS;

export const shortcutOf = (id: CommandId): string | undefined =>
  (COMMANDS[id] as { shortcut?: string }).shortcut;
