import type { ImportedTheme } from '../importers/importer.ts';

/** The themes in one chosen file or folder, or why it could not be read. */
export type ComparedFile = { label: string } & ({ themes: ImportedTheme[] } | { error: string });

export interface CompareCalls {
  /** Reads what the user chooses, and adds nothing to the library. Nothing if the user cancels. */
  'compare.choose': (input: { kind: 'files' | 'folder' }) => ComparedFile[];
}
