import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { labelOf } from '../../shared/text/words.ts';

/** A bare `camelCase` value is labelled `Camel case`. */
export type Option<T> = T | { value: T; label: string };

export interface Choice<T> {
  /** Its name, for screen readers. */
  label: string;
  options: readonly Option<T>[];
  value: T;
  onChange: (value: T) => unknown;
  id?: string;
  disabled?: boolean;
}

const labelled = <T extends string | number>(options: readonly Option<T>[]): { value: T; label: string }[] =>
  options.map((option) =>
    typeof option === 'object' ? option : { value: option, label: labelOf(String(option)) },
  );

export function select<T extends string | number>(choice: Choice<T>): TemplateResult {
  const options = labelled(choice.options);
  const change = ({ target }: Event): void => {
    const option = options[(target as HTMLSelectElement).selectedIndex];
    if (option) choice.onChange(option.value);
  };
  return html`
    <select
      id=${choice.id ?? nothing}
      aria-label=${choice.label}
      ?disabled=${choice.disabled}
      @change=${change}
    >
      ${options.map(({ value, label }) => html`<option value=${value} .selected=${live(value === choice.value)}>${label}</option>`)}
    </select>
  `;
}

/** Where an arrow, Home or End key leads among `length` items, if it is such a key. */
export function arrowTarget(key: string, index: number, length: number): number | undefined {
  const target = {
    ArrowLeft: index - 1,
    ArrowUp: index - 1,
    ArrowRight: index + 1,
    ArrowDown: index + 1,
    Home: 0,
    End: -1,
  }[key];
  return target === undefined ? undefined : (target + length) % length;
}

function segments<T extends string | number>(choice: Choice<T>, areTabs: boolean): TemplateResult {
  const options = labelled(choice.options);
  const chosen = options.findIndex(({ value }) => value === choice.value);
  const move = (event: KeyboardEvent): void => {
    const index = arrowTarget(event.key, chosen, options.length);
    const button = (event.currentTarget as HTMLElement).children[index ?? -1];
    if (!(button instanceof HTMLElement)) return;
    event.preventDefault();
    button.focus();
    button.click();
  };
  return html`
    <div
      id=${choice.id ?? nothing}
      class="segments"
      role=${areTabs ? 'tablist' : 'radiogroup'}
      aria-label=${choice.label}
      @keydown=${move}
    >
      ${options.map(
        ({ value, label }, index) => html`
          <button
            type="button"
            role=${areTabs ? 'tab' : 'radio'}
            aria-selected=${areTabs ? index === chosen : nothing}
            aria-checked=${areTabs ? nothing : index === chosen}
            tabindex=${index === Math.max(0, chosen) ? 0 : -1}
            ?disabled=${choice.disabled}
            @click=${() => choice.onChange(value)}
          >
            ${label}
          </button>
        `,
      )}
    </div>
  `;
}

export const tabs = <T extends string>(choice: Choice<T>): TemplateResult => segments(choice, true);

/** A few values side by side, one of them chosen. */
export const segmented = <T extends string | number>(choice: Choice<T>): TemplateResult =>
  segments(choice, false);
