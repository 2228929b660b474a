import { sparse } from '../schema/fields.ts';

export const tokensSchema = sparse({});
