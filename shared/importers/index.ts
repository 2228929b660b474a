import { parseJson } from '../text/json.ts';
import { parseTheme } from '../theme/parse.ts';
import type { ImportedTheme, ImportOptions, SourceFile } from './importer.ts';

/** The themes in one file or one set of files, whose format is found from the content. */
export async function importFiles(files: SourceFile[], options: ImportOptions): Promise<ImportedTheme[]> {
  return files.map((file) => {
    const { theme, notes } = parseTheme({ name: options.fallbackName, ...(parseJson(file.text) as object) });
    return { theme, format: 'Theme Studio theme', notes: notes.map((text) => ({ kind: 'skipped', text })) };
  });
}
