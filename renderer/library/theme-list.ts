import moreIcon from '@material-symbols/svg-400/outlined/more_horiz.svg';
import starIcon from '@material-symbols/svg-400/outlined/star-fill.svg';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { isBehind, type ListedTheme } from '../../shared/library/records.ts';
import { describeState } from '../../shared/library/words.ts';
import { clamp } from '../../shared/objects.ts';
import { StudioElement } from '../controls/element.ts';
import { icon } from '../controls/icon.ts';
import { swatch } from '../controls/layout.ts';
import { themeActions } from './commands.ts';
import { filter, listing, loadMore, searchText, sort } from './listing.ts';
import { opened, openTheme } from './session.ts';
import { thumbnail } from './thumbnail.ts';

const ROW_HEIGHT = 50;
const SPARE_ROWS = 4;
const DEEPEST_INDENT = 3;

const rowId = (id: number): string => `theme-${id}`;

function details(theme: ListedTheme): string {
  const { parent, tags } = theme;
  return [
    parent && `${isBehind(theme) ? 'behind' : 'from'} ${parent.name}`,
    describeState(theme),
    tags.join(', '),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The library's themes. Only the rows in sight exist, and all are of one height. */
@customElement('ts-theme-list')
export class ThemeListElement extends StudioElement {
  @state() private firstInSight = 0;
  @state() private rowsInSight = Math.ceil(innerHeight / ROW_HEIGHT);
  /** The theme that a key asked for, until it is open: a held key must not wait for the library. */
  private wanted?: number;
  private revealed?: number;
  private query?: string;

  private get themes(): ListedTheme[] {
    return listing.value?.themes ?? [];
  }

  private get box(): HTMLElement {
    return this.firstElementChild as HTMLElement;
  }

  override focus(): void {
    this.box.focus();
  }

  protected override firstUpdated(): void {
    new ResizeObserver(() => (this.rowsInSight = Math.ceil(this.box.clientHeight / ROW_HEIGHT) + 1)).observe(
      this.box,
    );
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    const query = JSON.stringify([searchText.value, filter.value, sort.value]);
    if (this.query && query !== this.query) this.box.scrollTop = 0;
    this.query = query;
    if (this.firstInSight + 2 * this.rowsInSight > this.themes.length) loadMore();

    const id = opened.value?.summary.id;
    const index = id === this.revealed ? -1 : this.themes.findIndex((theme) => theme.id === id);
    if (index < 0) return;
    this.revealed = id;
    const top = index * ROW_HEIGHT;
    this.box.scrollTop = clamp(this.box.scrollTop, top + ROW_HEIGHT - this.box.clientHeight, top);
  }

  private async open(id: number): Promise<void> {
    this.wanted = id;
    await openTheme(id).finally(() => {
      if (this.wanted === id) this.wanted = undefined;
    });
  }

  private async showMenu(event: Event, theme: ListedTheme): Promise<void> {
    event.preventDefault();
    event.stopPropagation();
    // Linux and macOS ask for the menu on the press, and the release would count as a click outside it.
    if ((event as MouseEvent).buttons)
      await new Promise((resolve) => addEventListener('mouseup', resolve, { once: true }));
    const row = document.getElementById(rowId(theme.id));
    await (await themeActions()).showThemeMenu(row?.querySelector('.more') ?? this.box, theme);
  }

  private get current(): ListedTheme | undefined {
    const id = this.wanted ?? opened.value?.summary.id;
    return this.themes.find((theme) => theme.id === id);
  }

  private async onKey(event: KeyboardEvent): Promise<void> {
    const { themes, current } = this;
    const index = current ? themes.indexOf(current) : -1;
    const page = this.rowsInSight - 1;
    const target = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      PageDown: index + page,
      PageUp: index - page,
      Home: 0,
      End: themes.length - 1,
    }[event.key];
    const next = target === undefined ? undefined : themes[clamp(target, 0, themes.length - 1)];
    if (next) {
      event.preventDefault();
      await this.open(next.id);
    } else if (event.key === 'Delete' && current && !event.repeat) {
      await (await themeActions()).trash(current);
    }
  }

  private row(theme: ListedTheme, index: number): TemplateResult {
    const indent = Math.min(theme.depth, DEEPEST_INDENT) * 14;
    return html`
      <div
        id=${rowId(theme.id)}
        class="theme-row"
        role="option"
        aria-selected=${theme.id === opened.value?.summary.id}
        aria-posinset=${index + 1}
        aria-setsize=${listing.value?.hasMore ? -1 : this.themes.length}
        title=${`${theme.name}\n${details(theme)}`}
        .style=${`top: ${index * ROW_HEIGHT}px; height: ${ROW_HEIGHT - 2}px; padding-left: ${7 + indent}px`}
        @click=${() => this.open(theme.id)}
        @contextmenu=${(event: Event) => this.showMenu(event, theme)}
      >
        ${thumbnail(theme.swatches)}
        <span class="theme-row-text">
          <span class="theme-row-line">
            <strong class="ellipsis"><bdi>${theme.name}</bdi></strong>
            ${theme.isFavorite ? html`${icon(starIcon)}<span class="visually-hidden">favorite</span>` : nothing}
          </span>
          <span class="theme-row-line muted ${isBehind(theme) ? 'behind' : ''}">
            ${theme.nearColor ? swatch(theme.nearColor) : nothing}
            <span class="ellipsis">${theme.nearColor ?? details(theme)}</span>
          </span>
        </span>
        <span class="icon-button more" title="More" @click=${(event: Event) => this.showMenu(event, theme)}>
          ${icon(moreIcon)}
        </span>
      </div>
    `;
  }

  override render(): TemplateResult {
    const { themes } = this;
    const first = Math.max(0, this.firstInSight - SPARE_ROWS);
    const shown = themes.slice(first, this.firstInSight + this.rowsInSight + SPARE_ROWS);
    // Not Lit's `repeat`, which leaves a comment node behind for each row that goes.
    const rows = shown.map((theme, index) => this.row(theme, first + index));
    const active = shown.find(({ id }) => id === opened.value?.summary.id);
    return html`
      <div
        role="listbox"
        aria-label="Themes"
        tabindex="0"
        aria-activedescendant=${active ? rowId(active.id) : nothing}
        ?hidden=${listing.value?.themes.length === 0}
        @scroll=${() => (this.firstInSight = Math.floor(this.box.scrollTop / ROW_HEIGHT))}
        @keydown=${this.onKey}
        @contextmenu=${(event: Event) => this.current && this.showMenu(event, this.current)}
      >
        <div .style=${`height: ${themes.length * ROW_HEIGHT}px`}></div>
        ${rows}
      </div>
    `;
  }
}
