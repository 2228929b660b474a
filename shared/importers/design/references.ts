import type { Color } from '../../color/color.ts';
import { parseColor, type AlphaPosition } from '../../color/parse.ts';
import { InputError } from '../../errors.ts';
import { MAX_NESTING } from '../../text/json.ts';
import { quote } from '../../text/words.ts';
import { faultAt, type Place, type Unread } from './named-color.ts';

/** Evaluates each definition once, and refuses those that lead back to themselves or on without end. */
export function followingReferences<D extends { name: string }, V>(
  placeOf: (definition: D) => Place,
  evaluate: (definition: D, valueOf: (other: D) => V) => V,
): (definition: D) => V {
  const values = new Map<D, V>();
  const open = new Set<D>();
  return function valueOf(definition: D): V {
    if (values.has(definition)) return values.get(definition) as V;
    if (open.has(definition)) {
      const names = [...open].slice([...open].indexOf(definition)).map(({ name }) => quote(name));
      const steps = [...names.slice(0, 5), ...(names.length > 5 ? ['…'] : []), names[0]];
      throw faultAt(placeOf(definition), `these refer to each other in a cycle: ${steps.join(' → ')}.`);
    }
    if (open.size > MAX_NESTING) {
      const cause = `${quote(definition.name)} is in a chain of references longer than the limit of ${MAX_NESTING}.`;
      throw faultAt(placeOf(definition), cause);
    }
    open.add(definition);
    const value = evaluate(definition, valueOf);
    open.delete(definition);
    values.set(definition, value);
    return value;
  };
}

export const undefinedReference = (name: string): Unread => ({
  cause: `It refers to ${quote(name)}, which these files do not define.`,
});

export function readLiteral(text: string, alpha: AlphaPosition): Color | Unread {
  try {
    return parseColor(text, alpha).color;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { cause: error.message, isBroken: /^\s*(#|rgba?\([\d\s,.]*\)\s*$)/i.test(text) };
  }
}
