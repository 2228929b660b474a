import { spawn } from 'node:child_process';
import { ROOT } from './root.js';
import { isRoot } from './setup/shell.js';

/** @param {string} command how to reach the command line from where the reader is */
export const noDisplayMessage = (command) =>
  'There is no display to open the window on: neither DISPLAY nor WAYLAND_DISPLAY is set.\n' +
  `The command line works without one: ${command} --help`;

/**
 * @param {import('./setup/electron.js').Runtime} runtime
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function launchElectron(runtime, args, cwd = process.cwd()) {
  // Terminals inside editors leak this variable, which would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const asRoot = isRoot() ? ['--no-sandbox'] : []; // Chromium refuses to start as root otherwise.
  return spawn(runtime.executable, [ROOT, ...asRoot, ...args], { stdio: 'inherit', env, cwd });
}

/**
 * Waits for a child and passes it our signals meanwhile.
 * @param {import('node:child_process').ChildProcess} child
 * @returns {Promise<number>}
 */
export function exitCodeOf(child) {
  const forward = (/** @type {NodeJS.Signals} */ signal) => child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => {
      process.off('SIGINT', forward).off('SIGTERM', forward);
      resolve(code ?? 1);
    });
  });
}
