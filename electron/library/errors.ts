import { InputError, messageOf } from '../../shared/errors.ts';

export type LibraryFault = 'damaged' | 'newer' | 'foreign' | 'unavailable';

/** Something is wrong with a library's file as a whole. */
export class LibraryError extends InputError {
  constructor(
    readonly fault: LibraryFault,
    readonly file: string,
    readonly reason: string,
  ) {
    super(`${file}: ${reason}`);
  }
}

export const damaged = (file: string, detail: string): LibraryError =>
  new LibraryError('damaged', file, `The library is damaged (${detail}).`);

export const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

const REASONS: [RegExp, string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'The disk is full.'],
  [/^(SQLITE_READONLY|SQLITE_PERM|EROFS)/, 'The file or its disk is read-only.'],
  [/^(EACCES|EPERM)/, 'Permission was denied.'],
  [/^SQLITE_(BUSY|LOCKED)/, 'Another program has kept the library locked.'],
  [/^SQLITE_IOERR/, 'The disk reported an error. It may be full or disconnected.'],
  [/^SQLITE_CANTOPEN/, 'The file cannot be opened. Check its folder and its permissions.'],
  [/^(ENOTDIR|EEXIST)/, 'A part of its path is a file, not a folder.'],
  [/^ENOENT/, 'There is no such file or folder.'],
  [/^(ENAMETOOLONG|ELOOP)/, 'The path is too long or leads in a circle.'],
];

/** Puts a failure of SQLite or the file system into a user's words. Any other error is returned as it is. */
export function explain(error: unknown, file: string): unknown {
  const code = codeOf(error);
  if (/^(SQLITE_CORRUPT|SQLITE_NOTADB|Z_DATA_ERROR|Z_BUF_ERROR)/.test(code))
    return damaged(file, messageOf(error));
  const reason = REASONS.find(([pattern]) => pattern.test(code))?.[1];
  return reason ? new LibraryError('unavailable', file, reason) : error;
}

export function explained<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw explain(error, file);
  }
}

export const isDamage = (error: unknown): error is LibraryError =>
  error instanceof LibraryError && error.fault === 'damaged';
