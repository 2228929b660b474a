import { InputError } from '../../../errors.ts';
import { own } from '../../../objects.ts';
import { MAX_NESTING } from '../../../text/json.ts';

/** Brackets come as one token with their content, so that a parser can step over what it does not know. */
export interface Token {
  kind: 'word' | 'number' | 'symbol' | 'string' | 'group';
  /** A group's opening bracket, and for a string a quote. */
  text: string;
  line: number;
  children?: Token[];
  /** A string's text and the code that it interpolates. */
  parts?: (string | Token[])[];
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };

const GAP = /\s+|\/\/.*/y;
const COMMENT_MARK = /\/\*|\*\//g;
const QUOTE = /r?('''|"""|'|")/y;
const WORD = /[a-z_$][\w$]*/iy;
const NUMBER = /0x[\da-f_]+|(\d[\d_]*(\.\d[\d_]*)?|\.\d[\d_]*)(e[+-]?\d+)?/iy;
const SYMBOL = /\.\.\.\??|\??\.\.|\?\.|=>|\+\+|--|&&|\|\||(\?\?|>>>?|<<|~\/|[-+*/%&|^<>=!])=?|[^]/y;
const PLAIN_TEXT = /[^'"\\$\n]+|[^]/y;
const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|([^]))/iy;
const INTERPOLATED_NAME = /\$[a-z_]\w*/iy;

class Scanner {
  #offset = 0;
  #line = 1;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  #advanceTo(end: number): void {
    for (; this.#offset < end; this.#offset++) if (this.#text[this.#offset] === '\n') this.#line++;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.#text);
    if (found) this.#advanceTo(pattern.lastIndex);
    return found;
  }

  #take(text: string): boolean {
    const isThere = this.#text.startsWith(text, this.#offset);
    if (isThere) this.#advanceTo(this.#offset + text.length);
    return isThere;
  }

  /** Block comments nest in Dart. */
  #skipComment(line: number): void {
    for (let depth = 1; depth > 0;) {
      const mark = this.#match(COMMENT_MARK);
      if (!mark) throw new InputError(`Line ${line}: this comment is never closed.`);
      depth += mark[0] === '/*' ? 1 : -1;
    }
  }

  #string(quote: string, isRaw: boolean, depth: number): Token {
    const line = this.#line;
    const parts: (string | Token[])[] = [];
    while (!this.#take(quote)) {
      const next = this.#text[this.#offset];
      if (next === undefined || (next === '\n' && quote.length === 1))
        throw new InputError(`Line ${line}: this string is never closed.`);
      const escape = !isRaw && this.#match(ESCAPE);
      const name = !isRaw && !escape && this.#match(INTERPOLATED_NAME);
      if (escape) {
        const [, braced, long, short, letter] = escape;
        const code = parseInt(braced ?? long ?? short ?? '0', 16);
        parts.push(letter ? (own(ESCAPES, letter) ?? letter) : String.fromCodePoint(code));
      } else if (name) parts.push([{ kind: 'word', text: name[0].slice(1), line }]);
      else if (!isRaw && this.#take('${')) parts.push(this.tokens(depth + 1, { text: '{', line }));
      else parts.push(this.#match(PLAIN_TEXT)?.[0] ?? '');
    }
    return { kind: 'string', text: "'", line, parts };
  }

  /** The tokens up to the bracket that closes `opener`, or up to the end. */
  tokens(depth: number, opener?: Pick<Token, 'text' | 'line'>): Token[] {
    if (depth > MAX_NESTING)
      throw new InputError(`Line ${this.#line}: nested deeper than the limit of ${MAX_NESTING}.`);
    const tokens: Token[] = [];
    while (this.#offset < this.#text.length) {
      const line = this.#line;
      let found: RegExpExecArray | null;
      if (this.#match(GAP)) continue;
      if (this.#take('/*')) this.#skipComment(line);
      else if ((found = this.#match(QUOTE)))
        tokens.push(this.#string(found[1] ?? '', found[0].startsWith('r'), depth));
      else if ((found = this.#match(WORD))) tokens.push({ kind: 'word', text: found[0], line });
      else if ((found = this.#match(NUMBER))) tokens.push({ kind: 'number', text: found[0], line });
      else {
        const text = this.#match(SYMBOL)?.[0] ?? '';
        if (opener && text === CLOSERS[opener.text]) return tokens;
        if (')]}'.includes(text)) {
          const cause = opener
            ? `does not close the "${opener.text}" of line ${opener.line}`
            : 'closes nothing';
          throw new InputError(`Line ${line}: this "${text}" ${cause}.`);
        }
        if (CLOSERS[text])
          tokens.push({ kind: 'group', text, line, children: this.tokens(depth + 1, { text, line }) });
        else if (!this.#isNullAwareIndex(text)) tokens.push({ kind: 'symbol', text, line });
      }
    }
    if (opener) throw new InputError(`Line ${opener.line}: this "${opener.text}" is never closed.`);
    return tokens;
  }

  /** `a?[b]` is read as `a[b]`, which keeps it apart from `a ? [b] : c`. */
  #isNullAwareIndex(symbol: string): boolean {
    return symbol === '?' && /^\S\?\[$/.test(this.#text.slice(this.#offset - 2, this.#offset + 1));
  }
}

/** Dart source as a tree of tokens, without comments. */
export const tokenize = (text: string): Token[] => new Scanner(text).tokens(0);
