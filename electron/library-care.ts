import path from 'node:path';
import { app, dialog } from 'electron';
import { messageOf } from '../shared/errors.ts';
import type { Studio } from './ipc/handler.ts';
import { backupFolder } from './library/backup-folder.ts';
import { backUp, backUpIfDue } from './library/backups.ts';
import { isDamage } from './library/errors.ts';
import { restoreLibrary } from './library/restore.ts';
import { recover } from './open-library.ts';

const POLL_MS = 400;
const FIRST_BACKUP_MS = 5000;
const BACKUP_CHECK_MS = 600_000;
const FILTERS = [{ name: 'Theme Studio library', extensions: ['sqlite'] }];

/** Tells the page of other processes' writes, and makes the automatic backups, while the window is open. */
export function watchLibrary({ library, window, send }: Studio): void {
  const poll = (): void => {
    try {
      if (library.hasOutsideWrites()) send('library.changed', undefined);
    } catch {
      // The next read or write meets the same fault, and shows it.
    }
  };
  let lastFailure: string | undefined;
  const backUpNow = (): Promise<void> =>
    backUpIfDue(library).catch(async (error: unknown) => {
      if (window.isDestroyed() || messageOf(error) === lastFailure) return;
      lastFailure = messageOf(error);
      if (!isDamage(error)) send('library.backupFailed', lastFailure);
      else
        await library
          .whileClosed(() => recover(error, 'Not Now'))
          .finally(() => send('library.changed', undefined));
    });
  const timers = [
    setInterval(poll, POLL_MS),
    setTimeout(backUpNow, FIRST_BACKUP_MS),
    setInterval(backUpNow, BACKUP_CHECK_MS),
  ];
  window.on('closed', () => timers.forEach((timer) => clearTimeout(timer)));
}

export async function askToBackUp({ library, window }: Studio): Promise<string | null> {
  const day = new Date().toLocaleDateString('sv');
  const { filePath } = await dialog.showSaveDialog(window, {
    title: 'Back up the library',
    defaultPath: path.join(app.getPath('documents'), `Theme Studio ${day}.sqlite`),
    filters: FILTERS,
  });
  if (!filePath) return null;
  await backUp(library, filePath);
  return path.basename(filePath);
}

export async function askToRestore({ library, window }: Studio): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Restore the library from a backup',
    defaultPath: backupFolder(library.file),
    filters: [...FILTERS, { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  });
  const [backup] = filePaths;
  if (!backup) return null;
  await library.whileClosed(() => restoreLibrary(library.file, backup));
  return path.basename(backup);
}
