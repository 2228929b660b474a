import { InputError } from '../errors.ts';
import type { SourceFile } from './importer.ts';

/** An `InputError` whose message already starts with the file's name. */
export class FileError extends InputError {
  constructor(path: string, cause: string) {
    super(path ? `${path}: ${cause}` : cause);
  }
}

/** Runs `read`, and puts the file's name before any fault that it finds, and a doubt about its encoding after. */
export function inFile<T>({ path, notes = [] }: Pick<SourceFile, 'path' | 'notes'>, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof FileError) throw error;
    throw new FileError(path, [error.message, ...notes].join(' '));
  }
}
