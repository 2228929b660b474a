import type { Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { MANIFEST_NAME } from '../../shared/projects/paths.ts';
import { PROJECT_MARKERS } from './detect.ts';

const MAX_DEPTH = 5;
const NEVER_PROJECTS = ['node_modules', 'build', 'dist', 'vendor', 'Pods'];
/** A Flutter app's platform folders are part of it, though some look like projects. */
const PARTS_OF_A_PROJECT = ['android', 'ios', 'linux', 'macos', 'windows', 'web', 'lib', 'src', 'test'];

/** The projects in a folder, itself included, in the order of their paths. Links are not followed. */
export async function scanForProjects(parent: string, isCancelled = (): boolean => false): Promise<string[]> {
  const found: string[] = [];
  const visit = async (folder: string, depth: number): Promise<void> => {
    const entries = await readdir(folder, { withFileTypes: true }).catch((): Dirent[] => []);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    if (has(MANIFEST_NAME) || PROJECT_MARKERS.some(has)) found.push(folder);
    if (depth === MAX_DEPTH) return;
    const skipped = has('pubspec.yaml') ? [...NEVER_PROJECTS, ...PARTS_OF_A_PROJECT] : NEVER_PROJECTS;
    for (const entry of entries) {
      if (isCancelled()) return;
      if (entry.isDirectory() && !entry.name.startsWith('.') && !skipped.includes(entry.name))
        await visit(path.join(folder, entry.name), depth + 1);
    }
  };
  await visit(parent, 0);
  return found.sort();
}
