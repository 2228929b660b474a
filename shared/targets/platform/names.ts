import { keysOf } from '../../objects.ts';
import { identifiersFor, type Identifier } from '../../text/identifiers.ts';
import { nameKey } from '../../text/words.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { CUSTOM_ROLES } from '../../theme/roles.ts';
import type { TokenKind } from '../../theme/tokens/kinds.ts';
import { customWords, MATERIAL_ROLES } from './colors.ts';

export type Namer = (name: string) => Identifier;

/** What one token of each kind is called. */
export const TOKEN_NOUNS: Record<TokenKind, string> = {
  spacing: 'spacing',
  radii: 'radius',
  insets: 'inset',
  textStyles: 'text',
  fontWeights: 'weight',
  borders: 'border',
  shadows: 'shadow',
  gradients: 'gradient',
  durations: 'duration',
  breakpoints: 'breakpoint',
};

/** What a target appends to a token's name for its parts. */
const TOKEN_PARTS: Partial<Record<TokenKind, string[]>> = {
  insets: ['left', 'top', 'right', 'bottom'],
  textStyles: ['tracking', 'color'],
  breakpoints: ['minwidth', 'maxwidth', 'minheight', 'maxheight'],
};

/** The same name always gets the same identifier, so that one app's code works with each of its themes. */
function remembering(make: Namer): Namer {
  const known = new Map<string, Identifier>();
  return (name) => {
    const identifier = known.get(nameKey(name)) ?? make(name);
    known.set(nameKey(name), identifier);
    return identifier;
  };
}

export interface Names {
  custom: Namer;
  token: (kind: TokenKind, name: string) => Identifier;
}

export interface NamedTheme {
  theme: ResolvedTheme;
  id: Identifier;
  names: Names;
}

const customClaims = ({ camel }: Identifier): string[] =>
  keysOf(CUSTOM_ROLES).flatMap((role) => {
    const name = customWords(camel, role, '');
    return [name, `${name}HighContrast`];
  });

/** `--md-extended-color-turn-on-color` must not be both "Turn on" and what is on "Turn". */
const extendedClaims = ({ camel }: Identifier): string[] => [`${camel}-`, `${camel}on-`];

/** Identifiers for the themes of one project and for what is in them. */
export function nameThemes(themes: readonly ResolvedTheme[]): NamedTheme[] {
  const reserved = MATERIAL_ROLES.flatMap((role) => [role, `${role}HighContrast`]);
  const custom = remembering(
    identifiersFor('custom', (id) => [...customClaims(id), ...extendedClaims(id)], reserved),
  );
  const namers: Partial<Record<TokenKind, Namer>> = {};
  const token: Names['token'] = (kind, name) => {
    const parts = ({ camel }: Identifier): string[] => (TOKEN_PARTS[kind] ?? []).map((part) => camel + part);
    return (namers[kind] ??= remembering(identifiersFor(TOKEN_NOUNS[kind], parts)))(name);
  };
  const idOf = identifiersFor('theme', undefined, ['material', 'custom', 'compose']);
  return themes.map((theme) => ({ theme, id: idOf(theme.name), names: { custom, token } }));
}
