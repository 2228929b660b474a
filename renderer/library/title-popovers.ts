import { html, nothing, type TemplateResult } from 'lit';
import { isBehind } from '../../shared/library/records.ts';
import { printJson } from '../../shared/text/json.ts';
import { diffSettings } from '../../shared/theme/diff/settings.ts';
import { confirm } from '../controls/dialog.ts';
import { showPopover } from '../controls/popover.ts';
import { copyText, toast } from '../controls/toast.ts';
import { call } from '../main-process.ts';
import { editor } from '../stores/editor.ts';
import { changeList, changesBetween } from './change-list.ts';
import { changeLibrary, flush, opened, unsavedBecause } from './session.ts';

type Actions = Record<string, (() => unknown) | false>;

async function explain(anchor: HTMLElement, title: string, body: unknown, actions: Actions): Promise<void> {
  let chosen: (() => unknown) | undefined;
  await showPopover(anchor, { label: title }, (close) => {
    const button = (label: string, run: () => unknown): TemplateResult => {
      const choose = (): void => {
        chosen = run;
        close();
      };
      return html`<button class="button small" @click=${choose}>${label}</button>`;
    };
    return html`
      <div class="title-popover" tabindex="-1" autofocus>
        <h2>${title}</h2>
        ${body}
        <div class="row">
          ${Object.entries(actions).map(([label, run]) => (run ? button(label, run) : nothing))}
        </div>
      </div>
    `;
  });
  await chosen?.();
}

export const showUnsaved = (anchor: HTMLElement): Promise<void> =>
  explain(
    anchor,
    'The draft is not saved',
    html`
      <p class="problem">${unsavedBecause.value}</p>
      <p>Your edits are kept while this window is open, and are written as soon as that is possible.</p>
    `,
    { 'Try now': flush, 'Copy as a theme file': () => copyText(printJson(editor.theme), 'the theme') },
  );

export async function showChanges(anchor: HTMLElement): Promise<void> {
  if (!opened.value?.latest) return;
  const { id, latestVersion: version } = opened.value.summary;
  const changes = changesBetween(opened.value.latest, editor.theme);
  const goBack = async (): Promise<void> => {
    await changeLibrary(() => call('library.restoreDraft', { id, entry: { version } }));
    toast(`The draft is v${version} again. Your edits are kept in History.`);
  };
  const isOnlyRenamed = changes.length === 1 && changes[0]?.path[0] === 'name';
  await explain(
    anchor,
    `Changes since v${version}`,
    changes.length > 0 ? changeList(changes) : html`<p>Only settings that equal their defaults differ.</p>`,
    { [`Go back to v${version}`]: !isOnlyRenamed && goBack },
  );
}

export async function showInheritance(anchor: HTMLElement): Promise<void> {
  const { summary, base } = opened.value ?? {};
  if (!summary?.parent || !base) return;
  const { id, name, parent } = summary;
  const own = diffSettings(base, editor.theme);
  const detach = async (): Promise<void> => {
    const text = `${name} keeps its look and its history, and can no longer be updated from ${parent.name}.`;
    if (await confirm({ title: `Detach from ${parent.name}?`, text, action: 'Detach' }))
      await changeLibrary(() => call('library.detach', { id }));
  };
  const review = async (): Promise<void> => (await import('./update-dialog.ts')).showUpdates(parent.id, id);
  await explain(
    anchor,
    `Based on ${parent.name} v${parent.version}`,
    html`
      <p class="muted">
        ${own.length > 0 ? 'Everything is inherited but these changes of its own.' : 'Everything is inherited so far.'}
      </p>
      ${changeList(own)}
    `,
    { [`Review the update to v${parent.latestVersion}…`]: isBehind(summary) && review, 'Detach…': detach },
  );
}
