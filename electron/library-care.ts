import path from 'node:path';
import { messageOf } from '../shared/errors.ts';
import type { Studio } from './ipc/handler.ts';
import { backupFolder } from './library/backup-folder.ts';
import { backUp, backUpIfDue } from './library/backups.ts';
import { isDamage, type LibraryError } from './library/errors.ts';
import { restoreLibrary } from './library/restore.ts';
import { askToRecover } from './open-library.ts';
import { chooseToOpen, chooseToSave } from './window/dialogs.ts';

const POLL_MS = 400;
const FIRST_BACKUP_MS = 5000;
const BACKUP_CHECK_MS = 600_000;
const FILTERS = [{ name: 'Theme Studio library', extensions: ['sqlite'] }];

/** While the window is open: tells it of other processes' writes, makes backups, and offers one on damage. */
export function watchLibrary({ library, window, send }: Studio): void {
  const told = new Set<string>();
  const isNews = (text: string): boolean => !window.isDestroyed() && !told.has(text) && !!told.add(text);

  async function offerRecovery(damage: LibraryError): Promise<void> {
    const recover = isNews('damage') && (await askToRecover(damage, 'Not Now'));
    if (!recover) return;
    await library.whileClosed(recover).catch((error: unknown) => send('library.failed', messageOf(error)));
    send('library.changed', undefined);
  }

  function poll(): void {
    if (library.damage) void offerRecovery(library.damage);
    try {
      if (library.hasOutsideWrites()) send('library.changed', undefined);
    } catch {
      // The next read or write meets the same fault, and shows it.
    }
  }

  const backUpNow = (): Promise<void> =>
    backUpIfDue(library).catch(async (error: unknown) => {
      if (isDamage(error)) await offerRecovery(error);
      else if (isNews('backup')) send('library.failed', `No automatic backup was made. ${messageOf(error)}`);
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
  const filePath = await chooseToSave(window, {
    title: 'Back up the library',
    defaultPath: `Theme Studio ${day}.sqlite`,
    filters: FILTERS,
  });
  if (!filePath) return null;
  await backUp(library, filePath);
  return path.basename(filePath);
}

export async function askToRestore({ library, window }: Studio): Promise<string | null> {
  const [backup] = await chooseToOpen(window, {
    title: 'Restore the library from a backup',
    defaultPath: backupFolder(library.file),
    filters: [...FILTERS, { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  });
  if (!backup) return null;
  await library.whileClosed(() => restoreLibrary(library.file, backup));
  return path.basename(backup);
}
