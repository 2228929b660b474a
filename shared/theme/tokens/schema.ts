import * as z from 'zod';
import { parseColor } from '../../color/parse.ts';
import { mapValues } from '../../objects.ts';
import { listOfValues, name, numberIn, oneOf, required, sparse, textField } from '../schema/fields.ts';
import {
  ALIGNMENTS,
  GRADIENT_TYPES,
  LAYER_FIELDS,
  MAX_TOKENS_OF_A_KIND,
  STOP_FIELDS,
  TOKEN_FIELDS,
  type NumberField,
} from './kinds.ts';
import { REFERENCE } from './references.ts';

// Only the form of a reference is checked here. One that leads nowhere must not stop a draft from
// being stored and opened: `tokenFaults` reports it.

const reference = (error: string): z.ZodString => z.string(error).regex(REFERENCE, error);

const plainNumber = ({ min, max }: NumberField): z.ZodNumber => numberIn(min, max);

function numberOrReference(field: NumberField): z.ZodType<number | string> {
  const allowed = field.choices
    ? `one of ${field.choices.join(', ')}`
    : `a number from ${field.min} to ${field.max}`;
  const error = `must be ${allowed}, or a reference like "{${field.refers[0]}.name}"`;
  const literal = field.choices
    ? oneOf(field.choices)
    : z.number(error).min(field.min, error).max(field.max, error);
  return z.union([literal, reference(error)], error);
}

const color = textField('a color like "#0B5FA5", or a reference like "{role.primary}"', (text) =>
  REFERENCE.test(text) ? text : parseColor(text, 'last').color,
).meta({ id: 'tokenColor' });

const opacity = plainNumber(LAYER_FIELDS.opacity);

function listOfLength<T extends z.ZodType>(
  item: T,
  { min, max }: { min: number; max: number },
): z.ZodArray<T> {
  const error = `must be a list of ${min} to ${max} items`;
  return listOfValues(item).min(min, error).max(max, error);
}

const tokensOf = <T extends z.ZodType>(token: T): z.ZodArray<T> =>
  listOfLength(token, { min: 0, max: MAX_TOKENS_OF_A_KIND });

const numberToken = required({ name, value: numberOrReference(TOKEN_FIELDS.spacing.value) });

const numberTokens = ({ value }: { value: NumberField }): z.ZodArray<typeof numberToken> =>
  tokensOf(numberToken.extend({ value: numberOrReference(value) }));

const composite = sparse({
  base: reference('must be a reference to a token of the same kind, like "{shadows.card}"'),
}).extend({ name });

const { x, y, blur, spread } = LAYER_FIELDS;
const layer = sparse({ opacity, ...mapValues({ x, y, blur, spread }, numberOrReference) }).extend({ color });
const stop = sparse({ opacity, position: plainNumber(STOP_FIELDS.position) }).extend({ color });

const { textStyles, borders, shadows, gradients, insets, breakpoints } = TOKEN_FIELDS;

const textStyle = sparse({
  family: name,
  size: numberOrReference(textStyles.size),
  weight: numberOrReference(textStyles.weight),
  lineHeight: plainNumber(textStyles.lineHeight),
  letterSpacing: plainNumber(textStyles.letterSpacing),
  color,
  opacity,
});
const border = sparse({ width: numberOrReference(borders.width), color, opacity });
const shadow = sparse({ layers: listOfLength(layer, shadows.layers) });
const gradient = sparse({
  type: oneOf(GRADIENT_TYPES),
  begin: oneOf(ALIGNMENTS),
  stops: listOfLength(stop, gradients.stops),
});

export const tokensSchema = sparse({
  spacing: numberTokens(TOKEN_FIELDS.spacing),
  radii: numberTokens(TOKEN_FIELDS.radii),
  insets: tokensOf(composite.extend(sparse(mapValues(insets, numberOrReference)).shape)),
  textStyles: tokensOf(composite.extend(textStyle.shape)),
  fontWeights: numberTokens(TOKEN_FIELDS.fontWeights),
  borders: tokensOf(composite.extend(border.shape)),
  shadows: tokensOf(composite.extend(shadow.shape)),
  gradients: tokensOf(composite.extend(gradient.shape)),
  durations: numberTokens(TOKEN_FIELDS.durations),
  breakpoints: tokensOf(composite.extend(sparse(mapValues(breakpoints, numberOrReference)).shape)),
});

export type TokenSettings = z.output<typeof tokensSchema>;
