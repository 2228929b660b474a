import { own } from '../../../objects.ts';
import { UNREADABLE, type Cursor } from './cursor.ts';
import { inContext, typeOfParameter } from './shorthands.ts';
import { parseRoutine, startsBody } from './statements.ts';
import { CASCADE_TARGET, type Argument, type Element, type Expression } from './tree.ts';

const PRECEDENCE = new Map(
  ['??', '||', '&&', '== !=', '< > <= >= is as', '|', '^', '&', '<< >> >>>', '+ -', '* / % ~/'].flatMap(
    (operators, level) => operators.split(' ').map((operator) => [operator, level] as const),
  ),
);
const ASSIGNMENT = /^(\?\?|>>>?|<<|~\/|[-+*/%&|^])?=$/;
const KEYWORD_VALUES: Record<string, boolean | null> = { true: true, false: false, null: null };

/** The items between commas. One that cannot be read does not spoil the others. */
export function commaList<T>(cursor: Cursor, read: () => T, unreadable: (line: number) => T[]): T[] {
  const items: T[] = [];
  while (!cursor.isDone) {
    const { line } = cursor;
    const item = cursor.attempt(() => {
      const value = read();
      if (!cursor.isDone) cursor.expect(',');
      return value;
    }, ',');
    items.push(...(item ? [item] : unreadable(line)));
  }
  return items;
}

export function parseArguments(cursor: Cursor): Argument[] {
  let name: string | undefined;
  return commaList<Argument>(
    cursor,
    () => {
      name = cursor.isWord() && cursor.is(':', 1) ? cursor.word() : undefined;
      if (name) cursor.next();
      return { name, value: inContext(parseExpression(cursor), name && typeOfParameter(name)) };
    },
    (line) => [{ name, value: { kind: 'unreadable', line } }],
  );
}

function parseElement(cursor: Cursor): Element {
  if (cursor.take('...', '...?')) return { kind: 'spread', value: parseExpression(cursor) };
  if (cursor.take('if')) {
    const condition = parseEnclosed(cursor.enter('('));
    const branch = (): Element => cursor.nested(() => parseElement(cursor));
    return { kind: 'if', condition, then: branch(), otherwise: cursor.take('else') ? branch() : undefined };
  }
  cursor.take('?');
  const first = parseExpression(cursor);
  return cursor.take(':')
    ? { kind: 'item', key: first, value: parseExpression(cursor) }
    : { kind: 'item', value: first };
}

/** One expression that fills its brackets. */
export function parseEnclosed(cursor: Cursor): Expression {
  const { line } = cursor;
  const expression = cursor.attempt(() => parseExpression(cursor));
  return expression && cursor.isDone ? expression : { kind: 'unreadable', line };
}

/** The condition under which `subject` matches a constant pattern. */
export function parsePattern(cursor: Cursor, subject: Expression): Expression {
  const { line } = cursor;
  const option = (): Expression => {
    if (cursor.take('_')) return { kind: 'literal', line, value: true };
    if (cursor.take('(')) return { kind: 'unreadable', line };
    return { kind: 'binary', line, operator: '==', left: subject, right: parseUnary(cursor) };
  };
  let left = option();
  while (cursor.take('||')) left = { kind: 'binary', line, operator: '||', left, right: option() };
  return cursor.take('when')
    ? { kind: 'binary', line, operator: '&&', left, right: parseBinary(cursor, 0) }
    : left;
}

function parseSwitch(cursor: Cursor, line: number): Expression {
  const subject = parseEnclosed(cursor.enter('('));
  const inner = cursor.enter('{');
  const unreadable: Expression = { kind: 'unreadable', line };
  const cases = commaList(
    inner,
    () => {
      const condition = parsePattern(inner, subject);
      inner.expect('=>');
      return { condition, then: parseExpression(inner) };
    },
    () => [{ condition: unreadable, then: unreadable }],
  );
  // A switch expression is exhaustive, so its last case needs no test.
  const last = cases.pop()?.then ?? unreadable;
  return cases.reduceRight<Expression>(
    (otherwise, each) => ({ kind: 'conditional', line, ...each, otherwise }),
    last,
  );
}

function parseString(cursor: Cursor, line: number): Expression {
  const parts: (string | Expression)[] = [];
  while (cursor.peek()?.kind === 'string') {
    for (const part of cursor.next().parts ?? [])
      parts.push(typeof part === 'string' ? part : parseEnclosed(cursor.over(part)));
  }
  return { kind: 'string', line, parts };
}

function parsePrimary(cursor: Cursor): Expression {
  cursor.take('const', 'new');
  cursor.skipTypeArguments();
  const { line } = cursor;
  const { kind, text = '' } = cursor.peek() ?? {};
  if (kind === 'string') return parseString(cursor, line);
  if (kind === 'number')
    return { kind: 'literal', line, value: Number(cursor.next().text.replaceAll('_', '')) };
  if (cursor.take('.')) return { kind: 'shorthand', line, name: cursor.word() };
  if (cursor.take('switch')) return parseSwitch(cursor, line);
  if (text === '[' || text === '{') {
    const inner = cursor.enter(text);
    const elements = commaList<Element>(
      inner,
      () => parseElement(inner),
      (at) => [{ kind: 'item', value: { kind: 'unreadable', line: at } }],
    );
    return { kind: 'collection', line, elements };
  }
  if (text === '(') {
    if (startsBody(cursor, 1)) return { kind: 'function', line, routine: parseRoutine(cursor) };
    const args = parseArguments(cursor.enter('('));
    if (args.length === 1 && args[0] && !args[0].name) return args[0].value;
    return { kind: 'call', line, target: { kind: 'name', line, name: 'Record' }, args };
  }
  const name = cursor.word();
  const value = own(KEYWORD_VALUES, name);
  return value === undefined ? { kind: 'name', line, name } : { kind: 'literal', line, value };
}

function parseSelectors(cursor: Cursor, start: Expression): Expression {
  for (let target = start; ;) {
    const { line, index } = cursor;
    if (cursor.skipTypeArguments() && !cursor.is('(') && !cursor.is('.')) cursor.index = index;
    if (cursor.take('.', '?.')) target = { kind: 'member', line, target, name: cursor.word() };
    else if (cursor.is('(')) target = { kind: 'call', line, target, args: parseArguments(cursor.enter('(')) };
    else if (cursor.is('['))
      target = { kind: 'index', line, target, index: parseEnclosed(cursor.enter('[')) };
    else if (cursor.take('++', '--'))
      target = { kind: 'assign', line, target, value: { kind: 'unreadable', line } };
    else if (!cursor.take('!')) return target;
  }
}

function parseUnary(cursor: Cursor): Expression {
  const { line } = cursor;
  const operator = cursor.take('-', '!', '~', 'await', 'throw');
  if (!operator) return parseSelectors(cursor, parsePrimary(cursor));
  return { kind: 'unary', line, operator, operand: cursor.nested(() => parseUnary(cursor)) };
}

function parseBinary(cursor: Cursor, lowest: number): Expression {
  let left = parseUnary(cursor);
  for (;;) {
    const { text: operator = '', line = 0 } = cursor.peek() ?? {};
    const level = PRECEDENCE.get(operator) ?? -1;
    if (level < lowest) return left;
    cursor.next();
    if (operator === 'as') cursor.type();
    else if (operator === 'is') {
      cursor.take('!');
      cursor.type();
      // The type took the question mark of `a is B ? c : d`.
      if (cursor.is('?', -1)) cursor.index--;
      left = { kind: 'unreadable', line };
    } else
      left = {
        kind: 'binary',
        line,
        operator,
        left,
        right: cursor.nested(() => parseBinary(cursor, level + 1)),
      };
  }
}

function parseAssignment(cursor: Cursor, target: Expression): Expression {
  const { line } = cursor;
  if (!ASSIGNMENT.test(cursor.peek()?.text ?? '')) return target;
  const operator = cursor.next().text.slice(0, -1);
  const right = parseExpression(cursor);
  return {
    kind: 'assign',
    line,
    target,
    value: operator ? { kind: 'binary', line, operator, left: target, right } : right,
  };
}

export function parseExpression(cursor: Cursor): Expression {
  if (cursor.is('for')) throw UNREADABLE;
  return cursor.nested(() => {
    const { line } = cursor;
    let value = parseBinary(cursor, 0);
    if (cursor.take('?')) {
      const then = parseExpression(cursor);
      cursor.expect(':');
      return { kind: 'conditional', line, condition: value, then, otherwise: parseExpression(cursor) };
    }
    while (cursor.take('..', '?..')) {
      const target: Expression = { kind: 'name', line, name: CASCADE_TARGET };
      const first: Expression = cursor.isWord()
        ? { kind: 'member', line, target, name: cursor.word() }
        : target;
      value = {
        kind: 'cascade',
        line,
        target: value,
        section: parseAssignment(cursor, parseSelectors(cursor, first)),
      };
    }
    return parseAssignment(cursor, value);
  });
}
