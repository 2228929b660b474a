import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../root.js';
import { inCache } from './paths.js';

/** A failure that the reader can act on; shown without a stack. */
export class SetupError extends Error {}

/**
 * Progress goes to standard error, which keeps the command line's output clean.
 * @param {string} message
 */
export const say = (message) => console.error(`theme-studio: ${message}`);

export const isRoot = () => process.getuid?.() === 0;

/** @param {string} command */
export const hasCommand = (command) =>
  (process.env.PATH ?? '').split(path.delimiter).some((folder) => existsSync(path.join(folder, command)));

/**
 * Runs a command quietly and returns its output, which is shown only if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { cwd: ROOT, maxBuffer: 2 ** 28, ...options, encoding: 'utf8' });
  if (result.status === 0) return result.stdout;
  const cause = result.error?.message ?? `${result.stdout}${result.stderr}`.slice(-3000);
  throw new SetupError(
    `"${[command, ...args].join(' ')}" failed (${result.signal ?? result.status}):\n${cause}`,
  );
}

/**
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function npm(args, cwd = ROOT) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return run(process.execPath, [script, ...args], { cwd });
  return run('npm', args, { cwd, shell: process.platform === 'win32' });
}

/**
 * Lends a folder on the cache's disk, so that a finished result can be renamed into place.
 * @param {(folder: string) => void | Promise<void>} work
 */
export async function inScratchFolder(work) {
  mkdirSync(inCache(), { recursive: true });
  const folder = mkdtempSync(inCache('unfinished-'));
  try {
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** @param {() => Promise<number>} script resolves to the exit code */
export async function main(script) {
  try {
    process.exitCode = await script();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}
