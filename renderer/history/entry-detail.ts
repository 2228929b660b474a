import moreIcon from '@material-symbols/svg-400/outlined/more_horiz.svg';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { HistoryEntry, ThemeSummary, Version } from '../../shared/library/records.ts';
import { isEqual, memoize } from '../../shared/objects.ts';
import { resolveTheme, type ResolvedTheme } from '../../shared/theme/resolve.ts';
import { runCommand } from '../app/commands.ts';
import { iconButton } from '../controls/buttons.ts';
import { cancelButton, confirm, showDialog, showForm } from '../controls/dialog.ts';
import { StudioElement } from '../controls/element.ts';
import { lightAndDark } from '../controls/light-and-dark.ts';
import { showMenu } from '../controls/popover.ts';
import { toast } from '../controls/toast.ts';
import { versionFields } from '../library/forms.ts';
import { changeLibrary } from '../library/session.ts';
import { createSubBrand } from '../library/theme-actions.ts';
import { call } from '../main-process.ts';
import '../preview/app-preview.ts';
import { editor } from '../stores/editor.ts';
import type { Entry } from './entries.ts';

const hasDrifted = memoize((stored: ResolvedTheme) => !isEqual(stored, resolveTheme(stored.theme)));

/** One entry of the history in light and dark, with what can be done with it. */
@customElement('ts-entry-detail')
export class EntryDetail extends StudioElement {
  @property({ attribute: false }) summary!: ThemeSummary;
  @property({ attribute: false }) entry!: Entry;
  /** The stored values of the last version asked for. They stay on screen until the next have come. */
  @state() private stored?: { version: Version; resolved: ResolvedTheme };

  protected override willUpdate(changes: PropertyValues<this>): void {
    const { version } = this.entry;
    if (!version || !changes.has('entry') || version === changes.get('entry')?.version) return;
    void call('library.resolved', { id: this.summary.id, version: version.number }).then(
      (resolved) => (this.stored = { version, resolved }),
    );
  }

  private async restore(entry: HistoryEntry): Promise<void> {
    const { id, isEdited } = this.summary;
    const what = 'version' in entry ? `v${entry.version}` : 'the one that was set aside';
    await changeLibrary(() => call('library.restoreDraft', { id, entry }));
    toast(`The draft is now ${what}.${isEdited ? ' What it held before is in the timeline.' : ''}`);
  }

  private showVersionMenu({ currentTarget }: Event, version: Version): Promise<void> {
    const { summary } = this;
    const describe = (): Promise<boolean> =>
      showForm({
        title: `Describe v${version.number}`,
        action: 'Save',
        fields: () => versionFields(version),
        submit: ({ message, label }) =>
          changeLibrary(() =>
            call('library.describeVersion', { id: summary.id, version: version.number, message, label }),
          ),
      });
    return showMenu(currentTarget as HTMLElement, `v${version.number}`, [
      { label: 'Edit message and label…', run: describe },
      { label: 'New sub-brand from this version…', run: () => createSubBrand(summary, version.number) },
    ]);
  }

  private async discard(setAside: number): Promise<void> {
    const { id } = this.summary;
    if (
      await confirm({ title: 'Discard this draft?', text: 'It cannot be brought back.', action: 'Discard' })
    )
      await changeLibrary(() => call('library.discardSetAside', { id, setAside }));
  }

  private actions(): TemplateResult {
    const { version, setAside, theme } = this.entry;
    const restoreButton = (entry: HistoryEntry): TemplateResult => {
      const isDraft = isEqual({ ...theme, name: editor.theme.name }, editor.theme);
      return html`
        ${isDraft ? html`<span class="note">The draft is the same</span>` : nothing}
        <button class="button" ?disabled=${isDraft} @click=${() => this.restore(entry)}>
          Restore as draft
        </button>
      `;
    };
    if (version) {
      return html`
        ${restoreButton({ version: version.number })}
        ${iconButton({ icon: moreIcon, label: 'Version actions', onClick: (event) => this.showVersionMenu(event, version) })}
      `;
    }
    if (!setAside)
      return html`<button class="button" @click=${() => runCommand('saveVersion')}>
        Save as v${this.summary.latestVersion + 1}…
      </button>`;
    return html`
      <button class="button" @click=${() => this.discard(setAside.id)}>Discard…</button>
      ${restoreButton({ setAside: setAside.id })}
    `;
  }

  private async showDrift(stored: ResolvedTheme, { number }: Version): Promise<void> {
    const { id, latestVersion } = this.summary;
    await import('../compare/differences.ts');
    const isWanted = await showDialog<boolean>(
      { title: `v${number} as saved, and as computed today`, size: 'medium' },
      (close) => html`
        <div class="dialog-body" tabindex="0">
          <ts-differences .themes=${[stored, resolveTheme(stored.theme)]}></ts-differences>
        </div>
        <div class="dialog-actions">
          ${cancelButton(close, 'Close')}
          ${
            number === latestVersion
              ? html`<button class="button primary" @click=${() => close(true)}>
                  Save today's values as v${number + 1}
                </button>`
              : nothing
          }
        </div>
      `,
    );
    if (isWanted) await changeLibrary(() => call('library.refreshVersion', { id }));
  }

  private drift(): unknown {
    const { stored } = this;
    if (!stored || stored.version !== this.entry.version || !hasDrifted(stored.resolved)) return nothing;
    return html`
      <p class="drift" role="note">
        This release would compute some values differently. v${stored.version.number} is shown and exported as
        it was saved.
        <button class="link" @click=${() => this.showDrift(stored.resolved, stored.version)}>
          See the differences
        </button>
      </p>
    `;
  }

  override render(): TemplateResult {
    const { title, version, theme } = this.entry;
    const resolved = version ? this.stored?.resolved : resolveTheme(theme);
    return html`
      <div>
        <div class="row entry-bar">
          <h2 class="ellipsis">${title}${version?.label ? ` “${version.label}”` : ''}</h2>
          ${this.actions()}
        </div>
        ${this.drift()}
      </div>
      ${resolved ? lightAndDark((scheme) => html`<ts-app-preview .resolved=${resolved} .scheme=${scheme}></ts-app-preview>`) : nothing}
    `;
  }
}
