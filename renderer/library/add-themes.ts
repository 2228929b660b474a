import { html } from 'lit';
import type { AddedTheme, ClashChoice } from '../../shared/library/records.ts';
import { count, listOf, nameKey } from '../../shared/text/words.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { cancelButton, showDialog } from '../controls/dialog.ts';
import { call } from '../main-process.ts';
import { showAllThemes } from './listing.ts';
import { changeLibrary } from './session.ts';

const MOST_NAMED = 6;

function askAboutClashes(names: string[]): Promise<ClashChoice | 'skip' | undefined> {
  const isOne = names.length === 1;
  const named =
    names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`] : names;
  return showDialog<ClashChoice | 'skip'>(
    { title: isOne ? 'That name is taken' : `${count(names.length, 'name')} are taken`, size: 'medium' },
    (close) => html`
      <div class="dialog-body">
        <p>The library already has ${listOf(named)}.</p>
        <p class="muted">
          Keep both adds a separate theme with a number after its name. Add as a version continues the history
          of the theme that is there, and leaves its edited draft alone.
        </p>
      </div>
      <div class="dialog-actions">
        ${cancelButton(close)}
        <button class="button" @click=${() => close('skip')}>Skip ${isOne ? 'it' : 'them'}</button>
        <button class="button" @click=${() => close('addVersion')}>Add as a version</button>
        <button class="button primary" autofocus @click=${() => close('keepBoth')}>Keep both</button>
      </div>
    `,
  );
}

/**
 * Adds themes, each with a first version, and opens the first. It asks once about all names that are taken.
 * @returns nothing if the user cancels
 */
export async function addThemes(themes: Theme[], message?: string): Promise<AddedTheme[] | undefined> {
  const free = await call('library.freeNames', { names: themes.map(({ name }) => name) });
  const clashes = themes.filter(({ name }, index) => nameKey(name) !== nameKey(free[index] ?? name));
  const choice =
    clashes.length > 0 ? await askAboutClashes([...new Set(clashes.map(({ name }) => name))]) : 'skip';
  if (!choice) return undefined;
  const items = themes.flatMap((theme) => {
    // Namesakes among the new themes are different themes, and get numbers.
    if (!clashes.includes(theme)) return { theme, onClash: 'keepBoth' as ClashChoice };
    return choice === 'skip' ? [] : { theme, onClash: choice };
  });
  showAllThemes();
  return changeLibrary(() => call('library.add', { themes: items, message }), {
    open: ([first]) => first?.id,
  });
}
