import { getIn, isOneOf, isRecord } from '../../objects.ts';
import { resolveScheme, type ResolvedScheme } from '../resolve-scheme.ts';
import { modeOf, ROLES, type Mode, type SchemeId } from '../roles.ts';
import { isFlex, isMaterial2, type Theme } from '../theme.ts';
import { earlyRoleInk } from './bar-styles.ts';
import { faded, givenInk, roleInk } from './ink.ts';
import type { ColorRow, Context, Default, Ink, InkSpec, Plain, Provenance, Radius, Row } from './row.ts';
import { ENTRIES, entriesOfWidget, findEntry, fullId, WIDGET_IDS } from './table.ts';
import type { Entry, Table, WidgetId } from './table.ts';

export type ResolvedColor = Ink & Provenance;
export type ResolvedPlain<T = Plain> = { value: T } & Provenance;
export type ResolvedRow = ResolvedPlain & Partial<Omit<Ink, 'value'>>;

interface ResolvedKinds {
  color: ResolvedColor;
  number: ResolvedPlain<number>;
  choice: ResolvedPlain<string>;
  flag: ResolvedPlain<boolean>;
  radius: ResolvedPlain<Radius>;
}

type ResolvedRows<Rows> = { [K in keyof Rows]: Rows[K] extends Row ? ResolvedKinds[Rows[K]['kind']] : never };

/** The value of every row of the table, in one scheme. */
export type ResolvedWidgets = { [W in WidgetId]: ResolvedRows<Table[W]['rows']> } & {
  /** When true, no row is written. */
  isFlutterDefault: boolean;
};

export const resolvedRow = (widgets: ResolvedWidgets, { widget, key }: Entry): ResolvedRow =>
  (widgets[widget] as Record<string, ResolvedRow>)[key] as ResolvedRow;

/** What a theme sets for a row in one mode, if anything. */
export function settingIn(theme: Theme, { path }: Entry, mode: Mode): Plain | undefined {
  const setting = getIn(theme, path);
  return (isRecord(setting) ? setting[mode] : setting) as Plain | undefined;
}

/** Rows that fill in one Flutter object, such as a border's color and width, are written together. */
const COMPANIONS = new Map(
  ENTRIES.map(({ id, widget, row }) => [
    id,
    entriesOfWidget(widget).filter((other) =>
      other.row.sets.some((a) => row.sets.some((b) => a.field && a.parameter === b.parameter)),
    ),
  ]),
);

function flutterDefault<T>(row: { m3: Default<T>; m2?: Default<T> }, context: Context): T {
  const usual = context.material2 ? (row.m2 ?? row.m3) : row.m3;
  if (typeof usual === 'function') return (usual as (context: Context) => T)(context);
  return (Array.isArray(usual) ? usual[context.mode === 'light' ? 0 : 1] : usual) as T;
}

function withOpacity(color: ResolvedColor, row: ColorRow, entry: Entry, context: Context): ResolvedColor {
  if (!row.opacity || !context.plain(row.opacity).source) return color;
  const { source = 'derived', from = color.source ? undefined : fullId(entry.widget, row.opacity) } = color;
  return { ...faded(color, Number(context.plain(row.opacity).value)), source, ...(from && { from }) };
}

function resolveRow(theme: Theme, entry: Entry, context: Context): ResolvedRow {
  const { row, widget } = entry;
  const isIdle = row.material3Only && context.material2;
  const set = row.isSetting && !isIdle ? settingIn(theme, entry, context.mode) : undefined;
  const derived = set === undefined ? row.derive?.(context) : undefined;
  const value = set ?? derived?.[0] ?? flutterDefault<InkSpec | Plain>(row, context);
  const provenance: Provenance | undefined = derived
    ? { source: 'derived', from: fullId(widget, derived[1]) }
    : set === undefined
      ? undefined
      : { source: 'set' };

  if (row.kind === 'color') {
    const isEarly = row.readsEarlyRoles && isOneOf(ROLES, set);
    const ink = isEarly ? earlyRoleInk(context.scheme, set) : context.ink(value as InkSpec);
    return withOpacity(provenance ? { ...ink, ...provenance } : ink, row, entry, context);
  }
  const overall = theme.shape?.radius;
  if (row.kind === 'radius' && set === undefined && overall !== undefined && !isIdle) {
    if (!row.isSmall || overall < Number(value))
      return { value: overall, source: 'derived', from: 'shape.radius' };
  }
  return provenance ? { value: value as Plain, ...provenance } : { value: value as Plain };
}

const leavesFlutterAlone = (theme: Theme, { roles, scaffold, dialog }: ResolvedScheme): boolean =>
  !theme.widgets &&
  !theme.shape &&
  !isFlex(theme) &&
  scaffold === roles.surface &&
  dialog === roles.surfaceContainerHigh;

export function resolveWidgets(theme: Theme, schemeId: SchemeId): ResolvedWidgets {
  const scheme = resolveScheme(theme, schemeId);
  const [mode, material2] = [modeOf(schemeId), isMaterial2(theme)];
  const inks: Record<string, Ink> = {};
  const done = new Map<string, ResolvedRow>();

  // Rows follow each other across the table, so each is resolved when first asked for.
  function read(id: string): ResolvedRow {
    let resolved = done.get(id);
    if (!resolved) {
      const entry = findEntry(id);
      if (!entry) throw new Error(`The widget table has no row ${id}.`);
      done.set(id, (resolved = resolveRow(theme, entry, contextOf(entry.widget))));
    }
    return resolved;
  }

  const isWritten = (id: string): boolean =>
    Boolean(read(id).source) || (COMPANIONS.get(id) ?? []).some((other) => read(other.id).source);

  function ink(spec: InkSpec): Ink {
    if (typeof spec !== 'string') {
      const { source, from, ...plainInk } = spec as ResolvedColor;
      return plainInk;
    }
    return (inks[spec] ??= readInk(spec));
  }

  function readInk(spec: string): Ink {
    const [name = '', percent] = spec.split('@');
    if (percent) return faded(ink(name), Number(percent) / 100);
    if (isOneOf(ROLES, name)) return roleInk(scheme, name);
    return findEntry(name) ? ink(read(name) as Ink) : givenInk(name);
  }

  const contexts: Partial<Record<WidgetId, Context>> = {};
  const contextOf = (widget: WidgetId): Context =>
    (contexts[widget] ??= {
      scheme,
      mode,
      material2,
      isFlex: isFlex(theme),
      ink,
      color: (id) => read(fullId(widget, id)) as ResolvedColor,
      plain: (id) => read(fullId(widget, id)),
      isWritten: (id) => isWritten(fullId(widget, id)),
    });

  function rowsOf(widget: WidgetId): Record<string, ResolvedRow> {
    const rows: Record<string, ResolvedRow> = {};
    for (const { id, key, row } of entriesOfWidget(widget))
      rows[key] = row.sets.length > 0 && isWritten(id) ? { ...read(id), isWritten: true } : read(id);
    return rows;
  }

  // A widget is resolved when first read, so an export of plain themes does not pay for the table.
  const widgets = { isFlutterDefault: leavesFlutterAlone(theme, scheme) };
  for (const widget of WIDGET_IDS) {
    let rows: Record<string, ResolvedRow> | undefined;
    Object.defineProperty(widgets, widget, { enumerable: true, get: () => (rows ??= rowsOf(widget)) });
  }
  return widgets as ResolvedWidgets;
}
