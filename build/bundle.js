import { createHash } from 'node:crypto';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { licensesOf } from './licenses.js';
import { ROOT } from './root.js';
import { inRoot } from './setup/paths.js';
import { say, SetupError } from './setup/shell.js';

export const SOURCE_FOLDERS = ['shared', 'electron', 'renderer', 'build'];

/** @type {import('esbuild').BuildOptions} */
const FOR_NODE = {
  platform: 'node',
  target: 'node20',
  format: 'esm',
  splitting: true,
  outdir: 'dist',
  mainFields: ['module', 'main'],
  external: ['electron', 'better-sqlite3'],
  // Bundled CommonJS packages still call require() for Node's own modules.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url), __filename = import.meta.url;",
  },
};

const workers = () =>
  readdirSync(inRoot('renderer'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.worker.ts'))
    .map((name) => inRoot('renderer', name));

/** @returns {import('esbuild').BuildOptions[]} */
const bundles = () => [
  {
    ...FOR_NODE,
    entryPoints: {
      main: 'electron/main.ts',
      'projects-process': 'electron/projects-process.ts',
      'backup-process': 'electron/backup-process.ts',
      'theme-studio': 'build/bin.js',
    },
  },
  // A sandboxed preload must be a single CommonJS file.
  {
    entryPoints: ['electron/preload.ts'],
    outfile: 'dist/preload.cjs',
    format: 'cjs',
    external: ['electron'],
  },
  {
    entryPoints: ['renderer/index.html', 'renderer/index.ts'],
    outdir: 'dist/renderer',
    target: 'chrome130',
    // Chromium tries a nested rule against every element, which costs a drag a fifth of its style time.
    supported: { nesting: false },
    // One file: each request costs the main process milliseconds. An import() still runs only when reached.
    format: 'esm',
    assetNames: '[name]',
    loader: { '.html': 'copy', '.svg': 'text', '.woff2': 'file' },
  },
  { entryPoints: workers(), entryNames: '[name]', outdir: 'dist/renderer', target: 'chrome130' },
];

function sourceFingerprint() {
  const files = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' }).map((name) => inRoot(folder, name)),
  );
  const hash = createHash('sha256');
  for (const file of [
    ...files,
    ...['package.json', 'package-lock.json', 'tsconfig.json'].map((name) => inRoot(name)),
  ]) {
    const { size, mtimeMs } = statSync(file);
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  return hash.digest('hex');
}

/** Builds dist/ unless it is current. */
export async function ensureBundles() {
  const stamp = inRoot('dist', '.sources');
  const fingerprint = sourceFingerprint();
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;

  say('Building…');
  const { build } = await import('esbuild');
  const common = { absWorkingDir: ROOT, bundle: true, minify: true, sourcemap: true, metafile: true };
  rmSync(inRoot('dist'), { recursive: true, force: true });
  const results = await Promise.all(bundles().map((options) => build({ ...common, ...options }))).catch(
    () => {
      throw new SetupError('The build failed; the errors are above.');
    },
  );
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  writeFileSync(inRoot('dist', 'licenses.txt'), licensesOf(inputs));
  copyFileSync(inRoot('build', 'icon.png'), inRoot('dist', 'icon.png'));
  chmodSync(inRoot('dist', 'theme-studio.js'), 0o755);
  writeFileSync(stamp, fingerprint);
}
