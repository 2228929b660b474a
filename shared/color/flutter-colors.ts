import { InputError } from '../errors.ts';
import { own } from '../objects.ts';
import { listOf } from '../text/words.ts';
import { wideColor, withChannels, type Color } from './color.ts';
import paletteData from './flutter-palette.data.json';
import { fromArgb, fromBytes, toHex, type Hex } from './rgb.ts';

export interface NamedColor {
  value: Hex;
  shades?: Record<string, Hex>;
}

const PALETTE: Record<string, NamedColor> = paletteData;

/** A member of Flutter's `Colors`, in any letter case. */
export function namedColor(name: string): NamedColor {
  const found =
    own(PALETTE, name) ??
    Object.entries(PALETTE).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  if (!found) throw new InputError(`Flutter has no Colors.${name}.`);
  return found;
}

export function shadeOf({ shades }: NamedColor, shade: string): Hex {
  const found = own(shades, shade);
  if (found) return found;
  const known = shades ? `its shades are ${listOf(Object.keys(shades))}` : 'it has no shades';
  throw new InputError(`That color has no shade ${shade}; ${known}.`);
}

/** The evaluated arguments of a Dart call. */
export interface Arguments {
  positional: unknown[];
  named: Record<string, unknown>;
}

function numberUpTo(max: number, value: unknown, name: string): number {
  if (typeof value === 'number' && value >= 0 && value <= max && (max === 1 || Number.isInteger(value)))
    return value;
  throw new InputError(`The ${name} must be a ${max === 1 ? '' : 'whole '}number from 0 to ${max}.`);
}

const byte = (value: unknown, name: string): number => numberUpTo(255, value, `${name} channel`);

function positional({ positional: values }: Arguments, length: number, call: string): unknown[] {
  if (values.length !== length)
    throw new InputError(`${call} takes ${length} ${length === 1 ? 'number' : 'numbers'}.`);
  return values;
}

/** Dart's `Color` constructors, by the name after the dot. */
export const COLOR_CONSTRUCTORS: Record<string, (args: Arguments) => Color> = {
  '': (args) => toHex(fromArgb(numberUpTo(0xffffffff, positional(args, 1, 'Color')[0], 'value'))),
  fromARGB(args) {
    const [alpha, r, g, b] = positional(args, 4, 'Color.fromARGB');
    return toHex(fromBytes(byte(r, 'red'), byte(g, 'green'), byte(b, 'blue'), byte(alpha, 'alpha')));
  },
  fromRGBO(args) {
    const [r, g, b, opacity] = positional(args, 4, 'Color.fromRGBO');
    // Apps write 100 for opaque, and Flutter draws anything above 1 as opaque.
    const alpha = numberUpTo(1, typeof opacity === 'number' ? Math.min(opacity, 1) : opacity, 'opacity');
    return toHex({ ...fromBytes(byte(r, 'red'), byte(g, 'green'), byte(b, 'blue')), alpha });
  },
  from({ named }) {
    const [alpha = 1, r = 0, g = 0, b = 0] = ['alpha', 'red', 'green', 'blue'].map((name) =>
      numberUpTo(1, named[name], name),
    );
    return (String(named.colorSpace).endsWith('displayP3') ? wideColor : toHex)({ r, g, b, alpha });
  },
};

/** The methods of Dart's `Color` that return a color. */
export const COLOR_METHODS: Record<string, (color: Color, args: Arguments) => Color> = {
  withOpacity: (color, args) => withChannels(color, { alpha: numberUpTo(1, args.positional[0], 'opacity') }),
  withAlpha: (color, args) => withChannels(color, { alpha: byte(args.positional[0], 'alpha') / 255 }),
  withRed: (color, args) => withChannels(color, { r: byte(args.positional[0], 'red') / 255 }),
  withGreen: (color, args) => withChannels(color, { g: byte(args.positional[0], 'green') / 255 }),
  withBlue: (color, args) => withChannels(color, { b: byte(args.positional[0], 'blue') / 255 }),
  withValues(color, { named }) {
    const changes = Object.entries(named).map(([name, value]) => {
      const channel = own({ alpha: 'alpha', red: 'r', green: 'g', blue: 'b' }, name);
      if (!channel) throw new InputError(`withValues takes alpha, red, green and blue here, not ${name}.`);
      return [channel, numberUpTo(1, value, name)];
    });
    return withChannels(color, Object.fromEntries(changes));
  },
};
