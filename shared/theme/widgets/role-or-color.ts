import { parseColor, tryParseColor, type AlphaPosition } from '../../color/parse.ts';
import { InputError } from '../../errors.ts';
import { quote } from '../../text/words.ts';
import { ROLES } from '../roles.ts';

/** The stored form of a color option: a role's name, or a color. */
export function readRoleOrColor(text: string, alpha?: AlphaPosition): string {
  const role = ROLES.find((name) => name.toLowerCase() === text.toLowerCase());
  if (role) return role;
  if (/^[a-z]+$/i.test(text) && !tryParseColor(text, alpha))
    throw new InputError(`${quote(text)} is neither a role, like "primaryContainer", nor a color.`);
  return parseColor(text, alpha).color;
}
