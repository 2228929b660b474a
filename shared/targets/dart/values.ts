import { channelsOf, isWide, type Color } from '../../color/color.ts';
import { argbOf } from '../../color/format.ts';
import { recordOf, round } from '../../objects.ts';
import type { ResolvedRoles } from '../../theme/resolve-scheme.ts';
import { modeOf, ROLES, type Role, type SchemeId } from '../../theme/roles.ts';
import { construct, type Code } from './syntax.ts';

export const number = (value: number): string => String(round(value, 6));

/** A string literal. Characters that cannot be seen, or that reorder text, are written as escapes. */
export function string(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text
    .replace(new RegExp(`[\\\\$${quote}]`, 'g'), '\\$&')
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (letter) => `\\u{${letter.codePointAt(0)?.toString(16)}}`);
  return quote + escaped + quote;
}

export function color(value: Color): Code {
  if (!isWide(value)) return construct('Color', {}, `0x${argbOf(value)}`);
  const { alpha, r, g, b } = channelsOf(value);
  return construct('Color.from', {
    alpha: number(alpha),
    red: number(r),
    green: number(g),
    blue: number(b),
    colorSpace: 'ColorSpace.displayP3',
  });
}

/** A role's color at its full gamut. */
export const roleColor = <R extends string>({ roles, wide }: ResolvedRoles<R>, role: R): Code =>
  color(wide[role] ?? roles[role]);

export const optional = <T>(value: T | undefined, write: (value: T) => Code): Code | undefined =>
  value === undefined ? undefined : write(value);

/** For a parameter whose default is 0. */
export const nonZero = (value: number): string | undefined => (value ? number(value) : undefined);

export function edgeInsets({
  left,
  top,
  right,
  bottom,
}: Record<'left' | 'top' | 'right' | 'bottom', number>): Code {
  if (left !== right || top !== bottom)
    return construct('EdgeInsets.fromLTRB', {}, ...[left, top, right, bottom].map(number));
  if (left !== top)
    return construct('EdgeInsets.symmetric', { horizontal: nonZero(left), vertical: nonZero(top) });
  return left ? construct('EdgeInsets.all', {}, number(left)) : 'EdgeInsets.zero';
}

export const radius = (value: number): Code =>
  value ? construct('Radius.circular', {}, number(value)) : 'Radius.zero';

export function colorScheme(schemes: Record<SchemeId, ResolvedRoles<Role>>, scheme: SchemeId): Code {
  const roles = recordOf(ROLES, (role) => roleColor(schemes[scheme], role));
  return construct('ColorScheme', { brightness: `Brightness.${modeOf(scheme)}`, ...roles });
}
