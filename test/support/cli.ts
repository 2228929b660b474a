import path from 'node:path';
import { onTestFinished } from 'vitest';
import { makeFolder, removeFolder } from './folders.ts';
import { runCommand } from './run-command.ts';

/** A folder for one Vitest test, and the built command running in it. `npm test -- unit` builds first. */
export function workspace(files = {}) {
  const folder = makeFolder(files);
  onTestFinished(() => removeFolder(folder));
  return {
    folder,
    path: (...parts) => path.join(folder, ...parts),
    run: (...args) => runCommand(folder, args),
  };
}
