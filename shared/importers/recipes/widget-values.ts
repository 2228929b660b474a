import { entriesOf, isEqual, isOneOf, setIn } from '../../objects.ts';
import { DENSITIES, MAX_RADIUS } from '../../theme/shape/options.ts';
import { ROLES, type Mode } from '../../theme/roles.ts';
import type { Theme } from '../../theme/theme.ts';
import type { Plain, Row } from '../../theme/widgets/row.ts';
import { findEntry } from '../../theme/widgets/table.ts';
import { isColor } from './arguments.ts';

/** One mode's widget settings, by the id of their row; and `radius` and `density`, which hold for all widgets. */
export type WidgetValues = Map<string, Plain>;

function fits(row: Row, value: unknown): boolean {
  if (row.kind === 'color') return isColor(value) || isOneOf(ROLES, value);
  if (row.kind === 'flag') return typeof value === 'boolean';
  if (row.kind === 'choice') return isOneOf(row.choices, value);
  if (value === 'pill') return row.kind === 'radius' && Boolean(row.allowsPill);
  const [min, max] = row.kind === 'number' ? [row.min, row.max] : [0, MAX_RADIUS];
  return typeof value === 'number' && value >= min && value <= max;
}

/** Says whether the setting can hold the value. */
export function setWidgetValue(values: WidgetValues, id: string, given: unknown): boolean {
  const row = findEntry(id)?.row;
  // Any radius past half a widget's height draws the same.
  const isHuge = row?.kind === 'radius' && typeof given === 'number' && given > MAX_RADIUS;
  const value = isHuge ? (row.allowsPill ? 'pill' : MAX_RADIUS) : given;
  const isValid = row
    ? fits(row, value)
    : id === 'density'
      ? Object.hasOwn(DENSITIES, String(value))
      : id === 'radius' && typeof value === 'number' && value >= 0 && value <= MAX_RADIUS;
  if (isValid) values.set(id, typeof value === 'number' ? Number(value.toFixed(4)) : (value as Plain));
  return isValid;
}

/** A mode that the source lacks shares the other's settings, except for literal colors. Shapes follow light. */
export function withWidgets(theme: Theme, modes: Partial<Record<Mode, WidgetValues>>): Theme {
  const ids = new Set(entriesOf(modes).flatMap(([, values]) => [...values.keys()]));
  return [...ids].reduce((result, id) => {
    const [light, dark] = [modes.light?.get(id), modes.dark?.get(id)];
    const path = findEntry(id)?.path ?? ['shape', id];
    const isShared = modes.light && modes.dark ? isEqual(light, dark) : !isColor(light ?? dark);
    if (isShared || path[0] === 'shape') return setIn(result, path, light ?? dark);
    return setIn(result, path, Object.fromEntries(entriesOf({ light, dark })));
  }, theme);
}
