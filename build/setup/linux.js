import { hasCommand, isRoot, run, say, SetupError } from './shell.js';

/** These bring in every library that Electron links to. */
const ELECTRON_PACKAGES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];

/**
 * Installs Debian packages as root; anyone else is told the command to run.
 * @param {string[]} names
 * @param {string} purpose
 */
function install(names, purpose) {
  if (!hasCommand('apt-get')) {
    throw new SetupError(`${purpose}. Install your system's equivalents of Debian's ${names.join(', ')}.`);
  }
  if (!isRoot()) {
    const command = `sudo apt-get update && sudo apt-get install -y ${names.map(currentName).join(' ')}`;
    throw new SetupError(`${purpose}. Run:\n  ${command}`);
  }
  say(`${purpose}. Installing ${names.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update'], { env });
  run('apt-get', ['install', '-y', '--no-install-recommends', ...names.map(currentName)], { env });
}

/**
 * Debian 13 and Ubuntu 24.04 renamed some libraries.
 * @param {string} name
 */
function currentName(name) {
  if (!name.startsWith('lib')) return name;
  return run('apt-cache', ['pkgnames', name]).split('\n').includes(`${name}t64`) ? `${name}t64` : name;
}

/**
 * @param {Record<string, string>} packageByCommand
 * @param {string} purpose what the commands are for
 */
export function ensureCommands(packageByCommand, purpose) {
  if (process.platform !== 'linux') return;
  const missing = Object.entries(packageByCommand).filter(([command]) => !hasCommand(command));
  if (missing.length === 0) return;
  const commands = missing.map(([command]) => command).join(', ');
  install([...new Set(missing.map(([, name]) => name))], `${purpose} needs ${commands}`);
}

/** @param {string} executable */
export function ensureLibraries(executable) {
  if (process.platform !== 'linux' || !hasCommand('ldd')) return;
  const missing = () => [...run('ldd', [executable]).matchAll(/(\S+) => not found/g)].map(([, name]) => name);
  if (missing().length === 0) return;
  install(ELECTRON_PACKAGES, 'Electron needs system libraries that are missing');
  if (missing().length > 0) throw new SetupError(`Electron still lacks ${missing().join(', ')}.`);
}

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/**
 * Wraps a command line so that it gets a virtual display where there is no real one.
 * @param {[string, ...string[]]} commandLine
 * @returns {[string, ...string[]]}
 */
export function withDisplay(commandLine) {
  if (hasDisplay()) return commandLine;
  ensureCommands({ Xvfb: 'xvfb', 'xvfb-run': 'xvfb', xauth: 'xauth' }, 'A window without a display');
  return ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24', ...commandLine];
}
