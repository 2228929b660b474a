import type { DiffLine } from '../projects/file-diff.ts';
import type { TargetChoice } from '../projects/manifest.ts';
import type { ExportResult } from '../projects/plan.ts';
import type { Job, JobResult, Progress, ProjectStatus, Setup } from '../projects/project.ts';

/** A folder that the user chose or linked. Its id lasts as long as the window. */
export interface Project extends ProjectStatus {
  id: number;
}

interface InFolder {
  id: number;
}

export interface ProjectCalls {
  'projects.list': () => Project[];
  /** Asks for a folder. Nothing if the user cancels. */
  'projects.choose': () => Project | undefined;
  /** The projects in a folder, itself included. */
  'projects.scan': (input: InFolder) => Project[];
  /** The project, and each target as it would suit it. */
  'projects.describe': (input: InFolder) => { project: Project; suited: TargetChoice[] };
  /**
   * Links folders, and writes nothing into them. One with a `theme-studio.json` brings its themes into the
   * library, whose names are given back; the others get `themeId`.
   */
  'projects.link': (input: { ids: number[]; themeId?: number }) => string[];
  /** Adds the project's changed and new themes to the library, and gives their names. */
  'projects.takeThemes': (input: InFolder) => string[];
  'projects.unlink': (input: InFolder) => void;
  /** Asks where a project has moved to, and gives its new id. */
  'projects.locate': (input: InFolder) => number | undefined;
  'projects.reveal': (input: InFolder) => void;
  'projects.plan': (input: InFolder & { setup?: Setup }) => ExportResult;
  'projects.diff': (input: InFolder & { setup?: Setup; path: string }) => DiffLine[];
  'projects.export': (input: { jobs: (InFolder & Job)[] }) => JobResult[];
  /** Stops the running export, undoing the project that it is in, or the running scan. */
  'projects.cancel': () => void;
}

export interface ProjectEvents {
  'projects.progress': Progress;
}
