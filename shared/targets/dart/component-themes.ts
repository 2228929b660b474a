import { getIn, isEqual, mapValues, recordOf } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { SCHEMES, type SchemeId } from '../../theme/roles.ts';
import { TEXT_STYLES, type TextStyleName } from '../../theme/type/styles.ts';
import { type ResolvedRow, type ResolvedWidgets } from '../../theme/widgets/resolve.ts';
import {
  entriesOfWidget,
  WIDGET_IDS,
  WIDGETS,
  type Entry,
  type WidgetId,
} from '../../theme/widgets/table.ts';
import type { TargetOptions } from '../target.ts';
import { print } from './print.ts';
import { call, construct, declare, variable, type Code, type Named } from './syntax.ts';
import { textStyle } from './text-styles.ts';
import type { ThemeBuilder } from './theme-builder.ts';
import { color, number } from './values.ts';
import { leafType, parameterValue, STATE_COLOR_HELPER, type Reader, type Slot } from './widget-values.ts';

export interface ComponentSettings {
  theme: ResolvedTheme;
  options: TargetOptions;
  builder: ThemeBuilder;
  /** The name of a scheme's `ColorScheme` outside `_build`, if it has one. Inside, it is `colors`. */
  schemeName?: (scheme: SchemeId) => string;
  /** Overrules which rows are written. */
  isWritten?: (entry: Entry) => boolean | undefined;
}

/** A version that was stored before a row was added has no value for it, and leaves it to Flutter. */
export const storedRow = (widgets: ResolvedWidgets, { widget, key }: Entry): ResolvedRow =>
  (getIn(widgets, [widget, key]) as ResolvedRow | undefined) ?? { value: '' };

/** `owner` is the `ColorScheme` that roles are read from; without one, they are written out. */
function rowCode(entry: Entry, { value, role, opacity, wide }: ResolvedRow, owner?: string): Code {
  if (entry.row.kind === 'choice') return `${leafType(entry)}.${value}`;
  if (entry.row.kind !== 'color') return typeof value === 'number' ? number(value) : String(value);
  if (!role || !owner) return value === '#00000000' ? 'Colors.transparent' : color(wide ?? String(value));
  return opacity === undefined
    ? variable(`${owner}.${role}`)
    : call(`${owner}.${role}.withValues`, { alpha: number(opacity) });
}

/** Each Flutter parameter of a widget, with the rows that fill it. */
function slotsOf(widget: WidgetId): Record<string, Slot[]> {
  const slots: Record<string, Slot[]> = {};
  for (const entry of entriesOfWidget(widget))
    for (const target of entry.row.sets) (slots[target.parameter] ??= []).push({ ...target, entry });
  return slots;
}

const SLOTS = recordOf(WIDGET_IDS, slotsOf);

const parameterName = (widget: WidgetId, name: string): string =>
  widget === 'general' ? name : widget + capitalize(name);

/** Writes the rows of the widget table as arguments of `ThemeData`. */
class ComponentWriter {
  readonly baseStyles = new Set<TextStyleName>();
  hasStateColor = false;
  readonly #settings: ComponentSettings;

  constructor(settings: ComponentSettings) {
    this.#settings = settings;
  }

  #row = (entry: Entry, scheme: SchemeId): ResolvedRow =>
    storedRow(this.#settings.theme.widgets[scheme], entry);

  #isWritten(entry: Entry, scheme: SchemeId): boolean {
    // Some flags cannot be null, and one that users do not set has the same default on every platform.
    const schemes = entry.row.kind === 'flag' && !entry.row.isSetting ? SCHEMES : [scheme];
    return this.#settings.isWritten?.(entry) ?? schemes.some((one) => this.#row(entry, one).isWritten);
  }

  #reader(scheme: SchemeId, code: Reader['code']): Reader {
    return {
      code,
      isWritten: (entry) => this.#isWritten(entry, scheme),
      plain: (entry) => this.#row(entry, scheme).value,
      colorByState: (colors) => {
        this.hasStateColor = true;
        return call('_colorByState', {}, colors);
      },
      baseStyle: ([material3, material2]) => {
        const style = (this.#settings.theme.shape.material === 3 ? material3 : material2) as TextStyleName;
        this.baseStyles.add(style);
        return `_${style}`;
      },
    };
  }

  /** A row as an argument of `_build`. A faded role is written out, which is shorter there. */
  #outside = (entry: Entry, scheme: SchemeId): Code => {
    const row = this.#row(entry, scheme);
    return rowCode(entry, row, row.opacity === undefined ? this.#settings.schemeName?.(scheme) : undefined);
  };

  /** A row inside `_build`: the same code for every scheme, or else a parameter. */
  #inside = (entry: Entry): Code => {
    const [first = '', ...others] = SCHEMES.map((scheme) =>
      rowCode(entry, this.#row(entry, scheme), 'colors'),
    );
    if (others.every((other) => isEqual(other, first))) return first;
    const values = recordOf(SCHEMES, (scheme) => this.#outside(entry, scheme));
    const name = entry.widget === 'general' ? (entry.row.sets[0]?.parameter ?? entry.key) : entry.key;
    return this.#settings.builder.parameter(leafType(entry), parameterName(entry.widget, name), values);
  };

  #parameter(widget: WidgetId, className: string, name: string, slots: Slot[]): Code | undefined {
    const valueIn = (scheme: SchemeId, code: Reader['code']): ReturnType<typeof parameterValue> =>
      parameterValue(className, slots, this.#reader(scheme, code));
    if (!slots.some(({ entry }) => SCHEMES.some((scheme) => this.#isWritten(entry, scheme))))
      return undefined;
    const forms = SCHEMES.map((scheme) => valueIn(scheme, ({ id }) => id));
    if (forms.every((form) => isEqual(form, forms[0])))
      return forms[0] && valueIn('light', this.#inside)?.code;

    // The schemes differ in more than colors and numbers, so `_build` is given the whole value.
    const type = `${forms.find(Boolean)?.type}${forms.includes(undefined) ? '?' : ''}`;
    const values = recordOf(
      SCHEMES,
      (scheme) => valueIn(scheme, (entry) => this.#outside(entry, scheme))?.code ?? 'null',
    );
    return this.#settings.builder.parameter(type, parameterName(widget, name), values);
  }

  widget(widget: WidgetId): Named {
    const { flutter } = WIDGETS[widget];
    if (!flutter) return {};
    const { parameter, style } = flutter;
    const named = mapValues(SLOTS[widget], (slots, name) =>
      this.#parameter(widget, style ?? flutter.class, name, slots),
    );
    if (!parameter) return named;
    if (!Object.values(named).some(Boolean)) return {};
    const write = style?.includes('.') ? call : construct;
    return { [parameter]: construct(flutter.class, style ? { style: write(style, named) } : named) };
  }
}

/** The arguments of `ThemeData` that make widgets look as they do in the preview, and what they refer to. */
export function componentThemes(settings: ComponentSettings): { named: Named; helpers: string[] } {
  if (!settings.isWritten && SCHEMES.every((scheme) => settings.theme.widgets[scheme].isFlutterDefault))
    return { named: {}, helpers: [] };
  const writer = new ComponentWriter(settings);
  const named = Object.fromEntries(WIDGET_IDS.flatMap((widget) => Object.entries(writer.widget(widget))));
  const styles = TEXT_STYLES.filter((style) => writer.baseStyles.has(style)).map((style) =>
    print(declare('TextStyle', `_${style}`, textStyle(settings.theme.type.styles[style], settings.options))),
  );
  if (styles.length)
    styles[0] = `// A component theme replaces a text style whole, so these are complete.\n${styles[0]}`;
  return { named, helpers: [...styles, ...(writer.hasStateColor ? [STATE_COLOR_HELPER] : [])] };
}
