import type { Color } from '../../color/color.ts';
import { round } from '../../objects.ts';
import type { SchemeId } from '../../theme/roles.ts';
import type { Alignment } from '../../theme/tokens/kinds.ts';
import type {
  BorderToken,
  GradientToken,
  InsetToken,
  ShadowToken,
  TokenColor,
} from '../../theme/tokens/resolve.ts';
import { DEFAULT_FAMILY, type TextMetrics } from '../../theme/type/styles.ts';

const ROOT_FONT_SIZE = 16;

export const px = (length: number): string => `${length}px`;

/** Type is in rem, so that it follows the reader's font size. */
export const rem = (length: number): string => `${round(length / ROOT_FONT_SIZE, 6)}rem`;

export const cssColor = (color: Color): string => color.toLowerCase();

/** A CSS string that is also safe inside HTML and under tools that look for comments. */
const cssString = (text: string): string =>
  `'${text.replace(/['"\\<>&*{};()]/g, (letter) => `\\${letter.charCodeAt(0).toString(16)} `)}'`;

export const fontStack = (family = DEFAULT_FAMILY): string => `${cssString(family)}, system-ui, sans-serif`;

export const lineHeightOf = ({ lineHeight }: TextMetrics): string => `${lineHeight ?? 'normal'}`;

/** The `font` shorthand. */
export const font = (style: TextMetrics & { family?: string }): string =>
  `${style.weight} ${rem(style.size)} / ${lineHeightOf(style)} ${fontStack(style.family)}`;

export const tokenColor = (color: TokenColor, scheme: SchemeId): string => cssColor(color.schemes[scheme]);

export function inset({ top, right, bottom, left }: InsetToken): string {
  const sides =
    left !== right ? [top, right, bottom, left] : top !== bottom ? [top, right, bottom] : [top, right];
  return (sides.every((side) => side === top) ? [top] : sides).map(px).join(' ');
}

export const border = ({ width, color }: BorderToken, scheme: SchemeId): string =>
  `${px(width)} solid ${tokenColor(color, scheme)}`;

/** CSS lists the top layer first, and Flutter last. */
export const shadow = ({ layers }: ShadowToken, scheme: SchemeId): string =>
  layers
    .map(
      ({ x, y, blur, spread, color }) =>
        `${[x, y, blur, spread].map(px).join(' ')} ${tokenColor(color, scheme)}`,
    )
    .reverse()
    .join(', ');

export const SIDES: Record<Alignment, string> = {
  centerLeft: 'left',
  topLeft: 'top left',
  topCenter: 'top',
  topRight: 'top right',
  centerRight: 'right',
  bottomRight: 'bottom right',
  bottomCenter: 'bottom',
  bottomLeft: 'bottom left',
};

export function gradient({ type, end, stops }: GradientToken, scheme: SchemeId): string {
  // These are Flutter's defaults: a circle that touches the nearer sides, and a sweep from three o'clock.
  const start = {
    linear: `linear-gradient(to ${SIDES[end]}`,
    radial: 'radial-gradient(circle closest-side',
    sweep: 'conic-gradient(from 90deg',
  }[type];
  const colors = stops.map(
    ({ color, position }) => `${tokenColor(color, scheme)} ${round(position * 100, 2)}%`,
  );
  return `${start}, ${colors.join(', ')})`;
}
