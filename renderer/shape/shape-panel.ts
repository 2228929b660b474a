import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { InputError } from '../../shared/errors.ts';
import { clamp, keysOf } from '../../shared/objects.ts';
import { DENSITIES, MAX_RADIUS } from '../../shared/theme/shape/options.ts';
import { isMaterial2 } from '../../shared/theme/theme.ts';
import { resolvedRow } from '../../shared/theme/widgets/resolve.ts';
import { RADII, type Entry } from '../../shared/theme/widgets/table.ts';
import { segmented, select } from '../controls/choices.ts';
import { StudioElement } from '../controls/element.ts';
import { section } from '../controls/layout.ts';
import { controlId, settingRow } from '../controls/setting-row.ts';
import { readNumber, sliderSetting } from '../controls/settings.ts';
import { textField } from '../controls/text-field.ts';
import { provenanceOf } from '../preview/inspection/explain.ts';
import { editor } from '../stores/editor.ts';
import './shape-panel.css';

/** Beyond this every control is a pill already. */
const SLIDER_END = 48;
const HALF_A_BUTTON = 20;

function versionSetting(): TemplateResult {
  const path = ['shape', 'material'];
  return settingRow(
    { label: 'Version', name: 'Material version', path },
    segmented({
      id: controlId(path),
      label: 'Material version',
      options: [3, 2].map((value) => ({ value, label: `Material ${value}` })),
      value: editor.theme.shape?.material ?? 3,
      onChange: (value) => editor.set(path, value === 3 ? undefined : value),
    }),
  );
}

function densitySetting(): TemplateResult {
  const path = ['shape', 'density'];
  const density = editor.theme.shape?.density;
  return settingRow(
    { label: 'Density', path },
    select({
      id: controlId(path),
      label: 'Density',
      options: ['byPlatform', ...keysOf(DENSITIES)],
      value: density ?? 'byPlatform',
      onChange: (value) => editor.set(path, value === 'byPlatform' ? undefined : value),
    }),
    density ? nothing : html`<p class="note">Standard on phones, as previewed; compact on desktops.</p>`,
  );
}

function readRadius(text: string, allowsPill: boolean): number | 'pill' {
  if (text.toLowerCase() !== 'pill') return readNumber(text, { min: 0, max: MAX_RADIUS });
  if (allowsPill) return 'pill';
  throw new InputError(`This widget cannot be a pill. Enter a number from 0 to ${MAX_RADIUS}.`);
}

function radiusSetting(entry: Entry): TemplateResult {
  const { row, path } = entry;
  const resolved = resolvedRow(editor.resolved.widgets.light, entry);
  const isPill = resolved.value === 'pill';
  const pixels = isPill ? HALF_A_BUTTON : Number(resolved.value);
  const allowsPill = 'allowsPill' in row;
  const disabled = row.material3Only && isMaterial2(editor.theme);
  const name = `${row.label} radius`;
  return settingRow(
    { label: row.label, name, path, hint: disabled ? 'Material 3 only.' : provenanceOf(resolved) },
    html`
      <span class="corner" .style=${`border-top-left-radius: ${pixels * 0.7}px`}></span>
      ${textField({
        id: controlId(path),
        label: name,
        className: 'number',
        disabled,
        value: String(editor.get(path) ?? ''),
        placeholder: String(resolved.value),
        onCommit: (text) => (text ? editor.set(path, readRadius(text, allowsPill)) : editor.reset(path)),
        onStep: (steps) => editor.set(path, clamp(pixels + steps, 0, MAX_RADIUS)),
      })}
      <button
        type="button"
        class="button small"
        aria-label="${row.label} as a pill"
        aria-pressed=${isPill}
        ?data-absent=${!allowsPill}
        ?disabled=${disabled}
        @click=${() => editor.set(path, isPill ? (editor.theme.shape?.radius ?? 8) : 'pill')}
      >
        Pill
      </button>
    `,
  );
}

@customElement('ts-shape-panel')
export class ShapePanel extends StudioElement {
  override render(): TemplateResult {
    return html`
      ${section('Material', [versionSetting(), densitySetting()])}
      ${section(
        'Corners',
        html`
          ${sliderSetting({ label: 'Radius', name: 'Radius for everything', path: ['shape', 'radius'], min: 0, max: SLIDER_END, fallback: undefined })}
          <p class="note">
            One radius for everything. Menus, snack bars, tooltips and checkboxes only get squarer.
          </p>
        `,
      )}
      <div class="radii">${section('Radius per widget', RADII.map(radiusSetting))}</div>
    `;
  }
}
