import type { Target } from './target.ts';

export const PLATFORM_TARGETS: Target[] = [];
