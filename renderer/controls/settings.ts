import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { InputError } from '../../shared/errors.ts';
import { clamp, round } from '../../shared/objects.ts';
import { editor } from '../stores/editor.ts';
import { select, type Option } from './choices.ts';
import { controlId, nameOf, settingRow, type Setting } from './setting-row.ts';
import { textField } from './text-field.ts';

/** `fallback` is the value in effect while the setting is not set. */
type WithFallback<T> = Setting & { fallback: T };

export interface Range {
  min: number;
  max: number;
  step?: number;
}

const valueOf = <T>({ path, fallback }: WithFallback<T>): T =>
  (editor.get(path) as T | undefined) ?? fallback;

export function selectSetting<T extends string | number>(
  setting: WithFallback<T> & { options: readonly Option<T>[] },
): TemplateResult {
  const { path, options, disabled } = setting;
  const onChange = (value: T): void => editor.set(path, value);
  return settingRow(
    setting,
    select({
      id: controlId(path),
      label: nameOf(setting),
      value: valueOf(setting),
      options,
      disabled,
      onChange,
    }),
  );
}

export function switchSetting(setting: WithFallback<boolean>): TemplateResult {
  const change = ({ target }: Event): void => {
    const { checked } = target as HTMLInputElement;
    editor.set(setting.path, checked === setting.fallback ? undefined : checked);
  };
  return settingRow(
    setting,
    html`<input
      type="checkbox"
      role="switch"
      id=${controlId(setting.path)}
      aria-label=${nameOf(setting)}
      ?disabled=${setting.disabled}
      .checked=${live(valueOf(setting))}
      @change=${change}
    />`,
  );
}

/** Reads a number as people type it. A `step` of 1 asks for a whole one. */
export function readNumber(text: string, { min, max, step }: Range): number {
  const number = Number(text.replace(',', '.').replace('−', '-') || NaN);
  if (number >= min && number <= max && (step !== 1 || Number.isInteger(number))) return number;
  throw new InputError(`Enter a ${step === 1 ? 'whole ' : ''}number from ${min} to ${max}.`);
}

/** Empty while derived, with the derived value as its placeholder. */
function numberField(
  setting: WithFallback<number | undefined> & Range,
  label: string,
  id?: string,
): TemplateResult {
  const { path, fallback, min, max, step = 1, disabled } = setting;
  return textField({
    id,
    label,
    disabled,
    className: 'number',
    value: String(editor.get(path) ?? ''),
    placeholder: fallback === undefined ? 'auto' : String(round(fallback, 3)),
    onCommit: (text) => (text ? editor.set(path, readNumber(text, setting)) : editor.reset(path)),
    onStep: (steps) => editor.set(path, clamp(round((valueOf(setting) ?? min) + steps * step, 4), min, max)),
  });
}

export const numberSetting = (setting: WithFallback<number | undefined> & Range): TemplateResult =>
  settingRow(setting, numberField(setting, nameOf(setting), controlId(setting.path)));

/** A drag is one undo step, and Escape drops it. */
export function sliderSetting(setting: WithFallback<number | undefined> & Range): TemplateResult {
  const { path, min, max, step = 1 } = setting;
  const value = valueOf(setting) ?? min;
  return settingRow(
    setting,
    html`
      <input
        type="range"
        id=${controlId(path)}
        aria-label=${nameOf(setting)}
        min=${min}
        max=${max}
        step=${step}
        ?disabled=${setting.disabled}
        .style=${`--fill: ${((value - min) / (max - min)) * 100}%`}
        .value=${live(String(value))}
        @input=${({ target }: Event) => editor.drag(path, (target as HTMLInputElement).valueAsNumber)}
        @change=${() => editor.commit()}
        @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && editor.cancel()}
      />
      ${numberField(setting, `${nameOf(setting)} value`)}
    `,
  );
}
