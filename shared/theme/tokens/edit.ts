import { setIn } from '../../objects.ts';
import { nameKey } from '../../text/words.ts';
import type { Theme } from '../theme.ts';
import { TOKEN_FIELDS, TOKEN_NOUNS, type TokenKind } from './kinds.ts';
import { tokensOf, type Token, type Values } from './link.ts';
import type { TokenSettings } from './schema.ts';

const NEW_TOKENS: Record<TokenKind, Values> = {
  spacing: { value: 16 },
  radii: { value: 12 },
  insets: { left: 16, top: 16, right: 16, bottom: 16 },
  textStyles: { base: '{type.titleMedium}' },
  fontWeights: { value: 600 },
  borders: {},
  shadows: { layers: [TOKEN_FIELDS.shadows.layers.example] },
  gradients: { stops: [{ color: '{role.primary}' }, { color: '{role.tertiary}' }] },
  durations: { value: 200 },
  breakpoints: { minWidth: 600 },
};

const numbers = (values: Record<string, number>): { name: string; value: number }[] =>
  Object.entries(values).map(([name, value]) => ({ name, value }));

/** Something of each kind to start from. */
export const STARTER_TOKENS: TokenSettings = {
  spacing: numbers({ xs: 4, sm: 8, md: 16, lg: 24, xl: 32 }),
  radii: numbers({ control: 8, card: 16 }),
  insets: [
    {
      name: 'page',
      left: '{spacing.md}',
      top: '{spacing.lg}',
      right: '{spacing.md}',
      bottom: '{spacing.lg}',
    },
  ],
  textStyles: [
    { name: 'price', base: '{type.titleLarge}', weight: '{fontWeights.strong}', color: '{role.primary}' },
  ],
  fontWeights: numbers({ strong: 600 }),
  borders: [{ name: 'hairline', color: '{role.outlineVariant}' }],
  shadows: [{ name: 'raised', layers: [TOKEN_FIELDS.shadows.layers.example as { color: string }] }],
  gradients: [{ name: 'hero', stops: [{ color: '{role.primary}' }, { color: '{role.tertiary}' }] }],
  durations: numbers({ quick: 150, slow: 400 }),
  breakpoints: [
    { name: 'compact', maxWidth: 599 },
    { name: 'medium', minWidth: 600, maxWidth: 839 },
    { name: 'expanded', minWidth: 840 },
  ],
};

/** Leaves room for a number within the longest name, even in letters that count double. */
const MOST_LETTERS_KEPT = 56;

function freeName(tokens: Token[], wanted: string): string {
  const taken = new Set(tokens.map(({ name }) => nameKey(name)));
  const stem = [...wanted.replace(/ \d+$/, '')].slice(0, MOST_LETTERS_KEPT).join('');
  let name = wanted;
  for (let number = 2; taken.has(nameKey(name)); number++) name = `${stem} ${number}`;
  return name;
}

/** Inserts a token under a name that is free: a new one, or a copy of `model`. */
export function insertToken(theme: Theme, kind: TokenKind, index: number, model?: Token): Theme {
  const tokens = tokensOf(theme, kind);
  const { name = TOKEN_NOUNS[kind], ...values } = model ?? NEW_TOKENS[kind];
  return setIn(
    theme,
    ['tokens', kind],
    tokens.toSpliced(index, 0, { name: freeName(tokens, String(name)), ...values }),
  );
}

export function moveToken(theme: Theme, kind: TokenKind, from: number, to: number): Theme {
  const tokens = tokensOf(theme, kind);
  return setIn(
    theme,
    ['tokens', kind],
    tokens.toSpliced(from, 1).toSpliced(to, 0, ...tokens.slice(from, from + 1)),
  );
}
