import { oneOf, sparse } from '../schema/fields.ts';

export const shapeSchema = sparse({ material: oneOf([2, 3]) });
