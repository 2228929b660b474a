import { dialog } from 'electron';
import { lastGoodBackup } from './library/backups.ts';
import { LibraryError } from './library/errors.ts';
import { openLibrary, type Library } from './library/index.ts';
import { restoreLibrary, setAsideDamaged } from './library/restore.ts';

/**
 * Offers the last good backup, or a new library, in place of a damaged one.
 * @returns the chosen remedy, to run once the file is closed, or nothing if the user declines
 */
export async function askToRecover(
  { file, reason }: LibraryError,
  decline: string,
): Promise<(() => Promise<unknown>) | undefined> {
  const backup = lastGoodBackup(file);
  const buttons = [...(backup ? ['Restore Backup'] : []), 'Start a New Library', decline];
  const { response } = await dialog.showMessageBox({
    type: 'warning',
    title: 'Theme Studio',
    message: reason,
    detail: [
      backup
        ? `The last good backup is from ${new Date(backup.createdAt).toLocaleString()}.`
        : 'There is no good backup beside it. One kept elsewhere can be restored from the File menu of a new library.',
      `The damaged file will be kept under another name, near ${file}.`,
    ].join('\n\n'),
    buttons,
    defaultId: 0,
    cancelId: buttons.length - 1,
  });
  if (buttons[response] === decline) return undefined;
  return async () => (backup && response === 0 ? restoreLibrary(file, backup.file) : setAsideDamaged(file));
}

/** The library for the window, or nothing if it cannot be opened or the user would rather quit. */
export async function openLibraryForWindow(file: string): Promise<Library | undefined> {
  let library: Library | undefined;
  try {
    library = openLibrary(file);
    // A large file is not checked whole on opening, and without its settings no theme can be opened.
    library.getSetting('openTheme');
    return library;
  } catch (error) {
    library?.close();
    if (!(error instanceof LibraryError)) throw error;
    console.error(error.message);
    if (error.fault === 'damaged') {
      const recover = await askToRecover(error, 'Quit');
      return recover?.().then(() => openLibraryForWindow(file));
    }
    await dialog.showMessageBox({
      type: 'error',
      title: 'Theme Studio',
      message: 'The library cannot be opened.',
      detail: `${file}\n\n${error.reason}`,
      buttons: ['Quit'],
    });
    return undefined;
  }
}
