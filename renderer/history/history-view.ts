import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { describeStep } from '../../shared/library/words.ts';
import { clamp, isEqual } from '../../shared/objects.ts';
import { StudioElement } from '../controls/element.ts';
import { swatch } from '../controls/layout.ts';
import { changeList, changesBetween } from '../library/change-list.ts';
import { libraryChanges, opened } from '../library/session.ts';
import { time } from '../library/time.ts';
import { call } from '../main-process.ts';
import { editor } from '../stores/editor.ts';
import { entriesOf, type Entry } from './entries.ts';
import './entry-detail.ts';
import './history-view.css';

const PAGE = 100;

/** The open theme's timeline, beside a preview of the chosen entry. */
@customElement('ts-history-view')
export class HistoryView extends StudioElement {
  @state() private loaded?: { id: number; entries: Entry[] };
  @state() private chosenKey?: string;
  @state() private limit = PAGE;
  private asked?: string;

  protected override willUpdate(): void {
    const id = opened.value?.summary.id;
    const question = `${id} ${libraryChanges.value}`;
    if (id === undefined || question === this.asked) return;
    this.asked = question;
    void call('library.history', { id }).then((history) => {
      const entries = entriesOf(history);
      // Another theme, or something new in this one: show the top.
      if (id !== this.loaded?.id || entries[0]?.key !== this.loaded.entries[0]?.key)
        this.chosenKey = undefined;
      this.loaded = { id, entries };
    });
  }

  private async onKey(event: KeyboardEvent, entries: Entry[], index: number): Promise<void> {
    const target = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: entries.length }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = clamp(target, 0, entries.length - 1);
    this.chosenKey = entries[next]?.key;
    if (next >= this.limit) this.limit = next + PAGE;
    await this.updateComplete;
    this.querySelector('.history-entry[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }

  private row(entry: Entry, isChosen: boolean): TemplateResult {
    const { version, setAside, before, theme, swatches } = entry;
    const message = version?.message ?? setAside?.reason;
    const changes = isChosen && before ? changesBetween(before.theme, theme) : [];
    const summary = before || version ? describeStep(before?.theme, theme) : 'Not in a version yet';
    return html`
      <div
        id=${`entry-${entry.key}`}
        class="history-entry ${version ? 'is-version' : ''}"
        role="option"
        aria-selected=${isChosen}
        @click=${() => (this.chosenKey = entry.key)}
      >
        <div class="row">
          <strong>${entry.title}</strong>
          ${version?.label ? html`<span class="pill"><span class="ellipsis">${version.label}</span></span>` : nothing}
          <span class="aside">${time(entry.createdAt)}</span>
        </div>
        ${message ? html`<p class="entry-message"><bdi>${message}</bdi></p>` : nothing}
        <div class="entry-swatches" data-themed>
          ${[swatches.light, swatches.dark].map(({ primary, secondary, tertiary, surface }) => html`<span>${[primary, secondary, tertiary, surface].map(swatch)}</span>`)}
        </div>
        ${changes.length > 0 ? changeList(changes) : html`<p class="note">${summary}</p>`}
      </div>
    `;
  }

  override render(): unknown {
    const { summary, latest } = opened.value ?? {};
    if (!summary || this.loaded?.id !== summary.id) return nothing;
    const draft: Entry = {
      key: 'draft',
      title: 'Draft',
      createdAt: summary.editedAt,
      swatches: summary.swatches,
      theme: editor.theme,
      before: this.loaded.entries.find(({ version }) => version)?.version,
    };
    const entries = [...(isEqual(latest, editor.theme) ? [] : [draft]), ...this.loaded.entries];
    const chosen = entries.find(({ key }) => key === this.chosenKey) ?? entries[0] ?? draft;
    return html`
      <div class="timeline">
        <div
          role="listbox"
          aria-label="Versions"
          tabindex="0"
          aria-activedescendant=${`entry-${chosen.key}`}
          @keydown=${(event: KeyboardEvent) => this.onKey(event, entries, entries.indexOf(chosen))}
        >
          ${entries.slice(0, this.limit).map((entry) => this.row(entry, entry === chosen))}
        </div>
        ${entries.length > this.limit ? html`<button class="button" @click=${() => (this.limit += PAGE)}>Show older</button>` : nothing}
        ${
          summary.latestVersion === 0
            ? html`<p class="note">
                The draft is stored with every edit. Save a version to keep a state for good: projects are
                exported from versions, and a version's colors never change.
              </p>`
            : nothing
        }
      </div>
      <ts-entry-detail .summary=${summary} .entry=${chosen}></ts-entry-detail>
    `;
  }
}
