import { entriesOf } from '../../objects.ts';
import { labelOf, spaced } from '../../text/words.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { MODES, type Mode } from '../../theme/roles.ts';
import { DEFAULT_FAMILY, WEIGHT_NAMES, type TextMetrics } from '../../theme/type/styles.ts';
import * as css from '../css/values.ts';
import { buttonRadius, cornerScale, lengthOf } from '../platform/shapes.ts';
import { markup, type Html } from './html.ts';

type Style = TextMetrics & { family?: string };
type Row = [name: string, value: string, sample?: Html];

export const textCss = (style: Style): string =>
  `font: ${css.font(style)}; letter-spacing: ${css.px(style.letterSpacing)}`;

const box = (style: string): Html => markup`<i class="box" style="${style}"></i>`;

function table(rows: Row[]): Html {
  return markup`<table class="specimens">
<thead><tr><th>Name</th><th>Value</th><th>Sample</th></tr></thead>
${rows.map(([name, value, sample]) => markup`<tr><th scope="row">${name}</th><td>${value}</td><td>${sample}</td></tr>`)}</table>`;
}

function textRow(name: string, style: Style, color = 'inherit'): Row {
  const { family = DEFAULT_FAMILY, size, weight, lineHeight, letterSpacing } = style;
  const height = lineHeight ? ` on ${Math.round(size * lineHeight)}` : '';
  const value = `${family} ${WEIGHT_NAMES[weight]}, ${size}${height} px, spacing ${letterSpacing}`;
  return [name, value, markup`<span style="${textCss(style)}; color: ${color}">Quick brown fox</span>`];
}

const radiusRow = (name: string, radius: number, value = `${radius} px`): Row => [
  name,
  value,
  box(`border: 1px solid #999; border-radius: ${css.px(radius)}`),
];

export const typeSection = ({ type }: ResolvedTheme): Html => markup`<h2>Type</h2>
<p>A font that is not installed on this device is shown in the system's own.</p>
${table(entriesOf(type.styles).map(([name, style]) => textRow(labelOf(name), style)))}`;

export function shapeSection({ shape }: ResolvedTheme): Html {
  const button = buttonRadius(shape);
  return markup`<h2>Corners</h2>
${table([
  ...entriesOf(cornerScale(shape)).map(([step, radius]) => radiusRow(labelOf(step), radius)),
  radiusRow('Buttons', lengthOf(button), button === 'pill' ? 'Fully round' : undefined),
])}`;
}

export function tokensSection({ tokens }: ResolvedTheme): Html | undefined {
  const painted = (name: string, property: string, value: string): Row => [
    name,
    value,
    box(`${property}: ${value}`),
  ];
  const kinds: Record<string, Row[]> = {
    Spacing: tokens.spacing.map(({ name, value }) => [
      name,
      `${value} px`,
      box(`width: ${value}px; height: 16px; background: #999`),
    ]),
    Radii: tokens.radii.map(({ name, value }) => radiusRow(name, value)),
    Insets: tokens.insets.map((token) => [
      token.name,
      css.inset(token),
      box(`border: solid #bbb; border-width: ${css.inset(token)}`),
    ]),
    'Text styles': tokens.textStyles.map((token) => textRow(token.name, token, token.color?.schemes.light)),
    'Font weights': tokens.fontWeights.map(({ name, value }) => [
      name,
      `${value}`,
      markup`<span style="font-weight: ${value}">${WEIGHT_NAMES[value]}</span>`,
    ]),
    Borders: tokens.borders.map((token) => painted(token.name, 'border', css.border(token, 'light'))),
    Shadows: tokens.shadows.map((token) => painted(token.name, 'box-shadow', css.shadow(token, 'light'))),
    Gradients: tokens.gradients.map((token) =>
      painted(token.name, 'background', css.gradient(token, 'light')),
    ),
    Durations: tokens.durations.map(({ name, value }) => [name, `${value} ms`]),
    Breakpoints: tokens.breakpoints.map(({ name, ...bounds }) => [
      name,
      entriesOf(bounds)
        .map(([bound, length]) => `${spaced(bound)} ${length} px`)
        .join(', '),
    ]),
  };
  const parts = Object.entries(kinds).flatMap(([title, rows]) =>
    rows.length > 0 ? markup`<h3>${title}</h3>\n${table(rows)}` : [],
  );
  return parts.length > 0
    ? markup`<h2>Tokens</h2>\n<p>Colors are those of light mode.</p>\n${parts}`
    : undefined;
}

function screen({ schemes, type: { styles }, shape }: ResolvedTheme, mode: Mode): Html {
  const { roles, scaffold, custom } = schemes[mode];
  const corners = cornerScale(shape);
  const label = (text: string, ink: string, ground: string, radius: number, more = ''): Html =>
    markup`<span style="color: ${ink}; background: ${ground}; border-radius: ${radius}px${more}">${text}</span>`;
  const button = lengthOf(buttonRadius(shape));
  return markup`<div class="screen" style="background: ${scaffold}; color: ${roles.onSurface}">
<div style="${textCss(styles.headlineSmall)}">${labelOf(mode)} mode</div>
<div class="card" style="background: ${roles.surfaceContainerHigh}; border-radius: ${corners.medium}px">
<div style="${textCss(styles.titleMedium)}">Your order is on its way</div>
<div style="${textCss(styles.bodyMedium)}; color: ${roles.onSurfaceVariant}">It should reach you on Thursday.</div>
</div>
<div class="row" style="${textCss(styles.labelLarge)}">
${[
  label('Track', roles.onPrimary, roles.primary, button),
  label('Share', roles.onSecondaryContainer, roles.secondaryContainer, button),
  label('Details', roles.primary, 'none', button, `; outline: 1px solid ${roles.outline}`),
]}</div>
<div class="row" style="${textCss(styles.labelMedium)}">
${[
  label('New', roles.onTertiaryContainer, roles.tertiaryContainer, corners.small),
  label('Error', roles.onErrorContainer, roles.errorContainer, corners.small),
  custom.map(({ name, roles }) => label(name, roles.onContainer, roles.container, corners.small)),
]}</div>
</div>`;
}

export const screensSection = (theme: ResolvedTheme): Html => markup`<h2>At a glance</h2>
<p>The colors, type and corners together.</p>
<div class="pair">
${MODES.map((mode) => screen(theme, mode))}</div>`;
