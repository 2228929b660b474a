import { round } from '../../objects.ts';
import { spaced } from '../../text/words.ts';
import { describeTextStyle } from '../type/describe.ts';
import { WEIGHT_NAMES } from '../type/styles.ts';
import type { TokenKind } from './kinds.ts';
import type { NumberToken, ResolvedTokens, TokenColor } from './resolve.ts';

export type ResolvedToken<K extends TokenKind = TokenKind> = ResolvedTokens[K][number];

const percent = (fraction: number): string => `${round(fraction * 100, 1)}%`;

function describeColor({ role, custom, wide, opacity, schemes }: TokenColor): string {
  const name = role ?? (custom && `${custom.name} ${custom.role}`);
  if (!name) return wide ?? schemes.light;
  return opacity === 1 ? name : `${name} at ${percent(opacity)}`;
}

function describeRange(side: string, min?: number, max?: number): string[] {
  if (min === undefined) return max === undefined ? [] : [`${side} up to ${max}`];
  return [max === undefined ? `${side} from ${min}` : `${side} ${min} to ${max}`];
}

const pixels = ({ value }: NumberToken): string => `${value} px`;

const DESCRIPTIONS: { [K in TokenKind]: (token: ResolvedToken<K>) => string } = {
  spacing: pixels,
  radii: pixels,
  insets({ left, top, right, bottom }) {
    if (left !== right || top !== bottom) return `left ${left}, top ${top}, right ${right}, bottom ${bottom}`;
    return left === top ? `${left} px all around` : `horizontal ${left}, vertical ${top}`;
  },
  textStyles: (style) => describeTextStyle(style) + (style.color ? `, ${describeColor(style.color)}` : ''),
  fontWeights: ({ value }) => `${value} ${WEIGHT_NAMES[value]}`,
  borders: ({ width, color }) => `${width} px, ${describeColor(color)}`,
  shadows: ({ layers }) =>
    layers
      .map(
        ({ x, y, blur, spread, color }) =>
          `${x} ${y} blur ${blur}${spread ? ` spread ${spread}` : ''}, ${describeColor(color)}`,
      )
      .join('; '),
  gradients({ type, begin, stops }) {
    const colors = stops.map(({ color, position }) => `${describeColor(color)} ${percent(position)}`);
    return `${type === 'linear' ? `from ${spaced(begin)}` : type}: ${colors.join(', ')}`;
  },
  durations: ({ value }) => `${value} ms`,
  breakpoints: ({ minWidth, maxWidth, minHeight, maxHeight }) =>
    [...describeRange('width', minWidth, maxWidth), ...describeRange('height', minHeight, maxHeight)].join(
      ', ',
    ),
};

/** A token's whole value, in one line. */
export const describeToken = <K extends TokenKind>(kind: K, token: ResolvedToken<K>): string =>
  DESCRIPTIONS[kind](token);
