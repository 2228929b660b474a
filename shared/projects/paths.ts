export const MANIFEST_NAME = 'theme-studio.json';

/** Holds backups, and the journal while an export runs. Git ignores it. */
export const STATE_FOLDER = '.theme-studio';

const isPrivate = (name: string): boolean => /^(\.git|git~\d|\.theme-studio)$/i.test(name);

/** Why we would not write at this `/`-separated path within a project, if there is a reason. */
export function pathFault(path: string): string | undefined {
  const names = path.split('/');
  if (/^([/\\~]|[a-z]:)/i.test(path) || path.split(/[/\\]/).includes('..'))
    return 'leads outside the project folder';
  if (/[\p{Cc}\\:*?"<>|]/u.test(path)) return 'has a character that some systems do not allow in a path';
  // Windows drops a trailing dot or space, which would give a second spelling of a name.
  if (names.some((name) => name === '' || /[. ]$/.test(name))) return 'is not a plain relative path';
  if (names.some(isPrivate)) return 'is inside a folder that exports do not write to';
  return undefined;
}

/** A folder as people type it (`./lib\theme/`) in its stored form. The project's root is `.`. */
export function tidyFolder(typed: string): string {
  const folder = typed.trim().replaceAll('\\', '/');
  const names = folder.split('/').filter((name) => name !== '' && name !== '.');
  return (folder.startsWith('/') ? '/' : '') + names.join('/') || '.';
}

export const folderFault = (folder: string): string | undefined =>
  folder === '.' ? undefined : pathFault(folder);

export const inFolder = (folder: string, path: string): string =>
  folder === '.' ? path : `${folder}/${path}`;

/** A Kotlin package, which is also a path of folders. */
export const PACKAGE_NAME = /^[a-z_]\w*(\.[a-z_]\w*)*$/i;
export const PACKAGE_NAME_RULE = 'must be a package name, like com.example.app.ui.theme';
