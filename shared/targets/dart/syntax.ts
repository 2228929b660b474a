import { entriesOf } from '../../objects.ts';

/** A piece of Dart. Plain text stands for a constant that is written as it is. */
export type Code = string | Variable | Group | Pair | Infix | Chain;

/** Text whose value is known only when the app runs. */
interface Variable {
  kind: 'variable';
  text: string;
}

/** Items between brackets: a call, a collection or a parameter list. */
export interface Group {
  kind: 'call' | 'collection' | 'parameters';
  open: string;
  items: Code[];
  close: string;
  isConstant: boolean;
}

/** A named argument, a map entry, an assignment, an arrow body or a case of a switch expression. */
export interface Pair {
  kind: 'argument' | 'entry' | 'assignment' | 'arrow' | 'case';
  left: Code;
  right: Code;
}

interface Infix {
  kind: 'infix';
  left: Code;
  operator: string;
  right: Code;
}

/** A call, then methods without arguments on its result. */
export interface Chain {
  kind: 'chain';
  target: Group;
  methods: string[];
}

/** Named arguments. Those that are `undefined` are left out. */
export type Named = Record<string, Code | undefined>;

export function isConstant(code: Code): boolean {
  if (typeof code === 'string') return true;
  if ('items' in code) return code.isConstant;
  return (
    (code.kind === 'argument' || code.kind === 'entry') && isConstant(code.left) && isConstant(code.right)
  );
}

export const variable = (text: string): Code => ({ kind: 'variable', text });

/** A call of a function, a method or a constructor that is not `const`. */
export function call(name: string, named: Named = {}, ...positional: Code[]): Group {
  const pairs = entriesOf(named).map(([left, right]): Pair => ({ kind: 'argument', left, right }));
  return { kind: 'call', open: `${name}(`, items: [...positional, ...pairs], close: ')', isConstant: false };
}

/** A call of a `const` constructor. The printer writes `const` wherever the arguments allow and Dart needs it. */
export function construct(name: string, named: Named = {}, ...positional: Code[]): Group {
  const group = call(name, named, ...positional);
  return { ...group, isConstant: group.items.every(isConstant) };
}

export const chain = (target: Group, names: readonly string[]): Code => ({
  kind: 'chain',
  target,
  methods: names.map((name) => `.${name}()`),
});

export const notNull = (group: Group): Group => ({ ...group, close: `${group.close}!` });

function collection(open: string, items: Code[], close: string): Group {
  return { kind: 'collection', open, items, close, isConstant: items.every(isConstant) };
}

export const list = (items: Code[]): Group => collection('[', items, ']');

export const set = (items: Code[]): Group => collection('{', items, '}');

export const map = (entries: [Code, Code][]): Group =>
  set(entries.map(([left, right]) => ({ kind: 'entry', left, right })));

/** The head of a function with named parameters. */
export function parameters(head: string, items: string[]): Group {
  return { kind: 'parameters', open: `${head}({`, items, close: '})', isConstant: false };
}

export const assign = (left: string, right: Code): Pair => ({ kind: 'assignment', left, right });

export const arrow = (left: Code, right: Code): Pair => ({ kind: 'arrow', left, right });

export const switchCase = (left: string, right: Code): Pair => ({ kind: 'case', left, right });

export const orElse = (left: Code, right: Code): Code => ({ kind: 'infix', left, operator: '??', right });

/** A top-level value. One that is not constant is a getter, so that hot reload picks up a new export. */
export const declare = (type: string, name: string, value: Code): Pair =>
  isConstant(value) ? assign(`const ${name}`, value) : arrow(`${type} get ${name}`, value);
