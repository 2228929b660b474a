import type { Theme } from '../theme/theme.ts';

export interface SourceFile {
  /** The file's name, or its path within the chosen folder, with `/`. Empty for pasted text. */
  path: string;
  /** As `decodeText` gives it. */
  text: string;
  /** Set unless the user named the file: it lay in a chosen folder, or a chosen file refers to it. */
  foundBy?: 'folder' | 'reference';
  /** What `decodeText` had to guess. */
  notes?: string[];
  /** Why a file in a folder has no text. */
  unreadable?: string;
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

/** A reader names the format only where it knows better than its `Importer`. */
export type ReadTheme = Omit<ImportedTheme, 'format'> & { format?: string };

/** Returns nothing if the files hold no theme, and throws `InputError` if they are broken. */
export type Reader = (files: [SourceFile, ...SourceFile[]], options: ImportOptions) => ReadTheme[];

export interface Importer {
  format: string;
  /** A cheap look at the content, in linear time. It should say yes to a broken file of its format too. */
  recognizes: (file: SourceFile) => boolean;
  /** Files that mean nothing alone, but that the recognized ones may need. Implies `readsSets`. */
  alsoNeeds?: (file: SourceFile) => boolean;
  /** The reader gets all of its files in one call, instead of one call for each. */
  readsSets?: boolean;
  /** Where a folder has a theme in this format, its other formats are copies or leftovers. */
  speaksForFolder?: boolean;
  /** A dynamic `import()`, so that no format pays for another's parser. */
  load: () => Promise<Reader>;
}
