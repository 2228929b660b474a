import type { Theme } from '../theme.ts';

export type ResolvedTokens = NonNullable<Theme['tokens']>;

export const resolveTokens = (theme: Theme): ResolvedTokens => theme.tokens ?? {};
