import { sparse } from '../schema/fields.ts';

export const widgetsSchema = sparse({});
