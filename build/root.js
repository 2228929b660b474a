import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The package's folder. This holds both here and when bundled into dist/. */
export const ROOT = path.resolve(fileURLToPath(import.meta.url), '..', '..');

/**
 * The folder of an installed package, wherever npm put it.
 * @param {string} name
 * @param {string} [from] the folder of the package that depends on it
 */
export function packageFolder(name, from = ROOT) {
  return path.dirname(createRequire(path.join(from, 'package.json')).resolve(`${name}/package.json`));
}
