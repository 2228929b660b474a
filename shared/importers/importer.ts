import type { Theme } from '../theme/theme.ts';

export interface SourceFile {
  /** The file's name, or its path within the chosen folder, with `/`. */
  path: string;
  /** As `decodeText` gives it. */
  text: string;
}

export interface ImportNote {
  kind: 'read' | 'guessed' | 'skipped';
  text: string;
  file?: string;
  line?: number;
}

/** For a source whose names are not Material's: which of its colors goes where. */
export interface ProposedMapping {
  colors: { name: string; color: string }[];
  /** A brand color's name (`primary`, …) to one of the names in `colors`. */
  chosen: Record<string, string>;
}

export interface ImportedTheme {
  theme: Theme;
  /** The format's name, as a user would say it. */
  format: string;
  notes: ImportNote[];
  /** Present when the user should confirm it. */
  mapping?: ProposedMapping;
}

export interface ImportOptions {
  /** The name for a theme whose source gives none. */
  fallbackName: string;
  /** The user's answer to a `ProposedMapping`. */
  mapping?: Record<string, string>;
}
