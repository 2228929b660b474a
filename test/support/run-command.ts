import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './folders.ts';

export const BIN = path.join(ROOT, 'dist', 'theme-studio.js');

/** Runs the built `theme-studio` in `folder`, whose `library.sqlite` is the library. */
export function runCommand(folder, args, env = {}) {
  const { FORCE_COLOR, ...inherited } = process.env;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...inherited, THEME_STUDIO_LIBRARY: path.join(folder, 'library.sqlite'), ...env },
  });
  return {
    status,
    stdout,
    stderr,
    /** Standard output, as one JSON object per line. */
    get json() {
      return stdout.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
    },
  };
}
