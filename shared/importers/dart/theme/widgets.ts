import { isOneOf } from '../../../objects.ts';
import { ROLES, type Mode } from '../../../theme/roles.ts';
import type { FlutterTarget, Row } from '../../../theme/widgets/row.ts';
import { entriesOfWidget, WIDGET_IDS, WIDGETS, type WidgetId } from '../../../theme/widgets/table.ts';
import { FLEX_WIDGET_OPTIONS, flexWidgets, OTHER_SUB_THEME_OPTIONS } from '../../recipes/flex-widgets.ts';
import { setWidgetValue, type WidgetValues } from '../../recipes/widget-values.ts';
import { someOf } from '../../recover/notes.ts';
import type { Evaluator } from '../evaluate/evaluator.ts';
import { PASSED_ON } from '../evaluate/flex.ts';
import { plainArguments } from '../evaluate/plain.ts';
import { invoke } from '../evaluate/statements.ts';
import { colorValue, gapOf, is, listValue, memberName, reference, settled } from '../evaluate/values.ts';
import type { Call, Instance, Value } from '../evaluate/values.ts';
import { placeOf, type Notes } from './notes.ts';

/** The arguments of `ThemeData` that other steps read. */
const READ_ELSEWHERE = [
  ...PASSED_ON,
  'brightness',
  'colorScheme',
  'colorSchemeSeed',
  'visualDensity',
  'primaryTextTheme',
];
const OLDER_BRAND_COLORS = ['primarySwatch', 'primaryColor', 'accentColor', 'errorColor'];

const FLEX_COLOR_OPTION =
  /^(colors|scheme|colorScheme|brightness|usedColors|surfaceMode|blendLevel|fixedColorStyle|lightIsWhite|darkIsTrueBlack|swap\w+|keyColors|tones|variant|useMaterial3ErrorColors|subThemesData|\w+LightRef)$/;

/** Older names of a component theme's parameters. */
const OLDER_NAMES: Record<string, string> = {
  'appBar.backgroundColor': 'color',
  'textField.border': 'enabledBorder',
};

/** What a `WidgetStateProperty` gives in one state, or in none. Any other value holds for all states. */
function inState(
  value: Value | undefined,
  state: string | undefined,
  evaluator: Evaluator,
): Value | undefined {
  if (
    !is('instance', value) ||
    !/^((Widget|Material)State\w+(\.\w+)?|\.(all|resolveWith|fromMap))$/.test(value.type)
  )
    return value;
  const [argument] = value.positional;
  const { place } = value;
  if (is('function', argument)) {
    const states = listValue(state ? [reference(`WidgetState.${state}`, place)] : []);
    return evaluator.step(place, () =>
      invoke(evaluator, argument.routine, argument.scope, place, { positional: [states], named: {}, place }),
    );
  }
  if (!is('collection', argument)) return evaluator.step(place, () => inState(argument, state, evaluator));
  return argument.items.find(({ key }) => [state, 'any'].includes(memberName(key) ?? ''))?.value;
}

/** The radius of a shape, a `BorderRadius` or a `Radius`; of its first rounded corner, if they differ. */
function radiusOf(value: Value | undefined, depth = 0): unknown {
  if (typeof value === 'number') return value;
  if (is('reference', value)) return memberName(value) === 'zero' ? 0 : undefined;
  if (!is('instance', value) || depth > 4) return undefined;
  if (/^(Stadium|Circle)Border$/.test(value.type)) return 'pill';
  if (value.type.endsWith('Border') && !value.named.borderRadius)
    return value.type === 'RoundedRectangleBorder' ? 0 : undefined;
  const parts = value.named.borderRadius
    ? [value.named.borderRadius]
    : [...value.positional, ...Object.values(value.named)];
  return radiusOf(parts[0], depth + 1);
}

function fieldOf(value: Value | undefined, field: string | undefined, row: Row): Value | undefined {
  if (!field || row.kind === 'radius') return value;
  const border = is('instance', value) ? (value.named.borderSide ?? value.named.side) : value;
  if (memberName(border) === 'none') return row.kind === 'color' ? colorValue('#00000000') : undefined;
  if (!is('instance', value)) return value;
  const side = value.named.borderSide ?? (field === 'side' ? value.named.side : value);
  return is('instance', side) ? side.named[field === 'side' ? 'color' : field] : undefined;
}

function settingOf(row: Row, value: Value | undefined): unknown {
  if (row.kind === 'radius') return radiusOf(value);
  if (is('color', value)) return value.role ?? value.color;
  return row.kind === 'choice' ? memberName(value) : value;
}

function readComponent(
  widget: WidgetId,
  component: Instance,
  values: WidgetValues,
  evaluator: Evaluator,
  notes: Notes,
): string[] {
  const read = new Set<string>();
  const valueAt = ({ parameter, field, state }: FlutterTarget, row: Row): [string, Value | undefined] => {
    const name =
      parameter in component.named ? parameter : (OLDER_NAMES[`${widget}.${parameter}`] ?? parameter);
    const whole = settled(inState(component.named[name], state, evaluator));
    return [name, settled(inState(fieldOf(whole, field, row), state, evaluator))];
  };
  for (const { id, row } of entriesOfWidget(widget)) {
    for (const [name, value] of row.sets.map((target) => valueAt(target, row))) {
      if (value === undefined || value === null) continue;
      const isSet = row.isSetting && setWidgetValue(values, id, settingOf(row, value));
      const isGap =
        !isSet && row.isSetting && gapOf(value) && !notes.check(name, value, placeOf(component, name));
      if (isSet || isGap) read.add(name);
      if (isSet) break;
    }
  }
  const { filled, border, enabledBorder = border, year2023 } = component.named;
  if (widget === 'textField') {
    const isOutlined = is('instance', enabledBorder) && enabledBorder.type === 'OutlineInputBorder';
    const style = isOutlined ? (filled === true ? 'filledOutline' : 'outline') : filled === true && 'filled';
    if (style) setWidgetValue(values, 'textField.style', style);
    read.add('filled').add('border');
  }
  if (year2023 === false && setWidgetValue(values, `${widget}.look2024`, true)) read.add('year2023');
  return Object.keys(component.named).filter((name) => !read.has(name));
}

function readFlexOptions(call: Call, mode: Mode, notes: Notes): WidgetValues {
  const args = plainArguments(call.named);
  const { values, refused } = flexWidgets(args, mode);
  const isRead = (name: string): boolean =>
    (Object.hasOwn(FLEX_WIDGET_OPTIONS, name) && !refused.includes(name)) ||
    OTHER_SUB_THEME_OPTIONS.includes(name) ||
    FLEX_COLOR_OPTION.test(name) ||
    isOneOf(ROLES, name);
  for (const each of [call, settled(call.named.subThemesData), settled(call.named.keyColors)]) {
    if (typeof each !== 'object' || !each || !('named' in each)) continue;
    const known = plainArguments(each.named);
    const names = Object.keys(each.named).filter((name) => !PASSED_ON.includes(name));
    const isKeys = 'type' in each && each.type === 'FlexKeyColors';
    for (const name of names.filter((option) => isKeys || isRead(option))) {
      const value = each.named[name] ?? null;
      if (known[name] === undefined || (typeof value === 'object' && !is('reference', value)))
        notes.check(name, value, placeOf(each, name));
    }
    const unread = isKeys ? [] : names.filter((name) => !isRead(name));
    if (unread.length > 0)
      notes.add(
        'skipped',
        `Flex options that a theme has no setting for: ${someOf(unread, 12)}.`,
        each.place,
      );
  }
  return values;
}

/** The widget settings in one mode's `ThemeData`. */
export function widgetValuesOf(
  theme: Instance,
  mode: Mode,
  evaluator: Evaluator,
  notes: Notes,
): WidgetValues {
  const values = theme.flexCall ? readFlexOptions(theme.flexCall, mode, notes) : new Map();
  const { named } = theme;
  setWidgetValue(values, 'density', memberName(named.visualDensity));
  const read = new Set([...READ_ELSEWHERE, ...(named.colorScheme ? [] : OLDER_BRAND_COLORS)]);
  const unread: string[] = [];
  for (const widget of WIDGET_IDS) {
    const { parameter, style } = WIDGETS[widget].flutter ?? {};
    const outer = parameter && settled(named[parameter]);
    if (!parameter || !outer) continue;
    read.add(parameter);
    const component = style && is('instance', outer) ? settled(outer.named.style) : outer;
    if (is('instance', component))
      unread.push(
        ...readComponent(widget, component, values, evaluator, notes).map((name) => `${parameter}.${name}`),
      );
    else notes.check(parameter, component ?? null, placeOf(theme, parameter));
  }
  const rest = readComponent('general', theme, values, evaluator, notes).filter((name) => !read.has(name));
  if (rest.length + unread.length > 0)
    notes.add(
      'skipped',
      `Parts of the ${mode} ThemeData that a theme has no setting for: ${someOf([...rest, ...unread], 12)}.`,
      theme.place,
    );
  return values;
}
