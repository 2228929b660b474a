import deleteIcon from '@material-symbols/svg-400/outlined/delete_forever.svg';
import { html, nothing, type TemplateResult } from 'lit';
import type { ThemeList, ThemeSummary } from '../../shared/library/records.ts';
import { count } from '../../shared/text/words.ts';
import { iconButton } from '../controls/buttons.ts';
import { cancelButton, confirm, showDialog } from '../controls/dialog.ts';
import { call } from '../main-process.ts';
import { Store } from '../stores/store.ts';
import './dialogs.css';
import { changeLibrary, libraryChanges } from './session.ts';
import { untrash } from './theme-actions.ts';
import { thumbnail } from './thumbnail.ts';
import { time } from './time.ts';

const PAGE = 100;

async function deleteForever(theme?: ThemeSummary): Promise<void> {
  const isSure = await confirm({
    title: theme ? `Delete ${theme.name} forever?` : 'Delete everything in the trash forever?',
    text: 'Drafts, versions and links to projects are deleted. Sub-brands keep their look and become themes of their own. Exported files stay.',
    action: 'Delete forever',
  });
  if (isSure)
    await changeLibrary(() => call('library.emptyTrash', { id: theme?.id }), { despiteUnsaved: true });
}

const row = (theme: ThemeSummary): TemplateResult => html`
  <li class="row">
    ${thumbnail(theme.swatches)}
    <span class="trash-text">
      <strong class="ellipsis"><bdi>${theme.name}</bdi></strong>
      <span class="note"
        >${count(theme.latestVersion, 'version')} · trashed ${time(theme.trashedAt ?? 0)}</span
      >
    </span>
    <button class="button small" aria-label=${`Restore ${theme.name}`} @click=${() => untrash(theme)}>
      Restore
    </button>
    ${iconButton({ icon: deleteIcon, label: `Delete ${theme.name} forever`, onClick: () => deleteForever(theme) })}
  </li>
`;

export async function showTrash(): Promise<void> {
  const list = new Store<ThemeList>({ themes: [], hasMore: false });
  let limit = PAGE;
  const load = async (more = 0): Promise<void> => {
    list.value = await call('library.list', { shelf: 'trash', limit: (limit += more) });
  };
  await load();
  const stop = libraryChanges.subscribe(() => void load());
  await showDialog({ title: 'Trash', size: 'medium' }, (close) => {
    const { themes, hasMore } = list.value;
    return html`
      <div class="dialog-body">
        <p class="muted">
          ${themes.length > 0 ? 'Themes stay here, with their history, until you delete them.' : 'The trash is empty.'}
        </p>
        <ul class="trash-list">
          ${themes.map(row)}
        </ul>
        ${hasMore ? html`<button class="button" @click=${() => load(PAGE)}>Show more</button>` : nothing}
      </div>
      <div class="dialog-actions">
        <button class="button" ?disabled=${themes.length === 0} @click=${() => deleteForever()}>
          Empty trash…
        </button>
        ${cancelButton(close, 'Close')}
      </div>
    `;
  });
  stop();
}
