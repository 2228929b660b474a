import { entriesOf, keysOf } from '../../objects.ts';
import { kebab } from '../../text/words.ts';
import { CUSTOM_ROLES } from '../../theme/roles.ts';
import type { TokenKind } from '../../theme/tokens/kinds.ts';
import { TEXT_STYLES } from '../../theme/type/styles.ts';
import { customProperty, declare, ROLE_PROPERTIES, tokenProperty } from '../css/properties.ts';
import { allRules, block, choosing, cssHeader } from '../css/rules.ts';
import { px } from '../css/values.ts';
import { customWords } from '../platform/colors.ts';
import { fileText, paragraphs } from '../platform/header.ts';
import { nameThemes, type NamedTheme } from '../platform/names.ts';
import { fontNotes, omissionNotes } from '../platform/notes.ts';
import { CORNER_STEPS } from '../platform/shapes.ts';
import type { Generate } from '../target.ts';

const link = (variable: string, property: string): string => declare(`--${variable}`, `var(${property})`);

const MATERIAL_LINKS = [
  entriesOf(ROLE_PROPERTIES).map(([role, property]) => link(`color-${kebab(role)}`, property)),
  [
    link('font-display', '--md-ref-typeface-brand'),
    link('font-body', '--md-ref-typeface-plain'),
    ...TEXT_STYLES.map(kebab).flatMap((style) => [
      link(`text-${style}`, `--md-sys-typescale-${style}-size`),
      link(`text-${style}--line-height`, `--md-sys-typescale-${style}-line-height`),
      link(`text-${style}--font-weight`, `--md-sys-typescale-${style}-weight`),
      link(`text-${style}--letter-spacing`, `--md-sys-typescale-${style}-tracking`),
    ]),
  ],
  [
    ...CORNER_STEPS.map(kebab).map((step) => link(`radius-corner-${step}`, `--md-sys-shape-corner-${step}`)),
    link('radius-corner-button', '--app-shape-button'),
  ],
];

/** The namespaces of Tailwind's theme that a kind of token goes into. */
const NAMESPACES: Partial<Record<TokenKind, (name: string) => string[]>> = {
  // `--spacing-md` would also replace the 28rem of `max-w-md`.
  spacing: (name) => (/^(xs|sm|md|lg|xl)$/.test(name) ? ['padding', 'margin', 'gap'] : ['spacing']),
  radii: () => ['radius'],
  insets: () => ['padding-inset'],
  fontWeights: () => ['font-weight'],
  shadows: () => ['shadow'],
  gradients: () => ['background-image-gradient'],
  durations: () => ['transition-duration'],
};

function ownLinks({ theme, names }: NamedTheme): string[] {
  return [
    ...theme.schemes.light.custom.flatMap(({ name }) =>
      keysOf(CUSTOM_ROLES).map((role) =>
        link(`color-${customWords(names.custom(name).kebab, role, '-')}`, customProperty(names, name, role)),
      ),
    ),
    ...entriesOf(NAMESPACES).flatMap(([kind, namespacesOf]) =>
      theme.tokens[kind].flatMap(({ name }) => {
        const id = names.token(kind, name).kebab;
        return namespacesOf(id).map((space) => link(`${space}-${id}`, tokenProperty(names, kind, name)));
      }),
    ),
  ];
}

/** Utilities and variants for the tokens that no namespace fits, by their names. */
function ownRules({ theme: { tokens }, names }: NamedTheme): [string, string[]][] {
  const utility = (name: string, body: string[]): [string, string[]] => [
    name,
    block(`@utility ${name}`, body),
  ];
  return [
    ...tokens.textStyles.map(({ name, color }) => {
      const property = tokenProperty(names, 'textStyles', name);
      return utility(`type-${names.token('textStyles', name).kebab}`, [
        declare('font', `var(${property})`),
        declare('letter-spacing', `var(${property}-tracking)`),
        ...(color ? [declare('color', `var(${property}-color)`)] : []),
      ]);
    }),
    ...tokens.borders.map(({ name }) =>
      utility(`frame-${names.token('borders', name).kebab}`, [
        declare('border', `var(${tokenProperty(names, 'borders', name)})`),
      ]),
    ),
    ...tokens.breakpoints.map(({ name, ...bounds }): [string, string[]] => {
      const query = entriesOf(bounds).map(([bound, length]) => `(${kebab(bound)}: ${px(length)})`);
      const variant = `screen-${names.token('breakpoints', name).kebab}`;
      return [variant, [`@custom-variant ${variant} (@media ${query.join(' and ') || 'all'});`]];
    }),
  ];
}

/** The `css` target's properties, and a Tailwind theme that points at them. */
export const generate: Generate = (themes) => {
  const named = nameThemes(themes);
  const rules = new Map<string, string[]>();
  for (const [name, lines] of named.flatMap(ownRules)) if (!rules.has(name)) rules.set(name, lines);
  const lines = paragraphs([
    cssHeader(themes),
    block('@theme inline', paragraphs([...MATERIAL_LINKS, [...new Set(named.flatMap(ownLinks))]])),
    ...rules.values(),
    [choosing(named)],
    block('@layer theme', allRules(named)),
  ]);
  return {
    files: [{ path: 'tailwind-theme.css', text: fileText(lines) }],
    packages: ['tailwindcss'],
    usage: fileText([
      "@import 'tailwindcss';",
      "@import './tailwind-theme.css';",
      '',
      '/* <button class="bg-primary text-on-primary text-label-large rounded-corner-button"> */',
    ]),
    notes: [...fontNotes(themes, 'Load them with @font-face.'), ...omissionNotes(themes)],
  };
};
