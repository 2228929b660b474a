import { Cursor, UNREADABLE } from './cursor.ts';
import { parseArguments, parseExpression } from './expressions.ts';
import { inContext, typeOfParameter } from './shorthands.ts';
import { parseBody, parseParameters, parseVariables, startsBody } from './statements.ts';
import { tokenize, type Token } from './tokenize.ts';
import type { Declaration, Directive, Expression, Routine, TypeDeclaration, Unit } from './tree.ts';

const MODIFIERS = ['static', 'const', 'final', 'late', 'var', 'external', 'abstract', 'covariant', 'factory'];
const TYPE_MODIFIERS = ['abstract', 'base', 'final', 'sealed', 'interface'];

const returning = (value?: Expression): Routine => ({
  parameters: [],
  body: value ? [{ kind: 'return', value }] : [],
});

function parseOptionalBody(cursor: Cursor, type?: string): Routine['body'] {
  const body = startsBody(cursor) ? parseBody(cursor, type) : [];
  cursor.take(';');
  return body;
}

/** Set apart first, because the `{` of the body would pass for part of the last one. */
function parseInitializers(cursor: Cursor): Expression[] {
  const tokens: Token[] = [];
  const startsMap = (): boolean => ['=', 'const', '??', '>'].some((text) => cursor.is(text, -1));
  while (!cursor.isDone && !cursor.is(';') && (!cursor.is('{') || startsMap())) tokens.push(cursor.next());
  return parseArguments(cursor.over(tokens)).map(({ value }) => value);
}

function parseConstructor(cursor: Cursor, isFactory: boolean): Declaration {
  const { line } = cursor;
  const type = cursor.word();
  const name = cursor.take('.') ? cursor.word() : '';
  const parameters = parseParameters(cursor);
  const initializers = cursor.take(':', '=') ? parseInitializers(cursor) : [];
  const routine = { parameters, body: parseOptionalBody(cursor, type) };
  return { kind: 'constructor', name, line, type, isStatic: true, isFactory, initializers, routine };
}

/** Returns nothing, and stays where it is, if no declaration starts here. */
function parseMember(cursor: Cursor, className?: string): Declaration[] | undefined {
  const { index, line } = cursor;
  const modifiers = new Set<string>();
  for (let word; (word = cursor.take(...MODIFIERS));) modifiers.add(word);
  if (className && cursor.is(className) && (cursor.is('(', 1) || cursor.is('.', 1)))
    return [parseConstructor(cursor, modifiers.has('factory'))];

  const isAccessor = (): boolean => (cursor.is('get') || cursor.is('set')) && cursor.isWord(1);
  const type = isAccessor() || cursor.is('return') ? undefined : cursor.typeBeforeName();
  const common = { line, type, isStatic: !className || modifiers.has('static') };
  if (cursor.is('operator')) throw UNREADABLE;
  if (isAccessor()) {
    const [accessor, name] = [cursor.word(), cursor.word()];
    cursor.take('(');
    const routine = { parameters: [], body: parseOptionalBody(cursor, type) };
    return accessor === 'get' ? [{ ...common, kind: 'getter', name, routine }] : [];
  }
  if (cursor.isWord() && ['=', ';', ','].some((text) => cursor.is(text, 1))) {
    const isMutable = !modifiers.has('const') && !modifiers.has('final');
    return parseVariables(cursor, type).map(({ value, ...place }) => ({
      ...common,
      ...place,
      kind: 'variable',
      isMutable,
      routine: returning(value),
    }));
  }
  const name = cursor.isWord() ? cursor.word() : undefined;
  cursor.skipTypeArguments();
  if (name && cursor.is('(') && (className || startsBody(cursor, 1))) {
    const routine = { parameters: parseParameters(cursor), body: parseOptionalBody(cursor, type) };
    return [{ ...common, kind: 'function', name, routine }];
  }
  cursor.index = index;
  return undefined;
}

function parseEnumValues(cursor: Cursor, type: string): Declaration[] {
  const values: Declaration[] = [];
  while (!cursor.isDone && !cursor.take(';')) {
    cursor.skipAnnotations();
    const { line } = cursor;
    const name = cursor.word();
    const target: Expression = { kind: 'name', line, name: type };
    const args = cursor.is('(') ? parseArguments(cursor.enter('(')) : [];
    const routine = returning({ kind: 'call', line, target, args });
    values.push({ kind: 'variable', name, line, isStatic: true, isEnumValue: true, routine });
    cursor.take(',');
  }
  return values;
}

function parseType(cursor: Cursor): TypeDeclaration | undefined {
  let ahead = 0;
  while (ahead < 3 && TYPE_MODIFIERS.some((word) => cursor.is(word, ahead))) ahead++;
  const keyword = ['class', 'mixin', 'enum', 'extension'].find((word) => cursor.is(word, ahead));
  if (!keyword || !cursor.isWord(ahead + 1)) return undefined;
  cursor.index += ahead + 1;
  cursor.take('class', 'type');
  const name = cursor.is('on') ? '' : cursor.word();
  cursor.skipTypeArguments();
  const base = cursor.take('extends', 'on') && cursor.type();
  while (!cursor.is('{') && !cursor.is(';')) cursor.next();

  const inner = cursor.enter('{');
  const members = (keyword === 'enum' && inner.attempt(() => parseEnumValues(inner, name), ';')) || [];
  const readMember = (): void => {
    inner.skipAnnotations();
    const read = parseMember(inner, name || keyword);
    if (!read) throw UNREADABLE;
    for (const member of read) members.push(member);
  };
  while (!inner.isDone) inner.attempt(readMember, ';', '{');
  const kind = keyword === 'extension' ? keyword : 'class';
  return { kind, name, base, members: new Map(members.map((member) => [member.name, member])) };
}

function parseDirective(cursor: Cursor): Directive | undefined {
  const isPartOf = cursor.is('part') && cursor.is('of', 1);
  if (!isPartOf && cursor.peek(1)?.kind !== 'string') return undefined;
  const kind = cursor.take('import', 'export', 'part') as Directive['kind'] | undefined;
  if (!kind) return undefined;
  cursor.take('of');
  const directive: Directive = {
    kind: isPartOf ? 'part of' : kind,
    uri: cursor.next().parts?.join('') ?? '',
  };
  while (!cursor.isDone && !cursor.take(';'))
    if (cursor.next().text === 'as') directive.prefix = cursor.word();
  return directive;
}

/** People paste a bare expression, or the arguments of a call such as `theme: …, darkTheme: …`. */
function parseFragment(cursor: Cursor): Declaration {
  const { line } = cursor;
  cursor.take('return');
  const name = cursor.isWord() && cursor.is(':', 1) ? cursor.word() : '';
  cursor.take(':');
  const value = inContext(parseExpression(cursor), typeOfParameter(name));
  cursor.take(',', ';');
  return { kind: 'variable', name, line, isStatic: true, routine: returning(value) };
}

/** The declarations of one Dart file. Only unclosed brackets, strings and comments are refused. */
export function parseUnit(text: string): Unit {
  const cursor = new Cursor(tokenize(text));
  const unit: Unit = { directives: [], declarations: [], types: [] };
  const readNext = (): void => {
    cursor.skipAnnotations();
    if (cursor.take('library', 'typedef')) throw UNREADABLE;
    const directive = parseDirective(cursor);
    if (directive) return void unit.directives.push(directive);
    const type = parseType(cursor);
    if (type) return void unit.types.push(type);
    for (const declaration of parseMember(cursor) ?? [parseFragment(cursor)])
      unit.declarations.push(declaration);
  };
  while (!cursor.isDone) cursor.attempt(readNext, ';', '{');
  return unit;
}
