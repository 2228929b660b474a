import { keysOf, recordOf, type Path } from '../../objects.ts';
import type { Row, Widget } from './row.ts';
import { BARS } from './table/bars.ts';
import { BUTTONS } from './table/buttons.ts';
import { CONTAINERS } from './table/containers.ts';
import { GENERAL } from './table/general.ts';
import { INPUTS } from './table/inputs.ts';

const TABLE = { ...GENERAL, ...BUTTONS, ...INPUTS, ...CONTAINERS, ...BARS };
export type Table = typeof TABLE;
export type WidgetId = keyof Table;

/** Every widget option, described once. The schema, the panels, the previews and the export all read this. */
export const WIDGETS: Record<WidgetId, Widget> = TABLE;
export const WIDGET_IDS = keysOf(TABLE);

export interface Entry {
  /** `widget.key`. */
  id: string;
  widget: WidgetId;
  key: string;
  row: Row;
  /** Where a theme sets it. */
  path: Path;
}

export const ENTRIES: Entry[] = WIDGET_IDS.flatMap((widget) =>
  Object.entries(WIDGETS[widget].rows).map(([key, row]) => ({
    id: `${widget}.${key}`,
    widget,
    key,
    row,
    path:
      row.kind === 'radius'
        ? ['shape', 'radii', key === 'radius' ? widget : `${widget}Indicator`]
        : ['widgets', widget, key],
  })),
);

const BY_ID = new Map(ENTRIES.map((entry) => [entry.id, entry]));
const BY_WIDGET = new Map(WIDGET_IDS.map((id) => [id, ENTRIES.filter(({ widget }) => widget === id)]));
const OWN_IDS = recordOf(
  WIDGET_IDS,
  (widget) => new Map(BY_WIDGET.get(widget)?.map(({ key, id }) => [key, id])),
);

export const findEntry = (id: string): Entry | undefined => BY_ID.get(id);

export const entriesOfWidget = (widget: WidgetId): Entry[] => BY_WIDGET.get(widget) ?? [];

/** The id that a row of `widget` means by `id`. */
export const fullId = (widget: WidgetId, id: string): string => OWN_IDS[widget].get(id) ?? id;

/** The rows that a theme sets under `widgets`. */
export const settingsOf = (widget: WidgetId): Entry[] =>
  entriesOfWidget(widget).filter(({ row }) => row.isSetting && row.kind !== 'radius');

/** The rows that a theme sets under `shape.radii`. */
export const RADII = ENTRIES.filter(({ row }) => row.kind === 'radius');
