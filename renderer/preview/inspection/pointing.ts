import { html, type TemplateResult } from 'lit';
import { isOneOf } from '../../../shared/objects.ts';
import { labelOf } from '../../../shared/text/words.ts';
import { MODES, modeOf, ROLES, type Mode, type Role, type SchemeId } from '../../../shared/theme/roles.ts';
import { WIDGET_IDS, WIDGETS, type WidgetId } from '../../../shared/theme/widgets/table.ts';
import { widgetsUsing } from '../../../shared/theme/widgets/usage.ts';
import { arrowTarget } from '../../controls/choices.ts';
import { editor } from '../../stores/editor.ts';
import { Store } from '../../stores/store.ts';
import { shownScheme } from '../../stores/viewing.ts';
import './pointing.css';

/** A widget of the table, or a box of the sample app that is drawn straight from roles. */
export interface Target {
  label: string;
  mode: Mode;
  widget?: WidgetId;
  roles: Role[];
  state?: string;
  variant?: string;
  isOn: boolean;
  /** A pinned target stays while the pointer moves on. */
  isPinned: boolean;
}

export const inspected = new Store<Target | undefined>(undefined);

const TARGETS = '[data-widget], [data-roles]';
/** Long enough to cross other widgets on the way to the inspector. */
const REST_MS = 120;

let marked: Element | undefined;
let resting: number | undefined;

function mark(element?: Element, how = ''): void {
  marked?.removeAttribute('data-inspected');
  (marked = element)?.setAttribute('data-inspected', how);
}

export function stopInspecting(): void {
  clearTimeout(resting);
  mark();
  markUsersOf(undefined);
  inspected.value = undefined;
}

function inspect(element: HTMLElement, mode: Mode, isPinned: boolean): void {
  clearTimeout(resting);
  const { widget: id, name = '', roles = '', state, variant, on } = element.dataset;
  const widget = isOneOf(WIDGET_IDS, id) ? id : undefined;
  mark(element, isPinned ? 'pinned' : '');
  inspected.value = {
    label: widget ? WIDGETS[widget].label : name,
    mode,
    widget,
    roles: roles.split(' ').filter((role) => isOneOf(ROLES, role)),
    state,
    variant,
    isOn: on === 'true',
    isPinned,
  };
}

const isHeld = (): boolean => Boolean(inspected.value?.isPinned && marked?.isConnected);

const targetOf = ({ target }: Event): HTMLElement | null => (target as Element).closest<HTMLElement>(TARGETS);

function onPoint(event: PointerEvent, mode: Mode): void {
  clearTimeout(resting);
  const element = targetOf(event);
  // The page lies between all widgets, so it takes a click.
  if (!element || element === marked || element.matches('.m-frame') || event.buttons || isHeld()) return;
  resting = window.setTimeout(() => inspect(element, mode, false), REST_MS);
}

function onClick(event: MouseEvent, mode: Mode): void {
  const element = targetOf(event);
  if (element) inspect(element, mode, !(isHeld() && element === marked));
}

function bringIntoView(element: Element, block: ScrollLogicalPosition): void {
  // Just after an edit, what is out of view has no box to scroll to.
  element.closest('[data-changing]')?.removeAttribute('data-changing');
  element.scrollIntoView({ block });
}

/** Arrows go from one kind of widget to the next, and Enter on to the inspector. */
function onKey(event: KeyboardEvent, mode: Mode): void {
  const kindOf = ({ dataset }: HTMLElement): unknown => dataset.widget ?? dataset.name;
  const all = Array.from((event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(TARGETS));
  const stops = all.filter(
    (element, index) => all.findIndex((other) => kindOf(other) === kindOf(element)) === index,
  );
  const current = all.find((element) => element === marked);
  const index = stops.findIndex((stop) => current && kindOf(stop) === kindOf(current));
  const next = stops[arrowTarget(event.key, Math.max(0, index), stops.length) ?? -1];
  if (next) {
    inspect(next, mode, true);
    bringIntoView(next, next.matches('.m-frame') ? 'start' : 'center');
  } else if (event.key === 'Enter')
    document.querySelector<HTMLElement>('ts-inspector .parts button')?.focus();
  else if (event.key === 'Escape' && inspected.value) stopInspecting();
  else return;
  event.preventDefault();
}

/** Lets the pointer and the keyboard choose a widget in `content` for the inspector. */
export function inspectable(scheme: SchemeId, content: TemplateResult): TemplateResult {
  const mode = modeOf(scheme);
  return html`
    <div
      class="inspectable"
      tabindex="0"
      role="application"
      aria-label="${labelOf(mode)} preview. The arrow keys choose a widget, and Enter goes to its colors."
      @pointermove=${(event: PointerEvent) => onPoint(event, mode)}
      @pointerleave=${() => clearTimeout(resting)}
      @click=${(event: MouseEvent) => onClick(event, mode)}
      @keydown=${(event: KeyboardEvent) => onKey(event, mode)}
    >
      ${content}
    </div>
  `;
}

/** Outlines, in both previews, whatever draws with a role. */
export function markUsersOf(role: Role | undefined): void {
  document
    .querySelectorAll('[data-uses-role]')
    .forEach((element) => element.removeAttribute('data-uses-role'));
  if (!role) return;
  for (const mode of MODES) {
    const users = widgetsUsing(role, editor.resolved.widgets[shownScheme(mode)]);
    const selector = [`[data-roles~='${role}']`, ...users.map(({ widget }) => `[data-widget='${widget}']`)];
    document
      .querySelectorAll(`[data-mode='${mode}'] .inspectable :is(${selector.join()}):not(.m-frame)`)
      .forEach((element) => element.setAttribute('data-uses-role', ''));
  }
}

/** Brings a widget into view in the Widgets preview, unless the user has pinned one there. */
export function scrollToWidget(widget: WidgetId): void {
  if (inspected.value?.isPinned) return;
  const group = document
    .querySelector(`ts-widgets-preview [data-widget='${widget}']:not(.m-frame)`)
    ?.closest('.m-group');
  if (group) bringIntoView(group, 'center');
}
