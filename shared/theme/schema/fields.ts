import * as z from 'zod';
import { isOpaque, opaque } from '../../color/color.ts';
import { opacityPercent, parseColor } from '../../color/parse.ts';
import { InputError } from '../../errors.ts';
import { recordOf } from '../../objects.ts';
import { isName, listOf, MAX_NAME_LENGTH, NAME_RULE } from '../../text/words.ts';

// Each field's error says what it allows; `parseTheme` adds the key and the value found.
const allows = (what: string): { error: string } => ({ error: `must be ${what}` });

export const flag = z.boolean(allows('true or false'));

export function numberIn(min: number, max: number): z.ZodNumber {
  const error = allows(`a number from ${min} to ${max}`);
  return z.number(error).min(min, error).max(max, error);
}

export function integerIn(min: number, max: number): z.ZodNumber {
  const error = allows(`a whole number from ${min} to ${max}`);
  return z.number(error).int(error).min(min, error).max(max, error);
}

export const oneOf = <const T extends string | number>(choices: readonly T[]): z.ZodLiteral<T> =>
  z.literal(choices, allows(`one of ${listOf(choices.map(String), 'or')}`));

export const listOfValues = <T extends z.ZodType>(item: T): z.ZodArray<T> =>
  z.array(item, allows('a list, in [ ]'));

export const name = z
  .string(allows(NAME_RULE))
  .trim()
  .refine(isName, allows(NAME_RULE))
  .meta({ minLength: 1, maxLength: MAX_NAME_LENGTH });

export { MAX_NAME_LENGTH };

type Sparse<S extends z.ZodRawShape> = z.ZodObject<{ [K in keyof S]: z.ZodOptional<S[K]> }, z.core.$strict>;

export const required = <S extends z.ZodRawShape>(shape: S): z.ZodObject<S, z.core.$strict> =>
  z.strictObject(shape, allows('an object, in { }'));

/** An object whose keys may all be left out. */
export const sparse = <S extends z.ZodRawShape>(shape: S): Sparse<S> =>
  required(shape).partial() as Sparse<S>;

export const each = <K extends string, T extends z.ZodType>(keys: readonly K[], value: T): Record<K, T> =>
  recordOf(keys, () => value);

/** Text that `read` turns into its stored form, or refuses with an `InputError`. */
export function textField(what: string, read: (text: string) => string): z.ZodType<string, string> {
  return z.string(allows(what)).transform((text, context) => {
    try {
      return read(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
      return z.NEVER;
    }
  });
}

const A_COLOR = 'a color in quotes, like "#0B5FA5"';

export const color = textField(A_COLOR, (text) => parseColor(text, 'last').color).meta({ id: 'color' });

export const brandColor = textField(A_COLOR, (text) => {
  const given = parseColor(text, 'last').color;
  if (isOpaque(given)) return given;
  const alphaFirst = parseColor(text, 'first').color;
  const advice = isOpaque(alphaFirst)
    ? `A theme file reads alpha last; for Flutter's order, write ${alphaFirst}.`
    : `Without alpha it is ${opaque(given)}.`;
  throw new InputError(
    `A brand color is opaque, and this one has ${opacityPercent(given)}% alpha. ${advice}`,
  );
}).meta({ id: 'opaqueColor' });
