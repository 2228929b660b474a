import { existsSync, lstatSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.ts';
import { pathFault } from '../../shared/projects/paths.ts';

const MAX_FILE_BYTES = 200_000_000;

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** The one spelling of a folder, through any links. The folder need not exist yet. */
export function realFolder(folder: string): string {
  const absolute = path.resolve(folder);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = path.dirname(absolute);
    return parent === absolute ? absolute : path.join(realFolder(parent), path.basename(absolute));
  }
}

export function isFolder(folder: string): boolean {
  try {
    return statSync(folder).isDirectory();
  } catch {
    return false;
  }
}

const entryAt = (file: string): Stats | undefined => lstatSync(file, { throwIfNoEntry: false });

/** Turns paths that anyone may have written into places that are certain to be inside one folder. */
export class ProjectFolder {
  readonly root: string;
  private readonly folders = new Map<string, string>();

  constructor(folder: string) {
    this.root = realFolder(folder);
    let existing = this.root;
    while (!existsSync(existing) && existing !== path.dirname(existing)) existing = path.dirname(existing);
    if (!isFolder(existing)) throw new InputError('It is not a folder.');
  }

  /** The real place of a `/`-separated path. */
  locate(relative: string): string {
    const fault = pathFault(relative);
    if (fault) throw new InputError(`${relative} ${fault}.`);
    return path.join(this.locateFolder(path.posix.dirname(relative)), path.posix.basename(relative));
  }

  /** A file's bytes, or nothing if it does not exist. */
  read(relative: string): Buffer | undefined {
    const file = this.locate(relative);
    const entry = entryAt(file);
    if (!entry) return undefined;
    if (entry.isSymbolicLink())
      throw new InputError(`${relative} is a symbolic link, which is not followed.`);
    if (!entry.isFile()) throw new InputError(`${relative} is in the way: it is not a file.`);
    if (entry.size > MAX_FILE_BYTES) throw new InputError(`${relative} is larger than the limit of 200 MB.`);
    return readFileSync(file);
  }

  private locateFolder(relative: string): string {
    if (relative === '.') return this.root;
    let place = this.folders.get(relative);
    if (place) return place;
    place = this.locate(relative);
    const entry = entryAt(place);
    if (entry?.isSymbolicLink()) place = this.followLink(relative, place);
    else if (entry && !entry.isDirectory())
      throw new InputError(`${relative} is in the way: it is not a folder.`);
    this.folders.set(relative, place);
    return place;
  }

  private followLink(relative: string, link: string): string {
    if (!isFolder(link)) throw new InputError(`${relative} is a symbolic link that leads to no folder.`);
    const place = realFolder(link);
    const fault =
      place === this.root ? undefined : pathFault(path.relative(this.root, place).replaceAll(path.sep, '/'));
    if (fault) throw new InputError(`${relative} is a symbolic link that ${fault}.`);
    return place;
  }
}

export function existingProject(folder: string): ProjectFolder {
  const project = new ProjectFolder(folder);
  if (!isFolder(project.root)) throw new InputError('There is no such folder.');
  return project;
}
