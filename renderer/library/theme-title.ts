import subBrandIcon from '@material-symbols/svg-400/outlined/account_tree.svg';
import menuIcon from '@material-symbols/svg-400/outlined/keyboard_arrow_down.svg';
import warningIcon from '@material-symbols/svg-400/outlined/warning.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { isBehind } from '../../shared/library/records.ts';
import { isEqual } from '../../shared/objects.ts';
import { count } from '../../shared/text/words.ts';
import { iconButton } from '../controls/buttons.ts';
import { StudioElement } from '../controls/element.ts';
import { icon } from '../controls/icon.ts';
import { editor } from '../stores/editor.ts';
import { changesBetween } from './change-list.ts';
import { themeActions } from './commands.ts';
import { opened, unsavedBecause } from './session.ts';
import './theme-title.css';

type Opened = NonNullable<typeof opened.value>;
type Popovers = typeof import('./title-popovers.ts');

const showing = (name: keyof Popovers) => async (event: Event) => {
  const anchor = event.currentTarget as HTMLElement;
  await (await import('./title-popovers.ts'))[name](anchor);
};

function statePill({ summary, latest }: Opened): TemplateResult {
  if (unsavedBecause.value) {
    return html`
      <span class="row" role="alert"
        ><button class="pill bad" title=${unsavedBecause.value} @click=${showing('showUnsaved')}>
          ${icon(warningIcon)} Not saved
        </button></span
      >
    `;
  }
  if (!latest)
    return html`<span class="pill" title="The draft is stored with every edit.">No version yet</span>`;
  const version = `v${summary.latestVersion}`;
  if (isEqual(latest, editor.theme)) return html`<span class="pill">${version}</span>`;
  const changes = changesBetween(latest, editor.theme).length;
  return html`
    <button class="pill" @click=${showing('showChanges')}>
      <span
        >${changes > 0 ? count(changes, 'change') : 'Edited'}<span class="roomy">
          since ${version}</span
        ></span
      >
    </button>
  `;
}

function familyPills({ summary, subBrandsBehind }: Opened): TemplateResult {
  const pill = (text: string, isWarning: boolean, onClick: (event: Event) => unknown): TemplateResult => html`
    <button class="pill ${isWarning ? 'warn' : ''}" title=${text} aria-label=${text} @click=${onClick}>
      ${icon(subBrandIcon)}<span class="spacious ellipsis">${text}</span>
    </button>
  `;
  const { parent } = summary;
  const origin =
    parent &&
    (isBehind(summary)
      ? `Behind ${parent.name} v${parent.latestVersion}`
      : `From ${parent.name} v${parent.version}`);
  const review = async (): Promise<void> => (await import('./update-dialog.ts')).showUpdates(summary.id);
  return html`
    ${origin ? pill(origin, isBehind(summary), showing('showInheritance')) : nothing}
    ${subBrandsBehind > 0 ? pill(`${count(subBrandsBehind, 'sub-brand')} behind`, true, review) : nothing}
  `;
}

/** The open theme's name, and how its draft stands to its versions and its parent. */
@customElement('ts-theme-title')
export class ThemeTitle extends StudioElement {
  override render(): unknown {
    const theme = opened.value;
    if (!theme) return nothing;
    const { summary } = theme;
    const showMenu = async ({ currentTarget }: Event): Promise<void> =>
      (await themeActions()).showThemeMenu(currentTarget as HTMLElement, summary);
    return html`
      <h1
        class="ellipsis"
        title=${summary.name}
        @dblclick=${async () => (await themeActions()).rename(summary)}
      >
        <bdi>${summary.name}</bdi>
      </h1>
      ${iconButton({ icon: menuIcon, label: 'Theme actions', onClick: showMenu })} ${statePill(theme)}
      ${familyPills(theme)}
    `;
  }
}
