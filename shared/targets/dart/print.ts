import { isConstant, type Code, type Group, type Pair } from './syntax.ts';

// Lays code out as the tall style of `dart format` does, for the few constructs that we generate.

export const PAGE_WIDTH = 80;

const OPERATORS = { argument: ':', entry: ':', assignment: ' =', arrow: ' =>' };

/** Where a piece of code goes: after `before` and ahead of `after`, in a block indented by `indent`. */
interface Place {
  indent: string;
  before: string;
  after: string;
}

const isGroup = (code: Code): code is Group => typeof code !== 'string' && 'items' in code;

const isArgument = (code: Code): code is Pair => typeof code !== 'string' && code.kind === 'argument';

const childrenOf = (code: Code): Code[] =>
  typeof code === 'string' || code.kind === 'variable'
    ? []
    : isGroup(code)
      ? code.items
      : [code.left, code.right];

const total = (codes: Code[], count: (code: Code) => number): number =>
  codes.reduce((sum, code) => sum + count(code) + total(childrenOf(code), count), 0);

/** The formatter counts the named arguments whose value is more than a number, a boolean or null. */
const weightOf = (code: Code): number =>
  Number(
    isArgument(code) && !(typeof code.right === 'string' && /^(-?[\d.]+|true|false|null)$/.test(code.right)),
  );

const isCollection = (code: Code): code is Group =>
  isGroup(code) && code.kind === 'collection' && code.items.length > 0;

/** The formatter splits these even where they fit: nested collections, and named arguments at several levels. */
function splitsEagerly(group: Group, isNamed: boolean): boolean {
  const named = total(group.items, weightOf);
  if (group.kind === 'collection') {
    const nested = total(group.items, (code) => Number(isCollection(code)));
    return nested > 0 || (isNamed && group.items.length > 1 && named > 0);
  }
  const own = group.items.filter(weightOf).length;
  return named > 2 && own > 0 && named > own;
}

/** The code on one line, unless some part of it must split. */
function flat(code: Code, isNamed = false): string | undefined {
  if (typeof code === 'string') return code;
  if (code.kind === 'variable') return code.text;
  const parts = childrenOf(code).map((child) => flat(child, isArgument(code)));
  if (parts.includes(undefined)) return undefined;
  if (isGroup(code))
    return splitsEagerly(code, isNamed) ? undefined : code.open + parts.join(', ') + code.close;
  return parts.join(code.kind === 'infix' ? ` ${code.operator} ` : `${OPERATORS[code.kind]} `);
}

const overflowOf = (lines: string[]): number =>
  lines.reduce((sum, line) => sum + Math.max(0, line.length - PAGE_WIDTH), 0);

/** The first layout that fits the page, or else the one that overflows least. */
function best(layouts: (() => string[] | undefined)[]): string[] {
  let least: string[] | undefined;
  for (const layout of layouts) {
    const lines = layout();
    if (lines && !overflowOf(lines)) return lines;
    if (lines && (!least || overflowOf(lines) < overflowOf(least))) least = lines;
  }
  return least ?? [];
}

const lineAt = (indent: string, after: string): Place => ({ indent, before: indent, after });

function splitGroup({ open, items, close }: Group, { indent, before, after }: Place): string[] {
  return [
    before + open,
    ...items.flatMap((item) => layOut(item, lineAt(`${indent}  `, ','))),
    indent + close + after,
  ];
}

/** A call whose last argument is a collection hugs it: `f(a, {` … `})`. */
function hugCollection({ kind, open, items, close }: Group, place: Place): string[] | undefined {
  const last = items.at(-1);
  const leading = items.slice(0, -1).map((item) => flat(item));
  if (kind !== 'call' || !last || !isCollection(last) || leading.includes(undefined)) return undefined;
  const before = place.before + open + leading.map((text) => `${text}, `).join('');
  return splitGroup(last, { ...place, before, after: close + place.after });
}

function splitPair({ kind, left, right }: Pair, place: Place): (() => string[] | undefined)[] {
  const head = `${place.before}${flat(left)}${OPERATORS[kind]}`;
  const beside = { ...place, before: `${head} ` };
  const below = lineAt(`${place.indent}    `, place.after);
  const asBlock = (): string[] | undefined =>
    isGroup(right) && right.items.length
      ? (hugCollection(right, beside) ?? splitGroup(right, beside))
      : undefined;
  const onNextLine = (): string[] => [head, ...layOut(right, below, kind === 'argument')];
  if (kind !== 'arrow') return [asBlock, () => splitProperty(right, beside), onNextLine];
  return [
    () => (onNextLine().length === 2 && !isCollection(right) ? onNextLine() : undefined),
    asBlock,
    onNextLine,
  ];
}

function splitProperty(code: Code, { indent, before, after }: Place): string[] | undefined {
  const [, target, property] = /^([a-z]\w*)(\.\w+)$/.exec(flat(code) ?? '') ?? [];
  return target ? [before + target, `${indent}    ${property}${after}`] : undefined;
}

function layOut(code: Code, place: Place, isNamed = false): string[] {
  const text = flat(code, isNamed);
  const oneLine = (): string[] | undefined =>
    text === undefined ? undefined : [place.before + text + place.after];
  if (typeof code === 'string' || code.kind === 'variable')
    return best([oneLine, () => splitProperty(code, place)]);
  if (isGroup(code)) {
    if (!code.items.length) return best([oneLine]);
    return best([oneLine, () => hugCollection(code, place), () => splitGroup(code, place)]);
  }
  if (code.kind !== 'infix') return best([oneLine, ...splitPair(code, place)]);
  return best([
    oneLine,
    () => [
      ...layOut(code.left, { ...place, after: ` ${code.operator}` }),
      ...layOut(code.right, lineAt(place.indent, place.after)),
    ],
  ]);
}

/** Writes `const` before each outermost constant, as the `prefer_const_constructors` lint asks. */
function markConstants(code: Code): Code {
  if (typeof code === 'string' || code.kind === 'variable') return code;
  if (isGroup(code)) {
    return isConstant(code)
      ? { ...code, open: `const ${code.open}` }
      : { ...code, items: code.items.map(markConstants) };
  }
  if (typeof code.left === 'string' && /^(static )?const /.test(code.left)) return code;
  return { ...code, right: markConstants(code.right) };
}

/** A statement or declaration, `depth` blocks deep. */
export function print(code: Code, depth = 0, before = '', after = ';'): string {
  const indent = '  '.repeat(depth);
  return layOut(markConstants(code), { indent, before: indent + before, after }).join('\n');
}
