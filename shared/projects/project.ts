import type { TargetChoice } from './manifest.ts';
import type { ExportResult } from './plan.ts';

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

/** A few words on where a project stands, the most pressing first. */
export interface ProjectState {
  kind: 'missing' | 'unreadable' | 'edited' | 'diverged' | 'behind' | 'new' | 'upToDate';
  text: string;
  /** The cause in full, for a project that is unreadable. */
  detail?: string;
}

export interface ProjectStatus {
  name: string;
  /** For people to read: the home folder is `~`. */
  shownFolder: string;
  kind: ProjectKind;
  isLinked: boolean;
  hasManifest: boolean;
  themes: ThemeStanding[];
  /** The project's own, or else those that suit it. */
  targets: TargetChoice[];
  state: ProjectState;
}

/**
 * A theme of the library, or the one at this index of the project's `theme-studio.json`. A number pins that
 * version; `draft` saves the draft as a version, and then follows the latest.
 */
export type ThemeChoice = { themeId: number; version: number | 'latest' | 'draft' } | { kept: number };

/** What a project is to hold from now on. */
export interface Setup {
  themes: ThemeChoice[];
  targets: TargetChoice[];
}

/** One project of an export. Without a `setup`, it is exported again as it is linked. */
export interface Job {
  setup?: Setup;
  /** The files that may be backed up and replaced. */
  consent?: string[];
}

export type JobResult = ExportResult | { status: 'failed'; error: string } | { status: 'cancelled' };

export interface Progress {
  /** Of the project that is being exported. */
  index: number;
  /** How much of it is done, from 0 to 1. */
  share: number;
}
