import * as z from 'zod';
import { shapeSchema } from '../shape/schema.ts';
import { FORMAT } from '../theme.ts';
import { tokensSchema } from '../tokens/schema.ts';
import { typeSchema } from '../type/schema.ts';
import { widgetsSchema } from '../widgets/schema.ts';
import { colorSchema } from './color.ts';
import { name, required } from './fields.ts';

export const themeSchema = required({
  format: z.literal(FORMAT, `must be ${FORMAT}`),
  name,
  color: colorSchema,
  type: typeSchema.optional(),
  shape: shapeSchema.optional(),
  widgets: widgetsSchema.optional(),
  tokens: tokensSchema.optional(),
});
