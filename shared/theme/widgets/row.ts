import type { Color } from '../../color/color.ts';
import type { Hex } from '../../color/rgb.ts';
import type { ResolvedScheme } from '../resolve-scheme.ts';
import type { Mode, Role } from '../roles.ts';

/** A color, and what it has to do with the roles. */
export interface Ink {
  /** The final sRGB color, with any opacity applied. */
  value: Hex;
  /** Present when the color is exactly this role, at `opacity` if that is present. */
  role?: Role;
  opacity?: number;
  /** The roles that the color is mixed from, when it is no role itself. */
  mixes?: Role[];
  /** The final color, when it is Display P3. */
  wide?: Color;
}

export type Radius = number | 'pill';
export type Plain = number | string | boolean;

export interface Provenance {
  /** Absent for Flutter's own default. */
  source?: 'set' | 'derived';
  /** What a derived value follows: a row (`appBar.style`), `shape.radius`, `shape.material` or `color`. */
  from?: string;
  /** Flutter will not draw this value unless the export writes it. */
  isWritten?: true;
}

/** What a rule can read. An id is `widget.row`, or `row` within the same widget. */
export interface Context {
  scheme: ResolvedScheme;
  mode: Mode;
  material2: boolean;
  isFlex: boolean;
  ink(spec: InkSpec): Ink;
  color(id: string): Ink & Provenance;
  plain(id: string): { value: Plain } & Provenance;
  isWritten(id: string): boolean;
}

/** A role, a color or a color row's `widget.row`; then perhaps `@` and an opacity in percent. */
export type InkSpec = string | Ink;

/** A value, a light and a dark value, or a rule. */
export type Default<T> = T | readonly [light: T, dark: T] | ((context: Context) => T);

/** A value that another setting brings about, and the id of that setting. */
export type Derive<T> = (context: Context) => readonly [value: T, from: string] | undefined;

/** A place in a Flutter component theme. */
export interface FlutterTarget {
  parameter: string;
  /** The part of the parameter's value, such as the `color` of a `TextStyle`. */
  field?: string;
  /** The `WidgetState` that the value is for. Without one, it is for the states that no other row names. */
  state?: string;
}

interface Common<T> {
  label: string;
  /** False for a part that users see but do not set. */
  isSetting: boolean;
  sets: FlutterTarget[];
  /** Flutter's default in Material 3, and in Material 2 where that differs. */
  m3: Default<T>;
  m2?: Default<T>;
  derive?: Derive<T>;
  hint?: string;
  /** Whether the widget's other values keep this one from showing, for the reason in `hint`. */
  isIdle?: (rows: Record<string, ({ value: Plain } & Provenance) | undefined>) => boolean;
  /** Flutter ignores it in Material 2. */
  material3Only?: true;
}

export interface ColorRow extends Common<InkSpec> {
  kind: 'color';
  /** The row that, when set, gives this color its opacity. */
  opacity?: string;
  /** The row that this color is read against, for contrast. */
  on?: string;
  /** For the color of a `TextStyle`: the style that Flutter's default is made from, in Material 3 and 2. */
  text?: readonly [m3: string, m2: string];
  /** The variants that draw it, if not all: of chips, fields, tabs and the app bar. */
  variants?: string[];
  /** Reads roles as FlexColorScheme's app bar does. */
  readsEarlyRoles?: true;
}

export interface NumberRow extends Common<number> {
  kind: 'number';
  min: number;
  max: number;
  step: number;
}

export interface ChoiceRow extends Common<string> {
  kind: 'choice';
  choices: readonly string[];
}

export interface FlagRow extends Common<boolean> {
  kind: 'flag';
}

/** Set in `shape.radii`, under the widget's id; an indicator's is under `<widget>Indicator`. */
export interface RadiusRow extends Common<Radius> {
  kind: 'radius';
  allowsPill?: true;
  /** Which corners are rounded, if not all. */
  corners?: 'top' | 'end';
  /** Too small to take a large radius: `shape.radius` can only make it squarer. */
  isSmall?: true;
}

export type Row = ColorRow | NumberRow | ChoiceRow | FlagRow | RadiusRow;

export interface Widget {
  label: string;
  /** Absent for a widget that takes no theme from us. */
  flutter?: {
    /** The parameter of `ThemeData`; absent when the rows set parameters of `ThemeData` itself. */
    parameter?: string;
    class: string;
    /** The rows set parameters of this call, whose result is the class's `style`. */
    style?: string;
  };
  /** What to know before changing it. */
  note?: string;
  rows: Record<string, Row>;
}

/** Reads `parameter.field[state]`, several separated by spaces. */
const targets = (sets: string): FlutterTarget[] =>
  [...sets.matchAll(/(\w+)(?:\.(\w+))?(?:\[(\w+)\])?/g)].map(([, parameter = '', field, state]) => ({
    parameter,
    ...(field && { field }),
    ...(state && { state }),
  }));

type More<R extends Row> = Partial<Omit<R, 'kind' | 'label' | 'sets' | 'm3'>>;

const builder =
  <R extends Row>(base: Omit<R, keyof Common<never>>) =>
  (label: string, sets: string, m3: R['m3'], more?: More<R>): R =>
    ({ ...base, label, isSetting: true, sets: targets(sets), m3, ...more }) as unknown as R;

export const color = builder<ColorRow>({ kind: 'color' });
export const flag = builder<FlagRow>({ kind: 'flag' });
export const choice = builder<ChoiceRow>({ kind: 'choice', choices: [] });
export const number = builder<NumberRow>({ kind: 'number', min: 0, max: 24, step: 1 });
export const fraction = builder<NumberRow>({ kind: 'number', min: 0, max: 1, step: 0.01 });
export const width = builder<NumberRow>({ kind: 'number', min: 0, max: 8, step: 0.5 });
export const radius = builder<RadiusRow>({ kind: 'radius' });

export const elevation = (m3: number, m2 = m3, sets = 'elevation'): NumberRow =>
  number('Elevation', sets, m3, { m2 });

/** A row that the preview draws and the export may write, but that has no control. */
export const unsettable = <R extends Row>(row: R): R => ({ ...row, isSetting: false });

/** A color that only the roles, or other rows, decide. */
export const part = (label: string, m3: Default<InkSpec>, more?: More<ColorRow>): ColorRow =>
  unsettable(color(label, '', m3, more));

export const themed = (parameter: string, name: string, style?: string): Widget['flutter'] => ({
  parameter,
  class: name,
  ...(style && { style }),
});
