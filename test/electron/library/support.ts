import path from 'node:path';
import { onTestFinished } from 'vitest';
import { openLibrary } from '../../../electron/library/index.ts';
import { makeFolder, removeFolder } from '../../support/folders.ts';

/** A path in a folder that is removed after the test. */
export function scratchFile(name = 'library.sqlite') {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  return path.join(folder, name);
}

export function open(file = scratchFile(), migrations?) {
  const library = openLibrary(file, migrations);
  onTestFinished(() => library.close());
  return library;
}

export const theme = (name, primary = '#0B5FA5', color = {}) => ({
  format: 1,
  name,
  color: { primary, ...color },
});

/** Changes the draft's color settings, as the window would. */
export function edit(library, id, color) {
  const { draft, revision } = library.openTheme(id);
  return library.saveDraft(id, { ...draft, color: { ...draft.color, ...color } }, revision);
}

export const names = (library, query?) => library.listThemes(query).themes.map(({ name }) => name);
