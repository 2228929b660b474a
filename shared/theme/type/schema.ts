import { sparse } from '../schema/fields.ts';

export const typeSchema = sparse({});
