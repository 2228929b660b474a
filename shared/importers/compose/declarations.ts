import type { Place } from '../design/named-color.ts';
import type { Token } from './tokenize.ts';

/** A `val`, or a named argument of a call. */
export interface Definition extends Place {
  name: string;
  /** The object or class that it stands in. */
  owner: string;
  /** The outermost function body or lambda around it, within which alone it has a name. */
  block?: Token;
  expression: Token[];
}

/** A call that builds a color scheme or a set of colors. */
export interface Call {
  callee: string;
  owner: string;
  /** The `val` or `fun` that it stands in. */
  holder: string;
  /** The argument that it is the value of. */
  parameter?: string;
  named: Definition[];
}

export interface Argument {
  name?: string;
  expression: Token[];
}

export const SCHEME_BUILDER = /^((light|dark)(ColorScheme|Colors)|ColorScheme)$/;

/** An app's own class of colors, and not a component's `buttonColors`. */
const COLOR_SET = /^([A-Z]\w*(Colors|Palette)|CustomColor)$/;

/** No color takes more tokens than this, outside its brackets. */
const LONGEST_EXPRESSION = 24;

export function argumentsOf({ children }: Token): Argument[] {
  const lists: Token[][] = [[]];
  for (const token of children) {
    if (token.text === ',') lists.push([]);
    else lists.at(-1)?.push(token);
  }
  return lists
    .filter((tokens) => tokens.length > 0)
    .map((tokens) =>
      tokens[1]?.text === '='
        ? { name: tokens[0]?.text, expression: tokens.slice(2) }
        : { expression: tokens },
    );
}

/** The tokens after the `=` of the declaration whose name is at `start`, to the end of its statement. */
function initializer(tokens: Token[], start: number): Token[] {
  const ahead = tokens.slice(start + 1, start + 1 + LONGEST_EXPRESSION);
  const equals = ahead.findIndex(({ text }) => /^(=|va[lr]|fun|,|;|\{)$/.test(text));
  if (ahead[equals]?.text !== '=') return [];
  const rest = ahead.slice(equals + 1);
  const end = rest.findIndex(
    ({ text, line }, index) =>
      /^[;,]$/.test(text) || (index > 0 && text !== '.' && line > (rest[index - 1]?.endLine ?? 0)),
  );
  return end < 0 ? rest : rest.slice(0, end);
}

export function readDeclarations(top: Token[], file: string): { definitions: Definition[]; calls: Call[] } {
  const definitions: Definition[] = [];
  const calls: Call[] = [];
  const visit = (tokens: Token[], owner: string, outerHolder: string, block?: Token): void => {
    let holder = outerHolder;
    let nextOwner: string | undefined;
    tokens.forEach((token, index) => {
      const before = tokens[index - 1]?.text ?? '';
      if (/^(object|class|interface)$/.test(before) && tokens[index - 2]?.text !== ':')
        nextOwner = token.kind === 'name' ? token.text : owner;
      if (/^(va[lr]|fun)$/.test(token.text)) nextOwner = undefined;
      if (token.kind === 'name' && /^(va[lr]|fun)$/.test(before)) holder = token.text;
      if (token.kind === 'name' && /^va[lr]$/.test(before)) {
        const expression = initializer(tokens, index);
        if (expression.length > 0)
          definitions.push({ name: holder, owner, block, expression, file, line: token.line });
      }
      if (token.kind === '(' && (SCHEME_BUILDER.test(before) || COLOR_SET.test(before))) {
        const named = argumentsOf(token).flatMap(({ name, expression }) =>
          name ? { name, owner, block, expression, file, line: expression[0]?.line ?? token.line } : [],
        );
        const parameter = tokens[index - 2]?.text === '=' ? tokens[index - 3]?.text : undefined;
        calls.push({ callee: before, owner, holder, parameter, named });
      }
      if (token.kind !== '{') return visit(token.children, owner, holder, block);
      visit(
        token.children,
        nextOwner ?? owner,
        holder,
        block ?? (nextOwner === undefined ? token : undefined),
      );
      nextOwner = undefined;
    });
  };
  visit(top, '', '');
  return { definitions, calls };
}
