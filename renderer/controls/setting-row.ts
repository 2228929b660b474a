import resetIcon from '@material-symbols/svg-400/outlined/restart_alt.svg';
import { html, nothing, type TemplateResult } from 'lit';
import type { Path } from '../../shared/objects.ts';
import { editor } from '../stores/editor.ts';
import { iconButton } from './buttons.ts';

export interface Setting {
  label: string;
  path: Path;
  /** Its name where the label alone is ambiguous: "Card elevation" for "Elevation". */
  name?: string;
  /** One sentence on what it does, as a tooltip. */
  hint?: string;
  disabled?: boolean;
}

const STATE_HINTS = {
  set: 'Set in this theme.',
  inherited: 'Inherited from the parent theme.',
  derived: 'Not set: derived.',
};

export const nameOf = (setting: Setting): string => setting.name ?? setting.label;

export const controlId = (path: Path): string => `setting-${encodeURIComponent(path.join('.'))}`;

/** Shown only for a setting that this theme sets; otherwise it keeps the room. */
export function resetButton(setting: Setting): TemplateResult {
  if (editor.stateOf(setting.path) !== 'set') return html`<span class="icon-button-room"></span>`;
  const reset = (): void => {
    editor.reset(setting.path);
    document.getElementById(controlId(setting.path))?.focus();
  };
  return iconButton({ icon: resetIcon, label: `Reset ${nameOf(setting)}`, onClick: reset });
}

/** A label, a control whose id is `controlId(path)`, whether it is set, and Reset. `revealSetting` finds it. */
export function settingRow(setting: Setting, control: unknown, below: unknown = nothing): TemplateResult {
  const state = editor.stateOf(setting.path);
  return html`
    <div class="setting" data-path=${setting.path.join('.')} data-state=${state}>
      <label for=${controlId(setting.path)} title=${`${setting.hint ?? ''} ${STATE_HINTS[state]}`.trim()}>
        ${setting.label}${state === 'inherited' ? html`<small>inherited</small>` : nothing}
      </label>
      <div class="setting-control">${control}</div>
      ${resetButton(setting)} ${below}
    </div>
  `;
}
