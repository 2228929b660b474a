import { getIn, isRecord, type Path } from '../../objects.ts';
import { MAX_NESTING } from '../../text/json.ts';
import { quote } from '../../text/words.ts';
import { placeInJson } from '../design/json-lines.ts';
import { faultAt } from '../design/named-color.ts';
import type { SourceFile } from '../importer.ts';

export interface Token {
  /** As an alias spells it. */
  name: string;
  type?: string;
  value: unknown;
  /** Its values under `$extensions.mode`. */
  modes?: Record<string, unknown>;
  /** Tokens Studio's change to the value. */
  modifier?: Record<string, unknown>;
  file: SourceFile;
  path: Path;
}

/** A group that `$extends` another repeats its tokens, so a small file could otherwise hold billions. */
const MOST_INHERITED = 100_000;

/** A member under DTCG's name, or without the `$`, as Tokens Studio used to write it. */
const memberOf = (node: Record<string, unknown>, key: string): unknown => node[`$${key}`] ?? node[key];

function isToken(node: Record<string, unknown>): boolean {
  if ('$value' in node || typeof node.$ref === 'string') return true;
  // A group may well hold a token that is called "value".
  return 'value' in node && (typeof node.type === 'string' || !isRecord(node.value));
}

/** The keys of `{a.b}` or `#/a/b`. */
export const keysIn = (reference: string): string[] =>
  reference.startsWith('#/')
    ? reference
        .slice(2)
        .split('/')
        .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~').replaceAll('%20', ' '))
    : reference.replace(/^\{|\}$/g, '').split('.');

/** The tokens of one document or set. `start` is where it stands in its file. */
export function flatten(root: unknown, file: SourceFile, start: Path = []): Token[] {
  const tokens: Token[] = [];
  const extending = new Set<unknown>();
  let inherited = 0;

  const visit = (node: unknown, name: string, path: Path, outerType: unknown, depth: number): void => {
    if (!isRecord(node)) return;
    const refuse = (cause: string): never => {
      throw faultAt(placeInJson(file, path), cause);
    };
    if (depth > MAX_NESTING) refuse(`nested deeper than the limit of ${MAX_NESTING}.`);
    if (extending.size > 0 && ++inherited > MOST_INHERITED)
      refuse(`groups inherit more tokens than the limit of ${MOST_INHERITED}.`);
    const type = [node.$type, node.type, outerType].find((each) => typeof each === 'string');

    if (name && isToken(node)) {
      const modes = getIn(node, ['$extensions', 'mode']);
      const modifier = getIn(node, ['$extensions', 'studio.tokens', 'modify']);
      tokens.push({
        name,
        type: type?.toLowerCase(),
        value: memberOf(node, 'value') ?? { $ref: node.$ref },
        ...(isRecord(modes) && { modes }),
        ...(isRecord(modifier) && { modifier }),
        file,
        path,
      });
      return;
    }
    if (typeof node.$extends === 'string') {
      if (extending.has(node)) refuse(`${quote(node.$extends)} is extended in a cycle.`);
      const keys = keysIn(node.$extends);
      extending.add(node);
      visit(getIn(root, keys), name, [...start, ...keys], type, depth + 1);
      extending.delete(node);
    }
    for (const [key, child] of Object.entries(node)) {
      if (key.startsWith('$') && key !== '$root') continue;
      visit(child, name ? `${name}.${key}` : key, [...path, key], type, depth + 1);
    }
  };
  visit(root, '', start, undefined, 0);
  return tokens;
}
