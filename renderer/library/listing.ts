import { SORTS, type ThemeList, type ThemeQuery } from '../../shared/library/records.ts';
import { call } from '../main-process.ts';
import { remembered } from '../stores/place.ts';
import { Store } from '../stores/store.ts';
import { libraryChanges, opened } from './session.ts';

const FIRST_PAGE = 50;
const GROWTH = 10;

export const searchText = new Store('');
export const filter = new Store<Pick<ThemeQuery, 'shelf' | 'tag'>>({});
export const sort = remembered('librarySort', SORTS);

/** The rows that the sidebar can show. Undefined until the library has answered. */
export const listing = new Store<ThemeList | undefined>(undefined);

let limit = FIRST_PAGE;
let loading: Promise<void> = Promise.resolve();

// Answers come in the order asked, so the last one to arrive is the current one.
function load(): void {
  const query = { ...filter.value, text: searchText.value, sort: sort.value, limit };
  loading = call('library.list', query).then((list) => void (listing.value = list));
}

/** The list, once it answers to what has been typed so far. */
export const currentListing = (): Promise<ThemeList | undefined> => loading.then(() => listing.value);

export function loadMore(): void {
  if (!listing.value?.hasMore || listing.value.themes.length < limit) return;
  limit *= GROWTH;
  load();
}

for (const store of [searchText, filter, sort]) {
  store.subscribe(() => {
    limit = FIRST_PAGE;
    load();
  });
}
libraryChanges.subscribe(load);

// The open theme's row follows its edits in place, and does not jump away under the pointer.
opened.subscribe(() => {
  const [list, summary] = [listing.value, opened.value?.summary];
  if (!list || !summary) return;
  listing.value = {
    ...list,
    themes: list.themes.map((row) => (row.id === summary.id ? { ...row, ...summary } : row)),
  };
});

export function showAllThemes(): void {
  searchText.value = '';
  if (Object.keys(filter.value).length > 0) filter.value = {};
}

/** The theme to move on to when this one leaves the list. */
export function neighborOf(id: number): number | undefined {
  const themes = listing.value?.themes ?? [];
  const index = themes.findIndex((theme) => theme.id === id);
  return (themes[index + 1] ?? themes[index - 1])?.id;
}
