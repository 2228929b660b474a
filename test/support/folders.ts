import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..', '..');

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    const isData = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(path.join(folder, name), isData ? content : JSON.stringify(content));
  }
  return folder;
}

/** A new folder outside the checkout that holds `files`: text, bytes, or objects as JSON. */
export const makeFolder = (files = {}) =>
  writeFiles(realpathSync(mkdtempSync(path.join(tmpdir(), 'theme-studio-'))), files);

export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
