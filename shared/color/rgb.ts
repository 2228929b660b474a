import { clamp } from '../objects.ts';

/** An sRGB color with channels from 0 to 1. They stay unrounded until the color is written out. */
export interface Rgb {
  r: number;
  g: number;
  b: number;
  alpha: number;
}

/** `#RRGGBB`, or `#RRGGBBAA` when translucent; always in capitals. */
export type Hex = string;

export const WHITE: Rgb = { r: 1, g: 1, b: 1, alpha: 1 };
export const BLACK: Rgb = { r: 0, g: 0, b: 0, alpha: 1 };

export const toByte = (channel: number): number => Math.round(clamp(channel, 0, 1) * 255);

export const fromBytes = (r: number, g: number, b: number, alpha = 255): Rgb => ({
  r: r / 255,
  g: g / 255,
  b: b / 255,
  alpha: alpha / 255,
});

export const toBytes = ({ r, g, b }: Rgb): [number, number, number] => [toByte(r), toByte(g), toByte(b)];

export const fromArgb = (argb: number): Rgb =>
  fromBytes((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, argb >>> 24);

export const toArgb = ({ r, g, b, alpha }: Rgb): number =>
  ((toByte(alpha) << 24) | (toByte(r) << 16) | (toByte(g) << 8) | toByte(b)) >>> 0;

export function fromHex(hex: Hex): Rgb {
  return fromArgb(parseInt(`${hex.slice(7) || 'FF'}${hex.slice(1, 7)}`, 16));
}

const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).toUpperCase().padStart(2, '0'),
);
const digitsOf = (channel: number): string => BYTE_DIGITS[toByte(channel)] ?? '00';
const rgbDigits = ({ r, g, b }: Rgb): string => digitsOf(r) + digitsOf(g) + digitsOf(b);

/** `AARRGGBB`, the order of Flutter and Android. */
export const argbDigits = (color: Rgb): string => digitsOf(color.alpha) + rgbDigits(color);

export const toHex = (color: Rgb): Hex =>
  `#${rgbDigits(color)}${toByte(color.alpha) === 255 ? '' : digitsOf(color.alpha)}`;

export const withAlpha = (color: Rgb, alpha: number): Rgb => ({ ...color, alpha });

/** What `top` looks like when painted over the opaque `bottom`. */
export function over(top: Rgb, bottom: Rgb): Rgb {
  const channel = (name: 'r' | 'g' | 'b'): number => top.alpha * top[name] + (1 - top.alpha) * bottom[name];
  return { r: channel('r'), g: channel('g'), b: channel('b'), alpha: 1 };
}
