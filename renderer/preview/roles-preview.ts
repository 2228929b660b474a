import editedIcon from '@material-symbols/svg-400/outlined/edit-fill.svg';
import lockIcon from '@material-symbols/svg-400/outlined/lock-fill.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { contrastRatio } from '../../shared/color/contrast.ts';
import { toneOf } from '../../shared/color/hct.ts';
import type { Hex } from '../../shared/color/rgb.ts';
import { keysOf } from '../../shared/objects.ts';
import { labelOf, spaced } from '../../shared/text/words.ts';
import {
  ACCENTS,
  CUSTOM_ROLES,
  FAMILIES,
  PALETTES,
  paletteNameOf,
  ROLES,
  SURFACES,
  type Role,
  type SchemeId,
} from '../../shared/theme/roles.ts';
import { SHADES } from '../../shared/theme/scheme/swatch.ts';
import { showCopyMenu } from '../color/reading.ts';
import { arrowTarget } from '../controls/choices.ts';
import { LiveElement } from '../controls/dialog.ts';
import { StudioElement } from '../controls/element.ts';
import { icon } from '../controls/icon.ts';
import { swatch } from '../controls/layout.ts';
import { lightAndDark } from '../controls/light-and-dark.ts';
import { editor } from '../stores/editor.ts';
import { Store } from '../stores/store.ts';
import { factsOf, showRoleDetails, usageOf, type RoleAt } from './roles-details.ts';
import './roles-preview.css';

const TONES = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99, 100];

const isFixed = (role: Role): boolean => role.includes('Fixed');
const ofFamily = (family: string): Role[] =>
  ROLES.filter(
    (role) => paletteNameOf(role) === family && role !== 'inversePrimary' && role !== 'surfaceTint',
  );

const NAMED_GROUPS: [title: string, roles: Role[]][] = [
  ['Accents and error', FAMILIES.flatMap(ofFamily).filter((role) => !isFixed(role))],
  ['Surfaces', [...SURFACES]],
  ['Fixed: the same in light and dark', ACCENTS.flatMap(ofFamily).filter(isFixed)],
];
const OTHERS = ROLES.filter((role) => !NAMED_GROUPS.some(([, roles]) => roles.includes(role)));
const GROUPS = NAMED_GROUPS.toSpliced(2, 0, ['Text, outlines and inverse', OTHERS]);

const pointedAt = new Store<RoleAt | undefined>(undefined);

const paintStyle = (color: string, hex: Hex, page?: Hex): string =>
  `background: ${color}; color: ${contrastRatio('#000000', hex, page) > contrastRatio('#FFFFFF', hex, page) ? '#000' : '#fff'}`;

/** Each group of colors is one tab stop, with the arrow keys inside it. */
function moveInGroup(event: KeyboardEvent): void {
  const buttons = Array.from((event.currentTarget as HTMLElement).querySelectorAll('button'));
  const target =
    buttons[arrowTarget(event.key, buttons.indexOf(event.target as HTMLButtonElement), buttons.length) ?? -1];
  if (!target) return;
  event.preventDefault();
  for (const button of buttons) button.tabIndex = button === target ? 0 : -1;
  target.focus();
}

const colorGroup = (label: string, className: string, buttons: unknown): TemplateResult =>
  html`<div class=${className} role="toolbar" aria-label=${label} @keydown=${moveInGroup}>${buttons}</div>`;

function tile(at: RoleAt, index: number): unknown {
  const facts = factsOf(at);
  if (!facts) return nothing;
  const { name, hex, color, isKept, path } = facts;
  const isOverridden = editor.get(path) !== undefined;
  const state = isOverridden ? ', overridden' : isKept ? ', kept' : '';
  const point = (): RoleAt => (pointedAt.value = at);
  return html`<button
    type="button"
    tabindex=${index === 0 ? 0 : -1}
    aria-label="${name} ${hex}${state}"
    aria-haspopup="dialog"
    data-role=${name}
    .style=${paintStyle(color, hex, editor.resolved.schemes[at.scheme].scaffold)}
    @pointerenter=${point}
    @focus=${point}
    @click=${(event: Event) => showRoleDetails(event.currentTarget as HTMLElement, at)}
  >
    <span>${at.role.split(/(?=[A-Z])/).map((word) => html`${word}<wbr />`)}</span>
    <code
      >${hex}${color === hex ? '' : ' P3'}${state ? icon(isOverridden ? editedIcon : lockIcon) : nothing}</code
    >
  </button>`;
}

function strip(label: string, steps: [step: number, color: Hex][]): TemplateResult {
  const buttons = steps.map(
    ([step, color], index) =>
      html`<button
        type="button"
        tabindex=${index === 0 ? 0 : -1}
        aria-label="${label} ${step} ${color}"
        aria-haspopup="menu"
        title=${color}
        .style=${paintStyle(color, color)}
        @click=${(event: Event) => showCopyMenu(event.currentTarget as HTMLElement, color)}
      >
        ${step}
      </button>`,
  );
  return html`<h3>${label}</h3>
    ${colorGroup(label, 'role-strip', buttons)}`;
}

function column(scheme: SchemeId): TemplateResult {
  const { swatch: shades, schemes } = editor.resolved;
  const { custom, palettes, scaffold } = schemes[scheme];
  const tiles = (title: string, slots: RoleAt[]): TemplateResult =>
    html`<h3>${title}</h3>
      ${colorGroup(title, 'role-tiles', slots.map(tile))}`;
  return html`<div class="roles-sheet" data-themed .style=${paintStyle(scaffold, scaffold)}>
    ${GROUPS.map(([title, members]) =>
      tiles(
        title,
        members.map((role) => ({ scheme, role })),
      ),
    )}
    ${custom.map(({ name }, index) =>
      tiles(
        name,
        keysOf(CUSTOM_ROLES).map((role) => ({ scheme, role, custom: index })),
      ),
    )}
    ${PALETTES.map((name) =>
      strip(
        `${labelOf(name)} palette`,
        TONES.map((tone) => [tone, toneOf(palettes[name], tone)]),
      ),
    )}
    ${strip(
      'MaterialColor swatch',
      SHADES.map((shade) => [shade, shades[shade]]),
    )}
  </div>`;
}

function explanation(): unknown {
  const at = pointedAt.value;
  const facts = at && factsOf(at);
  if (!facts)
    return html`<p class="muted">
      Point at a role to see where its value comes from and which widgets use it. Click it to copy or
      override.
    </p>`;
  return html`${swatch(facts.color)}
    <div>
      <p><b>${facts.name}</b> in ${spaced(at.scheme)}: ${facts.origin}</p>
      <p class="note">${usageOf(at)}</p>
    </div>`;
}

/** The 46 roles, the custom colors, the palettes and the swatch. */
@customElement('ts-roles-preview')
export class RolesPreview extends StudioElement {
  /** An element of its own, so that pointing does not render the colors again. */
  private readonly footer = Object.assign(new LiveElement(), {
    className: 'roles-footer',
    content: explanation,
  });

  override render(): TemplateResult {
    return html`${lightAndDark(column)}${this.footer}`;
  }
}
