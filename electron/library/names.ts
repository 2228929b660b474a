import { InputError } from '../../shared/errors.ts';
import { quote } from '../../shared/text/words.ts';
import { MAX_NAME_LENGTH, name as nameSchema } from '../../shared/theme/schema/fields.ts';
import type { Store } from './store.ts';
import { findByName } from './summaries.ts';

export function checkLine(text: string, what: string, longest: number): string {
  const result = nameSchema.safeParse(text);
  if (result.success && result.data.length <= longest) return result.data;
  throw new InputError(`A ${what} is 1 to ${longest} characters on one line, and ${quote(text)} is not.`);
}

/** The name as it is stored, if it is valid and no theme but `owner` has it. */
export function claimName(store: Store, text: string, owner?: number): string {
  const name = checkLine(text, 'name', MAX_NAME_LENGTH);
  const holder = findByName(store, name);
  if (holder && holder.id !== owner)
    throw new InputError(`The library already has a theme named ${quote(holder.name)}.`);
  return name;
}

/** `name`, or the first of `name 2`, `name 3`… that no theme has. */
export function freeName(store: Store, name: string): string {
  const shortened = (room: number): string =>
    name
      .slice(0, MAX_NAME_LENGTH - room)
      .replace(/\p{Cs}$/u, '')
      .trim();
  let free = shortened(0);
  for (let number = 2; findByName(store, free); number++)
    free = `${shortened(`${number}`.length + 1)} ${number}`;
  return free;
}
