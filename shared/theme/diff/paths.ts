import { getIn, isOneOf, isRecord, setIn, type Path } from '../../objects.ts';
import { nameKey } from '../../text/words.ts';
import type { Theme } from '../theme.ts';
import { TOKEN_KINDS } from '../tokens/kinds.ts';
import { readCustomName, readReference } from '../tokens/references.ts';

/** An item of a list by its name, since its index differs between themes. `repeat` counts namesakes before it. */
export interface NamedStep {
  name: string;
  repeat?: number;
}

/** The way to one setting, in any theme. */
export type SettingPath = readonly (string | NamedStep)[];

export type Named = Record<string, unknown> & { name: string };

export const isNamed = (item: unknown): item is Named => isRecord(item) && typeof item.name === 'string';

export const stepKey = ({ name, repeat = 0 }: NamedStep): string => `${repeat} ${nameKey(name)}`;

/** The items of a list of named things, each with the step that finds it, by that step's key. */
export function byName<T extends { name: string }>(
  list: readonly T[] = [],
): Map<string, { step: NamedStep; item: T; index: number }> {
  const items = new Map<string, { step: NamedStep; item: T; index: number }>();
  list.forEach((item, index) => {
    let step: NamedStep = { name: item.name };
    for (let repeat = 1; items.has(stepKey(step)); repeat++) step = { name: item.name, repeat };
    items.set(stepKey(step), { step, item, index });
  });
  return items;
}

/**
 * The keys in this theme. They stop short where it lacks a named item, at the end of that list, and where it
 * has one value in place of several, such as one for both modes.
 */
function locate(theme: Theme, path: SettingPath): Path {
  const keys: (string | number)[] = [];
  for (const step of path) {
    if (!['object', 'undefined'].includes(typeof getIn(theme, keys))) break;
    if (typeof step === 'string') {
      keys.push(step);
      continue;
    }
    const list = (getIn(theme, keys) ?? []) as Named[];
    const index = byName(list).get(stepKey(step))?.index;
    keys.push(index ?? list.length);
    if (index === undefined) break;
  }
  return keys;
}

export const settingAt = (theme: Theme, path: SettingPath): unknown => getIn(theme, locate(theme, path));

/** The theme with one setting replaced. It is unchanged if the setting is inside an item that it lacks. */
export function withSetting(theme: Theme, path: SettingPath, value: unknown): Theme {
  const keys = locate(theme, path);
  if (keys.length < path.length || (value === undefined && getIn(theme, keys) === undefined)) return theme;
  const parent = keys.slice(0, -1);
  const startsList = typeof keys.at(-1) === 'number' && getIn(theme, parent) === undefined;
  return startsList ? setIn(theme, parent, [value]) : setIn(theme, keys, value);
}

function inOrderOf(list: Named[], model: Named[]): Named[] {
  const places = byName(model);
  const place = (key: string): number => places.get(key)?.index ?? model.length;
  return [...byName(list)].sort(([a], [b]) => place(a) - place(b)).map(([, { item }]) => item);
}

/** Keys whose text only looks like a reference. */
const FREE_TEXT = ['name', 'family'];

/** The tokens and custom colors that a token, or a part of one, refers to. */
function referredBy(value: unknown): SettingPath[] {
  if (typeof value === 'object' && value)
    return Object.entries(value).flatMap(([key, child]) =>
      FREE_TEXT.includes(key) ? [] : referredBy(child),
    );
  const { group, name = '' } = readReference(value) ?? {};
  if (isOneOf(TOKEN_KINDS, group)) return [['tokens', group, { name }]];
  const custom = group === 'custom' && readCustomName(name);
  return custom ? [['color', 'custom', { name: custom.name }]] : [];
}

/**
 * Gives `draft` the value that `source` has at `path`, or the whole token or custom color if the draft lacks it.
 * What that refers to comes along, unless the draft has it.
 */
export function takeSetting(draft: Theme, source: Theme, path: SettingPath): Theme {
  const reached = path.slice(0, locate(draft, path).length);
  const [present, taken] = [settingAt(draft, reached), settingAt(source, reached)];
  // The only difference that is reported at a whole list of named items is their order.
  if (Array.isArray(taken) && taken.some(isNamed))
    return present ? withSetting(draft, reached, inOrderOf(present as Named[], taken as Named[])) : draft;
  const isText = isOneOf(FREE_TEXT, reached.at(-1));
  return (path[0] === 'tokens' && !isText ? referredBy(taken) : []).reduce(
    (theme, referred) => (settingAt(theme, referred) ? theme : takeSetting(theme, source, referred)),
    withSetting(draft, reached, taken),
  );
}
