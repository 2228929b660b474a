import * as z from 'zod';
import type { LibraryCalls } from '../../shared/ipc/library.ts';
import { CLASH_CHOICES, SORTS, type OpenTheme, type SavedDraft } from '../../shared/library/records.ts';
import { brandColor } from '../../shared/theme/schema/fields.ts';
import { themeSchema } from '../../shared/theme/schema/index.ts';
import { newTheme, type Theme } from '../../shared/theme/theme.ts';
import { askToBackUp, askToRestore, watchLibrary } from '../library-care.ts';
import { LibraryError } from '../library/errors.ts';
import type { Library } from '../library/index.ts';
import type { Handlers, Studio } from './handler.ts';

const STARTER_NAME = 'My brand';

const id = z.int().positive();
const text = z.string();
const note = { message: text.optional(), label: text.optional() };
const byId = z.strictObject({ id });

function open(library: Library, wanted?: number): OpenTheme | null {
  const last = library.getSetting('openTheme');
  const usable = (candidate: unknown): candidate is number =>
    typeof candidate === 'number' && library.findTheme(candidate)?.trashedAt === null;
  let chosen = [wanted, last].find(usable) ?? library.listThemes({ limit: 1 }).themes[0]?.id;
  try {
    // Only the first launch gets a starter: a library that the user has emptied stays empty.
    if (last === undefined) chosen ??= library.createTheme(newTheme(STARTER_NAME)).summary.id;
    if (chosen !== undefined && chosen !== last) library.setSetting('openTheme', chosen);
  } catch (error) {
    // A library that cannot be written can still be looked at.
    if (!(error instanceof LibraryError)) throw error;
  }
  return chosen === undefined ? null : library.openTheme(chosen);
}

function rescue(library: Library, theme: Theme): SavedDraft {
  const { summary, revision } = library.createTheme({ ...theme, name: library.freeName(theme.name) });
  return { summary, revision, didSetAside: false };
}

export function libraryHandlers(studio: Studio): Handlers<LibraryCalls> {
  const { library } = studio;
  watchLibrary(studio);
  return {
    'library.open': { input: z.strictObject({ id: id.optional() }), run: ({ id }) => open(library, id) },
    'library.list': {
      input: z
        .strictObject({
          text,
          tag: text,
          shelf: z.enum(['all', 'favorites', 'trash']),
          sort: z.enum(SORTS),
          limit: id,
        })
        .partial(),
      run: library.listThemes,
    },
    'library.tags': { input: z.undefined(), run: () => library.listTags() },
    'library.freeNames': {
      input: z.strictObject({ names: z.array(text) }),
      run: ({ names }) => names.map((name) => library.freeName(name)),
    },
    'library.create': {
      input: z.strictObject({ name: text, primary: brandColor.optional() }),
      run: ({ name, primary }) => library.createTheme(newTheme(name, primary)),
    },
    'library.add': {
      input: z.strictObject({
        themes: z.array(z.strictObject({ theme: themeSchema, onClash: z.enum(CLASH_CHOICES) })),
        message: note.message,
      }),
      run: ({ themes, message }) =>
        library.write(() =>
          themes.map(({ theme, onClash }) => library.addTheme(theme, { message }, onClash)),
        ),
    },
    'library.rename': {
      input: byId.extend({ name: text }),
      run: ({ id, name }) => void library.renameTheme(id, name),
    },
    'library.duplicate': {
      input: byId.extend({ name: text }),
      run: ({ id, name }) => library.duplicateTheme(id, name),
    },
    'library.setTags': {
      input: byId.extend({ tags: z.array(text) }),
      run: ({ id, tags }) => library.setTags(id, tags),
    },
    'library.setFavorite': {
      input: byId.extend({ isFavorite: z.boolean() }),
      run: ({ id, isFavorite }) => library.setFavorite(id, isFavorite),
    },
    'library.trash': { input: byId, run: ({ id }) => library.trashTheme(id) },
    'library.untrash': {
      input: byId.extend({ name: text.optional() }),
      run: ({ id, name }) => void library.restoreTheme(id, name),
    },
    'library.emptyTrash': { input: byId.partial(), run: ({ id }) => library.emptyTrash(id) },

    'library.saveDraft': {
      input: byId.extend({ theme: themeSchema, revision: z.int() }),
      run: ({ id, theme, revision }) =>
        library.write(() => library.saveDraft(id, theme, revision) ?? rescue(library, theme)),
    },
    'library.saveVersion': {
      input: byId.extend(note),
      run: ({ id, ...note }) => library.saveVersion(id, note),
    },
    'library.history': { input: byId, run: ({ id }) => library.history(id) },
    'library.resolved': {
      input: byId.extend({ version: z.union([id, z.literal('draft')]) }),
      run: ({ id, version }) => library.sourceOf(id, version).resolved,
    },
    'library.describeVersion': {
      input: byId.extend({ ...note, version: id }),
      run: ({ id, version, ...note }) => library.describeVersion(id, version, note),
    },
    'library.refreshVersion': { input: byId, run: ({ id }) => library.refreshVersion(id) },
    'library.restoreDraft': {
      input: byId.extend({
        entry: z.union([z.strictObject({ version: id }), z.strictObject({ setAside: id })]),
      }),
      run: ({ id, entry }) => void library.restoreDraft(id, entry),
    },
    'library.discardSetAside': {
      input: byId.extend({ setAside: id }),
      run: ({ id, setAside }) => library.discardSetAside(id, setAside),
    },

    'library.createSubBrand': {
      input: byId.extend({ name: text, version: id.optional() }),
      run: ({ id, name, version }) => library.createSubBrand(id, name, version),
    },
    'library.subBrandUpdates': { input: byId, run: ({ id }) => library.subBrandUpdates(id) },
    'library.updateSubBrands': {
      input: z.strictObject({ ids: z.array(id), parentVersion: id }),
      run: ({ ids, parentVersion }) => library.updateSubBrands(ids, parentVersion),
    },
    'library.detach': { input: byId, run: ({ id }) => library.detachSubBrand(id) },

    'library.backUp': { input: z.undefined(), run: () => askToBackUp(studio) },
    'library.restore': { input: z.undefined(), run: () => askToRestore(studio) },
  };
}
