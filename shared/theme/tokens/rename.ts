import { isRecord, mapValues, setIn } from '../../objects.ts';
import { nameKey } from '../../text/words.ts';
import type { Theme } from '../theme.ts';
import type { TokenKind } from './kinds.ts';
import { tokensOf } from './link.ts';
import {
  customReference,
  readCustomName,
  readReference,
  tokenReference,
  type Reference,
} from './references.ts';

type Rewrite = (reference: { group: string; name: string }) => Reference | undefined;

/** Text that only looks like a reference. */
const FREE_TEXT = ['name', 'family'];

function rewritten(value: unknown, rewrite: Rewrite): unknown {
  if (Array.isArray(value)) return value.map((item) => rewritten(item, rewrite));
  if (isRecord(value))
    return mapValues(value, (child, key) => (FREE_TEXT.includes(key) ? child : rewritten(child, rewrite)));
  const reference = readReference(value);
  return (reference && rewrite(reference)) ?? value;
}

const withReferences = (theme: Theme, rewrite: Rewrite): Theme =>
  theme.tokens ? setIn(theme, ['tokens'], rewritten(theme.tokens, rewrite)) : theme;

/** Renames a token along with the references to it. Where either name is shared, they stay as they are. */
export function renameToken(theme: Theme, kind: TokenKind, index: number, name: string): Theme {
  const keys = tokensOf(theme, kind).map((token) => nameKey(token.name));
  const renamed = setIn(theme, ['tokens', kind, index, 'name'], name);
  const isShared = keys.some((key, at) => at !== index && (key === keys[index] || key === nameKey(name)));
  if (isShared) return renamed;
  return withReferences(renamed, (reference) =>
    reference.group === kind && nameKey(reference.name) === keys[index]
      ? tokenReference(kind, name)
      : undefined,
  );
}

/** Points the tokens that refer to a custom color at its new name. */
export const followCustomRename = (theme: Theme, from: string, to: string): Theme =>
  withReferences(theme, ({ group, name }) => {
    const custom = group === 'custom' && readCustomName(name);
    return custom && nameKey(custom.name) === nameKey(from) ? customReference(to, custom.role) : undefined;
  });
