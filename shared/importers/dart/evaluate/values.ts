import type { Color } from '../../../color/color.ts';
import type { Hex } from '../../../color/rgb.ts';
import type { Mode, Role } from '../../../theme/roles.ts';
import type { FlexColors } from '../../recipes/flex-colors.ts';
import type { FlexTones } from '../../recipes/flex.ts';
import type { Recipe } from '../../recipes/recipe.ts';
import type { RoleColors } from '../../recover/stated.ts';
import type { Routine, TypeDeclaration } from '../syntax/tree.ts';
import type { Found, Library } from './program.ts';

export interface Place {
  file: string;
  line: number;
}

/** What cannot be known without running the app. */
export interface Unknown {
  kind: 'unknown';
  /** A clause, such as "it depends on context". */
  why: string;
  place: Place;
  /** The values that it may have, where a condition chooses among them. */
  options?: Value[];
  /** The source itself is at fault, as with a cycle. */
  isFault?: boolean;
}

export interface ColorValue {
  kind: 'color';
  color: Color;
  shades?: Record<string, Hex>;
  /** Present when the code took it from a scheme. */
  role?: Role;
  /** Present when it was assumed, not worked out. */
  guess?: { text: string; place: Place };
}

/** A name from outside the files, such as `Brightness.dark`. */
export interface Reference {
  kind: 'reference';
  path: string;
  place: Place;
}

export type Named = Record<string, Value>;

export interface Call {
  positional: Value[];
  named: Named;
  place: Place;
  /** The line of each named argument. */
  places?: Record<string, Place>;
}

/** An instance, known by the call that made it. */
export interface Instance extends Call {
  kind: 'instance';
  /** The constructor, such as `BorderRadius.circular`. */
  type: string;
  /** For a class of the files, whose fields are `named`. */
  owner?: Found<TypeDeclaration>;
  /** What the class's `super(…)` made, where it extends one of Flutter's. */
  inherited?: Value;
  enumName?: string;
  /** For a `ThemeData`: the call of FlexColorScheme that made it. */
  flexCall?: Call;
  /** The instance that this is a `copyWith` of. */
  copyOf?: Instance;
}

export interface Scheme {
  kind: 'scheme';
  mode: Mode;
  /** False when the mode is only a constructor's default. */
  statesMode: boolean;
  place: Place;
  /** The settings of a generated scheme. */
  recipe?: Recipe;
  stated: RoleColors;
  /** What Flutter fills in for the roles that are neither stated nor generated. */
  fallbacks: RoleColors;
  /** All arguments so far, for the notes. */
  args: Pick<Call, 'named' | 'places'>;
  copyOf?: Scheme;
  /** No code makes it: it stands for a `ThemeData` that has no scheme. */
  isImplied?: boolean;
  /** Made by one of Flutter's high-contrast constructors. */
  isHighContrast?: boolean;
}

export interface Scope {
  library: Library;
  owner?: TypeDeclaration;
  self?: Value;
  variables: Map<string, Value>;
  parent?: Scope;
}

export type Value =
  | null
  | boolean
  | number
  | string
  | Unknown
  | ColorValue
  | Reference
  | Instance
  | Scheme
  | { kind: 'flex'; colors?: FlexColors; tones?: FlexTones }
  | { kind: 'collection'; items: { key?: Value; value: Value }[] }
  | { kind: 'function'; routine: Routine; scope: Scope }
  | { kind: 'type'; found: Found<TypeDeclaration> }
  | { kind: 'prefix'; name: string; library: Library };

type Tagged = Extract<Value, object>;
export type Kind<K extends Tagged['kind']> = Extract<Tagged, { kind: K }>;

export const is = <K extends Tagged['kind']>(kind: K, value: Value | undefined): value is Kind<K> =>
  typeof value === 'object' && value?.kind === kind;

export const unknown = (why: string, place: Place): Unknown => ({ kind: 'unknown', why, place });

export const colorValue = (color: Color): ColorValue => ({ kind: 'color', color });

export const reference = (path: string, place: Place): Reference => ({ kind: 'reference', path, place });

export const listValue = (values: Value[]): Value => ({
  kind: 'collection',
  items: values.map((value) => ({ value })),
});

/** Keyed by users' names, so it must inherit none. */
export const emptyRecord = <V = Value>(): Record<string, V> => Object.create(null) as Record<string, V>;

export const merged = <V>(...records: (Record<string, V> | undefined)[]): Record<string, V> =>
  Object.assign(emptyRecord<V>(), ...records) as Record<string, V>;

/** A null argument leaves a value as it is. */
export const withoutNulls = (named: Named): Named =>
  merged(Object.fromEntries(Object.entries(named).filter(([, value]) => value !== null)));

/** `dark` for `Brightness.dark`, `.dark` and an enum value of that name. */
export function memberName(value: Value | undefined): string | undefined {
  if (is('instance', value)) return value.enumName;
  return is('reference', value) ? value.path.slice(value.path.lastIndexOf('.') + 1) : undefined;
}

/** A constant of an enum of Flutter or a package, as opposed to a name whose declaration we do not have. */
export const isEnumLike = (value: Value | undefined): boolean =>
  is('reference', value) &&
  /^(|Brightness|ThemeMode|(Widget|Material)State|Flex\w+|\w+Variant)\.\w+$/.test(value.path);

/** The reason, if a value stands for something that we could not work out. */
export function gapOf(value: Value | undefined): Unknown | undefined {
  if (is('unknown', value)) return value;
  if (!is('reference', value) || isEnumLike(value)) return undefined;
  return unknown(`${value.path} is not declared in these files`, value.place);
}

const MOST_OPTIONS = 32;

/** One of `values`, by a condition that is not known. */
export function either(values: Value[], cause: Unknown): Value {
  const options = [...new Set(values.flatMap((value) => (is('unknown', value) && value.options) || [value]))];
  const [first = null] = options;
  const isSame = (option: Value): boolean =>
    option === first || (is('color', option) && is('color', first) && option.color === first.color);
  if (options.every(isSame)) return first;
  const fault = options.find((option) => is('unknown', option) && option.isFault);
  return fault ?? { ...cause, options: options.slice(0, MOST_OPTIONS) };
}

/** Where only one of a value's options is known, as in `saved ?? Colors.teal`, that one is the app's default. */
export function settled<V extends Value | undefined>(value: V): V | Value {
  const known = is('unknown', value)
    ? (value.options ?? []).filter((option) => option !== null && !gapOf(option))
    : [];
  return known.length === 1 ? (known[0] ?? value) : value;
}

/** Nothing if it cannot be told. */
export function areEqual(a: Value, b: Value): boolean | undefined {
  if (is('unknown', a) || is('unknown', b)) return undefined;
  if (gapOf(a) ?? gapOf(b))
    return is('reference', a) && is('reference', b) && a.path === b.path ? true : undefined;
  if (is('color', a) && is('color', b)) return a.color === b.color;
  return a === b || (memberName(a) !== undefined && memberName(a) === memberName(b));
}
