import fontsIcon from '@material-symbols/svg-400/outlined/keyboard_arrow_down.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { nameKey } from '../../shared/text/words.ts';
import { DEFAULT_FAMILY } from '../../shared/theme/type/styles.ts';
import { iconButton } from '../controls/buttons.ts';
import { showPopover } from '../controls/popover.ts';
import { controlId, nameOf, settingRow, type Setting } from '../controls/setting-row.ts';
import { textField } from '../controls/text-field.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';
import { checkedName } from './checked-name.ts';
import { picker, pickerGroup } from './picker.ts';
import {
  BUNDLED_FAMILIES,
  fontStack,
  installedFamilies,
  listInstalledFamilies,
  substitutionNote,
} from './fonts.ts';

function pickFamily(anchor: HTMLElement, setting: Setting): Promise<unknown> {
  const search = new Store('');
  const wasRefused = new Store(false);
  void listInstalledFamilies().then((didAnswer) => (wasRefused.value = !didAnswer));

  return showPopover(anchor, { label: nameOf(setting) }, (close) => {
    const choose = (family: string): void => {
      editor.set(setting.path, family);
      close();
    };
    const choice = (family: string): TemplateResult => html`
      <button
        type="button"
        aria-label=${family}
        aria-current=${family === editor.get(setting.path)}
        @click=${() => choose(family)}
      >
        <span class="ellipsis">${family}</span>
        <span class="sample" .style=${`font-family: ${fontStack(family)}`}>Abg</span>
      </button>
    `;
    const [bundled = [], installed = []] = [BUNDLED_FAMILIES, installedFamilies.value].map((families) =>
      families.filter((family) => nameKey(family).includes(nameKey(search.value))).map(choice),
    );
    const isEmpty = bundled.length + installed.length === 0;
    const note = wasRefused.value ? 'The system did not list its fonts.' : isEmpty && 'No such font here.';
    return picker('Search fonts', search, [
      pickerGroup('Bundled with the studio', bundled),
      pickerGroup('Installed', installed),
      note ? html`<p class="note">${note} The field takes any name.</p>` : nothing,
    ]);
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
