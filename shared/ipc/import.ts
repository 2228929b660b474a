import type { SourceFile } from '../importers/importer.ts';

/** The text of what the user chose, or why it could not be read. */
export type ChosenSource = { label: string } & (
  { files: SourceFile[]; fallbackName: string } | { error: string }
);

export interface ImportCalls {
  /** Nothing if the user cancels. */
  'import.choose': (input: { kind: 'files' | 'folder' }) => ChosenSource[];
  /** The files that were dropped on the window or opened with the app since the last call. */
  'import.takeHandedOver': () => ChosenSource[];
}

export interface ImportEvents {
  'import.handedOver': undefined;
}
