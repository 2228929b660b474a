import type { Cursor } from './cursor.ts';
import { commaList, parseEnclosed, parseExpression, parsePattern } from './expressions.ts';
import { inContext } from './shorthands.ts';
import type { Expression, Parameter, Routine, Statement } from './tree.ts';

export const startsBody = (cursor: Cursor, ahead = 0): boolean =>
  ['{', '=>', 'async', 'sync'].some((text) => cursor.is(text, ahead));

function parseParameter(cursor: Cursor, bracket: string): Parameter {
  cursor.skipAnnotations();
  const isRequired = Boolean(cursor.take('required')) || bracket === '(';
  cursor.take('covariant', 'final', 'var');
  const type = cursor.is('this') || cursor.is('super') ? undefined : cursor.typeBeforeName();
  const passesTo = cursor.take('this', 'super') as Parameter['passesTo'];
  if (passesTo) cursor.expect('.');
  const name = cursor.word();
  if (cursor.take('(')) cursor.take('?');
  const fallback = cursor.take('=', ':') ? inContext(parseExpression(cursor), type) : undefined;
  return { name, type, isNamed: bracket === '{', isRequired, passesTo, fallback };
}

export function parseParameters(outer: Cursor, bracket = '('): Parameter[] {
  const cursor = outer.enter(bracket);
  const read = (): Parameter[] => {
    const optional = ['{', '['].find((text) => cursor.is(text));
    return optional ? parseParameters(cursor, optional) : [parseParameter(cursor, bracket)];
  };
  return commaList(cursor, read, () => []).flat();
}

export function parseBody(cursor: Cursor, returnType?: string): Statement[] {
  if (cursor.take('async', 'sync')) cursor.take('*');
  if (cursor.take('=>')) return [{ kind: 'return', value: inContext(parseExpression(cursor), returnType) }];
  const inner = cursor.enter('{');
  inner.returnType = returnType;
  return parseStatements(inner);
}

export const parseRoutine = (cursor: Cursor, returnType?: string): Routine => ({
  parameters: parseParameters(cursor),
  body: parseBody(cursor, returnType),
});

/** The `a = 1, b` of a declaration, up to and with its semicolon. */
export function parseVariables(
  cursor: Cursor,
  type?: string,
): { name: string; line: number; value?: Expression }[] {
  const variables = [];
  do {
    const { line } = cursor;
    const name = cursor.word();
    if (!cursor.take('=')) {
      variables.push({ name, line });
      continue;
    }
    const value = cursor.attempt(() => {
      const read = inContext(parseExpression(cursor), type);
      if (!cursor.isDone && !cursor.is(',') && !cursor.is(';')) cursor.expect(';');
      return read;
    }, ';');
    variables.push({ name, line, value: value ?? ({ kind: 'unreadable', line } as const) });
    if (!value) return variables;
  } while (cursor.take(',') && cursor.isWord());
  cursor.take(';');
  return variables;
}

function parseSwitch(cursor: Cursor): Statement[] {
  const subject = parseEnclosed(cursor.enter('('));
  const inner = cursor.enter('{');
  const cases: { condition: Expression; then: Statement[] }[] = [];
  while (!inner.isDone) {
    const { line } = inner;
    let condition: Expression = { kind: 'literal', line, value: false };
    for (let label; (label = inner.take('case', 'default')); inner.expect(':')) {
      const right: Expression =
        label === 'case' ? parsePattern(inner, subject) : { kind: 'literal', line, value: true };
      condition = { kind: 'binary', line, operator: '||', left: condition, right };
    }
    cases.push({ condition, then: parseStatements(inner, ['case', 'default']) });
  }
  return cases.reduceRight<Statement[]>((otherwise, each) => [{ kind: 'if', ...each, otherwise }], []);
}

function parseDeclaration(cursor: Cursor): Statement[] | undefined {
  const { index, line } = cursor;
  while (cursor.take('late', 'final', 'const', 'var'));
  const type = cursor.is('await') || cursor.is('throw') ? undefined : cursor.typeBeforeName();
  if (cursor.isWord() && cursor.is('(', 1) && startsBody(cursor, 2)) {
    const name = cursor.word();
    return [
      { kind: 'declare', name, value: { kind: 'function', line, routine: parseRoutine(cursor, type) } },
    ];
  }
  if (cursor.index > index && ['=', ';', ','].some((text) => cursor.is(text, 1)))
    return parseVariables(cursor, type).map((variable) => ({ kind: 'declare', ...variable }));
  cursor.index = index;
  return undefined;
}

function parseStatement(cursor: Cursor): Statement[] {
  const { line } = cursor;
  const inner = (): Statement[] => cursor.nested(() => parseStatement(cursor));
  if (cursor.is('{'))
    return [{ kind: 'block', body: cursor.nested(() => parseStatements(cursor.enter('{'))) }];
  switch (cursor.take(';', 'break', 'continue', 'if', 'switch', 'for', 'while', 'do', 'try', 'return')) {
    case undefined:
      break;
    case 'if': {
      const condition = parseEnclosed(cursor.enter('('));
      return [{ kind: 'if', condition, then: inner(), otherwise: cursor.take('else') ? inner() : [] }];
    }
    case 'switch':
      return cursor.nested(() => parseSwitch(cursor));
    case 'for':
    case 'while':
    case 'do':
      cursor.take('(');
      return [{ kind: 'loop', line, body: inner() }];
    case 'try': {
      const body = inner();
      while (cursor.take('on', 'catch', 'finally')) while (cursor.next().text !== '{');
      return body;
    }
    case 'return': {
      const value = cursor.is(';')
        ? ({ kind: 'literal', line, value: null } as const)
        : parseExpression(cursor);
      cursor.expect(';');
      return [{ kind: 'return', value: inContext(value, cursor.returnType) }];
    }
    default:
      return [];
  }
  const declared = parseDeclaration(cursor);
  if (declared) return declared;
  const value = parseExpression(cursor);
  cursor.expect(';');
  return [{ kind: 'expression', value }];
}

function parseStatements(cursor: Cursor, ends: string[] = []): Statement[] {
  const statements: Statement[] = [];
  while (!cursor.isDone && !ends.some((end) => cursor.is(end))) {
    const { line } = cursor;
    const kind = cursor.is('return') ? 'return' : 'expression';
    const read = cursor.attempt(() => parseStatement(cursor), ';');
    for (const statement of read ?? [{ kind, value: { kind: 'unreadable', line } } as const])
      statements.push(statement);
  }
  return statements;
}
