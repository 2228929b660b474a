import { html, type TemplateResult } from 'lit';
import { isOneOf } from '../../shared/objects.ts';
import { ROLES, type Mode } from '../../shared/theme/roles.ts';
import { CLEAR, roleInk } from '../../shared/theme/widgets/ink.ts';
import { resolvedRow } from '../../shared/theme/widgets/resolve.ts';
import type { Ink } from '../../shared/theme/widgets/row.ts';
import type { Entry } from '../../shared/theme/widgets/table.ts';
import { boundColor, colorField } from '../color/color-field.ts';
import { arrowTarget } from '../controls/choices.ts';
import { swatch } from '../controls/layout.ts';
import { showPopover } from '../controls/popover.ts';
import { controlId, nameOf, settingRow, type Setting } from '../controls/setting-row.ts';
import { nameOfInk, provenanceOf } from '../preview/inspection/explain.ts';
import { cssColor } from '../preview/material/variables.ts';
import { editor } from '../stores/editor.ts';
import { shownScheme } from '../stores/viewing.ts';

const swatches = (inks: Ink[]): TemplateResult =>
  html`<span class="swatches">${inks.map((ink) => swatch(cssColor(ink)))}</span>`;

function moveAmongRoles(event: KeyboardEvent): void {
  const buttons = Array.from((event.currentTarget as HTMLElement).querySelectorAll('button'));
  const next =
    buttons[arrowTarget(event.key, buttons.indexOf(event.target as HTMLButtonElement), buttons.length) ?? -1];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

function chooser(setting: Setting, modes: readonly Mode[], current: Ink, close: () => void): TemplateResult {
  const choose = (value: string): void => {
    editor.set(setting.path, value);
    close();
  };
  const given = editor.get(setting.path) as string | undefined;
  return html`
    <div class="role-chooser">
      <div class="role-list" role="listbox" aria-label="Roles" @keydown=${moveAmongRoles}>
        ${ROLES.map((role) => {
          const isStop = role === (current.role ?? ROLES[0]);
          return html`
            <button
              type="button"
              role="option"
              aria-selected=${role === current.role}
              tabindex=${isStop ? 0 : -1}
              ?autofocus=${isStop}
              @click=${() => choose(role)}
            >
              ${swatches(modes.map((mode) => roleInk(editor.resolved.schemes[shownScheme(mode)], role)))}${role}
            </button>
          `;
        })}
      </div>
      <div class="setting-control">
        ${colorField({
          ...boundColor({
            ...setting,
            fallback: cssColor(current),
            allowsAlpha: true,
            placeholder: 'or a fixed color',
          }),
          id: undefined,
          label: 'Fixed color',
          value: isOneOf(ROLES, given) ? undefined : given,
        })}
      </div>
    </div>
  `;
}

/** A role, which follows the scheme, or a fixed color. */
export function colorOption(
  setting: Setting,
  entry: Entry,
  modes: readonly [Mode, ...Mode[]],
): TemplateResult {
  const rowIn = (mode: Mode): ReturnType<typeof resolvedRow> =>
    resolvedRow(editor.resolved.widgets[shownScheme(mode)], entry);
  const inks = modes.map(rowIn) as Ink[];
  const shortName = (ink: Ink): string =>
    ink.role ? nameOfInk(ink) : ink.value === CLEAR ? 'None' : ink.value;
  const name = [...new Set(inks.map(shortName))].join(' / ');
  const open = ({ currentTarget }: Event): Promise<unknown> =>
    showPopover(currentTarget as HTMLElement, { label: nameOf(setting) }, (close) =>
      chooser(setting, modes, rowIn(modes[0]) as Ink, close),
    );
  return settingRow(
    setting,
    html`
      <button
        type="button"
        class="color-option"
        id=${controlId(setting.path)}
        aria-label="${nameOf(setting)}: ${name}"
        aria-haspopup="dialog"
        title="${name}. ${provenanceOf(rowIn(modes[0]))}"
        ?disabled=${setting.disabled}
        @click=${open}
      >
        ${swatches(inks)}<span class="ellipsis"><bdi dir="ltr">${name}</bdi></span>
      </button>
    `,
  );
}
