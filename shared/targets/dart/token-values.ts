import { mapValues } from '../../objects.ts';
import type { SchemeId } from '../../theme/roles.ts';
import type { TokenKind } from '../../theme/tokens/kinds.ts';
import type { GradientToken, ResolvedTokens, TokenColor } from '../../theme/tokens/resolve.ts';
import { capitalize } from '../../text/words.ts';
import type { TargetOptions } from '../target.ts';
import { construct, list, type Code } from './syntax.ts';
import { fontWeight, textStyle } from './text-styles.ts';
import { color, edgeInsets, nonZero, number, optional } from './values.ts';

export type TokenOf<K extends TokenKind> = ResolvedTokens[K][number];

export interface TokenContext {
  scheme: SchemeId;
  options: TargetOptions;
}

/** How the tokens of one kind are written. */
export interface TokenWriter<K extends TokenKind> {
  type: string;
  /** A word that pads a name which cannot stand alone. */
  noun: string;
  doc: string;
  write: (token: TokenOf<K>, context: TokenContext) => Code;
}

const colorIn = ({ schemes, wide }: TokenColor, { scheme }: TokenContext): Code =>
  color(wide ?? schemes[scheme]);

function gradient({ type, begin, end, stops }: GradientToken, context: TokenContext): Code {
  const isTurned = type === 'linear' && begin !== 'centerLeft';
  const isEven = stops.every(({ position }, index) => Math.abs(position - index / (stops.length - 1)) < 1e-4);
  return construct(`${capitalize(type)}Gradient`, {
    ...(isTurned && { begin: `Alignment.${begin}`, end: `Alignment.${end}` }),
    colors: list(stops.map((stop) => colorIn(stop.color, context))),
    stops: isEven ? undefined : list(stops.map(({ position }) => number(position))),
  });
}

/** `Duration` takes whole numbers only. */
const duration = (milliseconds: number): Code =>
  construct(
    'Duration',
    Number.isInteger(milliseconds)
      ? { milliseconds: number(milliseconds) }
      : { microseconds: number(Math.round(milliseconds * 1000)) },
  );

export const sizeLimits = (
  type: string,
  { minWidth, maxWidth, minHeight, maxHeight }: TokenOf<'breakpoints'>,
): Code => construct(type, mapValues({ minWidth, maxWidth, minHeight, maxHeight }, number));

export const TOKEN_WRITERS: { [K in TokenKind]: TokenWriter<K> } = {
  spacing: {
    type: 'double',
    noun: 'space',
    doc: 'Gaps and sizes, in logical pixels.',
    write: ({ value }) => number(value),
  },
  radii: {
    type: 'double',
    noun: 'radius',
    doc: 'Corner radii, in logical pixels.',
    write: ({ value }) => number(value),
  },
  insets: { type: 'EdgeInsets', noun: 'inset', doc: 'Padding and margins.', write: edgeInsets },
  textStyles: {
    type: 'TextStyle',
    noun: 'style',
    doc: 'Text styles beyond those of the [TextTheme].',
    write: (token, context) =>
      textStyle(
        token,
        context.options,
        optional(token.color, (value) => colorIn(value, context)),
      ),
  },
  fontWeights: {
    type: 'FontWeight',
    noun: 'weight',
    doc: 'Font weights.',
    write: ({ value }) => fontWeight(value),
  },
  borders: {
    type: 'BorderSide',
    noun: 'border',
    doc: 'Border lines.',
    write: (token, context) =>
      construct('BorderSide', {
        color: colorIn(token.color, context),
        width: token.width === 1 ? undefined : number(token.width),
        // A width of 0 alone is a hairline in Flutter.
        style: token.width ? undefined : 'BorderStyle.none',
      }),
  },
  shadows: {
    type: 'List<BoxShadow>',
    noun: 'shadow',
    doc: 'Shadows, for [BoxDecoration.boxShadow].',
    write: ({ layers }, context) =>
      list(
        layers.map(({ x, y, ...layer }) =>
          construct('BoxShadow', {
            color: colorIn(layer.color, context),
            offset: x || y ? construct('Offset', {}, number(x), number(y)) : undefined,
            blurRadius: nonZero(layer.blur),
            spreadRadius: nonZero(layer.spread),
          }),
        ),
      ),
  },
  gradients: { type: 'Gradient', noun: 'gradient', doc: 'Gradients.', write: gradient },
  durations: {
    type: 'Duration',
    noun: 'duration',
    doc: 'Lengths of animations.',
    write: ({ value }) => duration(value),
  },
  breakpoints: {
    type: 'BoxConstraints',
    noun: 'breakpoint',
    doc: 'Ranges of window sizes, to test with [BoxConstraints.isSatisfiedBy].',
    write: (token) => sizeLimits('BoxConstraints', token),
  },
};
