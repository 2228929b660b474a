import { count, listOf } from '../text/words.ts';

export type FileAction = 'create' | 'update' | 'delete' | 'keep';

/** Why a file needs consent. */
export type Conflict = 'edited' | 'foreign' | 'diverged';

export interface PlannedFile {
  path: string;
  action: FileAction;
  conflict?: Conflict;
}

/** What the project's owner should know after an export. */
export interface Advice {
  /** Packages that the files import and that the project does not depend on yet. */
  missingPackages: string[];
  /** The commands that add them. */
  installCommands: string[];
  /** The few lines that put each target's files to use. */
  usage: { target: string; text: string }[];
  notes: string[];
}

export interface PlanSummary extends Advice {
  files: PlannedFile[];
}

export interface ExportResult extends PlanSummary {
  /** `conflict`: nothing was written, because a file needs consent. `planned`: it was a dry run. */
  status: 'written' | 'unchanged' | 'planned' | 'conflict';
  /** Where the files that needed consent were copied to, within the project. */
  backup?: string;
}

export const CONFLICT_WORDS: Record<Conflict, string> = {
  edited: 'was edited by hand',
  foreign: 'was not written by Theme Studio',
  diverged: 'has changes to a theme that are not in your library',
};

/** `2 new, 1 changed and 1 removed`. */
export function describeChanges(files: readonly PlannedFile[]): string {
  const words = { create: 'new', update: 'changed', delete: 'removed' };
  const parts = Object.entries(words).flatMap(([action, word]) => {
    const amount = files.filter((file) => file.action === action).length;
    return amount ? [count(amount, `${word} file`)] : [];
  });
  return listOf(parts) || 'no changes';
}
