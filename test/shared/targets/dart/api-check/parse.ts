// A strict parser for the part of Dart that we generate. It throws on anything else, so nothing goes unchecked.

const TOKEN =
  /\s+|\/\/.*|'(?:\\.|[^'\\$\n])*'|"(?:\\.|[^"\\$\n])*"|0x[\dA-F]+|-?\d+(?:\.\d+)?|[A-Za-z_]\w*|=>|==|\?\?|[^\s'"]/gy;
const MODIFIERS = ['static', 'const', 'final', 'late', 'abstract', 'required'];
const KEYWORDS =
  /^(class|enum|switch|default|in|is|new|null|true|false|this|super|var|void|with|if|else|for|do|try|case|return)$/;

class Parser {
  tokens = [];
  /** The tokens that follow a comment which allows deprecated API. */
  excused = new Set();
  at = 0;

  constructor(source) {
    let length = 0;
    for (const [token] of source.matchAll(TOKEN)) {
      length += token.length;
      if (token === '// ignore: deprecated_member_use') this.excused.add(this.tokens.length);
      if (!/^(\s|\/\/)/.test(token)) this.tokens.push(token);
    }
    if (length < source.length)
      throw new Error(`A string is open or interpolates: ${source.slice(length, length + 40)}`);
  }

  peek = (ahead = 0) => this.tokens[this.at + ahead] ?? '';
  next = () => this.tokens[this.at++];
  take = (token) => this.peek() === token && Boolean(this.next());

  expect(token, isMet = this.take(token)) {
    if (!isMet) throw new Error(`Expected ${token} at: ${this.tokens.slice(this.at, this.at + 8).join(' ')}`);
  }

  name() {
    this.expect('a name', /^[A-Za-z_]/.test(this.peek()) && !KEYWORDS.test(this.peek()));
    return this.next();
  }

  until(close, read, separator = ',') {
    const items = [];
    while (!this.take(close)) {
      items.push(read());
      if (separator && this.peek() !== close) this.expect(separator);
    }
    return items;
  }

  typeArguments = () => (this.take('<') ? this.until('>', () => this.type()) : []);

  type() {
    const name = this.take('void') ? 'void' : this.name();
    const args = this.typeArguments();
    return `${name}${args.length ? `<${args.join(', ')}>` : ''}${this.take('?') ? '?' : ''}`;
  }

  modifiers() {
    const found = {};
    while (MODIFIERS.includes(this.peek()) || this.peek() === '@')
      found[this.take('@') ? `@${this.next()}` : this.next()] = true;
    return found;
  }

  parameters() {
    const parameter = () => {
      const { required } = this.modifiers();
      const forwards = ['this', 'super'].includes(this.peek()) && this.next();
      return forwards
        ? (this.expect('.'), { required, forwards, name: this.name() })
        : { required, type: this.type(), name: this.name() };
    };
    this.expect('(');
    if (!this.take('{')) return { positional: this.until(')', parameter), named: {} };
    const named = Object.fromEntries(this.until('}', parameter).map((each) => [each.name, each]));
    this.expect(')');
    return { positional: [], named };
  }

  arguments() {
    return this.until(')', () => {
      const isExcused = this.excused.has(this.at);
      const name = this.peek(1) === ':' ? this.name() : undefined;
      if (name) this.next();
      return { name, isExcused, value: this.expression() };
    });
  }

  primary() {
    const token = this.peek();
    if (this.take('const')) return { ...this.postfix(), hasConst: true };
    if (this.take('await')) return { kind: 'await', value: this.postfix() };
    if (this.take('[')) return { kind: 'list', items: this.until(']', () => this.expression()) };
    if (this.take('{'))
      return {
        kind: 'braces',
        entries: this.until('}', () => [this.expression(), ...(this.take(':') ? [this.expression()] : [])]),
      };
    if (this.take('switch')) {
      ['(', 'this', ')', '{'].forEach((each) => this.expect(each));
      return {
        kind: 'switch',
        cases: this.until('}', () => [this.name(), this.expect('=>'), this.expression()]),
      };
    }
    if (this.take('(')) {
      if (this.peek(1) === ':') return { kind: 'record', args: this.arguments() };
      const names = this.until(')', () => this.name());
      return {
        kind: 'closure',
        names,
        body: this.take('=>') ? [{ kind: 'return', value: this.expression() }] : this.block(),
      };
    }
    const literal = [
      [/^['"]/, 'String'],
      [/^-?\d+\./, 'double'],
      [/^-?\d/, 'int'],
      [/^(true|false)$/, 'bool'],
      [/^null$/, 'Null'],
    ].find(([pattern]) => pattern.test(token));
    if (literal) return { kind: 'literal', type: literal[1], text: this.next() };
    return { kind: 'name', name: this.take('this') ? 'this' : this.name() };
  }

  postfix() {
    let node = this.primary();
    for (;;) {
      if (this.peek() === '<' && /^[A-Z]/.test(this.peek(1))) node.typeArguments = this.typeArguments();
      else if (this.take('.')) node = { kind: 'member', target: node, name: this.next() };
      else if (this.take('(')) node = { kind: 'call', callee: node, args: this.arguments() };
      else if (this.take('!')) node = { kind: 'notNull', value: node };
      else if (this.take('['))
        node = {
          kind: 'call',
          callee: { kind: 'member', target: node, name: '[]' },
          args: this.until(']', () => ({ value: this.expression() })),
        };
      else return node;
    }
  }

  expression() {
    let left = this.postfix();
    if (['??', '==', '<', '='].includes(this.peek()))
      left = { kind: 'binary', operator: this.next(), left, right: this.postfix() };
    if (!this.take('?')) return left;
    return {
      kind: 'conditional',
      test: left,
      branches: [this.expression(), (this.expect(':'), this.expression())],
    };
  }

  statement() {
    if (this.take('if')) {
      this.expect('(');
      return { kind: 'if', test: this.until(')', () => this.expression())[0], then: this.statement() };
    }
    const kind = ['return', 'throw', 'final', 'const'].includes(this.peek()) ? this.next() : 'expression';
    const name = ['final', 'const'].includes(kind) ? this.name() : undefined;
    if (name) this.expect('=');
    return { kind, name, value: this.until(';', () => this.expression())[0] };
  }

  block() {
    this.expect('{');
    return this.until('}', () => this.statement(), '');
  }

  body() {
    const isAsync = this.take('async');
    return {
      isAsync,
      body: this.take('=>')
        ? [{ kind: 'return', value: this.until(';', () => this.expression())[0] }]
        : this.block(),
    };
  }

  constructorOf(modifiers) {
    const name = this.take('.') ? this.name() : '';
    const parameters = this.parameters();
    const initializer = () =>
      this.take('super') && this.take('(') ? { kind: 'super', args: this.arguments() } : this.expression();
    const initializers = this.take(':') ? this.until(';', initializer) : (this.expect(';'), []);
    return { ...modifiers, kind: 'constructor', name, ...parameters, initializers };
  }

  member(owner, modifiers = this.modifiers()) {
    if (this.peek() === owner && ['(', '.'].includes(this.peek(1)) && this.next())
      return this.constructorOf(modifiers);
    const type = this.peek(1) === '=' ? undefined : this.type();
    if (this.take('get')) return { ...modifiers, kind: 'getter', type, name: this.name(), ...this.body() };
    const name = this.name();
    if (this.peek() === '(')
      return { ...modifiers, kind: 'method', name, returns: type, ...this.parameters(), ...this.body() };
    this.take('=');
    return { ...modifiers, kind: 'field', name, type, value: this.until(';', () => this.expression())[0] };
  }

  declaration() {
    const modifiers = this.modifiers();
    const kind =
      ['import', 'export', 'class', 'enum', 'extension', 'typedef'].includes(this.peek()) && this.next();
    if (!kind) return this.member(undefined, modifiers);
    if (kind.endsWith('port'))
      return {
        kind,
        uri: this.next().slice(1, -1),
        shown: (this.take('show'), this.until(';', () => this.name())),
      };
    const name = this.name();
    if (kind === 'typedef') {
      ['=', '(', '{'].forEach((each) => this.expect(each));
      const members = this.until('}', () => ({ kind: 'field', type: this.type(), name: this.name() }));
      [')', ';'].forEach((each) => this.expect(each));
      return { kind, name, members, values: [] };
    }
    const base = this.take('extends') || this.take('on') ? this.type() : undefined;
    this.expect('{');
    const values =
      kind === 'enum'
        ? this.until(';', () => ({ name: this.name(), args: (this.expect('('), this.arguments()) }))
        : [];
    return { kind, name, base, values, members: this.until('}', () => this.member(name), '') };
  }
}

export function parseDart(source) {
  const parser = new Parser(source);
  const declarations = [];
  while (parser.peek()) declarations.push(parser.declaration());
  return declarations;
}
