import type { Arguments } from '../../recipes/arguments.ts';
import { gapOf, is, memberName, settled, type Named, type Value } from './values.ts';

/** Flutter's and Flex's enums, which are passed on by the name of their value. */
const ENUM_VALUE = /^(SchemeColor|VisualDensity|TabBarIndicatorSize|Navigation\w+)\.\w+$/;

function plain(given: Value, depth: number): unknown {
  const value = settled(given);
  if (typeof value !== 'object') return value;
  if (is('color', value)) return value.color;
  if (is('flex', value)) return value.colors ?? value.tones;
  if (is('reference', value))
    return !gapOf(value) || ENUM_VALUE.test(value.path) ? memberName(value) : undefined;
  return is('instance', value) && depth === 0 ? plainArguments(value.named, depth + 1) : undefined;
}

/** The arguments that are known, as plain data. */
export function plainArguments(named: Named, depth = 0): Arguments {
  const entries = Object.entries(named).map(([name, value]) => [name, plain(value, depth)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
