import { html, nothing, type TemplateResult } from 'lit';
import { isOneOf, keysOf, setIn } from '../../shared/objects.ts';
import { CUSTOM_ROLES, ROLES } from '../../shared/theme/roles.ts';
import { customReference, readReference, roleReference } from '../../shared/theme/tokens/references.ts';
import { colorField as fixedColorField } from '../color/color-field.ts';
import { select } from '../controls/choices.ts';
import { swatch } from '../controls/layout.ts';
import { controlId, nameOf } from '../controls/setting-row.ts';
import { editor } from '../stores/editor.ts';
import type { TokenSetting } from './field-row.ts';

const FIXED = 'fixed';
const NONE = '';

/** Every color that a token can refer to, as it is in the light scheme. */
function referableColors(): { value: string; label: string; color: string }[] {
  const { roles, custom } = editor.resolved.schemes.light;
  return [
    ...custom.flatMap(({ name, roles }) =>
      keysOf(CUSTOM_ROLES).map((role) => ({
        value: customReference(name, role),
        label: `${name} ${role}`,
        color: roles[role],
      })),
    ),
    ...ROLES.map((role) => ({ value: roleReference(role), label: role, color: roles[role] })),
  ];
}

/** @param inEffect what applies while the token sets no color of its own */
export function colorField(setting: TokenSetting, inEffect?: string): TemplateResult {
  const { path } = setting;
  const color = (editor.get(path) as string | undefined) ?? inEffect;
  const reference = readReference(color);
  const colors = referableColors();
  const shown = reference ? colors.find(({ value }) => value === color)?.color : color;
  const isListed = isOneOf(
    colors.map(({ value }) => value),
    color,
  );
  const choice = select<string>({
    id: controlId(path),
    label: nameOf(setting),
    value: color === undefined ? NONE : reference ? color : FIXED,
    options: [
      ...(color === undefined ? [{ value: NONE, label: 'None' }] : []),
      ...(color && reference && !isListed ? [{ value: color, label: reference.name }] : []),
      { value: FIXED, label: 'A fixed color' },
      ...colors,
    ],
    onChange: (value) => editor.set(path, value === FIXED ? (shown ?? '#000000') : value),
  });
  const fixed = (value: string): TemplateResult =>
    fixedColorField({
      label: `${nameOf(setting)} value`,
      value,
      fallback: value,
      allowsAlpha: true,
      apply: (picked) => setIn(editor.theme, path, picked),
    });
  const isFixed = color !== undefined && !reference;
  return html`<div class="token-color">
    ${isFixed ? nothing : swatch(shown ?? 'transparent')}${choice}${isFixed ? fixed(color) : nothing}
  </div>`;
}
