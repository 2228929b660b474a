import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { checkProject } from '../../../electron/projects/check.ts';
import { exportProject } from '../../../electron/projects/export.ts';
import { requireManifest } from '../../../electron/projects/manifest-file.ts';
import { ProjectFolder } from '../../../electron/projects/project-folder.ts';
import { findTarget } from '../../../shared/targets/index.ts';
import { resolveTheme } from '../../../shared/theme/resolve.ts';
import { seedTheme } from '../../../shared/theme/theme.ts';

export const BLUE = seedTheme('Harbor', '#2196F3');
export const RED = seedTheme('Harbor', '#B3261E');
/** `ColorScheme.fromSeed(seedColor: Colors.blue).primary`, from Flutter's own tests. */
export const BLUE_PRIMARY = '0xFF36618E';
export const SCHEMES_FILE = 'lib/theme/color_schemes.dart';

export async function exportTo(folder, themes, { targets = ['flutter'], ...options } = {}) {
  const choices = targets.map((id) => (typeof id === 'string' ? { id, folder: findTarget(id).folder } : id));
  const resolved = [themes].flat().map((theme) => ({ resolved: resolveTheme(theme) }));
  return (await exportProject({ folder, themes: resolved, targets: choices }, options)).result;
}

export function check(folder) {
  const project = new ProjectFolder(folder);
  return checkProject(project, requireManifest(project));
}

export const read = (...parts) => readFileSync(path.join(...parts), 'utf8');

/** Every file's text and every folder under `folder`, by path. */
export const snapshot = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .sort()
      .map((name) => [
        name.replaceAll(path.sep, '/'),
        statSync(path.join(folder, name)).isFile() ? read(folder, name) : null,
      ]),
  );
