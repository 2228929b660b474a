import type { LibraryCalls } from '../../shared/ipc/library.ts';
import type { Handlers, Studio } from './handler.ts';

export const libraryHandlers: (studio: Studio) => Handlers<LibraryCalls> = () => ({});
