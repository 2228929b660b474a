import type * as z from 'zod';
import { each, name, numberIn, oneOf, sparse } from '../schema/fields.ts';
import { FAMILY_KEYS, TEXT_STYLES, TYPE_RANGES, WEIGHTS } from './styles.ts';

const ranged = (key: keyof typeof TYPE_RANGES): z.ZodNumber =>
  numberIn(TYPE_RANGES[key].min, TYPE_RANGES[key].max);

const textStyle = sparse({
  size: ranged('size'),
  weight: oneOf(WEIGHTS),
  lineHeight: ranged('lineHeight'),
  letterSpacing: ranged('letterSpacing'),
}).meta({ id: 'textStyle' });

export const typeSchema = sparse({
  ...each(FAMILY_KEYS, name),
  scale: ranged('scale'),
  styles: sparse(each(TEXT_STYLES, textStyle)),
});

export type TypeSettings = z.output<typeof typeSchema>;
