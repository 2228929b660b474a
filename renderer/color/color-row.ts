import lockIcon from '@material-symbols/svg-400/outlined/lock-fill.svg';
import openLockIcon from '@material-symbols/svg-400/outlined/lock_open.svg';
import { html, type TemplateResult } from 'lit';
import type { Path } from '../../shared/objects.ts';
import { iconButton } from '../controls/buttons.ts';
import { editor } from '../stores/editor.ts';
import { colorField, type ColorField } from './color-field.ts';

/** A color's swatch, its name, its text and two buttons. */
export const colorRow = (
  path: Path,
  name: unknown,
  field: ColorField,
  buttons: unknown[],
): TemplateResult => html`
  <div class="color-row" data-path=${path.join('.')} data-state=${editor.stateOf(path)}>
    ${colorField(field)}
    <div class="color-row-name">${name}</div>
    <div class="color-row-buttons">${buttons}</div>
  </div>
`;

export const keepButton = (
  name: string,
  isKept: boolean,
  toggle: () => void,
  disabled = false,
): TemplateResult =>
  iconButton({
    icon: isKept ? lockIcon : openLockIcon,
    label: `Keep ${name} exactly`,
    pressed: isKept,
    disabled,
    onClick: toggle,
  });
