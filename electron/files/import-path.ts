import { readFileSync } from 'node:fs';
import path from 'node:path';
import { importFiles } from '../../shared/importers/index.ts';
import type { ImportedTheme, SourceFile } from '../../shared/importers/importer.ts';
import { decodeText } from '../../shared/text/decode.ts';

/** The text of the chosen files, and of the files in the chosen folders that may hold a theme. */
export function readSources(paths: string[]): { files: SourceFile[]; fallbackName: string } {
  const files = paths.map((file) => ({
    path: path.basename(file),
    text: decodeText(readFileSync(file)).text,
  }));
  return { files, fallbackName: files[0]?.path.split('.')[0] || 'Theme' };
}

export async function importPath(fileOrFolder: string): Promise<ImportedTheme[]> {
  const { files, fallbackName } = readSources([fileOrFolder]);
  return importFiles(files, { fallbackName });
}
