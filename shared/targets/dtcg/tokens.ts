import { channelsOf, type Color } from '../../color/color.ts';
import type { Hex } from '../../color/rgb.ts';
import { entriesOf, round } from '../../objects.ts';
import { kebab } from '../../text/words.ts';
import type { SchemeId } from '../../theme/roles.ts';
import type { TokenKind } from '../../theme/tokens/kinds.ts';
import type { NumberToken, TokenColor } from '../../theme/tokens/resolve.ts';
import { DEFAULT_FAMILY, type TextMetrics } from '../../theme/type/styles.ts';
import { SIDES } from '../css/values.ts';
import { customWords, materialName, materialRoles } from '../platform/colors.ts';
import { TOKEN_NOUNS, type NamedTheme } from '../platform/names.ts';
import { buttonRadius, cornerScale, lengthOf } from '../platform/shapes.ts';

type Group = Record<string, unknown>;

/** The format requires a line height. This is about that of a font's own. */
const NORMAL_LINE_HEIGHT = 1.2;

const dimension = (value: number): Group => ({ value, unit: 'px' });

const token = ($value: unknown): Group => ({ $value });

/** Nothing for a group without members. */
const group = (name: string, $type: string, members: [string, unknown][]): Group =>
  members.length > 0 ? { [name]: { $type, ...Object.fromEntries(members) } } : {};

function colorValue(hex: Hex, wide?: Color): Group {
  const { r, g, b, alpha } = channelsOf(wide ?? hex);
  return {
    colorSpace: wide ? 'display-p3' : 'srgb',
    components: [r, g, b].map((channel) => (wide ? channel : Math.round(channel * 1e4) / 1e4)),
    ...(alpha < 1 && { alpha: wide ? alpha : round(alpha, 4) }),
    hex: hex.slice(0, 7).toLowerCase(),
  };
}

const typography = ({ family = DEFAULT_FAMILY, ...style }: TextMetrics & { family?: string }): Group =>
  token({
    // A name in braces would be taken for an alias.
    fontFamily: [family.replace(/[{}]/g, ''), 'sans-serif'].filter(Boolean),
    fontSize: dimension(style.size),
    fontWeight: style.weight,
    letterSpacing: dimension(style.letterSpacing),
    lineHeight: style.lineHeight ?? NORMAL_LINE_HEIGHT,
  });

const groupMaker =
  ({ theme, names }: NamedTheme) =>
  <K extends TokenKind>(
    kind: K,
    $type: string,
    make: (each: (typeof theme.tokens)[K][number]) => unknown,
  ): Group =>
    group(
      TOKEN_NOUNS[kind],
      $type,
      theme.tokens[kind].map((each) => [names.token(kind, each.name).kebab, make(each)]),
    );

/** Type, shapes and the tokens without a color. */
export function baseTokens(named: NamedTheme): Group {
  const { theme, names } = named;
  const ofKind = groupMaker(named);
  const number =
    (valueOf: (value: number) => unknown) =>
    ({ value, alias }: NumberToken): Group =>
      token(
        alias ? `{${TOKEN_NOUNS[alias.kind]}.${names.token(alias.kind, alias.name).kebab}}` : valueOf(value),
      );
  const lengths = (parts: Record<string, number | undefined>): [string, Group][] =>
    entriesOf(parts).map(([part, length]) => [kebab(part), token(dimension(length))]);
  return {
    ...group(
      'typescale',
      'typography',
      entriesOf(theme.type.styles).map(([name, style]) => [kebab(name), typography(style)]),
    ),
    ...group(
      'corner',
      'dimension',
      lengths({ ...cornerScale(theme.shape), button: lengthOf(buttonRadius(theme.shape)) }),
    ),
    ...ofKind('spacing', 'dimension', number(dimension)),
    ...ofKind('radii', 'dimension', number(dimension)),
    ...ofKind('insets', 'dimension', ({ name, ...sides }) => Object.fromEntries(lengths(sides))),
    ...ofKind('textStyles', 'typography', typography),
    ...ofKind(
      'fontWeights',
      'fontWeight',
      number((weight) => weight),
    ),
    ...ofKind(
      'durations',
      'duration',
      number((value) => ({ value, unit: 'ms' })),
    ),
    ...ofKind('breakpoints', 'dimension', ({ name, ...bounds }) => Object.fromEntries(lengths(bounds))),
  };
}

/** One scheme's colors and the tokens that are made of them. Their aliases stay within the file. */
export function schemeTokens(named: NamedTheme, id: SchemeId): Group {
  const { theme, names } = named;
  const ofKind = groupMaker(named);
  const colorOf = ({ role, custom, opacity, schemes, wide }: TokenColor): unknown => {
    const name = custom
      ? customWords(names.custom(custom.name).kebab, custom.role, '-')
      : role && kebab(materialName(role));
    return name && opacity === 1 ? `{color.${name}}` : colorValue(schemes[id], wide);
  };
  const colors = [
    ...materialRoles(theme.schemes[id]).map((role) => ({ ...role, name: kebab(role.name) })),
    ...theme.schemes[id].custom.flatMap(({ name, roles, wide }) =>
      entriesOf(roles).map(([role, hex]) => ({
        name: customWords(names.custom(name).kebab, role, '-'),
        hex,
        wide: wide[role],
      })),
    ),
  ];
  const inks = theme.tokens.textStyles.flatMap(({ name, color }): [string, Group][] =>
    color ? [[`${names.token('textStyles', name).kebab}-text`, token(colorOf(color))]] : [],
  );
  return {
    ...group(
      'color',
      'color',
      colors.map(({ name, hex, wide }) => [name, token(colorValue(hex, wide))]),
    ),
    ...group('ink', 'color', inks),
    ...ofKind('borders', 'border', ({ width, color }) =>
      token({ color: colorOf(color), width: dimension(width), style: 'solid' }),
    ),
    ...ofKind('shadows', 'shadow', ({ layers }) =>
      token(
        layers.toReversed().map(({ color, x, y, blur, spread }) => ({
          color: colorOf(color),
          offsetX: dimension(x),
          offsetY: dimension(y),
          blur: dimension(blur),
          spread: dimension(spread),
        })),
      ),
    ),
    ...ofKind('gradients', 'gradient', ({ type, end, stops }) => ({
      $description: type === 'linear' ? `linear, to ${SIDES[end]}` : type,
      $value: stops.map(({ color, position }) => ({ color: colorOf(color), position: round(position, 4) })),
    })),
  };
}
