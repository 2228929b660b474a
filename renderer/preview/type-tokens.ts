import { html, nothing, type TemplateResult } from 'lit';
import { round } from '../../shared/objects.ts';
import { labelOf } from '../../shared/text/words.ts';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import type { SchemeId } from '../../shared/theme/roles.ts';
import { describeToken, type ResolvedToken } from '../../shared/theme/tokens/describe.ts';
import { ALIGNMENTS, TOKEN_KINDS, type TokenKind } from '../../shared/theme/tokens/kinds.ts';
import { tokensOf } from '../../shared/theme/tokens/link.ts';
import type { GradientToken, TokenColor } from '../../shared/theme/tokens/resolve.ts';
import { revealSetting } from '../edit/reveal.ts';
import { fontStack, textStyleCss } from '../type/fonts.ts';

export const SAMPLE_TEXT = 'Coastal express';

interface Drawing {
  resolved: ResolvedTheme;
  paint: (color: TokenColor) => string;
}

/** Flutter turns a blur radius into a Gaussian's sigma by this rule, and a CSS blur is twice the sigma. */
const cssBlur = (radius: number): number => (radius > 0 ? round(2 * (radius * 0.57735 + 0.5), 2) : 0);

/** For a square, where Flutter's alignments and the angles of CSS agree. */
function gradientCss({ type, begin, stops }: GradientToken, { paint }: Drawing): string {
  const colors = stops
    .map(({ color, position }) => `${paint(color)} ${round(position * 100, 2)}%`)
    .join(', ');
  if (type === 'radial') return `radial-gradient(circle closest-side, ${colors})`;
  if (type === 'sweep') return `conic-gradient(from 90deg, ${colors})`;
  return `linear-gradient(${(90 + 45 * ALIGNMENTS.indexOf(begin)) % 360}deg, ${colors})`;
}

const sample = (shape: string, style: string, content: unknown = nothing): TemplateResult =>
  html`<span class="sample ${shape}" .style=${style}>${content}</span>`;

/** The widest screen that the bar of a breakpoint stands for. */
const widestOf = ({ tokens }: ResolvedTheme): number =>
  1.25 *
  Math.max(960, ...tokens.breakpoints.flatMap(({ minWidth = 0, maxWidth = 0 }) => [minWidth, maxWidth]));

const SAMPLES: { [K in TokenKind]: (token: ResolvedToken<K>, drawing: Drawing) => TemplateResult } = {
  spacing: ({ value }) => sample('bar', `width: ${value}px`),
  radii: ({ value }) => sample('box filled', `border-radius: ${value}px`),
  insets: ({ left, top, right, bottom }) =>
    sample('inset', `padding: ${top}px ${right}px ${bottom}px ${left}px`, html`<span></span>`),
  textStyles: (style, { paint }) =>
    sample(
      'text',
      `${textStyleCss(style)}; color: ${style.color ? paint(style.color) : 'inherit'}`,
      SAMPLE_TEXT,
    ),
  fontWeights: ({ value }, { resolved }) =>
    sample('text', `font: ${value} 18px ${fontStack(resolved.type.bodyFamily)}`, SAMPLE_TEXT),
  borders: ({ width, color }, { paint }) => sample('box', `border: ${width}px solid ${paint(color)}`),
  shadows({ layers }, { paint }) {
    // CSS paints its first shadow on top, and Flutter at the bottom.
    const shadows = layers
      .toReversed()
      .map(({ x, y, blur, spread, color }) => `${x}px ${y}px ${cssBlur(blur)}px ${spread}px ${paint(color)}`);
    return sample('box raised', `box-shadow: ${shadows.join(', ')}`);
  },
  gradients: (gradient, drawing) => sample('box', `background-image: ${gradientCss(gradient, drawing)}`),
  durations: ({ value }) =>
    html`<span class="track">${sample('dot', `transition-duration: ${value}ms`)}</span>`,
  breakpoints({ minWidth = 0, maxWidth }, { resolved }) {
    const percent = (width: number): number => (100 * width) / widestOf(resolved);
    const place = `left: ${percent(minWidth)}%; right: ${maxWidth === undefined ? 0 : 100 - percent(maxWidth)}%`;
    return html`<span class="track">${sample('range', place)}</span>`;
  },
};

function kindGroup<K extends TokenKind>(kind: K, drawing: Drawing): unknown {
  const { theme, tokens } = drawing.resolved;
  const list: ResolvedToken<K>[] = tokens[kind];
  if (list.length === 0) return nothing;
  const reveal = (name: string): Promise<void> =>
    revealSetting(['tokens', kind, tokensOf(theme, kind).findIndex((token) => token.name === name)]);
  return html`
    <h3>${labelOf(kind)}${kind === 'durations' ? html`<small>Point at one to play it</small>` : nothing}</h3>
    ${list.map(
      (token) => html`
        <button
          type="button"
          class="specimen token"
          data-kind=${kind}
          data-name=${token.name}
          @click=${() => reveal(token.name)}
        >
          <span class="caption"><b>${token.name}</b><span>${describeToken(kind, token)}</span></span>
          ${SAMPLES[kind](token, drawing)}
        </button>
      `,
    )}
  `;
}

/** Every token of a theme, drawn in one scheme. */
export function tokenSpecimens(resolved: ResolvedTheme, scheme: SchemeId): unknown[] {
  const drawing: Drawing = { resolved, paint: (color) => color.wide ?? color.schemes[scheme] };
  return TOKEN_KINDS.map((kind) => kindGroup(kind, drawing));
}
