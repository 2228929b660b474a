import { openLibrary, type Library } from './library/index.ts';

/** The library for the window, or nothing if the user would rather quit. */
export const openLibraryForWindow = async (file: string): Promise<Library | undefined> => openLibrary(file);
