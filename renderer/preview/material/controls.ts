// Buttons, chips, fields and selection controls. `data-widget` names a widget of the table, for the inspector.
import { html, nothing, type TemplateResult } from 'lit';
import { symbol, type IconName } from './icons.ts';

export type State = 'enabled' | 'hover' | 'focus' | 'pressed' | 'disabled' | 'error';

interface Options {
  state?: State;
  on?: boolean;
  icon?: IconName;
}

export type ButtonId = `${'filled' | 'tonal' | 'elevated' | 'outlined' | 'text'}Button`;
export type IconButtonId = 'iconButton' | `${'filled' | 'tonal' | 'outlined'}IconButton`;

export const button = (widget: ButtonId, label: string, { state, icon }: Options = {}): TemplateResult =>
  html`<div class="m-button m-ink" data-widget=${widget} data-state=${state ?? 'enabled'}>
    ${icon && symbol(icon)}${label}
  </div>`;

/** Without `on` it is no toggle. */
export const iconButton = (
  widget: IconButtonId,
  icon: IconName,
  { state, on }: Options = {},
): TemplateResult =>
  html`<div
    class="m-icon-button m-ink"
    data-widget=${widget}
    data-state=${state ?? 'enabled'}
    data-on=${on ?? nothing}
  >
    ${symbol(icon)}
  </div>`;

export const fab = (
  variant: 'small' | 'regular' | 'large' | 'extended',
  state: State = 'enabled',
  label?: string,
): TemplateResult =>
  html`<div class="m-fab" data-widget="fab" data-variant=${variant} data-state=${state}>
    ${symbol('add')}${label}
  </div>`;

/** The first segment is selected. */
export const segmentedButton = (labels: string[], states: State[] = []): TemplateResult => html`
  <div class="m-segmented" data-widget="segmentedButton" data-state=${states[0] ?? 'enabled'}>
    ${labels.map(
      (label, index) =>
        html`<div class="m-ink" data-on=${index === 0} data-state=${states[index] ?? 'enabled'}>
          ${index === 0 ? symbol('check') : nothing}${label}
        </div>`,
    )}
  </div>
`;

export type ChipVariant = 'plain' | 'action' | 'filter' | 'choice' | 'input' | 'elevated';

export function chip(
  variant: ChipVariant,
  label: string,
  { state, on = false, icon }: Options = {},
): TemplateResult {
  const leading = on ? 'check' : icon;
  return html`<div
    class="m-chip m-ink"
    data-widget="chip"
    data-variant=${variant}
    data-state=${state ?? 'enabled'}
    data-on=${on}
  >
    ${leading && symbol(leading)}<span>${label}</span>${variant === 'input' ? symbol('close') : nothing}
  </div>`;
}

interface Field extends Options {
  value?: string;
  help?: string;
  trailing?: IconName;
  /** A style to draw in place of the theme's. */
  variant?: 'underline' | 'filled' | 'outline';
}

export const textField = (
  label: string,
  { state, value, help, icon, trailing, variant }: Field = {},
): TemplateResult => html`
  <div
    class="m-field"
    data-widget="textField"
    data-variant=${variant ?? 'theme'}
    data-state=${state ?? 'enabled'}
    ?data-empty=${!value}
  >
    <div class="m-field-box">
      <div class="m-field-line">
        <div class="m-field-notch"><span>${label}</span></div>
      </div>
      ${icon && symbol(icon)}
      <div class="m-field-text">
        <span class="m-field-label">${label}</span><span class="m-field-value">${value}</span>
      </div>
      ${trailing && symbol(trailing)}
    </div>
    ${help && html`<div class="m-field-help">${help}</div>`}
  </div>
`;

export const searchBar = (hint: string): TemplateResult =>
  html`<div class="m-search" data-widget="searchBar">${symbol('search')}<span>${hint}</span></div>`;

export const dropdownButton = (value: string, items: string[]): TemplateResult => html`
  <div class="m-dropdown" data-widget="dropdownButton">
    <div class="m-dropdown-value">${value}${symbol('arrowDropDown')}</div>
    <div class="m-dropdown-list">${items.map((item) => html`<div>${item}</div>`)}</div>
  </div>
`;

export const toggle = (
  widget: 'checkbox' | 'radio' | 'switch',
  { state, on = false }: Options = {},
): TemplateResult =>
  html`<div class="m-${widget}" data-widget=${widget} data-state=${state ?? 'enabled'} data-on=${on}>
    <div class="m-mark">${widget === 'checkbox' && on ? symbol('check') : nothing}</div>
  </div>`;

/** Pressed, it shows its value. */
export const slider = (state: State = 'enabled'): TemplateResult => html`
  <div class="m-slider" data-widget="slider" data-state=${state}>
    <div class="m-active"></div>
    <div class="m-thumb">${state === 'pressed' ? html`<div class="m-bubble">60</div>` : nothing}</div>
    <div class="m-inactive"></div>
  </div>
`;

export const linearProgress = (): TemplateResult =>
  html`<div class="m-linear" data-widget="progress">
    <div class="m-active"></div>
    <div class="m-inactive"></div>
  </div>`;

export const circularProgress = (): TemplateResult => html`
  <svg class="m-circular" data-widget="progress">
    <circle class="m-inactive" pathLength="100"></circle>
    <circle class="m-active" pathLength="100"></circle>
  </svg>
`;
