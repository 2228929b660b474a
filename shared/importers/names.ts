import { ROLES, type Role } from '../theme/roles.ts';
import { MAX_NAME_LENGTH } from '../theme/schema/fields.ts';
import { nameKey } from '../text/words.ts';

// eslint-disable-next-line no-control-regex -- text copied from a terminal has these
const TERMINAL_STYLE = /\x1b\[[\d;]*m/g;

/** Any text as a name that a theme can hold. It is empty if the text had nothing to show. */
export function cleanName(text: string): string {
  const oneLine = text
    .replace(TERMINAL_STYLE, '')
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .trim();
  // The margin leaves room for a number.
  const short = oneLine.length > MAX_NAME_LENGTH ? oneLine.slice(0, MAX_NAME_LENGTH - 8) : oneLine;
  return short.replace(/\p{Cs}/gu, '').trim();
}

/** Hands out clean names, and numbers those that were handed out before. */
export function uniqueNames(fallback: string): (name: string) => string {
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    const name = cleanName(wanted) || cleanName(fallback) || 'Theme';
    let number = lastNumbers.get(nameKey(name)) ?? 1;
    let unique = name;
    while (lastNumbers.has(nameKey(unique)))
      unique = `${cleanName(name.slice(0, MAX_NAME_LENGTH - 8))} ${++number}`;
    lastNumbers.set(nameKey(unique), 1).set(nameKey(name), number);
    return unique;
  };
}

/** `brands/harbor.theme.json` as `harbor`. */
export const stemOf = (path: string): string =>
  path.slice(path.lastIndexOf('/') + 1).replace(/(\.(theme|tokens|resolver|url))?\.[a-z]\w*$/i, '');

/** A name without case and separators, so that `on_primary`, `on-primary` and `OnPrimary` are one. */
export const looseKey = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const ROLES_BY_KEY = new Map<string, Role>([
  ...ROLES.map((role) => [looseKey(role), role] as const),
  ['inverseonsurface', 'onInverseSurface'],
  ['surfacetintcolor', 'surfaceTint'],
]);

/** Flutter's role for a name in any spelling. */
export const roleNamed = (name: string): Role | undefined => ROLES_BY_KEY.get(looseKey(name));

/** Roles that Flutter has retired, and the role that took each one's place. */
export const RETIRED_ROLES: Record<string, Role> = {
  background: 'surface',
  onbackground: 'onSurface',
  surfacevariant: 'surfaceContainerHighest',
  primaryvariant: 'primaryContainer',
  secondaryvariant: 'secondaryContainer',
};
