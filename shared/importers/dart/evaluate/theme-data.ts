import { memoize } from '../../../objects.ts';
import type { Mode } from '../../../theme/roles.ts';
import { withoutUnset } from '../../recipes/recipe.ts';
import { colorIn, copyScheme, fromSwatch, modeIn, schemeCall, schemeOf } from './schemes.ts';
import { gapOf, is, merged, reference, settled, withoutNulls } from './values.ts';
import type { Call, Instance, Named, Value } from './values.ts';

export const isThemeData = (value: Value | undefined): value is Instance & { type: `ThemeData${string}` } =>
  is('instance', value) && !value.owner && /^ThemeData(\.(light|dark|from|fallback|raw))?$/.test(value.type);

const modeOfTheme = ({ type, named }: Instance): Mode =>
  modeIn(named) ?? (type.endsWith('.dark') ? 'dark' : 'light');

function pick(named: Named, names: Record<string, string>): Named {
  return withoutNulls(
    Object.fromEntries(Object.entries(names).map(([to, from]) => [to, named[from] ?? null])),
  );
}

/** The scheme that a `ThemeData` has or implies. It states no role if the theme names no color. */
export const schemeOfTheme = memoize((theme: Instance): Value => {
  const { named } = theme;
  const mode = modeOfTheme(theme);
  const brightness = reference(`Brightness.${mode}`, theme.place);
  const callWith = (names: Record<string, string>): Call => ({
    ...theme,
    named: merged<Value>(pick(named, names), { brightness }),
  });
  const given = settled(named.colorScheme);
  if (is('scheme', given) && given.isImplied && !given.stated.primary && colorIn(named, 'primaryColor'))
    return copyScheme(given, callWith({ primary: 'primaryColor' }));
  if (is('scheme', given))
    return given.statesMode || mode === given.mode ? given : copyScheme(given, callWith({}));
  const gap = gapOf(given);
  if (named.colorSchemeSeed && (!gap || colorIn(named, 'colorSchemeSeed')))
    return schemeCall('ColorScheme.fromSeed', callWith({ seedColor: 'colorSchemeSeed' })) ?? null;
  if (gap && !colorIn(named, 'primaryColor')) return gap;

  const older = callWith({
    primarySwatch: 'primarySwatch',
    primaryColor: 'primaryColor',
    accentColor: 'accentColor',
    errorColor: 'errorColor',
    cardColor: 'cardColor',
  });
  if (named.useMaterial3 === false && named.primarySwatch) return fromSwatch(older);
  // Material 3 makes no scheme of these, but they are the app's brand colors.
  const stated = withoutUnset({
    primary: colorIn(named, 'primaryColor') ?? colorIn(named, 'primarySwatch'),
    secondary: colorIn(named, 'accentColor'),
    error: colorIn(named, 'errorColor'),
  });
  return schemeOf(older, mode, { stated, isImplied: true });
});

export function copyInstance(original: Instance, call: Call): Instance {
  const changes = withoutNulls(call.named);
  const copy = {
    ...original,
    named: merged(original.named, changes),
    places: merged(original.places, call.places),
    copyOf: original,
  };
  const scheme = settled(copy.named.colorScheme);
  if (isThemeData(original) && modeIn(changes) && is('scheme', scheme))
    copy.named.colorScheme = copyScheme(scheme, {
      ...call,
      named: pick(changes, { brightness: 'brightness' }),
    });
  return copy;
}

export function themeMember(theme: Instance, name: string): Value | undefined {
  if (name === 'toTheme') return theme;
  const scheme = schemeOfTheme(theme);
  if (name === 'colorScheme' || name === 'toScheme') return scheme;
  if (name === 'brightness')
    return reference(`Brightness.${is('scheme', scheme) ? scheme.mode : modeOfTheme(theme)}`, theme.place);
  if (name in theme.named || !name.endsWith('Theme')) return theme.named[name];
  // A component theme that was not set is an empty one, which `copyWith` can fill.
  return { kind: 'instance', type: name, positional: [], named: merged(), place: theme.place };
}
