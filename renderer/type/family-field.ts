import fontsIcon from '@material-symbols/svg-400/outlined/keyboard_arrow_down.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { InputError } from '../../shared/errors.ts';
import { nameKey } from '../../shared/text/words.ts';
import { DEFAULT_FAMILY } from '../../shared/theme/type/styles.ts';
import { iconButton } from '../controls/buttons.ts';
import { arrowTarget } from '../controls/choices.ts';
import { showPopover } from '../controls/popover.ts';
import { controlId, nameOf, settingRow, type Setting } from '../controls/setting-row.ts';
import { textField } from '../controls/text-field.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';
import './family-field.css';
import {
  BUNDLED_FAMILIES,
  fontStack,
  installedFamilies,
  listInstalledFamilies,
  substitutionNote,
} from './fonts.ts';

const MOST_LETTERS = 120;

/** The rule for every name in a theme. A text field could otherwise take what the library would refuse. */
export function checkedName(text: string): string {
  if (text && text.length <= MOST_LETTERS && !/[\p{Cc}\p{Cs}\u2028\u2029]/u.test(text)) return text;
  throw new InputError(`A name has 1 to ${MOST_LETTERS} characters, on one line.`);
}

/** Up and Down move between a picker's search field and its buttons. */
export function moveInPicker(event: KeyboardEvent): void {
  if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
  const stops = Array.from(
    (event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('input, button'),
  );
  event.preventDefault();
  stops[arrowTarget(event.key, stops.indexOf(event.target as HTMLElement), stops.length) ?? 0]?.focus();
}

function pickFamily(anchor: HTMLElement, setting: Setting): Promise<unknown> {
  const search = new Store('');
  const wasRefused = new Store(false);
  void listInstalledFamilies().then((didAnswer) => (wasRefused.value = !didAnswer));

  return showPopover(anchor, { label: nameOf(setting) }, (close) => {
    const choose = (family: string | undefined): void => {
      if (family) editor.set(setting.path, family);
      close();
    };
    const [bundled = [], installed = []] = [BUNDLED_FAMILIES, installedFamilies.value].map((families) =>
      families.filter((family) => nameKey(family).includes(nameKey(search.value))),
    );
    const group = (title: string, families: string[]): unknown =>
      families.length === 0
        ? nothing
        : html`<h3>${title}</h3>
            ${families.map(
              (family) =>
                html`<button
                  type="button"
                  aria-label=${family}
                  aria-current=${family === editor.get(setting.path)}
                  @click=${() => choose(family)}
                >
                  <span class="ellipsis">${family}</span
                  ><span class="sample" .style=${`font-family: ${fontStack(family)}`}>Abg</span>
                </button>`,
            )}`;
    const first = bundled[0] ?? installed[0];
    const chooseFirst = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !first) return;
      event.preventDefault();
      choose(first);
    };
    return html`
      <div class="picker" @keydown=${moveInPicker}>
        <input
          type="search"
          aria-label="Search fonts"
          placeholder="Search fonts"
          @input=${({ target }: Event) => (search.value = (target as HTMLInputElement).value)}
          @keydown=${chooseFirst}
        />
        <div class="menu">
          ${group('Bundled with the studio', bundled)} ${group('Installed', installed)}
          ${first ? nothing : html`<p class="note">No such font here. The field takes any name.</p>`}
          ${wasRefused.value ? html`<p class="note">The system did not list its fonts. The field takes any name.</p>` : nothing}
        </div>
      </div>
    `;
  });
}

/** A font family: one from the list, or any name. */
export function familySetting(setting: Setting, fallback = DEFAULT_FAMILY): TemplateResult {
  const { path } = setting;
  const family = editor.get(path) as string | undefined;
  const note = substitutionNote(family);
  const field = textField({
    id: controlId(path),
    label: nameOf(setting),
    value: family ?? '',
    placeholder: fallback,
    onCommit: (text) => (text ? editor.set(path, checkedName(text)) : editor.reset(path)),
  });
  const browse = iconButton({
    icon: fontsIcon,
    label: `Choose ${nameOf(setting)}`,
    onClick: ({ currentTarget }) => pickFamily(currentTarget as HTMLElement, setting),
  });
  return settingRow(
    setting,
    html`<div class="field-with-button">${field}${browse}</div>`,
    note ? html`<p class="note" role="status">${note}</p>` : nothing,
  );
}
