import { rmSync } from 'node:fs';
import path from 'node:path';
import { FALLBACK_VERSION } from './setup/fallback-electron.js';

/** @typedef {import('electron-builder').Configuration} Configuration */

const SQLITE = 'node_modules/better-sqlite3';

const FILES = [
  'dist/**',
  'LICENSE',
  'docs/third-party.md',
  '!dist/{**/*.map,theme-studio.js,.sources}',
  '!node_modules/node-addon-api',
  `!${SQLITE}/{src,deps,binding.gyp}`,
];

/** @type {Configuration} */
export const RELEASE = {
  appId: 'app.themestudio.desktop',
  icon: 'build/icon.png',
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  // Only this platform's SQLite binary, and not the one compiled for Node 20.
  files: [...FILES, `!${SQLITE}/build`, `!${SQLITE}/prebuilds/!(\${platform}-\${arch}).node`],
  npmRebuild: false, // Node-API binaries need no rebuild.
  asarUnpack: ['**/*.node'],
  electronLanguages: ['en', 'en-US'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },
  linux: {
    target: ['AppImage', 'deb', 'tar.gz'],
    executableName: 'theme-studio',
    category: 'Development',
    maintainer: 'The Theme Studio authors',
    mimeTypes: ['application/json'],
  },
  mac: {
    target: 'dmg',
    category: 'public.app-category.developer-tools',
    // Offered under Open With, without taking JSON files from the user's editor.
    fileAssociations: { ext: 'json', name: 'Theme', role: 'Viewer', rank: 'Alternate' },
  },
  win: { target: 'nsis', executableName: 'theme-studio' },
};

/**
 * Named as what it is, and with a way in for Playwright.
 * @type {Configuration}
 */
export const TEST_BUILD = {
  ...RELEASE,
  productName: 'Theme Studio Test Build',
  artifactName: '${name}-test-build-${version}-${os}-${arch}.${ext}',
  electronFuses: { ...RELEASE.electronFuses, enableNodeCliInspectArguments: true },
  linux: { ...RELEASE.linux, target: 'tar.gz', executableName: 'theme-studio-test-build' },
  win: { ...RELEASE.win, executableName: 'theme-studio-test-build' },
};

/**
 * A test build on the fallback Electron, with the SQLite binary that this needs.
 * @param {string} executable
 * @returns {Configuration}
 */
export const onFallback = (executable) => ({
  ...TEST_BUILD,
  files: [...FILES, `!${SQLITE}/prebuilds`],
  electronDist: path.dirname(executable),
  electronVersion: FALLBACK_VERSION,
  // The fallback's stand-in for the default app has no place in a package.
  afterExtract: ({ appOutDir }) => rmSync(path.join(appOutDir, 'resources', 'app'), { recursive: true }),
});
