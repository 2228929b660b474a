import { existsSync } from 'node:fs';
import type { Library } from '../library/index.ts';
import { libraryFile } from '../library/location.ts';
import { Output } from './output.ts';

/** What the program that starts the command line does for it. */
export interface Host {
  /** Runs before SQLite is first loaded. */
  prepareSqlite?: () => Promise<void>;
}

/** What every command works with. SQLite is loaded only when one asks for the library. */
export class Context {
  readonly output = new Output();
  /** The value of `--library`. */
  libraryOption?: string;
  private opened?: Promise<Library>;

  constructor(private readonly host: Host) {}

  get libraryFile(): string {
    return libraryFile(this.libraryOption);
  }

  /** Makes SQLite safe to load, for a command that opens the file by itself. */
  async prepareSqlite(): Promise<void> {
    await this.host.prepareSqlite?.();
  }

  /** The library, created if there is none. */
  library(): Promise<Library> {
    return (this.opened ??= this.prepareSqlite().then(async () => {
      const { openLibrary } = await import('../library/index.ts');
      return openLibrary(this.libraryFile);
    }));
  }

  /** The library if there is one, for commands that only read. */
  async existingLibrary(): Promise<Library | undefined> {
    return existsSync(this.libraryFile) ? this.library() : undefined;
  }

  async close(): Promise<void> {
    (await this.opened?.catch(() => undefined))?.close();
  }
}
