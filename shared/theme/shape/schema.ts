import * as z from 'zod';
import { keysOf } from '../../objects.ts';
import { numberIn, oneOf, sparse } from '../schema/fields.ts';
import type { Radius } from '../widgets/row.ts';
import { RADII } from '../widgets/table.ts';
import { DENSITIES, MAX_RADIUS } from './options.ts';

const radius = numberIn(0, MAX_RADIUS);
const radiusOrPill = z.union(
  [radius, z.literal('pill')],
  `must be "pill" or a number from 0 to ${MAX_RADIUS}`,
);

const radii: Record<string, z.ZodType<Radius>> = Object.fromEntries(
  RADII.map(({ path, row }) => [path.at(-1), 'allowsPill' in row ? radiusOrPill : radius]),
);

export const shapeSchema = sparse({
  material: oneOf([2, 3]),
  density: oneOf(keysOf(DENSITIES)),
  radius,
  radii: sparse(radii),
});
