import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { ROOT } from '../root.js';

/** @param {...string} parts */
export const inRoot = (...parts) => path.join(ROOT, ...parts);

/**
 * Downloads and compiled binaries live outside the checkout, so that clones share them.
 * @param {...string} parts
 */
export function inCache(...parts) {
  const { THEME_STUDIO_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base =
    process.platform === 'darwin'
      ? path.join(homedir(), 'Library', 'Caches')
      : LOCALAPPDATA || XDG_CACHE_HOME || path.join(homedir(), '.cache');
  return path.join(THEME_STUDIO_CACHE || path.join(base, 'theme-studio'), ...parts);
}

/** @param {string} file */
export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
