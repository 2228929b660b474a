import { html, type TemplateResult } from 'lit';
import { labelOf } from '../../../shared/text/words.ts';
import { WIDGETS } from '../../../shared/theme/widgets/table.ts';
import * as control from './controls.ts';
import type { State } from './controls.ts';
import './gallery.css';
import * as surface from './surfaces.ts';

const STATES: State[] = ['enabled', 'hover', 'focus', 'pressed', 'disabled'];

const group = (title: string, ...content: unknown[]): TemplateResult =>
  html`<div class="m-group">
    <div class="m-group-title">${title}</div>
    ${content}
  </div>`;

const line = (...content: unknown[]): TemplateResult => html`<div class="m-line">${content}</div>`;

const inStates = (draw: (state: State) => unknown): unknown[] => STATES.map(draw);

/** A column for each state, under its name. */
const stateGrid = (...rows: ((state: State) => unknown)[]): TemplateResult => html`
  <div class="m-states">
    ${inStates((state) => html`<small>${labelOf(state)}</small>`)}${rows.map(inStates)}
  </div>
`;

const bleed = (...content: unknown[]): TemplateResult => html`<div class="m-bleed m-stack">${content}</div>`;

const overScrim = (content: unknown): TemplateResult => html`<div class="m-bleed m-scrim">${content}</div>`;

const buttons = (): unknown[] => [
  (['filledButton', 'tonalButton', 'elevatedButton', 'outlinedButton', 'textButton'] as const).map((id) =>
    group(
      WIDGETS[id].label,
      line(
        inStates((state) => control.button(id, labelOf(state), { state })),
        control.button(id, 'Icon', { icon: 'add' }),
      ),
    ),
  ),
  (['iconButton', 'filledIconButton', 'tonalIconButton', 'outlinedIconButton'] as const).map((id) =>
    group(
      `${WIDGETS[id].label}, off and on`,
      stateGrid(
        ...[false, true].map((on) => (state: State) => control.iconButton(id, 'favorite', { state, on })),
      ),
    ),
  ),
  group(
    'Floating action button',
    line(control.fab('small'), control.fab('large'), control.fab('extended', 'enabled', 'New trip')),
    stateGrid((state) =>
      state === 'disabled' ? html`<small>Same as enabled</small>` : control.fab('regular', state),
    ),
  ),
  group(
    'Segmented button',
    control.segmentedButton(['On', 'Hover', 'Focus', 'Pressed'], STATES),
    control.segmentedButton(['Disabled', 'Disabled'], ['disabled', 'disabled']),
  ),
  group(
    'Chips',
    line(
      control.chip('plain', 'Chip', { icon: 'sailing' }),
      control.chip('action', 'Action', { icon: 'share' }),
      control.chip('filter', 'Filter', { on: true }),
      control.chip('choice', 'Choice', { on: true }),
      control.chip('input', 'Input', { icon: 'person' }),
      control.chip('input', 'Input', { on: true }),
      control.chip('elevated', 'Elevated'),
    ),
    line(inStates((state) => control.chip('filter', labelOf(state), { state }))),
  ),
];

const inputs = (): unknown[] => [
  group(
    'Text field, in the theme’s style',
    control.textField('Enabled', { help: 'Supporting text' }),
    (['hover', 'focus', 'error', 'disabled'] as const).map((state) =>
      control.textField(labelOf(state), {
        state,
        value: 'Bergen',
        trailing: state === 'error' ? 'error' : 'close',
        help: state === 'error' ? 'No ferry goes there' : undefined,
      }),
    ),
  ),
  group(
    'Text field, in each style',
    (['underline', 'filled', 'outline'] as const).map((variant) =>
      control.textField(labelOf(variant), { variant, value: 'Bergen', icon: 'locationOn' }),
    ),
  ),
  group('Search bar', control.searchBar('Search trips')),
  group(
    'Dropdown menu and dropdown button',
    html`<div class="m-pair">
      <div>
        ${control.textField('Pier', { variant: 'outline', value: 'Pier 4', trailing: 'arrowDropDown' })}
        ${surface.menu('menu', [['Pier 4'], ['Pier 7']])}
      </div>
      ${control.dropdownButton('Deck', ['Deck', 'Lounge'])}
    </div>`,
  ),
  (['switch', 'checkbox', 'radio'] as const).map((id) =>
    group(
      WIDGETS[id].label,
      stateGrid(...[true, false].map((on) => (state: State) => control.toggle(id, { state, on }))),
      id === 'checkbox'
        ? line(
            html`<small>Error</small>`,
            [true, false].map((on) => control.toggle(id, { state: 'error', on })),
          )
        : undefined,
    ),
  ),
  group(
    'Slider',
    html`<div class="m-labelled">
      ${inStates((state) => html`<small>${labelOf(state)}</small>${control.slider(state)}`)}
    </div>`,
  ),
  group(
    'Progress indicators',
    html`<div class="m-labelled">${control.circularProgress()}${control.linearProgress()}</div>`,
  ),
];

const TABS = ['Trips', 'Map', 'Tickets'];

const bars = (): unknown[] => [
  group('App bar', bleed(surface.appBar('Resting'), surface.appBar('Scrolled under', { isScrolled: true }))),
  group(
    'Tab bars, on the app bar’s color',
    bleed(
      (['primary', 'icons', 'secondary'] as const).map(
        (variant) => html`<div class="m-app-bar">${surface.tabBar(TABS, variant)}</div>`,
      ),
    ),
  ),
  group('Navigation bar', bleed(surface.navigation('navigationBar'))),
  group('Bottom app bar', bleed(surface.bottomAppBar())),
  group(
    'Navigation rail, and extended',
    html`<div class="m-bleed m-rails">
      ${surface.navigation('navigationRail')}${surface.navigation('navigationRail', 0, 'extended')}
    </div>`,
  ),
  group('Navigation drawer', overScrim(surface.navigation('navigationDrawer'))),
];

const containers = (): unknown[] => [
  group(
    'Cards',
    html`<div class="m-cards">
      ${surface.card('card', 'Elevated')}${surface.card('filledCard', 'Filled')}${surface.card('outlinedCard', 'Outlined')}
    </div>`,
  ),
  group(
    'List tiles and divider',
    html`<div class="m-bleed">
      ${inStates((state) => surface.listTile(labelOf(state), { state, icon: 'sailing', trailing: '08:40' }))}
      ${surface.divider()}${surface.listTile('Selected', { on: true, icon: 'sailing', lines: ['Two lines'] })}
      ${surface.listTile('Dense', { icon: 'map', isDense: true })}
      ${surface.listTile('Three lines', { icon: 'map', lines: ['Friday 08:40 from Pier 4', 'Arrives at 11:55'] })}
    </div>`,
  ),
  group('Dialog', overScrim(surface.dialog())),
  group('Bottom sheet', overScrim(surface.bottomSheet())),
  group('Snack bar', surface.snackBar('Trip saved', 'Undo')),
  group(
    'Tooltip and badges',
    html`<div class="m-line m-roomy">
      ${surface.tooltip('Save trip')}${surface.badge('mail')}${surface.badge('notifications', '12')}
    </div>`,
  ),
  group(
    'Menu and popup menu',
    html`<div class="m-pair">
      ${(['menu', 'popupMenu'] as const).map((id) =>
        surface.menu(
          id,
          STATES.map((state) => [labelOf(state), id === 'menu' ? 'contentCopy' : undefined, state]),
        ),
      )}
    </div>`,
  ),
  group('Date picker', overScrim(surface.datePicker())),
];

const GROUPS_PER_SHELF = 6;

/** Every widget, in each of its states. The groups stand on shelves, so that a drag can skip several at once. */
export function gallery(): TemplateResult {
  const groups = [buttons(), inputs(), bars(), containers()].flat(2);
  const shelves = Array.from({ length: Math.ceil(groups.length / GROUPS_PER_SHELF) }, (_, index) =>
    groups.slice(index * GROUPS_PER_SHELF, (index + 1) * GROUPS_PER_SHELF),
  );
  return html`<div class="m-gallery">
    ${shelves.map((shelf) => html`<div class="m-shelf">${shelf}</div>`)}
  </div>`;
}
