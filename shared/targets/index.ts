import { InputError } from '../errors.ts';
import { listOf, quote } from '../text/words.ts';
import { DART_TARGETS } from './dart-targets.ts';
import { PLATFORM_TARGETS } from './platform-targets.ts';
import type { Target } from './target.ts';

export const TARGETS: readonly Target[] = [...DART_TARGETS, ...PLATFORM_TARGETS];

export function findTarget(id: string): Target {
  const found = TARGETS.find((target) => target.id === id.trim().toLowerCase());
  if (found) return found;
  throw new InputError(
    `There is no target ${quote(id)}. The targets are ${listOf(TARGETS.map((target) => target.id))}.`,
  );
}
