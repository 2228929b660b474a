import { channelsOf } from '../../color/color.ts';
import { entriesOf, round } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import type { Alignment, TokenKind } from '../../theme/tokens/kinds.ts';
import type { GradientToken, TokenColor } from '../../theme/tokens/resolve.ts';
import { materialName } from '../platform/colors.ts';
import { paragraphs } from '../platform/header.ts';
import { TOKEN_NOUNS, type NamedTheme, type Names } from '../platform/names.ts';
import { body, call, color, dp, fontWeight, nested, textArguments } from './kotlin.ts';

/** A role is read from the theme, so that the token follows the mode. */
function colorOf({ role, custom, schemes, wide, opacity }: TokenColor, names: Names): string {
  const source = custom
    ? `MaterialTheme.customColors.${names.custom(custom.name).camel}.${custom.role}`
    : role && role !== 'shadow' && `MaterialTheme.colorScheme.${materialName(role)}`;
  if (!source) return color(schemes.light, wide);
  const { alpha } = channelsOf(schemes.light);
  // The role may be translucent itself, in which case `opacity` is not the whole of it.
  return opacity === 1
    ? source
    : `${source}.copy(alpha = ${Math.abs(alpha - opacity) < 0.004 ? opacity : round(alpha, 3)}f)`;
}

/** Compose reads infinity as the far edge. */
function offsetOf(alignment: Alignment): string {
  const [x, y] = [/Right/, /bottom/].map((far) => (far.test(alignment) ? 'Float.POSITIVE_INFINITY' : '0f'));
  return `Offset(${x}, ${y})`;
}

function brushOf({ type, begin, end, stops }: GradientToken, names: Names): string[] {
  return call(`Brush.${type}Gradient`, [
    ...stops.map((stop) => `${round(stop.position, 4)}f to ${colorOf(stop.color, names)}`),
    ...(type === 'linear' ? [`start = ${offsetOf(begin)}`, `end = ${offsetOf(end)}`] : []),
  ]);
}

export function tokensCode({ theme: { tokens }, id, names }: NamedTheme): string[] {
  const nameOf = (kind: TokenKind, name: string): string =>
    TOKEN_NOUNS[kind] + names.token(kind, name).pascal;
  const property = (name: string, type: string, [first = '', ...rest]: string[]): string[] =>
    [first, ...rest].some((line) => line.includes('MaterialTheme.'))
      ? [
          `val ${name}: ${type}`,
          ...nested(['@Composable', '@ReadOnlyComposable', `get() = ${first}`, ...rest]),
        ]
      : [`val ${name} = ${first}`, ...rest];

  const members = paragraphs([
    tokens.spacing.map(({ name, value }) => `val ${nameOf('spacing', name)} = ${dp(value)}`),
    tokens.radii.map(({ name, value }) => `val ${nameOf('radii', name)} = ${dp(value)}`),
    tokens.insets.map(
      ({ name, left, top, right, bottom }) =>
        `val ${nameOf('insets', name)} = PaddingValues.Absolute(${[left, top, right, bottom].map(dp).join(', ')})`,
    ),
    tokens.fontWeights.map(({ name, value }) => `val ${nameOf('fontWeights', name)} = ${fontWeight(value)}`),
    tokens.durations.map(
      ({ name, value }) => `val ${nameOf('durations', name)}Millis = ${Math.round(value)}`,
    ),
    tokens.breakpoints.flatMap(({ name, ...bounds }) =>
      entriesOf(bounds).map(
        ([bound, length]) => `val ${nameOf('breakpoints', name)}${capitalize(bound)} = ${dp(length)}`,
      ),
    ),
    ...tokens.textStyles.map((token) => {
      const ink = token.color ? [`color = ${colorOf(token.color, names)}`] : [];
      return property(
        nameOf('textStyles', token.name),
        'TextStyle',
        call('TextStyle', [...ink, ...textArguments(token)]),
      );
    }),
    ...tokens.borders.map((token) =>
      property(nameOf('borders', token.name), 'BorderStroke', [
        `BorderStroke(${dp(token.width)}, ${colorOf(token.color, names)})`,
      ]),
    ),
    ...tokens.gradients.map((token) =>
      property(nameOf('gradients', token.name), 'Brush', brushOf(token, names)),
    ),
  ]);
  return members.length > 0 ? body(`object ${id.pascal}Tokens`, members) : [];
}
