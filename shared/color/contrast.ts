import { fromHex, over, WHITE, type Hex, type Rgb } from './rgb.ts';

export const AA_TEXT = 4.5;
export const AAA_TEXT = 7;
export const AA_GRAPHIC = 3;

const linear = (channel: number): number =>
  channel <= 0.03928 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;

/** WCAG 2's relative luminance, which is also Flutter's `computeLuminance`. */
export const luminance = ({ r, g, b }: Rgb): number =>
  0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);

/** WCAG 2's contrast ratio. A translucent background is seen over `backdrop`. */
export function contrastRatio(foreground: Hex, background: Hex, backdrop?: Hex): number {
  const ground = over(fromHex(background), backdrop ? over(fromHex(backdrop), WHITE) : WHITE);
  const [a, b] = [luminance(over(fromHex(foreground), ground)), luminance(ground)];
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}

/** Rounds down, as WCAG asks: 4.499 must not read as a pass. */
export const formatRatio = (ratio: number): string => (Math.floor(ratio * 10 + 1e-9) / 10).toFixed(1);

/** Flutter's `estimateBrightnessForColor`. It favors white text more than WCAG does. */
export const looksDark = (color: Rgb): boolean => (luminance(color) + 0.05) ** 2 <= 0.15;
