import { statSync } from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '../../shared/importers/importer.ts';

const MOST_FILES = 1000;
const MOST_TEXT = 50_000_000;

const DART_DIRECTIVE =
  /^[ \t]*(?:import|export|part(?: of)?) +['"](?:package:(\w+)\/)?([^'":\n]{1,300}\.dart)['"]/gm;
const JSON_REFERENCE = /"\$ref"\s*:\s*"([^"#:\n]{1,300}\.(?:json|tokens))["#]/g;

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The `lib` folder that a Dart file lies in. */
function libFolderOf(file: string): string | undefined {
  const steps = path.dirname(file).split(path.sep);
  const index = steps.lastIndexOf('lib');
  return index < 0 ? undefined : steps.slice(0, index + 1).join(path.sep);
}

function referencesIn({ path: file, text }: SourceFile): string[] {
  const folder = path.dirname(file);
  if (!file.endsWith('.dart'))
    return [...text.matchAll(JSON_REFERENCE)].map(([, uri = '']) => path.join(folder, uri));
  return [...text.matchAll(DART_DIRECTIVE)].flatMap(([, packageName, uri = '']) =>
    packageName === 'flutter' ? [] : path.join(packageName ? (libFolderOf(file) ?? folder) : folder, uri),
  );
}

/** The files that a chosen file needs: what Dart imports from its own package, and a token resolver's sets. */
export function referredFiles(start: SourceFile, read: (file: string) => SourceFile): SourceFile[] {
  const files = [start];
  const seen = new Set([start.path]);
  let total = 0;
  for (const file of files) {
    for (const reference of referencesIn(file)) {
      if (files.length > MOST_FILES || total > MOST_TEXT) return files.slice(1);
      if (seen.size === seen.add(reference).size || !isFile(reference)) continue;
      const source = read(reference);
      total += source.text.length;
      files.push(source);
    }
  }
  return files.slice(1);
}
