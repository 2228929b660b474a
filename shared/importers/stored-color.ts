import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import { InputError } from '../errors.ts';

/** A Flutter color as JSON stores it: text with alpha first, or its integer. A fault names the key. */
export function storedColor(key: string, value: unknown): Color {
  try {
    return parseColor(
      typeof value === 'number' ? value.toString(16).padStart(8, '0') : String(value),
      'first',
    ).color;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${key}: ${error.message}`) : error;
  }
}
