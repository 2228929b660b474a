import { keysOf } from '../../objects.ts';
import type { TextStyleName } from '../../theme/type/styles.ts';
import type { FlutterTarget, Plain, RadiusRow } from '../../theme/widgets/row.ts';
import { findEntry, type Entry } from '../../theme/widgets/table.ts';
import { call, construct, map, type Code } from './syntax.ts';
import { radius } from './values.ts';

// Turns the rows of the widget table that share one Flutter parameter into its value.

/** A row, and the place in the parameter that it fills. */
export interface Slot extends FlutterTarget {
  entry: Entry;
}

/** The rows as one scheme has them. */
export interface Reader {
  isWritten: (entry: Entry) => boolean;
  /** The bare value, which decides the form of the code. */
  plain: (entry: Entry) => Plain;
  /** The code for a color, a number, a flag or a choice. */
  code: (entry: Entry) => Code;
  /** A call of `STATE_COLOR_HELPER`. */
  colorByState: (colors: Code) => Code;
  /** The name of the complete text style that a row colors. */
  baseStyle: (styles: readonly [string, string]) => `_${TextStyleName}`;
}

export interface Typed {
  type: string;
  code: Code;
}

/** The enum of each parameter that a choice sets. */
const ENUMS: Record<string, string> = {
  behavior: 'SnackBarBehavior',
  indicatorSize: 'TabBarIndicatorSize',
  labelBehavior: 'NavigationDestinationLabelBehavior',
  labelType: 'NavigationRailLabelType',
};

export function leafType({ row }: Entry): string {
  if (row.kind === 'choice') return ENUMS[row.sets[0]?.parameter ?? ''] ?? 'Enum';
  return { color: 'Color', number: 'double', radius: 'double', flag: 'bool' }[row.kind];
}

function borderRadius(value: Plain, corners?: RadiusRow['corners']): Code {
  const corner = radius(Number(value));
  if (value === 0) return 'BorderRadius.zero';
  if (corners === 'top') return construct('BorderRadius.vertical', { top: corner });
  if (corners === 'end') return construct('BorderRadiusDirectional.horizontal', { end: corner });
  return construct('BorderRadius.all', {}, corner);
}

function shape(value: Plain, corners?: RadiusRow['corners'], side?: Code): Typed {
  const code =
    value === 'pill'
      ? construct('StadiumBorder', { side })
      : construct('RoundedRectangleBorder', {
          side,
          borderRadius: value ? borderRadius(value, corners) : undefined,
        });
  return { type: 'OutlinedBorder', code };
}

type Fields = Partial<Record<string, Entry>>;

function borderSide({ color, width }: Fields, read: Reader): Code | undefined {
  const pixels = width ? read.plain(width) : 1;
  // A width of 0 would be a hairline.
  if (pixels === 0) return 'BorderSide.none';
  return (
    color &&
    construct('BorderSide', {
      color: read.code(color),
      width: width && pixels !== 1 ? read.code(width) : undefined,
    })
  );
}

const FIELD_RADIUS = 4;

/** Flutter takes a text field's borders whole, so each repeats the type and the radius. */
function inputBorder(fields: Fields, read: Reader): Typed {
  const [type, corner] = ['borderType', 'radius'].map((key) =>
    read.plain(findEntry(`textField.${key}`) as Entry),
  );
  const isOutline = type === 'outline';
  const code = construct(isOutline ? 'OutlineInputBorder' : 'UnderlineInputBorder', {
    borderSide: borderSide(fields, read),
    borderRadius:
      corner === FIELD_RADIUS ? undefined : borderRadius(corner ?? 0, isOutline ? undefined : 'top'),
  });
  return { type: 'InputBorder', code };
}

/** The object whose fields several rows fill. `color` replaces the code of the `color` field. */
function objectOf(
  parameter: string,
  fields: Fields,
  read: Reader,
  color = fields.color && read.code(fields.color),
): Typed {
  const corner = fields.borderRadius ? read.plain(fields.borderRadius) : 0;
  const row = fields.color?.row;
  if (/border$/i.test(parameter)) return inputBorder(fields, read);
  if (/iconTheme$/i.test(parameter)) {
    // Without an opacity, Material 2's rail would fade the color once more.
    const opacity = parameter === 'unselectedIconTheme' ? '1' : undefined;
    return { type: 'IconThemeData', code: construct('IconThemeData', { color, opacity }) };
  }
  if (parameter.endsWith('Style') && row?.kind === 'color' && row.text)
    return { type: 'TextStyle', code: call(`${read.baseStyle(row.text)}.copyWith`, { color }) };
  if (parameter === 'side')
    return { type: 'BorderSide', code: borderSide(fields, read) ?? 'BorderSide.none' };
  if (parameter === 'decoration') {
    const code = construct('BoxDecoration', {
      color,
      borderRadius: corner ? borderRadius(corner) : undefined,
    });
    return { type: 'Decoration', code };
  }
  if (parameter !== 'shape') throw new Error(`There is no Dart form for the fields of ${parameter}.`);
  const hasSide = fields.side && read.plain(fields.side) !== '#00000000';
  return shape(corner, undefined, hasSide ? borderSide({ color: fields.side }, read) : undefined);
}

const fieldsOf = (slots: Slot[]): Fields =>
  Object.fromEntries(slots.map(({ field = '', entry }) => [field, entry]));

function valueOf(slots: [Slot, ...Slot[]], read: Reader): Typed {
  const [{ parameter, field, entry }] = slots;
  if (field) return objectOf(parameter, fieldsOf(slots), read);
  if (entry.row.kind === 'radius') return shape(read.plain(entry), entry.row.corners);
  return { type: leafType(entry), code: read.code(entry) };
}

const STATE_KEYS = {
  disabled: 'WidgetState.disabled',
  selected: 'WidgetState.selected',
  any: 'WidgetState.any',
};

const inState = (slots: Slot[], state: string): Slot[] =>
  slots.filter((slot) => (slot.state ?? 'any') === state);

const isFilled = (slots: Slot[]): slots is [Slot, ...Slot[]] => slots.length > 0;

/** A state whose row is not written maps to null, which leaves it to Flutter, ahead of the states that are. */
function stateProperty(slots: Slot[], read: Reader): Typed {
  const values = keysOf(STATE_KEYS).map((state) => {
    const own = inState(slots, state);
    const value = isFilled(own) && read.isWritten(own[0].entry) ? valueOf(own, read) : undefined;
    return { state, value, isListed: own.length > 0 || state === 'disabled' };
  });
  const entries = values
    .slice(0, values.findLastIndex(({ value }) => value) + 1)
    .filter(({ isListed }) => isListed)
    .map(({ state, value }): [Code, Code] => [STATE_KEYS[state], value?.code ?? 'null']);
  return {
    type: `WidgetStateProperty<${values.find(({ value }) => value)?.value?.type}?>`,
    code: construct('WidgetStateProperty.fromMap', {}, map(entries)),
  };
}

export const STATE_COLOR_HELPER = `/// Unlike [WidgetStateColor.fromMap], this can be animated between themes.
Color _colorByState(Map<WidgetStatesConstraint, Color> colors) {
  final byState = WidgetStateProperty<Color>.fromMap(colors);
  return WidgetStateColor.resolveWith(byState.resolve);
}`;

/** A chip has one label style, whose color follows the state. */
function styleWithStateColor(slots: [Slot, ...Slot[]], read: Reader): Typed {
  const entries = keysOf(STATE_KEYS).flatMap((state) =>
    inState(slots, state).map(({ entry }): [Code, Code] => [STATE_KEYS[state], read.code(entry)]),
  );
  return objectOf(slots[0].parameter, fieldsOf(slots), read, read.colorByState(map(entries)));
}

/** Every parameter of these is a `WidgetStateProperty`. */
const STATEFUL_CLASSES = ['SearchBarThemeData', 'MenuStyle'];

/** The value of one parameter of `className`, unless it is left to Flutter. */
export function parameterValue(className: string, slots: Slot[], read: Reader): Typed | undefined {
  if (!isFilled(slots) || !slots.some(({ entry }) => read.isWritten(entry))) return undefined;
  if (slots.some(({ state }) => state))
    return slots[0].parameter === 'labelStyle'
      ? styleWithStateColor(slots, read)
      : stateProperty(slots, read);
  const { type, code } = valueOf(slots, read);
  if (!STATEFUL_CLASSES.includes(className)) return { type, code };
  return { type: `WidgetStateProperty<${type}>`, code: construct('WidgetStatePropertyAll', {}, code) };
}
