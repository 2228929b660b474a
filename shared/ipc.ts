import type { AppCalls, AppEvents } from './ipc/app.ts';
import type { CompareCalls } from './ipc/compare.ts';
import type { ImportCalls, ImportEvents } from './ipc/import.ts';
import type { LibraryCalls, LibraryEvents } from './ipc/library.ts';
import type { ProjectCalls, ProjectEvents } from './ipc/projects.ts';

/** Everything that the page can ask of the main process. No call takes a path. */
export type Calls = AppCalls & LibraryCalls & ProjectCalls & CompareCalls & ImportCalls;

/** Everything that the main process tells the page unasked, with its payload. */
export type Events = AppEvents & LibraryEvents & ProjectEvents & ImportEvents;

export const CHANNELS = { call: 'studio:call', event: 'studio:event', drop: 'studio:drop' } as const;

/** Electron would wrap a thrown error's message in its own words, so failures travel as values. */
export type Reply = { value: unknown } | { error: string };

/** What the preload script gives the page. */
export interface Bridge<DroppedFile> {
  call: (name: string, input: unknown) => Promise<Reply>;
  listen: (listener: (name: string, payload: unknown) => void) => void;
  /** Only a file that the user really dropped has a path, and the page never sees it. */
  drop: (files: DroppedFile[]) => void;
}
