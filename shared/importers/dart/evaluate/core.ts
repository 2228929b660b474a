import { own } from '../../../objects.ts';
import { areEqual, is, listValue, type Call, type Instance, type Kind, type Value } from './values.ts';

// The operators and members of dart:core that people use to turn text into colors. Each gives nothing when it cannot tell.

export const LONGEST_VALUE = 10_000;

const bitwise =
  (apply: (a: bigint, b: bigint) => bigint) =>
  (a: number, b: number): number =>
    Number.isSafeInteger(a) && Number.isSafeInteger(b) ? Number(apply(BigInt(a), BigInt(b))) : NaN;

const ARITHMETIC: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '~/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => ((a % b) + Math.abs(b)) % b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '|': bitwise((a, b) => a | b),
  '&': bitwise((a, b) => a & b),
  '^': bitwise((a, b) => a ^ b),
  '<<': bitwise((a, b) => a << (b & 63n)),
  '>>': bitwise((a, b) => a >> (b & 63n)),
  '>>>': bitwise((a, b) => a >> (b & 63n)),
};

export function operate(operator: string, left: Value, right: Value): Value | undefined {
  if (operator === '==' || operator === '!=') {
    const equal = areEqual(left, right);
    return equal === undefined ? undefined : equal === (operator === '==');
  }
  if (typeof left === 'string' && typeof right === 'string' && operator === '+') return left + right;
  if (typeof left === 'string' && typeof right === 'number' && operator === '*')
    return right >= 0 && right < 100 ? left.repeat(right) : undefined;
  if (typeof left !== 'number' || typeof right !== 'number') return undefined;
  return own(ARITHMETIC, operator)?.(left, right);
}

export function parseInteger({ positional: [text], named: { radix } }: Call): number | undefined {
  if (typeof text !== 'string') return undefined;
  if (radix === 16) return /^[\da-f]+$/i.test(text.trim()) ? parseInt(text, 16) : undefined;
  return (radix ?? 10) === 10 && /^(0x[\da-f]+|-?\d+)$/i.test(text.trim()) ? Number(text) : undefined;
}

export function textOf(value: Value): string | undefined {
  if (is('instance', value) && value.type === 'StringBuffer') return textOf(value.positional[0] ?? '');
  return typeof value === 'object' ? undefined : String(value);
}

function stringMember(text: string, name: string, [a, b]: Value[]): Value | undefined {
  const bare: Record<string, Value> = {
    length: text.length,
    isEmpty: text === '',
    isNotEmpty: text !== '',
    trim: text.trim(),
    toUpperCase: text.toUpperCase(),
    toLowerCase: text.toLowerCase(),
  };
  if (a === undefined) return own(bare, name);
  if (typeof a === 'number') {
    if (name === 'substring') return text.slice(a, typeof b === 'number' ? b : undefined);
    if (typeof b !== 'string' || a > LONGEST_VALUE) return undefined;
    return name === 'padLeft' ? text.padStart(a, b) : name === 'padRight' ? text.padEnd(a, b) : undefined;
  }
  if (typeof a !== 'string') return undefined;
  if (name === 'split') return listValue(text.split(a));
  if (typeof b !== 'string')
    return own(
      { startsWith: text.startsWith(a), endsWith: text.endsWith(a), contains: text.includes(a) },
      name,
    );
  if (name === 'replaceFirst') return text.replace(a, () => b);
  return name === 'replaceAll' && b.length < 100 ? text.replaceAll(a, () => b) : undefined;
}

function numberMember(number: number, name: string, [a, b]: Value[]): Value | undefined {
  if (name === 'toRadixString') return a === 16 ? number.toString(16) : undefined;
  if (name === 'clamp')
    return typeof a === 'number' && typeof b === 'number' ? Math.min(b, Math.max(a, number)) : undefined;
  const round = Math.sign(number) * Math.round(Math.abs(number));
  const results = { round, toInt: Math.trunc(number), floor: Math.floor(number), ceil: Math.ceil(number) };
  return own({ ...results, toDouble: number, abs: Math.abs(number) }, name);
}

export function itemAt({ items }: Kind<'collection'>, index: Value): Value | undefined {
  if (items[0]?.key === undefined) return typeof index === 'number' ? items[index]?.value : undefined;
  return items.find(({ key = null }) => areEqual(key, index))?.value;
}

function collectionMember(
  { items }: Kind<'collection'>,
  name: string,
  [a = null]: Value[],
): Value | undefined {
  if (name === 'contains') return items.some(({ value }) => areEqual(value, a));
  if (['values', 'toList', 'toSet'].includes(name)) return listValue(items.map(({ value }) => value));
  const results = { first: items[0]?.value, last: items.at(-1)?.value, length: items.length };
  return own({ ...results, isEmpty: items.length === 0, isNotEmpty: items.length > 0 }, name);
}

function write(buffer: Instance, [addition = null]: Value[]): null {
  const [before, added] = [textOf(buffer), textOf(addition)];
  const isKnown = before !== undefined && added !== undefined && before.length < LONGEST_VALUE;
  buffer.positional = [isKnown ? before + added : listValue([])];
  return null;
}

/** A getter's value or a method's result. */
export function coreMember(target: Value, name: string, args: Value[]): Value | undefined {
  if (name === 'toString') return textOf(target);
  if (typeof target === 'string') return stringMember(target, name, args);
  if (typeof target === 'number') return numberMember(target, name, args);
  if (is('collection', target)) return collectionMember(target, name, args);
  const isBuffer = is('instance', target) && target.type === 'StringBuffer';
  return isBuffer && name === 'write' ? write(target, args) : undefined;
}
