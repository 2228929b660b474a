import { isOneOf, keysOf } from '../../objects.ts';
import { CUSTOM_ROLES, type CustomRole, type Role } from '../roles.ts';
import type { TextStyleName } from '../type/styles.ts';
import type { TokenKind } from './kinds.ts';

/** `{spacing.md}`, `{role.primary}`, `{custom.Success.container}` or `{type.bodyLarge}`. */
export type Reference = string;

/** The name is everything after the first dot, so it can hold dots and braces of its own. */
export const REFERENCE = /^\{([A-Za-z]+)\.(.+)\}$/;

export const tokenReference = (kind: TokenKind, name: string): Reference => `{${kind}.${name}}`;

export const roleReference = (role: Role): Reference => `{role.${role}}`;

export const customReference = (name: string, role: CustomRole): Reference => `{custom.${name}.${role}}`;

export const typeReference = (style: TextStyleName): Reference => `{type.${style}}`;

export function readReference(value: unknown): { group: string; name: string } | undefined {
  const [, group, name] = (typeof value === 'string' && REFERENCE.exec(value)) || [];
  return group && name ? { group, name } : undefined;
}

/** Splits the name in a reference to a custom color. */
export function readCustomName(text: string): { name: string; role: CustomRole } | undefined {
  const [, name, role] = /^(.+)\.(\w+)$/.exec(text) ?? [];
  return name && isOneOf(keysOf(CUSTOM_ROLES), role) ? { name, role } : undefined;
}
