import { isOneOf } from '../../../objects.ts';
import { ROLES } from '../../../theme/roles.ts';
import { RETIRED_ROLES } from '../../names.ts';
import { colorCall, colorMember, guessHexColor, materialColor } from './colors.ts';
import { parseInteger } from './core.ts';
import type { Evaluator } from './evaluator.ts';
import { flexCall, flexConstant, flexMember, variantTones } from './flex.ts';
import { googleFamily } from './google-fonts.ts';
import { hslCall, hslMethod } from './hsl.ts';
import { copyScheme, rolesOf, schemeCall, schemeOf } from './schemes.ts';
import { invoke } from './statements.ts';
import { copyInstance, isThemeData, themeMember } from './theme-data.ts';
import { gapOf, is, listValue, merged, reference, unknown, withoutNulls } from './values.ts';
import type { Call, Instance, Place, Scheme, Value } from './values.ts';

// What Flutter's and Flex's own names mean.

/** The parameters through which an app takes its themes. */
export const THEME_SLOTS = [
  'theme',
  'darkTheme',
  'highContrastTheme',
  'highContrastDarkTheme',
  'light',
  'dark',
];

const AMBIENT_THEME = 'it depends on the theme of the running app';

export function frameworkName(path: string, place: Place): Value {
  const [type, name = '', more] = path.split('.');
  if (type === 'Colors' && !more) return materialColor(name);
  return (type === 'FlexColor' && !more ? flexConstant(name, place) : undefined) ?? reference(path, place);
}

/** An app is often made inside a builder's callback. */
function followCallbacks(evaluator: Evaluator, { positional, named, place }: Call): void {
  for (const value of [...positional, ...Object.values(named)]) {
    if (!is('function', value) || evaluator.followed.has(value.routine)) continue;
    evaluator.followed.add(value.routine);
    invoke(evaluator, value.routine, value.scope, place);
  }
}

function knownCall(path: string, call: Call): Value | undefined {
  const [first] = call.positional;
  if (/^int\.(tryP|p)arse$/.test(path))
    return parseInteger(call) ?? gapOf(first) ?? unknown('the text is not a number', call.place);
  if (path === 'RegExp') return unknown('it needs a regular expression', call.place);
  if (path === 'Theme.of') return unknown(AMBIENT_THEME, call.place);
  const isColorCall = /^(Color|Material(Accent)?Color|ColorSwatch)(\.|$)|^\.from(ARGB|RGBO)?$/.test(path);
  const needed = path.startsWith('Material') ? [first] : [...call.positional, ...Object.values(call.named)];
  const gap = isColorCall
    ? needed
        .filter((value) => !is('reference', value) || !/ColorSpace/.test(value.path))
        .map(gapOf)
        .find(Boolean)
    : undefined;
  if (gap) return { ...gap, options: undefined };
  return (
    colorCall(path, call) ??
    hslCall(path, call) ??
    schemeCall(path, call) ??
    flexCall(path, call) ??
    guessHexColor(path, call.positional, call)
  );
}

/** A call of anything that the files do not declare. Most are only remembered, with their arguments. */
export function frameworkCall(evaluator: Evaluator, path: string, call: Call): Value {
  const known = evaluator.step(call.place, () => knownCall(path, call));
  const result: Value = known ?? { ...call, kind: 'instance', type: path, named: withoutNulls(call.named) };
  if (known === undefined) followCallbacks(evaluator, call);
  const takesTheme = /App|AdaptiveTheme/.test(path) && THEME_SLOTS.some((slot) => slot in call.named);
  if (takesTheme) evaluator.apps.push(call);
  if (is('scheme', result) || isThemeData(result) || (is('unknown', result) && /Scheme|ThemeData/.test(path)))
    evaluator.made.push(result);
  return result;
}

function schemeMember(scheme: Scheme, name: string, call?: Call): Value | undefined {
  if (call) return name === 'copyWith' ? copyScheme(scheme, call) : undefined;
  if (name === 'brightness') return reference(`Brightness.${scheme.mode}`, scheme.place);
  const role = isOneOf(ROLES, name)
    ? name
    : Object.entries(RETIRED_ROLES).find(([key]) => key === name.toLowerCase())?.[1];
  if (role !== name && name in scheme.args.named) return scheme.args.named[name];
  const color = role && rolesOf(scheme)[role];
  return color ? { kind: 'color', color, role } : undefined;
}

function instanceMember(target: Instance, name: string, call?: Call): Value | undefined {
  if (!call && name === 'fontFamily' && !target.named[name]) return googleFamily(target);
  if (!call && name === 'resolve') return target;
  // The value that the app starts with.
  if (!call && name === 'value' && target.type === 'ValueNotifier') return target.positional[0];
  if (call && target.type === 'HSLColor' && 'hue' in target.named && !target.owner)
    return hslMethod(target, name, call);
  if (!call) return isThemeData(target) ? themeMember(target, name) : target.named[name];
  if (name === 'copyWith') return copyInstance(target, call);
  if (target.owner || (name !== 'apply' && name !== 'merge')) return undefined;
  // A text theme is known by the steps that made it.
  return {
    ...call,
    kind: 'instance',
    type: name,
    named: merged(call.named, { of: listValue([target, ...call.positional]) }),
  };
}

/** A getter's value or, with `call`, a method's result. */
export function frameworkMember(target: Value, name: string, call?: Call): Value | undefined {
  // Above the app, `Theme.of(context).colorScheme` is only Flutter's default.
  if (
    is('unknown', target) &&
    target.why === AMBIENT_THEME &&
    name === 'copyWith' &&
    is('color', call?.named.primary)
  )
    return schemeOf(call, 'light', { isImplied: true });
  if (is('color', target)) return colorMember(target, name, call);
  if (is('scheme', target)) return schemeMember(target, name, call);
  if (is('flex', target)) return flexMember(target, name, call);
  if (is('instance', target)) return instanceMember(target, name, call);
  return call && name === 'tones' ? variantTones(target) : undefined;
}
