import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { labelOf, spaced } from '../../shared/text/words.ts';
import { overridesOf, withoutKeys } from '../../shared/theme/edit-color.ts';
import { SCHEMES } from '../../shared/theme/roles.ts';
import { StudioElement } from '../controls/element.ts';
import { section } from '../controls/layout.ts';
import { resetButton } from '../controls/setting-row.ts';
import { editor } from '../stores/editor.ts';
import { untilAtRest } from '../stores/rest.ts';
import { brandColors } from './brand-colors.ts';
import { boundColor } from './color-field.ts';
import './color-panel.css';
import { colorRow } from './color-row.ts';
import { customColors } from './custom-colors.ts';
import { group } from './groups.ts';
import { schemeSettings } from './scheme-settings.ts';

function overrides(): unknown {
  const all = overridesOf(editor.theme);
  if (all.length === 0) return nothing;
  const own = all.map(({ path }) => path).filter((path) => editor.stateOf(path) === 'set');
  const resetAll = (): void => {
    editor.dragTo(withoutKeys(editor.theme, own));
    editor.reset(['color', 'overrides']);
  };
  const groups = SCHEMES.map((scheme) => {
    const inScheme = all.filter((override) => override.scheme === scheme);
    const rows = (): unknown =>
      inScheme.map(({ name, path, color }) => {
        const setting = { label: `${name} in ${spaced(scheme)}`, path, fallback: color, allowsAlpha: true };
        return colorRow(
          path,
          html`<span class="ellipsis" title=${name}>${name}</span>`,
          // The id belongs to the same field in the Roles preview.
          { ...boundColor(setting), id: undefined },
          [resetButton(setting)],
        );
      });
    return inScheme.length > 0
      ? group(
          labelOf(scheme),
          inScheme.map(({ path }) => path),
          rows,
        )
      : nothing;
  });
  return section(
    'Overridden roles',
    groups,
    own.length > 0
      ? html`<button type="button" class="button small" @click=${resetAll}>Reset all</button>`
      : nothing,
  );
}

@customElement('ts-color-panel')
export class ColorPanel extends StudioElement {
  /** Under the picker, which hides most of it, the panel follows only when the hand rests. */
  protected override async scheduleUpdate(): Promise<void> {
    if (editor.isDragging && document.activeElement?.closest('.color-picker'))
      await untilAtRest(() => editor.theme);
    await super.scheduleUpdate();
  }

  override render(): TemplateResult {
    return html`${brandColors()} ${schemeSettings()} ${customColors()} ${overrides()}`;
  }
}
