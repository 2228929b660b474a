// npm run package [-- --test-build] [--out DIR]
import { rmSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from './root.js';
import { FALLBACK_VERSION } from './setup/fallback-electron.js';
import { setUpWindow } from './setup/index.js';
import { main, say, SetupError } from './setup/shell.js';

/** @typedef {import('electron-builder').Configuration} Configuration */

const FILES = [
  'dist/**',
  'LICENSE',
  'docs/third-party.md',
  '!dist/**/*.map',
  '!node_modules/node-addon-api',
  '!node_modules/better-sqlite3/{src,deps}',
];

/** @type {Configuration} */
const COMMON = {
  appId: 'app.themestudio.desktop',
  npmRebuild: false, // Node-API binaries need no rebuild.
  asarUnpack: ['**/*.node'],
  linux: { executableName: 'theme-studio', category: 'Development' },
};

/** @type {Configuration} */
const RELEASE = { ...COMMON, files: [...FILES, '!node_modules/better-sqlite3/build'] };

/**
 * A test build keeps the SQLite binary that the fallback needs.
 * @param {string} executable
 * @returns {Configuration}
 */
const testBuild = (executable) => ({
  ...COMMON,
  files: FILES,
  productName: 'Theme Studio Test Build',
  linux: { ...COMMON.linux, executableName: 'theme-studio-test-build' },
  electronDist: path.dirname(executable),
  electronVersion: FALLBACK_VERSION,
  // The fallback's stand-in for the default app would start in place of ours.
  afterExtract: ({ appOutDir }) => rmSync(path.join(appOutDir, 'resources', 'app'), { recursive: true }),
});

await main(async () => {
  const { values } = parseArgs({ options: { 'test-build': { type: 'boolean' }, out: { type: 'string' } } });
  const runtime = await setUpWindow();
  if (runtime.isFallback && !values['test-build']) {
    throw new SetupError(
      'A release is never made from the fallback Electron. For a package named as a test build, run:\n' +
        '  npm run package -- --test-build',
    );
  }
  const output = path.resolve(values.out ?? path.join(ROOT, 'release'));
  const config = runtime.isFallback ? testBuild(runtime.executable) : RELEASE;
  say('Packaging…');
  const { build } = await import('electron-builder');
  await build({
    projectDir: ROOT,
    dir: true,
    publish: 'never',
    config: { ...config, directories: { output } },
  });
  say(`The app is in ${output}.`);
  return 0;
});
