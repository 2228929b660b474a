import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';

export type BackupKind = 'automatic' | 'before-migration' | 'before-restore';

export interface Backup {
  file: string;
  kind: BackupKind;
  createdAt: number;
}

const NEWEST_KEPT = 5;
const DAYS_KEPT = 7;
const DAY = 86_400_000;
const NAME =
  /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-(automatic|before-migration|before-restore)\.sqlite(\..+)?$/;

export const backupFolder = (library: string): string => `${library}.backups`;

/** A time that sorts as text and is allowed in a file name everywhere. */
export const timeStamp = (): string => new Date().toISOString().replaceAll(':', '-');

export function newBackupFile(library: string, kind: BackupKind): string {
  mkdirSync(backupFolder(library), { recursive: true });
  return path.join(backupFolder(library), `${timeStamp()}-${kind}.sqlite`);
}

function ourFiles(library: string): (Backup & { isPartial: boolean })[] {
  const folder = backupFolder(library);
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, hour, minute, second, kind, suffix] = NAME.exec(name) ?? [];
      if (!kind || (suffix && !suffix.includes('.partial'))) return [];
      const createdAt = Date.parse(`${hour}:${minute}:${second}`);
      return { file: path.join(folder, name), kind: kind as BackupKind, createdAt, isPartial: !!suffix };
    });
}

/** Newest first. */
export const listBackups = (library: string): Backup[] =>
  ourFiles(library).filter(({ isPartial }) => !isPartial);

/** Keeps the newest few of a kind, and the last of each recent day on which one was made. */
export function rotateBackups(library: string, kind: BackupKind): void {
  const days = new Set<number>();
  listBackups(library)
    .filter((backup) => backup.kind === kind)
    .forEach(({ file, createdAt }, index) => {
      const day = Math.floor(createdAt / DAY);
      const isLastOfRecentDay = !days.has(day) && days.size < DAYS_KEPT;
      days.add(day);
      if (index >= NEWEST_KEPT && !isLastOfRecentDay) rmSync(file, { force: true });
    });
  for (const { file, isPartial, createdAt } of ourFiles(library))
    if (isPartial && Date.now() - createdAt > DAY) rmSync(file, { force: true });
}
