import type { TargetChoice } from '../../shared/projects/manifest.ts';
import type { Library } from '../library/index.ts';

export interface ThemeLink {
  themeId: number;
  /** Null to follow the latest version. */
  pinnedVersion: number | null;
}

/** What the library knows of a project. Once the folder has a `theme-studio.json`, its targets count. */
export interface Link {
  themes: ThemeLink[];
  targets: TargetChoice[];
}

export const linkedFolders = ({ db }: Library): string[] =>
  db.prepare<[], string>('SELECT folder FROM projects ORDER BY folder').pluck().all();

export function readLink({ db }: Library, folder: string): Link | undefined {
  const project = db
    .prepare<[string], { id: number; targets: string }>('SELECT id, targets FROM projects WHERE folder = ?')
    .get(folder);
  if (!project) return undefined;
  const themes = db
    .prepare<[number], ThemeLink>(
      'SELECT theme_id AS themeId, pinned_version AS pinnedVersion FROM project_themes WHERE project_id = ? ORDER BY position',
    )
    .all(project.id);
  return { themes, targets: JSON.parse(project.targets) };
}

export function saveLink(library: Library, folder: string, { themes, targets }: Link): void {
  library.write(() => {
    unlink(library, folder);
    const { db } = library;
    const { lastInsertRowid: id } = db
      .prepare('INSERT INTO projects (folder, targets) VALUES (?, ?)')
      .run(folder, JSON.stringify(targets));
    // Of two versions of one theme in a project, the first is linked and the other stays as it is.
    const insert = db.prepare(
      'INSERT OR IGNORE INTO project_themes (project_id, theme_id, pinned_version, position) VALUES (?, ?, ?, ?)',
    );
    themes.forEach(({ themeId, pinnedVersion }, position) =>
      insert.run(id, themeId, pinnedVersion, position),
    );
  });
}

/** Forgets a project. Its folder is not touched. */
export function unlink(library: Library, folder: string): void {
  library.write(() => library.db.prepare('DELETE FROM projects WHERE folder = ?').run(folder));
}
