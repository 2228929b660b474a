import { toHex } from '../../../color/rgb.ts';
import { entriesOf, isOneOf, mapValues, own, recordOf } from '../../../objects.ts';
import { uncapitalize } from '../../../text/words.ts';
import { TONE_MODIFIERS, TONE_PRESETS } from '../../../theme/color-options.ts';
import { MAIN_COLORS } from '../../../theme/flex/inputs.ts';
import { PRESETS } from '../../../theme/flex/presets.ts';
import { MODES, on, SURFACES, type Mode } from '../../../theme/roles.ts';
import { given } from '../../../theme/scheme/paint.ts';
import { blendBackgrounds, purifyBackgrounds } from '../../../theme/scheme/surfaces.ts';
import { isColor, type Arguments } from '../../recipes/arguments.ts';
import * as flexColors from '../../recipes/flex-colors.ts';
import { customTonesIn, directRoles, flexRecipe, type FlexTones } from '../../recipes/flex.ts';
import type { RoleColors } from '../../recover/stated.ts';
import { plainArguments } from './plain.ts';
import { checked, modeIn, rolesOf, schemeOf } from './schemes.ts';
import { colorValue, gapOf, is, memberName, merged, settled, withoutNulls } from './values.ts';
import type { Call, Instance, Kind, Named, Place, Scheme, Value } from './values.ts';

/** The arguments of `FlexThemeData` that mean what they mean to `ThemeData`. */
export const PASSED_ON = ['useMaterial3', 'fontFamily', 'textTheme', 'extensions'];

/** The first argument that is unknown, among those without which the colors would be others. */
const decisiveGap = (named: Named, names: string[]): Value | undefined => {
  const gap = names.map((name) => gapOf(settled(named[name]))).find(Boolean);
  return gap && { ...gap, options: undefined };
};

/** Given a `colorScheme` and no key colors, Flex keeps its roles, and blends only the page and two of the surfaces. */
function overScheme(passed: Scheme, own: Scheme, args: Arguments): [Scheme, Named] {
  const before = rolesOf(passed);
  const { settings } = own.recipe ?? flexRecipe(args, own.mode);
  const computed = rolesOf(own);
  const paintOf = (color = '#000000'): ReturnType<typeof given> => given(color, '');
  const base = settings.scaffoldBase ?? (args.useMaterial3 === false ? 'surface' : 'surfaceContainerLowest');
  const start = {
    ...recordOf([...SURFACES, 'inverseSurface'] as const, (role) => paintOf(before[role])),
    scaffold: paintOf(base === 'pure' ? (own.mode === 'light' ? '#FFFFFF' : '#000000') : before[base]),
    dialog: paintOf(before.surfaceContainerHigh),
  };
  const tint = paintOf(settings.surfaceTint ?? before.surfaceTint);
  const blended = blendBackgrounds(start, settings, tint, paintOf(computed.tertiary));
  if (settings.surface) blended.surface = paintOf(settings.surface);
  const final = settings.pure ? purifyBackgrounds(blended, own.mode) : blended;
  const isRecomputed = settings.swapPrimaryAndSecondary || settings.usedColors;
  const after: RoleColors = {
    ...recordOf(
      MAIN_COLORS.filter((role) => isRecomputed || role in args),
      (role) => computed[role],
    ),
    ...(settings.material3Error &&
      recordOf(
        ['error', 'onError', 'errorContainer', 'onErrorContainer'] as const,
        (role) => computed[role],
      )),
    ...recordOf(
      (['surface', 'inverseSurface'] as const).filter((role) => final[role] !== start[role]),
      (role) => toHex(final[role]),
    ),
    surfaceTint: settings.surfaceTint,
    ...own.stated,
  };
  const changed = Object.fromEntries(entriesOf(after).filter(([role, color]) => color !== before[role]));
  const kept =
    passed.mode === own.mode ? passed : { ...passed, mode: own.mode, recipe: undefined, fallbacks: before };
  const scheme = { ...kept, statesMode: true, stated: { ...passed.stated, ...changed }, copyOf: passed };
  const page = {
    ...colorValue(toHex(final.scaffold)),
    ...(final.scaffold === start.scaffold && base !== 'pure' && { role: base }),
  };
  const setsPage = args.scaffoldBackground || !before.surfaceContainerLowest;
  return [scheme, setsPage ? {} : { scaffoldBackgroundColor: page }];
}

function flexTheme(call: Call, mode: Mode): Value {
  const named = withoutNulls(call.named);
  const gap = decisiveGap(named, ['colors', 'scheme', 'colorScheme']);
  if (gap && !named.primary) return gap;
  const args = plainArguments(named);
  const passed = settled(named.colorScheme);
  const roles = is('scheme', passed) ? rolesOf(passed) : {};
  const recipe = flexRecipe({ ...recordOf(MAIN_COLORS, (role) => roles[role]), ...args }, mode);
  // Where a color is kept, a passed scheme supplies the color on it.
  const onKept = recordOf(
    (recipe.settings.keep ?? []).filter((name) => isOneOf(MAIN_COLORS, name)).map(on),
    (role) => roles[role],
  );
  const stated = directRoles({ ...onKept, ...args }, recipe);
  const own = checked(schemeOf({ ...call, named: {} }, mode, { recipe, stated, statesMode: true }));
  const [colorScheme, page] =
    is('scheme', passed) && !recipe.settings.keyColors ? overScheme(passed, own, args) : [own, {}];
  const passedOn = Object.fromEntries(Object.entries(named).filter(([name]) => PASSED_ON.includes(name)));
  const theme: Instance = {
    ...call,
    kind: 'instance',
    type: 'ThemeData',
    named: merged(passedOn, page, { colorScheme }),
  };
  return { ...theme, flexCall: { ...call, named } };
}

const colorsValue = (colors: flexColors.FlexColors): Value => ({ kind: 'flex', colors });

/** The constructors of FlexColorScheme and FlexSeedScheme. */
export function flexCall(path: string, call: Call): Value | undefined {
  const [type, constructor = ''] = path.split('.');
  if (type === 'FlexThemeData' || type === 'FlexColorScheme') {
    if (isOneOf(MODES, constructor)) return flexTheme(call, constructor);
    return type === 'FlexColorScheme' && !constructor
      ? flexTheme(call, modeIn(call.named) ?? 'light')
      : undefined;
  }
  if (type === 'FlexSchemeColor' && ['', 'from'].includes(constructor)) {
    const make = constructor ? flexColors.derivedFlexColors : flexColors.plainFlexColors;
    return decisiveGap(call.named, [...MAIN_COLORS]) ?? colorsValue(make(plainArguments(call.named)));
  }
  const preset = ['', ...MODES].includes(constructor) ? 'base' : constructor;
  if (type !== 'FlexTones' || !isOneOf(TONE_PRESETS, preset)) return undefined;
  const nulls = Object.fromEntries(Object.entries(call.named).filter(([, value]) => value === null));
  return {
    kind: 'flex',
    tones: { tones: preset, customTones: customTonesIn({ ...plainArguments(call.named), ...nulls }) },
  };
}

function tonesMember(tones: FlexTones, name: string, { positional, named }: Call): Value | undefined {
  if (name === 'copyWith')
    return {
      kind: 'flex',
      tones: { ...tones, customTones: customTonesIn(plainArguments(named), tones.customTones) },
    };
  if (!isOneOf(TONE_MODIFIERS, name)) return undefined;
  const toneModifiers = [...(tones.toneModifiers ?? []).slice(-TONE_MODIFIERS.length), name];
  return { kind: 'flex', tones: positional[0] === false ? tones : { ...tones, toneModifiers } };
}

export function flexMember({ colors, tones }: Kind<'flex'>, name: string, call?: Call): Value | undefined {
  if (!colors) return tones && call && tonesMember(tones, name, call);
  const fields = flexColors.fieldsOfFlexColors(colors);
  if (name === 'defaultError') return colorsValue(flexColors.withDefaultError(colors));
  if (call && name === 'copyWith')
    return (
      decisiveGap(call.named, [...MAIN_COLORS]) ??
      colorsValue(flexColors.plainFlexColors({ ...fields, ...plainArguments(call.named) }))
    );
  if (call && name === 'toDark') {
    const [level, swaps] = call.positional;
    return (
      gapOf(level) ??
      colorsValue(flexColors.toDark(colors, typeof level === 'number' ? level : undefined, swaps === true))
    );
  }
  const field = own(fields, name);
  return isColor(field) ? colorValue(field) : undefined;
}

function schemeData(id: string, place: Place): Value {
  const named = recordOf(MODES, (mode) => colorsValue(flexColors.presetFlexColors(id, mode)));
  return { kind: 'instance', type: 'FlexSchemeData', positional: [], named: merged(named), place };
}

/** `FlexColor.mandyRed`, `FlexColor.mandyRedLightPrimary` and `FlexColor.schemes`. */
export function flexConstant(name: string, place: Place): Value | undefined {
  if (name === 'schemes' || name === 'schemesList') {
    const keyOf = (id: string): Value => ({ kind: 'reference', path: `FlexScheme.${id}`, place });
    const items = PRESETS.map(({ id }) => ({
      key: name === 'schemes' ? keyOf(id) : undefined,
      value: schemeData(id, place),
    }));
    return { kind: 'collection', items };
  }
  const [, id = name, mode = '', role = ''] = /^(\w+?)(Light|Dark)([A-Z]\w+)$/.exec(name) ?? [];
  const preset = PRESETS.find((each) => each.id === id);
  if (!preset || !mode) return preset && schemeData(id, place);
  return own(mapValues(preset[mode === 'Light' ? 'light' : 'dark'], colorValue), uncapitalize(role));
}

/** `FlexSchemeVariant.vivid.tones(…)`. */
export function variantTones(variant: Value): Value | undefined {
  const tones = memberName(variant);
  return isOneOf(TONE_PRESETS, tones) ? { kind: 'flex', tones: { tones } } : undefined;
}
