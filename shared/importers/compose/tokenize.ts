import { MAX_NESTING } from '../../text/json.ts';
import { quote } from '../../text/words.ts';
import { faultAt } from '../design/named-color.ts';
import type { SourceFile } from '../importer.ts';

/** A token, or a pair of brackets with what lies between them. */
export interface Token {
  kind: 'name' | 'number' | 'string' | 'symbol' | '(' | '[' | '{';
  text: string;
  line: number;
  /** Where it ends, which for brackets and raw strings can be a later line. */
  endLine: number;
  children: Token[];
}

const PIECE =
  /\s+|\/\/.*|\/\*|(?<string>"""[^]*?"{3,}|'(?:[^'\\\n]|\\.){1,6}'|")|(?<number>0x[\da-f_]+[ul]*|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?[ulf]*)|(?<name>[\p{L}_][\p{L}\p{N}_]*|`[^`\n]+`)|==|!=|<=|>=|[^]/iuy;

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Where a block comment ends. Kotlin's nest. */
function endOfComment(text: string, start: number): number | undefined {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 1, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}

/** Where a string ends. A template in it can hold strings of its own. */
function endOfString(text: string, start: number): number | undefined {
  const closers = ['"'];
  for (let index = start; index < text.length; index++) {
    const [letter, inString] = [text[index], closers.at(-1) === '"'];
    if (letter === '\\') index++;
    else if (letter === closers.at(-1)) closers.pop();
    else if (letter === '{' && (!inString || text[index - 1] === '$')) closers.push('}');
    else if (letter === '"') closers.push('"');
    else if (letter === '\n' && inString) break;
    if (closers.length === 0) return index + 1;
  }
  return undefined;
}

/** Kotlin's tokens, nested by their brackets, without comments. */
export function tokenize({ path, text }: SourceFile): Token[] {
  const top: Token[] = [];
  const open: Token[] = [];
  let line = 1;
  const refuse = (cause: string, at = line): never => {
    throw faultAt({ file: path, line: at }, cause);
  };

  for (let start = 0; start < text.length;) {
    PIECE.lastIndex = start;
    const { 0: first = '', groups = {} } = PIECE.exec(text) ?? {};
    const end =
      first === '/*'
        ? (endOfComment(text, start + 2) ?? refuse('a comment is never closed.'))
        : first === '"'
          ? (endOfString(text, start + 1) ?? refuse('a string is never closed.'))
          : start + first.length;
    const piece = text.slice(start, end);
    const endLine = line + piece.split('\n').length - 1;

    if (/^[)\]}]$/.test(piece)) {
      const group = open.pop();
      if (group && CLOSERS[group.kind] === piece) group.endLine = line;
      else if (group) refuse(`${quote(group.kind)} is never closed.`, group.line);
      else refuse(`${quote(piece)} closes nothing.`);
    } else if (!/^(\s|\/[/*])/.test(piece)) {
      const literal = (['string', 'number', 'name'] as const).find((kind) => groups[kind]);
      const isBracket = /^[([{]$/.test(piece);
      const kind = literal ?? (isBracket ? (piece as Token['kind']) : 'symbol');
      const token = { kind, text: piece.replace(/^`(.+)`$/, '$1'), line, endLine, children: [] };
      (open.at(-1)?.children ?? top).push(token);
      if (isBracket && open.push(token) > MAX_NESTING)
        refuse(`nested deeper than the limit of ${MAX_NESTING}.`);
    }
    [start, line] = [end, endLine];
  }
  const unclosed = open.at(-1);
  return unclosed ? refuse(`${quote(unclosed.kind)} is never closed.`, unclosed.line) : top;
}
