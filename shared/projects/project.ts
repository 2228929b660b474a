export type ProjectKind = 'flutter' | 'android' | 'web' | 'other';

/** What is wrong with a generated file: it is `stale` when the themes in `theme-studio.json` give another. */
export interface FileProblem {
  path: string;
  problem: 'edited' | 'missing' | 'stale';
}

/** How one of a project's themes stands to the library. */
export interface ThemeStanding {
  name: string;
  /** Absent for a theme that only the project has. */
  link?: { themeId: number; pinnedVersion: number | null; latestVersion: number };
  /**
   * `behind`: the link asks for another version than the project has. `diverged`: what the project has is no
   * version in this library, as after a teammate's export.
   */
  standing: 'current' | 'behind' | 'diverged';
  /** The library's number for what the project has, if it is a version. */
  version?: number;
}
