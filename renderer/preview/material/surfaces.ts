// Bars, containers and overlays. `data-widget` names a widget of the table, for the inspector.
import { html, nothing, type TemplateResult } from 'lit';
import { button, fab, iconButton, type State } from './controls.ts';
import { symbol, type IconName } from './icons.ts';

export const appBar = (
  title: string,
  {
    leading = 'menu',
    isScrolled = false,
    bottom,
  }: { leading?: IconName; isScrolled?: boolean; bottom?: TemplateResult } = {},
): TemplateResult => html`
  <div class="m-app-bar" data-widget="appBar" data-variant=${isScrolled ? 'scrolled' : 'resting'}>
    <div class="m-toolbar">
      ${symbol(leading)}<span class="m-title">${title}</span>
      <span class="m-actions">${symbol('search')}${symbol('moreVert')}</span>
    </div>
    ${bottom}
  </div>
`;

export const tabBar = (
  labels: string[],
  variant: 'primary' | 'secondary' | 'icons' = 'primary',
): TemplateResult => html`
  <div class="m-tabs" data-widget="tabBar" data-variant=${variant}>
    ${labels.map(
      (label, index) =>
        html`<div class="m-tab" data-on=${index === 0}>
          <span>${variant === 'icons' ? symbol(DESTINATIONS[index]?.[0] ?? 'map') : nothing}${label}</span>
        </div>`,
    )}
  </div>
`;

const DESTINATIONS: [IconName, string][] = [
  ['sailing', 'Trips'],
  ['map', 'Map'],
  ['confirmationNumber', 'Tickets'],
  ['person', 'Account'],
];

export const navigation = (
  widget: `navigation${'Bar' | 'Rail' | 'Drawer'}`,
  selected = 0,
  variant: 'usual' | 'extended' = 'usual',
): TemplateResult => html`
  <div class="m-navigation" data-widget=${widget} data-variant=${variant}>
    ${DESTINATIONS.map(
      ([icon, label], index) =>
        html`<div class="m-destination" data-on=${index === selected}>
          <span class="m-indicator">${symbol(icon)}</span><span class="m-label">${label}</span>
        </div>`,
    )}
  </div>
`;

export const bottomAppBar = (): TemplateResult => html`
  <div class="m-bottom-bar" data-widget="bottomAppBar">
    ${(['search', 'favorite', 'share'] as const).map((icon) => iconButton('iconButton', icon))}${fab('regular')}
  </div>
`;

export const card = (widget: 'card' | 'filledCard' | 'outlinedCard', content: unknown): TemplateResult =>
  html`<div class="m-card" data-widget=${widget}>${content}</div>`;

interface Tile {
  icon?: IconName;
  lines?: string[];
  trailing?: unknown;
  state?: State;
  on?: boolean;
  isDense?: boolean;
}

export const listTile = (
  title: string,
  { icon, lines = [], trailing, state, on = false, isDense }: Tile = {},
): TemplateResult => html`
  <div
    class="m-tile"
    data-widget="listTile"
    data-variant=${isDense ? 'dense' : 'usual'}
    data-lines=${lines.length + 1}
    data-state=${state ?? 'enabled'}
    data-on=${on}
  >
    ${icon && symbol(icon)}
    <div class="m-tile-text">
      <div class="m-title">${title}</div>
      ${lines.map((line) => html`<div class="m-subtitle">${line}</div>`)}
    </div>
    ${trailing === undefined ? nothing : html`<div class="m-trailing">${trailing}</div>`}
  </div>
`;

export const divider = (): TemplateResult =>
  html`<div class="m-divider" data-widget="divider"><div></div></div>`;

export const dialog = (): TemplateResult => html`
  <div class="m-dialog" data-widget="dialog">
    ${symbol('trash')}
    <div class="m-title">Cancel this trip?</div>
    <div>Your seat is released and the fare goes back to your card.</div>
    <div class="m-line m-end">${button('textButton', 'Keep')}${button('textButton', 'Cancel trip')}</div>
  </div>
`;

export const bottomSheet = (): TemplateResult => html`
  <div class="m-sheet" data-widget="bottomSheet">
    <div class="m-handle"></div>
    ${listTile('Share ticket', { icon: 'share' })}${listTile('Add to calendar', { icon: 'calendarToday' })}
  </div>
`;

export const snackBar = (text: string, action: string): TemplateResult =>
  html`<div class="m-snack" data-widget="snackBar">
    <span>${text}</span><span class="m-action">${action}</span>
  </div>`;

export const tooltip = (text: string): TemplateResult =>
  html`<div class="m-tooltip" data-widget="tooltip">${text}</div>`;

export const badge = (icon: IconName, label?: string): TemplateResult =>
  html`<div class="m-badged">
    ${symbol(icon)}
    <div class="m-badge" data-widget="badge" data-variant=${label ? 'label' : 'dot'}>${label}</div>
  </div>`;

export const menu = (
  widget: 'menu' | 'popupMenu',
  items: [label: string, icon?: IconName, state?: State][],
): TemplateResult => html`
  <div class="m-menu" data-widget=${widget}>
    ${items.map(([label, icon, state]) => html`<div class="m-ink" data-state=${state ?? 'enabled'}>${icon && symbol(icon)}${label}</div>`)}
  </div>
`;

const DAY_MARKS: Record<number, string> = {
  3: 'today',
  15: 'selected',
  16: 'range',
  17: 'range',
  18: 'selected',
};

export const datePicker = (): TemplateResult => html`
  <div class="m-date" data-widget="datePicker">
    <div class="m-date-header"><span>Select dates</span><span class="m-title">Jun 15 – 18</span></div>
    <div class="m-date-month">
      June${symbol('arrowDropDown')}<span class="m-end"></span
      >${symbol('chevronLeft')}${symbol('chevronRight')}
    </div>
    <div class="m-date-days">
      ${[...'MTWTFSS'].map((day) => html`<div>${day}</div>`)}
      ${Array.from({ length: 30 }, (_, index) => html`<div data-day=${DAY_MARKS[index + 1] ?? nothing}>${index + 1}</div>`)}
    </div>
    <div class="m-line m-end">${button('textButton', 'Cancel')}${button('textButton', 'OK')}</div>
  </div>
`;
