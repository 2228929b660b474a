import { converter } from 'culori';
import { round } from '../objects.ts';
import { channelsOf, isWide, srgbOf, toCulori, wideColor, type Color } from './color.ts';
import { argbDigits, fromHex, toByte, toBytes } from './rgb.ts';

const rgbOf = (color: Color): ReturnType<typeof fromHex> => fromHex(srgbOf(color));

export const argbOf = (color: Color): string => argbDigits(rgbOf(color));

const opacityOf = (color: Color): number => round(channelsOf(color).alpha, 3);

function cssFunction(name: string, parts: (string | number)[], color: Color): string {
  return `${name}(${parts.join(' ')}${opacityOf(color) === 1 ? '' : ` / ${opacityOf(color)}`})`;
}

/** Every notation that a color can be copied in, by its label. Each reads back as the same color. */
export const NOTATIONS: Record<string, (color: Color) => string> = {
  Hex: srgbOf,
  Flutter: (color) => `Color(0x${argbOf(color)})`,
  'Color.fromARGB': (color) =>
    `Color.fromARGB(${toByte(rgbOf(color).alpha)}, ${toBytes(rgbOf(color)).join(', ')})`,
  'Color.fromRGBO': (color) => `Color.fromRGBO(${toBytes(rgbOf(color)).join(', ')}, ${opacityOf(color)})`,
  'Color.from'(color) {
    const { alpha, r, g, b } = channelsOf(color);
    const channels = Object.entries({ alpha, red: r, green: g, blue: b }).map(
      ([name, value]) => `${name}: ${round(value, isWide(color) ? 6 : 4)}`,
    );
    return `Color.from(${channels.join(', ')}${isWide(color) ? ', colorSpace: ColorSpace.displayP3' : ''})`;
  },
  Android: (color) => `#${argbOf(color)}`,
  RGB: (color) => cssFunction('rgb', toBytes(rgbOf(color)), color),
  HSL(color) {
    const { h = 0, s, l } = converter('hsl')(toCulori(srgbOf(color)));
    return cssFunction('hsl', [round(h, 1), `${round(s * 100, 1)}%`, `${round(l * 100, 1)}%`], color);
  },
  OKLCH(color) {
    const { l, c, h = 0 } = converter('oklch')(toCulori(color));
    return cssFunction('oklch', [round(l, 5), round(c, 5), round(h, 3)], color);
  },
  'Display P3': (color) => wideColor({ ...converter('p3')(toCulori(color)), alpha: channelsOf(color).alpha }),
};
