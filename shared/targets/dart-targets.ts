import type { Target } from './target.ts';

export const DART_TARGETS: Target[] = [];
