import { COMMANDS, shortcutOf, type CommandId } from '../../shared/commands.ts';
import { keysOf } from '../../shared/objects.ts';
import { libraryCommands } from '../library/commands.ts';
import { listen } from '../main-process.ts';
import { editor } from '../stores/editor.ts';
import { place } from '../stores/place.ts';

const isMac = navigator.userAgent.includes('Macintosh');

/** The field that has been typed in since it was entered or committed. There, Undo means the typing. */
let typingIn: EventTarget | null = null;

function undoOrRedo(which: 'undo' | 'redo'): void {
  if (typingIn === document.activeElement || document.querySelector('dialog[open]'))
    document.execCommand(which);
  else if (editor.isOpen) editor[which]();
}

const ACTIONS: Record<CommandId, () => unknown> = {
  ...libraryCommands,
  importFiles: async () => (await import('../import/import-dialog.ts')).showImportDialog(),
  export: async () => editor.isOpen && (await import('../projects/export-dialog.ts')).showExportDialog(),
  showPresets: async () => (await import('../presets/presets-dialog.ts')).showPresetsDialog(),
  undo: () => undoOrRedo('undo'),
  redo: () => undoOrRedo('redo'),
  showEdit: () => (place.view.value = 'edit'),
  showHistory: () => (place.view.value = 'history'),
  showCompare: () => (place.view.value = 'compare'),
  showProjects: () => (place.view.value = 'projects'),
};

export function runCommand(id: CommandId): void {
  if (id !== 'undo' && id !== 'redo') {
    if (document.querySelector('dialog[open]')) return;
    // What is typed and not yet committed belongs in the version or the export.
    typingIn?.dispatchEvent(new Event('change', { bubbles: true }));
  }
  void ACTIONS[id]();
}

/** A command's shortcut as this platform writes it. */
export const shortcutLabel = (id: CommandId): string =>
  (shortcutOf(id) ?? '').replace('CmdOrCtrl', isMac ? '⌘' : 'Ctrl').replaceAll('+', ' ');

function commandFor(event: KeyboardEvent): CommandId | undefined {
  const modifiers = [
    (isMac ? event.metaKey : event.ctrlKey) && 'CmdOrCtrl',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
  ];
  const pressed = [...modifiers, event.key?.toUpperCase()].filter(Boolean).join('+');
  return pressed === 'CmdOrCtrl+Y' ? 'redo' : keysOf(COMMANDS).find((id) => shortcutOf(id) === pressed);
}

export function listenForCommands(): void {
  listen('app.command', runCommand);
  // The page hears a key before the menu does, and a focused field would take Undo for itself.
  addEventListener('keydown', (event) => {
    if (event.key === 'Enter' || event.key === 'Escape') typingIn = null;
    const id = commandFor(event);
    if (!id) return;
    event.preventDefault();
    runCommand(id);
  });
  addEventListener('input', ({ target }) => {
    const isText = target instanceof HTMLElement && target.matches('textarea, input:read-write');
    typingIn = isText ? target : null;
  });
  addEventListener('focusout', () => (typingIn = null));
}
