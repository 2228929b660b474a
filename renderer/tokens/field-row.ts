import { html, type TemplateResult } from 'lit';
import type { Path } from '../../shared/objects.ts';
import { tokenFaults } from '../../shared/theme/tokens/link.ts';
import { problem } from '../controls/layout.ts';
import { controlId, settingRow, type Setting } from '../controls/setting-row.ts';
import { editor } from '../stores/editor.ts';

export interface TokenSetting extends Setting {
  /** The token cannot do without it, so it has no Reset. */
  isRequired?: boolean;
}

export const faultAt = (path: Path): string | undefined =>
  tokenFaults(editor.theme).find((fault) => fault.path.join() === path.join())?.message;

/** A setting of a token, with its fault under it. */
export function fieldRow(setting: TokenSetting, control: unknown): TemplateResult {
  const { path, label } = setting;
  if (!setting.isRequired) return settingRow(setting, control, problem(faultAt(path)));
  return html`
    <div class="setting" data-path=${path.join('.')}>
      <label for=${controlId(path)}>${label}</label>
      <div class="setting-control">${control}</div>
      <span class="icon-button-room"></span>
      ${problem(faultAt(path))}
    </div>
  `;
}
