import type { Color } from '../../color/color.ts';
import { getIn, isEqual, isOneOf, isRecord, own } from '../../objects.ts';
import { listOf } from '../../text/words.ts';
import { MODES } from '../roles.ts';
import { isFlex, type Theme } from '../theme.ts';
import { byName, isNamed, type Named, type SettingPath } from './paths.ts';
import { absenceOf, describeValue, isColorText, labelOfSetting } from './words.ts';

/** What one of the compared themes has. */
export interface Cell {
  /** Absent where the theme leaves it unset. */
  value?: unknown;
  text: string;
  /** For a chip beside the text. */
  color?: Color;
}

export interface SettingDifference {
  /** `takeSetting` takes the value at this path over into another theme. */
  path: SettingPath;
  label: string;
  /** One for each theme. */
  values: Cell[];
}

/** What a theme is called is no part of how it looks. */
const IGNORED = ['name', 'format'];

/** Lists whose order means nothing. */
const SETS = ['keep', 'keyColors'];

/** Writing one of these out changes nothing. */
const defaultsOf = (theme: Theme): Record<string, unknown> => ({
  'color.method': 'material',
  'color.contrast': 0,
  ...(!isFlex(theme) && { 'color.variant': 'tonalSpot' }),
  'type.scale': 1,
  'shape.material': 3,
});

export const allEqual = (values: unknown[]): boolean => values.every((value) => isEqual(value, values[0]));

function cellOf(value: unknown, path: SettingPath): Cell {
  if (value === undefined) return { text: absenceOf(path) };
  const color = isNamed(value) ? value.color : value;
  return { value, text: describeValue(value, path), ...(isColorText(color, path) && { color }) };
}

/** In one mode, even an empty list counts: it replaces the one for both modes. */
const replacesSharedList = (path: SettingPath): boolean => isOneOf(MODES, path[1]) && path[2] !== 'keep';

function leafDifference(given: unknown[], path: SettingPath, themes: Theme[]): SettingDifference[] {
  const values = themes.map((theme, index) => {
    const value = given[index] ?? own(defaultsOf(theme), path.join('.'));
    if (!Array.isArray(value)) return value;
    if (value.length === 0 && !replacesSharedList(path)) return undefined;
    return isOneOf(SETS, path.at(-1)) ? value.toSorted() : value;
  });
  return allEqual(values)
    ? []
    : [{ path, label: labelOfSetting(path), values: values.map((value) => cellOf(value, path)) }];
}

function listDifferences(
  lists: (Named[] | undefined)[],
  path: SettingPath,
  themes: Theme[],
): SettingDifference[] {
  const maps = lists.map((list) => byName(list));
  const isShared = (key: string): boolean => maps.every((map) => map.has(key));
  const items = [...new Map(maps.flatMap((map) => [...map]))].flatMap(([key, { step }]) => {
    const values = maps.map((map) => map.get(key)?.item);
    return (isShared(key) ? differences : leafDifference)(values, [...path, step], themes);
  });
  if (allEqual(maps.map((map) => [...map.keys()].filter(isShared)))) return items;
  const orders = lists.map((list = []) => list.map(({ name }) => name));
  const values = orders.map((value) => ({ value, text: value.join(', ') }));
  return [...items, { path, label: `${labelOfSetting(path)} order`, values }];
}

function differences(values: unknown[], path: SettingPath, themes: Theme[]): SettingDifference[] {
  if (values.every((value) => value === values[0])) return [];
  const present = values.filter((value) => value !== undefined);
  if (present.every(isRecord)) {
    const keys = new Set(present.flatMap((value) => Object.keys(value)));
    return [...keys]
      .filter((key) => path.length > 0 || !IGNORED.includes(key))
      .flatMap((key) =>
        differences(
          values.map((value) => getIn(value, [key])),
          [...path, key],
          themes,
        ),
      );
  }
  const isNamedList = present.every((value) => Array.isArray(value) && value.every(isNamed));
  if (isNamedList && present.flat().length > 0) return listDifferences(values as Named[][], path, themes);
  return leafDifference(values, path, themes);
}

/** The settings that are not the same in all of two or more themes. It resolves nothing, so it is cheap. */
export const diffSettings = (...themes: Theme[]): SettingDifference[] => differences(themes, [], themes);

const MOST_NAMED = 3;

/** `Primary #1F7A8C → #0B5FA5` for one change; for more, `Primary, Contrast, Type scale and 2 more`. */
export function summarizeSettings(changes: SettingDifference[]): string {
  const [first] = changes;
  if (!first) return 'No settings changed';
  if (changes.length === 1) return `${first.label} ${first.values.map(({ text }) => text).join(' → ')}`;
  const labels = changes.slice(0, MOST_NAMED).map(({ label }) => label);
  return listOf(changes.length > MOST_NAMED ? [...labels, `${changes.length - MOST_NAMED} more`] : labels);
}
