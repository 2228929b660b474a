import { InputError } from '../../shared/errors.ts';
import { isName, NAME_RULE } from '../../shared/text/words.ts';

/** A text field could otherwise take a name that the library would refuse to store. */
export function checkedName(text: string): string {
  if (isName(text)) return text;
  throw new InputError(`A name is ${NAME_RULE}.`);
}
