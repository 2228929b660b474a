import type * as z from 'zod';
import type { Color } from '../color/color.ts';
import type { themeSchema } from './schema/index.ts';

export const FORMAT = 1;

/** What the user set, and nothing derived. Treated as immutable everywhere. */
export type Theme = z.output<typeof themeSchema>;

/** The smallest theme, which equals Flutter's `ColorScheme.fromSeed`. */
export const seedTheme = (name: string, primary: Color): Theme => ({
  format: FORMAT,
  name,
  color: { primary },
});

/** A theme made in the window, which keeps its brand color. */
export const newTheme = (name: string, primary: Color = '#0B5FA5'): Theme => ({
  format: FORMAT,
  name,
  color: { primary, keep: ['primary'] },
});

export const isMaterial2 = (theme: Theme): boolean => theme.shape?.material === 2;

export const isFlex = (theme: Theme): boolean => theme.color.method === 'flex';
