import { html, nothing, type TemplateResult } from 'lit';
import type { SubBrandUpdate } from '../../shared/library/records.ts';
import { count } from '../../shared/text/words.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';
import { MODES, type Mode } from '../../shared/theme/roles.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import '../compare/differences.ts';
import { segmented, select } from '../controls/choices.ts';
import { cancelButton, showDialog } from '../controls/dialog.ts';
import { problem } from '../controls/layout.ts';
import { toast } from '../controls/toast.ts';
import { call } from '../main-process.ts';
import '../preview/app-preview.ts';
import { Store } from '../stores/store.ts';
import './dialogs.css';
import { changeLibrary, flush } from './session.ts';

function beforeAndAfter({ summary, before, after, problem: cause }: SubBrandUpdate, mode: Mode): unknown {
  if (!after) return problem(cause);
  const preview = (title: string, theme: Theme): TemplateResult => html`
    <section aria-label=${title}>
      <h3>${title}</h3>
      <div class="update-scroll" inert>
        <ts-app-preview .resolved=${resolveTheme(theme)} .scheme=${mode}></ts-app-preview>
      </div>
    </section>
  `;
  return html`
    ${preview(`Now, on v${summary.parent?.version}`, before)}
    ${preview(`On v${summary.parent?.latestVersion}`, after)}
    <div class="update-scroll" tabindex="0" role="group" aria-label="Differences">
      <ts-differences .schemes=${[mode]} .themes=${[before, after].map(resolveTheme)}></ts-differences>
    </div>
  `;
}

/**
 * Shows what the parent's latest version would change in each sub-brand that is behind, and updates one or all.
 * @param first the sub-brand to show first
 */
export async function showUpdates(parentId: number, first?: number): Promise<void> {
  await flush();
  const updates = new Store(await call('library.subBrandUpdates', { id: parentId }));
  const parent = updates.value[0]?.summary.parent;
  if (!parent) return toast('All sub-brands are up to date.');
  const chosen = new Store(first);
  const mode = new Store<Mode>('light');
  let updated = 0;

  const title = `Update to ${parent.name} v${parent.latestVersion}`;
  await showDialog({ title, size: 'large' }, (close) => {
    const update = async (some: SubBrandUpdate[]): Promise<void> => {
      const ids = some.map(({ summary }) => summary.id);
      await changeLibrary(() =>
        call('library.updateSubBrands', { ids, parentVersion: parent.latestVersion }),
      );
      updated += ids.length;
      updates.value = updates.value.filter((each) => !some.includes(each));
      if (updates.value.length === 0) close();
    };
    const shown = updates.value.find(({ summary }) => summary.id === chosen.value) ?? updates.value[0];
    if (!shown) return nothing;
    const possible = updates.value.filter(({ after }) => after);
    const { id, isEdited, latestVersion } = shown.summary;
    return html`
      <div class="dialog-body sub-brand-updates">
        <header class="row">
          ${select({
            label: 'Sub-brand',
            options: updates.value.map(({ summary }) => ({ value: summary.id, label: summary.name })),
            value: id,
            onChange: (next) => (chosen.value = next),
          })}
          <p class="muted">
            Its own changes stay.
            ${isEdited ? 'Its draft has edits, so only the draft is updated.' : `The update is saved as its v${latestVersion + 1}.`}
          </p>
          ${segmented({ label: 'Mode', options: MODES, value: mode.value, onChange: (next) => (mode.value = next) })}
        </header>
        ${beforeAndAfter(shown, mode.value)}
      </div>
      <div class="dialog-actions">
        ${cancelButton(close, 'Close')}
        ${possible.length > 1 ? html`<button class="button" @click=${() => update(possible)}>Update all ${possible.length}</button>` : nothing}
        <button class="button primary" ?disabled=${!shown.after} @click=${() => update([shown])}>
          Update this one
        </button>
      </div>
    `;
  });
  if (updated > 0) toast(`Updated ${count(updated, 'sub-brand')} to ${parent.name} v${parent.latestVersion}`);
}
