export type LibraryCalls = Record<never, never>;

export type LibraryEvents = Record<never, never>;
