import { statSync } from 'node:fs';
import path from 'node:path';

export interface WindowArguments {
  /** The value of `--library`. */
  library?: string;
  /** Files to offer for import, as a file manager hands them over. */
  files: string[];
}

const COMMAND_LINE_FLAGS = ['--help', '-h', '--version', '-V', '--json'];

/** What the arguments ask of the window, or nothing if they are a command. Other switches are Chromium's. */
export function windowArguments(args: readonly string[], folder: string): WindowArguments | undefined {
  const found: WindowArguments = { files: [] };
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] ?? '';
    if (COMMAND_LINE_FLAGS.includes(arg)) return undefined;
    if (arg === '--library' || arg.startsWith('--library=')) {
      const value = arg === '--library' ? args[++index] : arg.slice('--library='.length);
      if (!value) return undefined;
      found.library = path.resolve(folder, value);
    } else if (!arg.startsWith('-')) {
      // No command has an extension, so a file named like one cannot shadow it.
      const file = path.resolve(folder, arg);
      if (!path.extname(arg) || !statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
      found.files.push(file);
    }
  }
  return found;
}
