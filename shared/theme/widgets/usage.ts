import type { Role } from '../roles.ts';
import { rolesOf } from './ink.ts';
import { resolvedRow, type ResolvedColor, type ResolvedWidgets } from './resolve.ts';
import { entriesOfWidget, WIDGET_IDS, WIDGETS, type WidgetId } from './table.ts';

export interface RoleUse {
  widget: WidgetId;
  label: string;
  /** The labels of the parts that are the role, or are mixed from it. */
  parts: string[];
}

/** The widgets that draw with a role, given `resolved.widgets[scheme]`. */
export function widgetsUsing(role: Role, widgets: ResolvedWidgets): RoleUse[] {
  return WIDGET_IDS.map((widget) => ({
    widget,
    label: WIDGETS[widget].label,
    parts: entriesOfWidget(widget)
      .filter(({ row }) => !row.isIdle?.(widgets[widget]))
      .filter((entry) => rolesOf(resolvedRow(widgets, entry) as ResolvedColor).includes(role))
      .map(({ row }) => row.label),
  })).filter(({ parts }) => parts.length > 0);
}
