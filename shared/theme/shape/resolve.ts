import type { Theme } from '../theme.ts';

export interface ResolvedShape {
  material: 2 | 3;
}

export const resolveShape = (theme: Theme): ResolvedShape => ({ material: theme.shape?.material ?? 3 });
