import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { memoize } from '../../shared/objects.ts';
import { quote } from '../../shared/text/words.ts';
import { withPreset } from '../../shared/theme/edit-color.ts';
import { presetColor, searchPresets, type Preset } from '../../shared/theme/flex/presets.ts';
import { FORMAT, type Theme } from '../../shared/theme/theme.ts';
import { cancelButton, showDialog } from '../controls/dialog.ts';
import { emptyState } from '../controls/layout.ts';
import { toast } from '../controls/toast.ts';
import { addThemes } from '../library/add-themes.ts';
import { editor } from '../stores/editor.ts';
import { place } from '../stores/place.ts';
import { Store } from '../stores/store.ts';
import './presets-dialog.css';
import { schemeThumbnails } from './scheme-thumbnails.ts';

const themeOf = memoize((preset: Preset): Theme => ({
  format: FORMAT,
  name: preset.name,
  color: presetColor(preset),
}));

function applyToOpenTheme(preset: Preset): void {
  editor.replace(withPreset(editor.theme, preset));
  toast(`${editor.theme.name} has the colors of ${preset.name}`, {
    action: { label: 'Undo', run: () => editor.undo() },
  });
}

export async function showPresetsDialog(): Promise<void> {
  const query = new Store('');
  const selected = new Store<Preset | undefined>(undefined);

  const act = await showDialog<() => unknown>({ title: 'Presets', size: 'large' }, (close) => {
    const found = searchPresets(query.value);
    const chosen = found.find((preset) => preset === selected.value) ?? found[0];
    const create = (): void =>
      chosen && close(() => addThemes([themeOf(chosen)], `From preset:${chosen.id}`));
    const apply = (): void => chosen && close(() => applyToOpenTheme(chosen));
    const usual = editor.isOpen ? apply : create;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      usual();
    };
    const card = (preset: Preset): TemplateResult => html`
      <label title="preset:${preset.id}" @dblclick=${usual}>
        ${schemeThumbnails(themeOf(preset))}<span class="ellipsis">${preset.name}</span>
        <input
          type="radio"
          name="preset"
          .checked=${live(preset === chosen)}
          @change=${() => (selected.value = preset)}
        />
      </label>
    `;
    return html`
      <input
        type="search"
        class="presets-search"
        aria-label="Search presets"
        placeholder="Search by name, or by a color such as teal or #0B5FA5"
        @input=${({ target }: Event) => (query.value = (target as HTMLInputElement).value)}
        @keydown=${onKey}
      />
      <div class="dialog-body">
        ${
          chosen
            ? html`<div class="presets" role="radiogroup" aria-label="Presets" @keydown=${onKey}>
                ${repeat(found, (preset) => preset.id, card)}
              </div>`
            : emptyState(
                'No preset found',
                `Nothing matches ${quote(query.value.trim())}. Try a color, such as green.`,
              )
        }
      </div>
      <div class="dialog-actions presets-actions">
        <p class="note">
          The built-in schemes of FlexColorScheme. Applying one replaces the color settings, but not the
          custom colors.
        </p>
        ${cancelButton(close)}
        <button
          type="button"
          class="button ${editor.isOpen ? '' : 'primary'}"
          ?disabled=${!chosen}
          @click=${create}
        >
          New theme
        </button>
        ${editor.isOpen ? html`<button type="button" class="button primary" ?disabled=${!chosen} @click=${apply}>Apply to this theme</button>` : nothing}
      </div>
    `;
  });
  if (!act) return;
  await act();
  place.view.value = 'edit';
}
