import { srgbOf, type Color } from '../../color/color.ts';
import { AA_TEXT, AAA_TEXT, contrastRatio, formatRatio } from '../../color/contrast.ts';
import type { Hex } from '../../color/rgb.ts';
import { entriesOf } from '../../objects.ts';
import { labelOf, spaced } from '../../text/words.ts';
import type { ResolvedScheme } from '../../theme/resolve-scheme.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { FAMILIES, isHighContrast, MODES, on, PALETTES, ROLES, SCHEMES } from '../../theme/roles.ts';
import { customWords } from '../platform/colors.ts';
import { markup, type Html } from './html.ts';

const ROLE_LABELS = ROLES.map((role) => [role, labelOf(role)] as const);

function swatch(label: string, hex: Hex, wide?: Color): Html {
  const paint = wide ? `background: ${hex}; background: ${wide}` : `background: ${hex}`;
  return markup`<li><i style="${paint}"></i><span>${label} <code>${wide ? `${wide}, or ${hex}` : hex}</code></span></li>`;
}

export function brandSection({ theme: { color } }: ResolvedTheme): Html {
  const brands = [
    ...PALETTES.flatMap((name) => (color[name] ? { name: labelOf(name), color: color[name] } : [])),
    ...(color.custom ?? []),
  ];
  const swatches = brands.map(({ name, color }) =>
    swatch(name, srgbOf(color), srgbOf(color) === color ? undefined : color),
  );
  return markup`<h2>Brand colors</h2>
<p>The schemes below are made from these.</p>
<ul class="grid brand">
${swatches}</ul>`;
}

function schemeSwatches({ roles, wide, custom }: ResolvedScheme): Html {
  const customs = custom.flatMap((each) =>
    entriesOf(each.roles).map(([role, hex]) =>
      swatch(customWords(each.name, role, ' ').replace(/^on /, 'On '), hex, each.wide[role]),
    ),
  );
  return markup`<ul class="grid">
${ROLE_LABELS.map(([role, label]) => swatch(label, roles[role], wide[role]))}</ul>
${customs.length > 0 && markup`<ul class="grid">\n${customs}</ul>`}`;
}

export function schemesSection({ schemes }: ResolvedTheme): Html {
  const parts = SCHEMES.map((id) =>
    isHighContrast(id)
      ? markup`<details>\n<summary>${labelOf(id)}</summary>\n${schemeSwatches(schemes[id])}</details>`
      : markup`<h3>${labelOf(id)}</h3>\n${schemeSwatches(schemes[id])}`,
  );
  return markup`<h2>Color roles</h2>
<p>Use a color by its role. Text and icons on a color take the role whose name starts with “On”.</p>
${parts}`;
}

type TextPair = [label: string, text: Hex, ground: Hex];

const textPairs = ({ roles, custom }: ResolvedScheme): TextPair[] => [
  ...[...FAMILIES.flatMap((family) => [family, `${family}Container` as const]), 'surface' as const].map(
    (role): TextPair => [`Text on ${spaced(role)}`, roles[on(role)], roles[role]],
  ),
  ['Secondary text on surface', roles.onSurfaceVariant, roles.surface],
  ['Primary text on surface', roles.primary, roles.surface],
  ...custom.flatMap(({ name, roles }): TextPair[] => [
    [`Text on ${name}`, roles.onColor, roles.color],
    [`Text on ${name} container`, roles.onContainer, roles.container],
  ]),
];

export function contrastSection({ schemes }: ResolvedTheme): Html {
  const [light = [], dark = []] = MODES.map((mode) =>
    textPairs(schemes[mode]).map(([label, text, ground]) => {
      const ratio = contrastRatio(text, ground, schemes[mode].scaffold);
      const verdict = ratio >= AAA_TEXT ? 'AAA' : ratio >= AA_TEXT ? 'AA' : 'fails AA';
      const cell = markup`<td><span class="ratio" aria-hidden="true" style="color: ${text}; background: ${ground}"></span>${formatRatio(ratio)}:1, ${verdict}</td>`;
      return { label, cell };
    }),
  );
  return markup`<h2>Contrast</h2>
<p>WCAG 2 asks 4.5:1 of body text for level AA, and 7:1 for AAA.</p>
<table>
<thead><tr><th>Pair</th><th>Light</th><th>Dark</th></tr></thead>
${light.map(({ label, cell }, index) => markup`<tr><th scope="row">${label}</th>\n${cell}${dark[index]?.cell}</tr>`)}</table>`;
}
