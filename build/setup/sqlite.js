import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { packageFolder } from '../root.js';
import { ensureCommands } from './linux.js';
import { inCache, readJson } from './paths.js';
import { inScratchFolder, npm, run, say, SetupError } from './shell.js';

const BINARY = path.join('build', 'Release', 'better_sqlite3.node');

// NAPI_VERSION=9 compiles but aborts on load; these defines give one binary that loads on 9 and 10.
const PORTABLE_DEFINES = [
  'NAPI_EXPERIMENTAL',
  'NODE_API_EXPERIMENTAL_NOGC_ENV_OPT_OUT',
  'NODE_API_EXPERIMENTAL_BASIC_ENV_OPT_OUT',
  'NODE_API_EXPERIMENTAL_NO_WARNING',
];

/**
 * better-sqlite3's own binaries crash a process that has only Node-API 9: Node 20 and the fallback Electron.
 * For those, this puts a binary of our own compiling where the package looks first.
 * @param {import('./electron.js').Runtime} [electron] the runtime to serve, if not this Node
 */
export async function ensureSqlite(electron) {
  const needsOwnBinary = electron ? electron.isFallback : Number(process.versions.napi) < 10;
  if (!needsOwnBinary) return;
  const source = packageFolder('better-sqlite3');
  const installed = path.join(source, BINARY);
  if (existsSync(installed)) return;

  const { version } = readJson(path.join(source, 'package.json'));
  const cached = inCache(`better-sqlite3-${version}-${process.platform}-${process.arch}.node`);
  if (!existsSync(cached)) await inScratchFolder((scratch) => compile(source, scratch, cached));
  mkdirSync(path.dirname(installed), { recursive: true });
  copyFileSync(cached, `${installed}.${process.pid}`);
  renameSync(`${installed}.${process.pid}`, installed);
}

/**
 * @param {string} source
 * @param {string} scratch
 * @param {string} destination
 */
function compile(source, scratch, destination) {
  ensureCommands({ python3: 'python3', make: 'make', 'g++': 'g++' }, 'Compiling SQLite');
  say('Compiling SQLite for Node-API 9 (about a minute, once)…');
  cpSync(source, scratch, { recursive: true });
  cpSync(packageFolder('node-addon-api', source), path.join(scratch, 'node_modules', 'node-addon-api'), {
    recursive: true,
  });

  const gypFile = path.join(scratch, 'binding.gyp');
  const original = readFileSync(gypFile, 'utf8');
  const patched = original.replace(
    "'NAPI_VERSION=10'",
    PORTABLE_DEFINES.map((name) => `'${name}'`).join(', '),
  );
  if (patched === original) throw new SetupError('This better-sqlite3 no longer defines NAPI_VERSION=10.');
  writeFileSync(gypFile, patched);

  // Headers that came with Node spare a download.
  const prefix = path.resolve(process.execPath, '..', '..');
  const headers = existsSync(path.join(prefix, 'include', 'node', 'node_api.h'))
    ? [`--nodedir=${prefix}`]
    : [];
  const rebuild = ['node-gyp', 'rebuild', '--release', '--force_build=1', '--jobs=max', ...headers];
  // As a script, it runs with the node-gyp that npm itself brings.
  writeFileSync(path.join(scratch, 'package.json'), JSON.stringify({ scripts: { gyp: rebuild[0] } }));
  npm(['run', 'gyp', '--', ...rebuild.slice(1)], scratch);

  run(process.execPath, ['-e', "require('./lib')(':memory:').exec('SELECT 1')"], { cwd: scratch });
  renameSync(path.join(scratch, BINARY), destination);
}
