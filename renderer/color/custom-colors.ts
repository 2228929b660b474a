import addIcon from '@material-symbols/svg-400/outlined/add.svg';
import moreIcon from '@material-symbols/svg-400/outlined/more_horiz.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { withCustomColor, withCustomName } from '../../shared/theme/edit-color.ts';
import type { CustomColor } from '../../shared/theme/schema/color.ts';
import { iconButton } from '../controls/buttons.ts';
import { section } from '../controls/layout.ts';
import { showMenu, showPopover } from '../controls/popover.ts';
import { switchSetting } from '../controls/settings.ts';
import { textField } from '../controls/text-field.ts';
import { toast } from '../controls/toast.ts';
import { editor } from '../stores/editor.ts';
import { boundColor, colorSetting } from './color-field.ts';
import { colorRow, keepButton } from './color-row.ts';

const STARTERS = { Success: '#2E7D32', Warning: '#F2A100', Info: '#0288D1' };

function showAddMenu({ currentTarget }: Event): Promise<void> {
  const add = (name: string, color?: string) => (): void =>
    editor.replace(withCustomColor(editor.theme, name, color));
  return showMenu(currentTarget as HTMLElement, 'Add a custom color', [
    ...Object.entries(STARTERS).map(([name, color]) => ({ label: name, run: add(name, color) })),
    { label: 'Chart series', run: add('Series') },
    { label: 'Other', run: add('Custom') },
  ]);
}

function details(index: number, close: () => void): unknown {
  const custom = editor.theme.color.custom?.[index];
  if (!custom) return nothing;
  const path = ['color', 'custom', index];
  const remove = (): void => {
    close();
    editor.set(path, undefined);
    toast(`Removed ${custom.name}`, { action: { label: 'Undo', run: () => editor.undo() } });
  };
  return html`<div class="custom-details">
    ${switchSetting({ label: 'Harmonize with the brand', path: [...path, 'harmonize'], fallback: false, disabled: custom.keep })}
    <p class="note">
      ${custom.keep ? 'A kept color is not harmonized.' : 'Turns its hue up to 15° toward the primary color.'}
    </p>
    ${colorSetting({
      label: 'For dark',
      name: `${custom.name} for dark`,
      path: [...path, 'dark'],
      fallback: editor.resolved.schemes.dark.custom[index]?.roles.color ?? custom.color,
    })}
    <button type="button" class="button small" @click=${remove}>Remove</button>
  </div>`;
}

function customRow({ name, color, keep = false }: CustomColor, index: number): TemplateResult {
  const path = ['color', 'custom', index];
  const showDetails = ({ currentTarget }: Event): unknown =>
    showPopover(currentTarget as HTMLElement, { label: name }, (close) => details(index, close));
  return colorRow(
    path,
    textField({
      label: `Name of ${name}`,
      value: name,
      onCommit: (text) => editor.replace(withCustomName(editor.theme, index, text)),
    }),
    { ...boundColor({ label: name, path: [...path, 'color'], fallback: color }), onClear: undefined },
    [
      keepButton(name, keep, () => editor.set([...path, 'keep'], !keep || undefined)),
      iconButton({ icon: moreIcon, label: `More for ${name}`, onClick: showDetails }),
    ],
  );
}

export const customColors = (): TemplateResult =>
  section(
    'Custom colors',
    editor.theme.color.custom?.length
      ? editor.theme.color.custom.map(customRow)
      : html`<p class="note">Success, warning, chart series: each gets four roles in every scheme.</p>`,
    iconButton({ icon: addIcon, label: 'Add a custom color', onClick: showAddMenu }),
  );
