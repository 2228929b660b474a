import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { inRoot, readJson } from './paths.js';
import { npm, say, SetupError } from './shell.js';

/** @typedef {Record<string, string>} Ranges */
/** @typedef {{ version?: string, optional?: boolean, dependencies?: Ranges, devDependencies?: Ranges }} Entry */

/**
 * Which npm command brings the installed packages up to date, if one is needed.
 * @param {Entry} manifest package.json
 * @param {Record<string, Entry>} locked the lock file's packages
 * @param {(folder: string) => string | undefined} installedVersion
 * @returns {'install' | 'ci' | undefined}
 */
export function neededInstall(manifest, locked, installedVersion) {
  const { '': root, ...packages } = locked;
  const lockIsCurrent =
    isDeepStrictEqual(root?.dependencies, manifest.dependencies) &&
    isDeepStrictEqual(root?.devDependencies, manifest.devDependencies);
  if (!lockIsCurrent) return 'install';
  const isStale = Object.entries(packages).some(
    ([folder, entry]) => !entry.optional && installedVersion(folder) !== entry.version,
  );
  return isStale ? 'ci' : undefined;
}

export function ensureDependencies() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new SetupError(`Node 20.19 or later is needed; this is ${process.versions.node}.`);
  }
  // npm writes this file last, so without it an install was interrupted.
  const finished = existsSync(inRoot('node_modules', '.package-lock.json'));
  const lockFile = inRoot('package-lock.json');
  const command = neededInstall(
    readJson(inRoot('package.json')),
    existsSync(lockFile) ? readJson(lockFile).packages : {},
    (folder) => {
      const file = inRoot(folder, 'package.json');
      return finished && existsSync(file) ? readJson(file).version : undefined;
    },
  );
  if (!command) return;
  say('Installing dependencies (about a minute)…');
  npm([command, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
