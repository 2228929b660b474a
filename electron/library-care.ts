import path from 'node:path';
import { app, utilityProcess } from 'electron';
import { messageOf } from '../shared/errors.ts';
import type { BackupOutcome } from './backup-process.ts';
import type { Studio } from './ipc/handler.ts';
import { backupFolder } from './library/backup-folder.ts';
import { backUp, isBackupDue } from './library/backups.ts';
import { LibraryError } from './library/errors.ts';
import { restoreLibrary } from './library/restore.ts';
import { askToRecover } from './open-library.ts';
import { chooseToOpen, chooseToSave } from './window/dialogs.ts';

const POLL_MS = 400;
const FIRST_BACKUP_MS = 5000;
const BACKUP_CHECK_MS = 600_000;
const FILTERS = [{ name: 'Theme Studio library', extensions: ['sqlite'] }];

function backUpApart(file: string): Promise<BackupOutcome> {
  const script = path.join(app.getAppPath(), 'dist', 'backup-process.js');
  const child = utilityProcess.fork(script, [], { serviceName: 'Theme Studio backup' });
  return new Promise<BackupOutcome>((resolve) => {
    child.once('message', resolve);
    child.once('exit', () => resolve({ failure: 'It stopped unexpectedly.' }));
    child.postMessage(file);
  }).finally(() => child.kill());
}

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

  async function backUpNow(): Promise<void> {
    try {
      const { damage, failure } = isBackupDue(library) ? await backUpApart(library.file) : {};
      if (failure) throw new Error(failure);
      if (damage) await offerRecovery(new LibraryError('damaged', library.file, damage));
    } catch (error) {
      if (isNews('backup')) send('library.failed', `No automatic backup was made. ${messageOf(error)}`);
    }
  }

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
