/** The keys that lead to a value inside a JSON document. */
export type Path = readonly (string | number)[];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const keysOf = <T extends object>(object: T): (keyof T & string)[] =>
  Object.keys(object) as (keyof T & string)[];

export const entriesOf = <K extends string, V>(object: Partial<Record<K, V>> | undefined): [K, V][] =>
  Object.entries(object ?? {}).filter(([, value]) => value !== undefined) as [K, V][];

export function recordOf<K extends string | number, V>(
  keys: readonly K[],
  valueOf: (key: K) => V,
): Record<K, V> {
  const record = {} as Record<K, V>;
  // A loop, as this runs for every role of every scheme. The keys are ours, so none is `__proto__`.
  for (const key of keys) record[key] = valueOf(key);
  return record;
}

export const mapValues = <K extends string, V, W>(
  object: Partial<Record<K, V>> | undefined,
  convert: (value: V, key: K) => W,
): Record<K, W> =>
  Object.fromEntries(entriesOf(object).map(([key, value]) => [key, convert(value, key)])) as Record<K, W>;

export const isOneOf = <T extends string>(choices: readonly T[], value: unknown): value is T =>
  choices.includes(value as T);

/** Looks up a name that a user wrote, which must not find `constructor` and its kin. */
export const own = <V>(object: Readonly<Record<string, V>> | undefined, key: string): V | undefined =>
  object && Object.hasOwn(object, key) ? object[key] : undefined;

export function getIn(root: unknown, path: Path): unknown {
  let node = root;
  for (const key of path) {
    if (typeof node !== 'object' || !node) return undefined;
    node = own(node as Record<string, unknown>, String(key));
  }
  return node;
}

/** A copy with one value replaced. `undefined` removes it, along with each parent that this empties. */
export function setIn<T>(root: T, path: Path, value: unknown): T {
  const [key, ...rest] = path;
  if (key === undefined) return value as T;
  const child = setIn(getIn(root, [key]), rest, value);
  const isGone = child === undefined || (value === undefined && Object.keys(child as object).length === 0);
  if (Array.isArray(root) && typeof key === 'number') {
    return (isGone ? root.toSpliced(key, 1) : root.toSpliced(key, 1, child)) as T;
  }
  if (!isGone) return { ...root, [key]: child };
  return Object.fromEntries(Object.entries(root ?? {}).filter(([name]) => name !== key)) as T;
}

/** Equality of JSON values, whatever the order of keys. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => isEqual(getIn(a, [key]), getIn(b, [key])));
}

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

export const round = (value: number, digits: number): number => Number(value.toFixed(digits)) || 0;

/** Remembers a result for as long as its argument, which must not change, is alive. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as V;
  };
}

/** Remembers results by key, and starts afresh after `most`, so that a long drag cannot grow it without bound. */
export function boundedCache<V>(most: number): (key: string, create: () => V) => V {
  const entries = new Map<string, V>();
  return (key, create) => {
    const known = entries.get(key);
    if (known !== undefined) return known;
    if (entries.size >= most) entries.clear();
    const value = create();
    entries.set(key, value);
    return value;
  };
}
