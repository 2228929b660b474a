import { channelsOf, isWide, srgbOf, withChannels, type Color } from '../../color/color.ts';
import type { Hex } from '../../color/rgb.ts';
import { memoize, recordOf } from '../../objects.ts';
import { nameKey } from '../../text/words.ts';
import { resolveScheme } from '../resolve-scheme.ts';
import { SCHEMES, type CustomRole, type Role, type SchemeId } from '../roles.ts';
import type { Theme } from '../theme.ts';
import type { TextMetrics, Weight } from '../type/styles.ts';
import { ALIGNMENTS, TOKEN_KINDS, type Alignment, type GRADIENT_TYPES, type TokenKind } from './kinds.ts';
import { linkTokens, tokensOf, type TokenFault, type Values } from './link.ts';
import { readCustomName, readReference } from './references.ts';
import { stopPositions } from './rules.ts';

export interface TokenColor {
  /** The final sRGB color in each scheme, with `opacity` applied. */
  schemes: Record<SchemeId, Hex>;
  /** What the color's own alpha was multiplied by. */
  opacity: number;
  /** What it refers to, unless it is a fixed color. */
  role?: Role;
  custom?: { name: string; role: CustomRole };
  /** A fixed Display P3 color, with `opacity` applied. */
  wide?: Color;
}

export interface NumberToken<N = number> {
  name: string;
  value: N;
  /** The token that this one is another name for. */
  alias?: { kind: TokenKind; name: string };
}

export interface InsetToken {
  name: string;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface TextStyleToken extends TextMetrics {
  name: string;
  family?: string;
  color?: TokenColor;
}

export interface BorderToken {
  name: string;
  width: number;
  color: TokenColor;
}

export interface ShadowToken {
  name: string;
  /** As Flutter's `BoxShadow`s: the first is painted first, at the bottom. */
  layers: { color: TokenColor; x: number; y: number; blur: number; spread: number }[];
}

export interface GradientToken {
  name: string;
  type: (typeof GRADIENT_TYPES)[number];
  /** These two apply to a linear gradient. The other types have Flutter's default geometry. */
  begin: Alignment;
  end: Alignment;
  /** Positions rise from 0 to 1. */
  stops: { color: TokenColor; position: number }[];
}

export interface BreakpointToken {
  name: string;
  minWidth?: number;
  maxWidth?: number;
  minHeight?: number;
  maxHeight?: number;
}

/** Lengths are logical pixels, durations milliseconds. Names are the user's text, and differ within a kind. */
export interface ResolvedTokens {
  spacing: NumberToken[];
  radii: NumberToken[];
  insets: InsetToken[];
  textStyles: TextStyleToken[];
  fontWeights: NumberToken<Weight>[];
  borders: BorderToken[];
  shadows: ShadowToken[];
  gradients: GradientToken[];
  durations: NumberToken[];
  breakpoints: BreakpointToken[];
  /** A token with a fault has no value, and is in none of the lists. */
  faults: TokenFault[];
}

function resolveColor(theme: Theme, color: Color, opacity: number): TokenColor {
  const faded = (base: Color): Color => withChannels(base, { alpha: channelsOf(base).alpha * opacity });
  const reference = readReference(color);
  const inSchemes = (pick: (scheme: SchemeId) => Color | undefined): TokenColor => ({
    schemes: recordOf(SCHEMES, (scheme) => srgbOf(faded(pick(scheme) as Color))),
    opacity,
  });
  if (!reference) return { ...inSchemes(() => color), ...(isWide(color) && { wide: faded(color) }) };

  const custom = reference.group === 'custom' && readCustomName(reference.name);
  if (!custom) {
    const role = reference.name as Role;
    return { ...inSchemes((scheme) => resolveScheme(theme, scheme).roles[role]), role };
  }
  const colors = theme.color.custom ?? [];
  const index = colors.findIndex(({ name }) => nameKey(name) === nameKey(custom.name));
  return {
    ...inSchemes((scheme) => resolveScheme(theme, scheme).custom[index]?.roles[custom.role]),
    custom: { name: colors[index]?.name ?? custom.name, role: custom.role },
  };
}

function withColors(theme: Theme, { color, opacity, ...values }: Values): Values {
  if (color) values.color = resolveColor(theme, color as Color, opacity as number);
  if (values.layers) values.layers = (values.layers as Values[]).map((layer) => withColors(theme, layer));
  if (values.stops) {
    const stops = values.stops as Values[];
    values.stops = stopPositions(stops).map((position, index) =>
      withColors(theme, { ...stops[index], position }),
    );
    values.end = ALIGNMENTS[(ALIGNMENTS.indexOf(values.begin as Alignment) + 4) % ALIGNMENTS.length];
  }
  return values;
}

function aliasOf(theme: Theme, value: unknown): Pick<NumberToken, 'alias'> {
  const reference = readReference(value);
  if (!reference) return {};
  const kind = reference.group as TokenKind;
  const target = tokensOf(theme, kind).find(({ name }) => nameKey(name) === nameKey(reference.name));
  return { alias: { kind, name: target?.name ?? reference.name } };
}

/** Never throws: what cannot be resolved is listed in `faults`. */
export const resolveTokens = memoize((theme: Theme): ResolvedTokens => {
  const { values, faults } = linkTokens(theme);
  const lists = recordOf(TOKEN_KINDS, (kind): unknown[] =>
    tokensOf(theme, kind).flatMap(({ name, value }, index) => {
      const linked = values[kind][index];
      return linked ? [{ name, ...withColors(theme, linked), ...aliasOf(theme, value) }] : [];
    }),
  );
  return { ...lists, faults } as ResolvedTokens;
});
