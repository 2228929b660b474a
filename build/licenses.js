import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { inRoot, readJson } from './setup/paths.js';

/**
 * The license of each package that went into the bundles, which their terms ask us to pass on.
 * @param {string[]} inputs the bundled files, as esbuild names them
 */
export function licensesOf(inputs) {
  const folders = inputs
    .filter((file) => !file.startsWith('(disabled):'))
    .flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const notices = [...new Set(folders)].map((relative) => {
    const folder = inRoot(relative);
    const { name, version, license } = readJson(path.join(folder, 'package.json'));
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[sc]e|notice|copying)/i.test(file))
      .map((file) => readFileSync(path.join(folder, file), 'utf8').trim());
    return [`==== ${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  return `${notices.sort().join('\n\n')}\n`;
}
