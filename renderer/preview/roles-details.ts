import { html, nothing, type TemplateResult } from 'lit';
import type { Color } from '../../shared/color/color.ts';
import { NOTATIONS } from '../../shared/color/format.ts';
import type { Hex } from '../../shared/color/rgb.ts';
import { isOneOf, type Path } from '../../shared/objects.ts';
import { listOf, spaced } from '../../shared/text/words.ts';
import { overridePath } from '../../shared/theme/audit/pairs.ts';
import type { ResolvedRoles } from '../../shared/theme/resolve-scheme.ts';
import { ROLES, type CustomRole, type Role, type SchemeId } from '../../shared/theme/roles.ts';
import { widgetsUsing } from '../../shared/theme/widgets/usage.ts';
import { colorSetting } from '../color/color-field.ts';
import { copyAsButton } from '../color/reading.ts';
import { swatch } from '../controls/layout.ts';
import { showPopover } from '../controls/popover.ts';
import { copyText } from '../controls/toast.ts';
import { editor } from '../stores/editor.ts';

/** A role of one scheme, or a role of the custom color at that index. */
export type RoleAt = { scheme: SchemeId } & (
  { role: Role; custom?: undefined } | { role: CustomRole; custom: number }
);

interface RoleFacts {
  name: string;
  hex: Hex;
  /** Display P3 where the role is. */
  color: Color;
  origin: string;
  isKept: boolean;
  path: Path;
}

/** Nothing for a custom color that has just been removed. */
export function factsOf(at: RoleAt): RoleFacts | undefined {
  const scheme = editor.resolved.schemes[at.scheme];
  const owner = (at.custom === undefined ? scheme : scheme.custom[at.custom]) as
    (ResolvedRoles<string> & { name?: string }) | undefined;
  const hex = owner?.roles[at.role];
  if (!hex) return undefined;
  return {
    name: owner.name ? `${owner.name} ${at.role}` : at.role,
    hex,
    color: owner.wide[at.role] ?? hex,
    origin: owner.origins[at.role] ?? '',
    isKept: owner.kept.includes(at.role),
    path: overridePath(at.scheme, at),
  };
}

export function usageOf({ role, scheme }: RoleAt): string {
  if (!isOneOf(ROLES, role)) return 'For your own widgets.';
  const labels = widgetsUsing(role, editor.resolved.widgets[scheme]).map(({ label }) => label);
  return labels.length > 0 ? `Used by ${listOf(labels)}.` : 'No Material widget uses it in this theme.';
}

function details(at: RoleAt): unknown {
  const facts = factsOf(at);
  if (!facts) return nothing;
  const { name, hex, color, origin, path } = facts;
  const copy = (notation: string): TemplateResult => {
    const text = NOTATIONS[notation]?.(color) ?? color;
    return html`<button type="button" class="button small" title=${text} @click=${() => copyText(text)}>
      Copy ${notation === 'Hex' ? 'hex' : 'for Flutter'}
    </button>`;
  };
  return html`<div class="role-details">
    <div class="row">
      ${swatch(color)}
      <h2 class="ellipsis">${name}</h2>
      <code class="aside selectable">${hex}</code>
    </div>
    <p class="note">${origin}${color === hex ? '' : ` It is ${color}, with that sRGB fallback.`}</p>
    <div class="row">
      ${copy('Hex')}${copy(color === hex ? 'Flutter' : 'Color.from')} ${copyAsButton(color)}
    </div>
    ${colorSetting({ label: 'Override', name: `${name} override`, hint: `Only in ${spaced(at.scheme)}.`, path, fallback: color, allowsAlpha: true, placeholder: 'none' })}
    <p class="note">${usageOf(at)}</p>
  </div>`;
}

export const showRoleDetails = (anchor: HTMLElement, at: RoleAt): Promise<unknown> =>
  showPopover(anchor, { label: `${factsOf(at)?.name} in ${spaced(at.scheme)}` }, () => details(at));
