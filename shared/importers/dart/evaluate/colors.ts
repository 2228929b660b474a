import { channelsOf, srgbOf } from '../../../color/color.ts';
import { looksDark } from '../../../color/contrast.ts';
import {
  COLOR_CONSTRUCTORS,
  COLOR_METHODS,
  namedColor,
  shadeOf,
  type Arguments,
} from '../../../color/flutter-colors.ts';
import { brighten, darken, lighten, mix } from '../../../color/mix.ts';
import { parseColor, tryParseColor } from '../../../color/parse.ts';
import { fromHex, over, toArgb, toByte, toHex, type Rgb } from '../../../color/rgb.ts';
import { mapValues, own } from '../../../objects.ts';
import { quote } from '../../../text/words.ts';
import { colorValue, is, memberName, reference, type Call, type ColorValue, type Value } from './values.ts';

export const rgbOf = (value: ColorValue): Rgb => fromHex(srgbOf(value.color));

const plainArguments = ({ positional, named }: Call): Arguments => ({
  positional,
  named: mapValues(named, (value: Value) => memberName(value) ?? value),
});

/** `Colors.blue`. */
export function materialColor(name: string): ColorValue {
  const { value, shades } = namedColor(name);
  return { kind: 'color', color: value, shades };
}

export const shade = ({ color, shades }: ColorValue, number: string): ColorValue =>
  colorValue(shadeOf({ value: color, shades }, number));

function swatch({ positional: [value = null, table], ...call }: Call): ColorValue | undefined {
  if (typeof value !== 'number') return undefined;
  const items = is('collection', table) ? table.items : [];
  const shades = items.flatMap(({ key, value: each }) =>
    typeof key === 'number' && is('color', each) ? [[key, each.color]] : [],
  );
  const main = colorCall('Color', { ...call, positional: [value] });
  return is('color', main) ? { ...main, shades: Object.fromEntries(shades) } : undefined;
}

function lerp(a: Rgb, b: Rgb, t: number): ColorValue {
  return colorValue(toHex({ ...mix(a, b, t), alpha: a.alpha + (b.alpha - a.alpha) * t }));
}

/** A constructor or static method of Flutter that gives a color, or tells about one. */
export function colorCall(path: string, call: Call): Value | undefined {
  const [a, b, t] = call.positional;
  if (/^(MaterialColor|MaterialAccentColor|ColorSwatch)$/.test(path)) return swatch(call);
  if (path === 'ThemeData.estimateBrightnessForColor' && is('color', a))
    return reference(`Brightness.${looksDark(rgbOf(a)) ? 'dark' : 'light'}`, call.place);
  if (is('color', a) && is('color', b)) {
    if (path === 'Color.lerp' && typeof t === 'number') return lerp(rgbOf(a), rgbOf(b), t);
    if (path === 'Color.alphaBlend' && rgbOf(b).alpha === 1)
      return colorValue(toHex(over(rgbOf(a), rgbOf(b))));
  }
  const constructor = /^(?:Color$|(?:Color)?\.(\w+)$)/.exec(path);
  const construct = constructor && own(COLOR_CONSTRUCTORS, constructor[1] ?? '');
  if (!construct) return undefined;
  // Dart keeps the low 32 bits, so a color with a digit too many still compiles.
  const positional = path === 'Color' && Number.isSafeInteger(a) ? [(a as number) >>> 0] : call.positional;
  return colorValue(construct(plainArguments({ ...call, positional })));
}

/** FlexColorScheme's extensions on `Color`, which take a percentage. */
function flexMethod(rgb: Rgb, name: string, [a, b]: Value[]): Rgb | undefined {
  if (is('color', a) && (name === 'blend' || name === 'blendAlpha'))
    return mix(rgb, rgbOf(a), (typeof b === 'number' ? b : 10) / (name === 'blend' ? 100 : 255));
  const percent = a ?? 10;
  // Other packages have methods of the same names that take a fraction.
  if (typeof percent !== 'number' || !Number.isInteger(percent) || percent < 0) return undefined;
  return own({ lighten, darken, brighten }, name)?.(rgb, percent);
}

export function colorMember(target: ColorValue, name: string, call?: Call): Value | undefined {
  const rgb = rgbOf(target);
  if (name === 'value' || name === 'toARGB32') return toArgb(rgb);
  if (call) {
    const method = own(COLOR_METHODS, name);
    if (method) return colorValue(method(target.color, plainArguments(call)));
    const mixed = flexMethod(rgb, name, call.positional);
    return mixed && colorValue(toHex(mixed));
  }
  if (/^shade\d+$/.test(name)) return shade(target, name.slice('shade'.length));
  const { r, g, b, alpha } = channelsOf(target.color);
  const bytes = mapValues({ red: r, green: g, blue: b, alpha }, toByte);
  return own({ ...bytes, r, g, b, a: alpha, opacity: alpha }, name);
}

/** A helper that we cannot follow, given one hex string, is taken for what it nearly always is. */
export function guessHexColor(
  name: string,
  args: Value[],
  { place }: Pick<Call, 'place'>,
): ColorValue | undefined {
  const [text] = args;
  if (args.length !== 1 || typeof text !== 'string' || !(text.startsWith('#') || /hex|colou?r/i.test(name)))
    return undefined;
  if (!/^(#|0x)?[\da-f]+$/i.test(text) || !tryParseColor(text, 'first')) return undefined;
  const { color } = parseColor(text, 'first');
  return {
    ...colorValue(color),
    guess: { text: `${name} was taken to turn ${quote(text)} into ${color}.`, place },
  };
}
