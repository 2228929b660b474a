import subBrandIcon from '@material-symbols/svg-400/outlined/account_tree.svg';
import duplicateIcon from '@material-symbols/svg-400/outlined/content_copy.svg';
import trashIcon from '@material-symbols/svg-400/outlined/delete.svg';
import renameIcon from '@material-symbols/svg-400/outlined/edit.svg';
import tagIcon from '@material-symbols/svg-400/outlined/sell.svg';
import starIcon from '@material-symbols/svg-400/outlined/star.svg';
import { html, nothing } from 'lit';
import { parseBrandColor } from '../../shared/color/parse.ts';
import type { OpenTheme, ThemeSummary } from '../../shared/library/records.ts';
import { count } from '../../shared/text/words.ts';
import { newTheme } from '../../shared/theme/theme.ts';
import { showForm } from '../controls/dialog.ts';
import { showMenu } from '../controls/popover.ts';
import { toast } from '../controls/toast.ts';
import { call } from '../main-process.ts';
import { editor } from '../stores/editor.ts';
import { place } from '../stores/place.ts';
import { changeList, changesBetween } from './change-list.ts';
import { askName, freeName, nameField, versionFields } from './forms.ts';
import { neighborOf, showAllThemes } from './listing.ts';
import { changeLibrary, flush, opened } from './session.ts';

/** Opens the new theme where it can be seen and edited. */
async function add(make: () => Promise<OpenTheme>): Promise<void> {
  await changeLibrary(make, { open: ({ summary }) => summary.id });
  showAllThemes();
  place.view.value = 'edit';
}

export async function create(): Promise<void> {
  const suggested = newTheme(await freeName('Untitled'));
  await showForm({
    title: 'New theme',
    action: 'Create',
    fields: () => html`
      ${nameField(suggested.name)}
      <label class="field"
        >Brand color <input name="color" spellcheck="false" placeholder=${suggested.color.primary}
      /></label>
    `,
    async submit({ name = '', color = '' }) {
      const reading = color.trim() ? parseBrandColor(color) : undefined;
      await add(() => call('library.create', { name, primary: reading?.color }));
      if (reading?.note) setTimeout(toast, 0, reading.note);
    },
  });
}

export async function saveVersion({ id }: ThemeSummary): Promise<void> {
  editor.commit();
  await flush();
  if (opened.value?.summary.id !== id) return;
  const { summary, latest } = opened.value;
  if (!summary.isEdited) return toast(`Nothing has changed since v${summary.latestVersion}.`);
  let number: number | null = null;
  await showForm({
    title: `Save ${summary.name} v${summary.latestVersion + 1}`,
    action: 'Save',
    fields: () =>
      html`${versionFields({})} ${latest ? changeList(changesBetween(latest, editor.theme)) : nothing}`,
    submit: async ({ message, label }) =>
      (number = await changeLibrary(() => call('library.saveVersion', { id, message, label }))),
  });
  if (number === null) return;
  const behind = opened.value?.subBrandsBehind;
  if (!behind) return toast(`Saved v${number}`);
  toast(`Saved v${number}. ${count(behind, 'sub-brand is', 'sub-brands are')} behind it.`, {
    action: { label: 'Review', run: async () => (await import('./update-dialog.ts')).showUpdates(id) },
  });
}

export const rename = ({ id, name, latestVersion }: ThemeSummary): Promise<boolean> =>
  askName({
    title: 'Rename theme',
    name,
    action: 'Rename',
    note:
      latestVersion > 0
        ? 'Generated code is named after the theme, so exports take the new name from the next version on.'
        : undefined,
    submit: (name) => changeLibrary(() => call('library.rename', { id, name })),
  });

const duplicate = async ({ id, name }: ThemeSummary): Promise<boolean> =>
  askName({
    title: `Duplicate ${name}`,
    name: await freeName(`${name} copy`),
    action: 'Duplicate',
    note: 'The copy starts from the draft, with a history of its own.',
    submit: (name) => add(() => call('library.duplicate', { id, name })),
  });

export async function createSubBrand(
  { id, name, latestVersion, isEdited }: ThemeSummary,
  version?: number,
): Promise<void> {
  const caveat =
    latestVersion === 0
      ? ` ${name} has no version yet, so its draft is saved as v1.`
      : isEdited && !version
        ? ' The edits in the draft are not in that version.'
        : '';
  await askName({
    title: `New sub-brand of ${name}`,
    name: await freeName(`${name} sub-brand`),
    action: 'Create',
    note: `It holds only its own changes, and inherits the rest from v${version ?? (latestVersion || 1)}.${caveat}`,
    submit: (name) => add(() => call('library.createSubBrand', { id, name, version })),
  });
}

async function editTags({ id, name, tags }: ThemeSummary): Promise<void> {
  const inUse = await call('library.tags');
  await showForm({
    title: `Tags of ${name}`,
    action: 'Save',
    fields: () => html`
      <label class="field">
        Tags, separated by commas
        <input name="tags" dir="auto" autofocus placeholder="client, banking" .value=${tags.join(', ')} />
      </label>
      ${inUse.length > 0 ? html`<p class="note">In use: ${inUse.slice(0, 40).join(', ')}</p>` : nothing}
    `,
    submit: ({ tags: text = '' }) =>
      changeLibrary(() =>
        call('library.setTags', { id, tags: text.split(/[,，、،]/).filter((tag) => tag.trim()) }),
      ),
  });
}

/** Takes a theme out of the trash, and asks for another name if its own was taken meanwhile. */
export async function untrash({ id, name }: ThemeSummary): Promise<void> {
  const restoreAs = (name: string): Promise<void> =>
    changeLibrary(() => call('library.untrash', { id, name }), { open: () => id });
  const free = await freeName(name);
  if (free === name) return restoreAs(name);
  await askName({
    title: `Restore ${name}`,
    name: free,
    action: 'Restore',
    note: `Another theme is now named ${name}, so this one needs a new name.`,
    submit: restoreAs,
  });
}

export async function trash(theme: ThemeSummary): Promise<void> {
  const { id, name } = theme;
  const next = opened.value?.summary.id === id ? neighborOf(id) : undefined;
  await changeLibrary(() => call('library.trash', { id }), { open: () => next });
  toast(`Moved ${name} to the trash`, { action: { label: 'Undo', run: () => untrash(theme) } });
}

export function showThemeMenu(anchor: HTMLElement, theme: ThemeSummary): Promise<void> {
  const { id, isFavorite } = theme;
  return showMenu(anchor, theme.name, [
    { label: 'Rename…', icon: renameIcon, run: () => rename(theme) },
    { label: 'Duplicate…', icon: duplicateIcon, run: () => duplicate(theme) },
    { label: 'New sub-brand…', icon: subBrandIcon, run: () => createSubBrand(theme) },
    { label: 'Tags…', icon: tagIcon, run: () => editTags(theme) },
    {
      label: isFavorite ? 'Remove from favorites' : 'Add to favorites',
      icon: starIcon,
      run: () => changeLibrary(() => call('library.setFavorite', { id, isFavorite: !isFavorite })),
    },
    { label: 'Move to trash', icon: trashIcon, run: () => trash(theme) },
  ]);
}
