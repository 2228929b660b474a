import { getIn, isEqual, isRecord, own, setIn } from '../objects.ts';
import type { Theme } from '../theme/theme.ts';

/** One setting of a sub-brand's own. Without a value, it removes the parent's. */
export interface OwnChange {
  path: string[];
  /** When the path leads to a list of named things, such as custom colors: the one that is meant. */
  item?: string;
  value?: unknown;
}

type Named = { name: string };

const isNamedList = (value: unknown): value is Named[] =>
  Array.isArray(value) && value.every((item) => isRecord(item) && typeof item.name === 'string');

function applyChange<T>(root: T, { path, item, value }: OwnChange): T {
  if (item === undefined) return setIn(root, path, value);
  const found = getIn(root, path);
  const list: unknown[] = isNamedList(found) ? found : [];
  const index = list.findIndex((other) => (other as Named).name === item);
  const changed = list.toSpliced(index < 0 ? list.length : index, 1, ...(value === undefined ? [] : [value]));
  return setIn(root, path, changed.length > 0 ? changed : undefined);
}

function innerChanges(base: unknown, value: unknown): OwnChange[] {
  const [before, after] = [base ?? {}, value ?? {}];
  if (isRecord(before) && isRecord(after)) {
    return Object.keys({ ...before, ...after }).flatMap((key) =>
      changesBetween(own(before, key), own(after, key)).map((change) => ({
        ...change,
        path: [key, ...change.path],
      })),
    );
  }
  const [old, next] = [base ?? [], value ?? []];
  if (!isNamedList(old) || !isNamedList(next)) return [];
  return [...new Set([...old, ...next].map(({ name }) => name))].flatMap((item) => {
    const [was, is] = [old, next].map((list) => list.find(({ name }) => name === item));
    return isEqual(was, is) ? [] : [{ path: [], item, value: is }];
  });
}

function changesBetween(base: unknown, value: unknown): OwnChange[] {
  if (isEqual(base, value)) return [];
  const inner = innerChanges(base, value);
  const patched = inner.reduce(
    (root, change) => applyChange(root, { ...change, path: ['', ...change.path] }),
    {
      '': base,
    },
  );
  // What small changes cannot express, such as a new order, is replaced whole.
  return isEqual(patched[''], value) ? inner : [{ path: [], value }];
}

/** The smallest changes that turn `base` into `theme`, the name apart. */
export const patchBetween = (base: Theme, theme: Theme): OwnChange[] =>
  changesBetween(base, { ...theme, name: base.name });

export const applyPatch = (base: Theme, patch: readonly OwnChange[], name: string): Theme => ({
  ...patch.reduce(applyChange, base),
  name,
});
