import type { Token } from './tokenize.ts';

/** Syntax that the parser does not know. It costs one argument or statement, never the file. */
export const UNREADABLE = new Error('Unreadable Dart');

const MAX_DEPTH = 450;
const LONGEST_TYPE = 60;

/** A place among the tokens of one pair of brackets. */
export class Cursor {
  index = 0;
  /** The return type of the function that is being read, which gives dot shorthands their meaning. */
  returnType?: string;
  #depth = 0;
  readonly #tokens: Token[];
  readonly #firstLine: number;

  constructor(tokens: Token[], line = 1) {
    this.#tokens = tokens;
    this.#firstLine = line;
  }

  get isDone(): boolean {
    return this.index >= this.#tokens.length;
  }

  get line(): number {
    return (this.peek() ?? this.#tokens.at(-1))?.line ?? this.#firstLine;
  }

  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.index + ahead];
  }

  is(text: string, ahead = 0): boolean {
    return this.peek(ahead)?.text === text;
  }

  isWord(ahead = 0): boolean {
    return this.peek(ahead)?.kind === 'word';
  }

  next(): Token {
    const token = this.peek();
    if (!token) throw UNREADABLE;
    this.index++;
    return token;
  }

  /** Steps over the next token if it is one of these, and says which. */
  take(...texts: string[]): string | undefined {
    return texts.includes(this.peek()?.text ?? '') ? this.next().text : undefined;
  }

  expect(text: string): void {
    if (!this.take(text)) throw UNREADABLE;
  }

  word(): string {
    if (!this.isWord()) throw UNREADABLE;
    return this.next().text;
  }

  over(tokens: Token[]): Cursor {
    const inner = new Cursor(tokens, this.line);
    inner.#depth = this.#depth;
    inner.returnType = this.returnType;
    return inner;
  }

  /** Steps over the next group, and gives a cursor on its content. */
  enter(bracket: string): Cursor {
    if (!this.is(bracket)) throw UNREADABLE;
    const inner = this.over(this.peek()?.children ?? []);
    this.index++;
    return inner;
  }

  /** Bounds the recursion that needs no brackets, such as a long chain of conditionals. */
  nested<T>(read: () => T): T {
    if (this.#depth >= MAX_DEPTH) throw UNREADABLE;
    this.#depth++;
    try {
      return read();
    } finally {
      this.#depth--;
    }
  }

  /** What `read` gives; if it fails, nothing, with the cursor past the next of `ends`. */
  attempt<T>(read: () => T, ...ends: string[]): T | undefined {
    try {
      return read();
    } catch (error) {
      if (error !== UNREADABLE) throw error;
      while (!this.isDone && !ends.includes(this.next().text));
      return undefined;
    }
  }

  skipTypeArguments(): boolean {
    if (!this.is('<')) return false;
    for (let ahead = 0, open = 0; ahead < LONGEST_TYPE; ahead++) {
      const text = this.peek(ahead)?.text ?? '';
      if (text === '<') open++;
      else if (/^>+$/.test(text)) open -= text.length;
      else if (!this.isWord(ahead) && ![',', '.', '?', '('].includes(text)) return false;
      if (open <= 0) {
        this.index += ahead + 1;
        return true;
      }
    }
    return false;
  }

  /** Steps over a type, and gives its bare name. */
  type(): string {
    let name = this.take('(') ?? this.word();
    if (this.is('.') && this.isWord(1) && this.take('.')) name = this.word();
    this.skipTypeArguments();
    if (name === 'Function') this.take('(');
    this.take('?');
    while (this.take('Function')) {
      this.skipTypeArguments();
      this.take('(');
      this.take('?');
    }
    return name;
  }

  /** The type before a declared name, if there is one. */
  typeBeforeName(): string | undefined {
    const start = this.index;
    const type = this.isWord() || this.is('(') ? this.type() : undefined;
    if (this.isWord() && !['is', 'as', 'in', 'async'].includes(this.peek()?.text ?? '')) return type;
    this.index = start;
    return undefined;
  }

  skipAnnotations(): void {
    while (this.take('@')) {
      do this.word();
      while (this.take('.'));
      if (this.peek()?.line === this.peek(-1)?.line) this.take('(');
    }
  }
}
