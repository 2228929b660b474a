import type { OpenTheme, SavedDraft } from '../../shared/library/records.ts';
import { toast } from '../controls/toast.ts';
import { call, listen } from '../main-process.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';
import { DraftWriter } from './draft-writer.ts';

/** What the library knows of the open theme, whose settings are in `editor`. Undefined until it has answered. */
export const opened = new Store<Omit<OpenTheme, 'draft' | 'revision'> | null | undefined>(undefined);

/** Counts the library's changes, here or in another process, other than edits to the open draft. */
export const libraryChanges = new Store(0);

function onSaved(id: number, { summary, didSetAside }: SavedDraft): void {
  const isNew = summary.id !== id;
  if (isNew) toast(`${summary.name} had left the library, so your edits were saved as a new theme.`);
  if (didSetAside) toast(`${summary.name} was also edited elsewhere. That draft is kept in History.`);
  const isOpen = opened.value?.summary.id === id;
  if (isOpen && opened.value) opened.value = { ...opened.value, summary };
  if (isNew || didSetAside || !isOpen) void refresh();
}

const drafts = new DraftWriter(
  (id, theme, revision) => call('library.saveDraft', { id, theme, revision }),
  onSaved,
);

/** Why the draft cannot be stored at present. */
export const unsavedBecause = drafts.failure;

/** Resolves when every edit is stored, and rejects with the cause if one cannot be. */
export const flush = (): Promise<void> => drafts.flush();

function show(theme: OpenTheme | null): void {
  if (theme) {
    const { id, name, parent } = theme.summary;
    const hasChanged = drafts.startFrom(id, theme.revision);
    // Undoing past an update of a sub-brand would turn the parent's old values into changes of its own.
    const undoKey = `${id} ${parent?.version}`;
    if (hasChanged || id !== opened.value?.summary.id || name !== editor.theme.name)
      editor.load({ ...(drafts.unsaved(id) ?? theme.draft), name }, undoKey, theme.base ?? undefined);
  } else {
    editor.close();
  }
  opened.value = theme;
}

/** Opens a theme in the editor. Without an id, reads the open one again. */
export async function openTheme(id?: number): Promise<void> {
  // An edit that cannot be written waits, and does not keep the user from other themes.
  await flush().catch(() => undefined);
  await drafts.inTurn(async () => show(await call('library.open', { id: id ?? opened.value?.summary.id })));
}

async function refresh(id?: number): Promise<void> {
  await openTheme(id);
  libraryChanges.value++;
}

interface ChangeOptions<T> {
  /** Picks the theme to open from the result. */
  open?: (result: T) => number | undefined;
  /** For a change that may be what lets the draft be written again. */
  despiteUnsaved?: boolean;
}

/** Changes the library once it has every edit, and then shows the outcome. */
export async function changeLibrary<T>(change: () => Promise<T>, options: ChangeOptions<T> = {}): Promise<T> {
  editor.commit();
  await flush().catch((error: unknown) => {
    if (!options.despiteUnsaved) throw error;
  });
  const result = await change();
  await refresh(options.open?.(result));
  return result;
}

/** Opens the theme that was open last, and stores each edit from then on. */
export async function startSession(): Promise<void> {
  editor.onEdit((theme) => opened.value && drafts.add(opened.value.summary.id, theme));
  listen('library.changed', () => void refresh());
  listen('library.failed', (text) => toast(text, { isError: true }));
  await refresh();
}
