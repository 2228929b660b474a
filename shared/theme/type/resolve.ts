import type { Theme } from '../theme.ts';

export type ResolvedType = NonNullable<Theme['type']>;

export const resolveType = (theme: Theme): ResolvedType => theme.type ?? {};
