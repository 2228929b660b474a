import addIcon from '@material-symbols/svg-400/outlined/add.svg';
import closeIcon from '@material-symbols/svg-400/outlined/close.svg';
import trashIcon from '@material-symbols/svg-400/outlined/delete.svg';
import importIcon from '@material-symbols/svg-400/outlined/download.svg';
import filterIcon from '@material-symbols/svg-400/outlined/filter_list.svg';
import presetsIcon from '@material-symbols/svg-400/outlined/grid_view.svg';
import searchIcon from '@material-symbols/svg-400/outlined/search.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Sort } from '../../shared/library/records.ts';
import { runCommand, shortcutLabel } from '../app/commands.ts';
import { iconButton } from '../controls/buttons.ts';
import { select } from '../controls/choices.ts';
import { StudioElement } from '../controls/element.ts';
import { icon } from '../controls/icon.ts';
import { showPopover } from '../controls/popover.ts';
import { call } from '../main-process.ts';
import { currentListing, filter, listing, searchText, sort } from './listing.ts';
import { openTheme } from './session.ts';
import './sidebar.css';
import './theme-list.ts';

const SORT_OPTIONS: { value: Sort; label: string }[] = [
  { value: 'name', label: 'Name' },
  { value: 'edited', label: 'Last edited' },
  { value: 'created', label: 'Newest' },
];

async function showFilters({ currentTarget }: MouseEvent): Promise<void> {
  const tags = await call('library.tags');
  const filters = [{}, { shelf: 'favorites' as const }, ...tags.map((tag) => ({ tag }))];
  const labels = ['All themes', 'Favorites', ...tags.map((tag) => `Tagged ${tag}`)];
  await showPopover(
    currentTarget as HTMLElement,
    { label: 'Filter and sort' },
    () => html`
      <div class="library-filters">
        <label class="field">
          Show
          ${select({
            label: 'Show',
            options: labels.map((label, value) => ({ label, value })),
            value: filters.findIndex((each) => JSON.stringify(each) === JSON.stringify(filter.value)),
            onChange: (index) => (filter.value = filters[index] ?? {}),
          })}
        </label>
        <label class="field">
          Sort by
          ${select({ label: 'Sort by', options: SORT_OPTIONS, value: sort.value, onChange: (next) => (sort.value = next) })}
        </label>
      </div>
    `,
  );
}

/** Search, the list of themes, and the ways to add one. */
@customElement('ts-sidebar')
export class Sidebar extends StudioElement {
  private async onSearchKey(event: KeyboardEvent): Promise<void> {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    const first = (await currentListing())?.themes[0];
    if (!first) return;
    this.querySelector<HTMLElement>('ts-theme-list')?.focus();
    await openTheme(first.id);
  }

  override render(): TemplateResult {
    const { shelf, tag } = filter.value;
    const narrowedTo = tag ? `Tagged ${tag}` : shelf && 'Favorites';
    const isEmpty = listing.value?.themes.length === 0;
    return html`
      <label class="library-search">
        ${icon(searchIcon)}
        <input
          id="library-search"
          type="search"
          aria-label="Search themes"
          title="Search by name, tag or color"
          placeholder="Search themes"
          spellcheck="false"
          .value=${live(searchText.value)}
          @input=${({ target }: Event) => (searchText.value = (target as HTMLInputElement).value)}
          @keydown=${this.onSearchKey}
        />
        <kbd aria-hidden="true">${shortcutLabel('search')}</kbd>
      </label>
      <div class="section-head">
        <h2 class="ellipsis">${narrowedTo ?? 'Library'}</h2>
        ${narrowedTo ? iconButton({ icon: closeIcon, label: 'Show all themes', onClick: () => (filter.value = {}) }) : nothing}
        ${iconButton({ icon: filterIcon, label: 'Filter and sort', onClick: showFilters })}
        ${iconButton({ icon: importIcon, label: 'Import…', onClick: () => runCommand('importFiles') })}
        ${iconButton({ icon: addIcon, label: 'New theme', onClick: () => runCommand('newTheme') })}
      </div>
      ${
        isEmpty
          ? html`<p class="note" role="status">
              ${searchText.value.trim() ? 'Nothing matches. Search by name, tag or a color such as #0B5FA5.' : 'No themes here yet.'}
            </p>`
          : nothing
      }
      <ts-theme-list></ts-theme-list>
      <button class="sidebar-link" @click=${() => runCommand('showPresets')}>
        ${icon(presetsIcon)} Presets
      </button>
      <button class="sidebar-link" @click=${async () => (await import('./trash-dialog.ts')).showTrash()}>
        ${icon(trashIcon)} Trash
      </button>
    `;
  }
}
