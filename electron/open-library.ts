import { dialog } from 'electron';
import { lastGoodBackup } from './library/backups.ts';
import { LibraryError } from './library/errors.ts';
import { openLibrary, type Library } from './library/index.ts';
import { restoreLibrary, setAsideDamaged } from './library/restore.ts';

/**
 * Offers the last good backup, or a new library, in place of a damaged one that nothing has open.
 * @returns false if the user declines
 */
export async function recover({ file, reason }: LibraryError, decline: string): Promise<boolean> {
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
      `The damaged file will be kept under another name, beside ${file}.`,
    ].join('\n\n'),
    buttons,
    defaultId: 0,
    cancelId: buttons.length - 1,
  });
  if (buttons[response] === decline) return false;
  if (backup && response === 0) await restoreLibrary(file, backup.file);
  else setAsideDamaged(file);
  return true;
}

/** The library for the window, or nothing if it cannot be opened or the user would rather quit. */
export async function openLibraryForWindow(file: string): Promise<Library | undefined> {
  try {
    return openLibrary(file);
  } catch (error) {
    if (!(error instanceof LibraryError)) throw error;
    console.error(error.message);
    if (error.fault === 'damaged')
      return (await recover(error, 'Quit')) ? openLibraryForWindow(file) : undefined;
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
