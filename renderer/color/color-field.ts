import { html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Color } from '../../shared/color/color.ts';
import type { ColorReading } from '../../shared/color/parse.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import { setIn } from '../../shared/objects.ts';
import { StudioElement } from '../controls/element.ts';
import { swatch } from '../controls/layout.ts';
import { controlId, nameOf, settingRow, type Setting } from '../controls/setting-row.ts';
import { textField } from '../controls/text-field.ts';
import { editor } from '../stores/editor.ts';
import { pickColor, selectText } from './color-picker.ts';
import { readingNote, readTyped } from './reading.ts';

export interface ColorField {
  /** Its name, for screen readers. */
  label: string;
  /** Nothing while it is derived. */
  value: Color | undefined;
  /** What the swatch shows and the picker starts from while there is no value. */
  fallback: Color;
  /** The open theme with this color in it. */
  apply: (color: Color) => Theme;
  /** Runs when the text is emptied. Without it, the field asks for a color. */
  onClear?: () => void;
  allowsAlpha?: boolean;
  placeholder?: string;
  id?: string;
  disabled?: boolean;
}

/** Opens the picker on the open theme: the previews follow, all of it is one undo step, and Escape drops it. */
export async function editColor(
  anchor: HTMLElement,
  field: Pick<ColorField, 'label' | 'value' | 'fallback' | 'apply' | 'allowsAlpha'>,
): Promise<void> {
  const picked = await pickColor(anchor, {
    ...field,
    value: field.value ?? field.fallback,
    onInput: (color) => editor.dragTo(field.apply(color)),
  });
  if (picked) editor.commit();
  else editor.cancel();
}

/** A swatch that opens the picker, and a text field for any notation. */
@customElement('ts-color-field')
export class ColorFieldElement extends StudioElement {
  @property({ attribute: false }) field!: ColorField;
  @state() private reading?: ColorReading;

  private use(reading: ColorReading): void {
    this.reading = reading;
    editor.replace(this.field.apply(reading.color));
  }

  override render(): TemplateResult {
    const {
      label,
      value,
      fallback,
      onClear,
      allowsAlpha,
      placeholder = 'derived',
      id,
      disabled,
    } = this.field;
    return html`
      <button
        type="button"
        class="color-well"
        aria-label="Pick ${label}"
        aria-haspopup="dialog"
        ?disabled=${disabled}
        @click=${(event: Event) => editColor(event.currentTarget as HTMLElement, this.field)}
      >
        ${swatch(value ?? fallback)}
      </button>
      ${textField({
        id,
        label,
        disabled,
        placeholder,
        className: 'mono color-text',
        value: value ?? '',
        onCommit: (text) => (!text && onClear ? onClear() : this.use(readTyped(text, value, allowsAlpha))),
      })}
      ${readingNote(this.reading?.color === value ? this.reading : undefined, (color) => this.use({ color }))}
    `;
  }
}

export const colorField = (field: ColorField): TemplateResult =>
  html`<ts-color-field .field=${field} @focusin=${selectText}></ts-color-field>`;

export type ColorSetting = Setting & Pick<ColorField, 'fallback' | 'allowsAlpha' | 'placeholder'>;

/** The field of the color at `path` in the open theme. */
export const boundColor = (setting: ColorSetting): ColorField => ({
  ...setting,
  id: controlId(setting.path),
  label: nameOf(setting),
  value: editor.get(setting.path) as Color | undefined,
  apply: (color) => setIn(editor.theme, setting.path, color),
  onClear: () => editor.reset(setting.path),
});

export const colorSetting = (setting: ColorSetting): TemplateResult =>
  settingRow(setting, colorField(boundColor(setting)));
