import { own } from '../../objects.ts';
import { isConstant, type Chain, type Code, type Group, type Pair } from './syntax.ts';

// Lays code out as the tall style of `dart format` does, for the few constructs that we generate.

export const PAGE_WIDTH = 80;

const OPERATORS = { argument: ':', entry: ':', assignment: ' =', arrow: ' =>', case: ' =>' };

/** Flutter deprecates `year2023`, yet has no other switch for the 2024 look. */
const COMMENTS: Record<string, string> = { year2023: '// ignore: deprecated_member_use' };

/** Where a piece of code goes: after `before` and ahead of `after`, in a block indented by `indent`. */
interface Place {
  indent: string;
  before: string;
  after: string;
}

/** One way to write some code, if it applies. */
type Layout = () => string[] | undefined;

const isGroup = (code: Code): code is Group => typeof code !== 'string' && 'items' in code;

const isArgument = (code: Code): code is Pair => typeof code !== 'string' && code.kind === 'argument';

const isCollection = (code: Code): boolean =>
  isGroup(code) && code.kind === 'collection' && code.items.length > 0;

const commentOn = (code: Code): string | undefined =>
  isArgument(code) && typeof code.left === 'string' ? own(COMMENTS, code.left) : undefined;

function childrenOf(code: Code): Code[] {
  if (typeof code === 'string' || code.kind === 'variable') return [];
  if (code.kind === 'chain') return [code.target];
  return isGroup(code) ? code.items : [code.left, code.right];
}

const total = (codes: Code[], count: (code: Code) => boolean): number =>
  codes.reduce((sum, code) => sum + Number(count(code)) + total(childrenOf(code), count), 0);

/** The formatter counts the named arguments whose value is more than a number, a boolean or null. */
const isWeighty = (code: Code): boolean =>
  isArgument(code) && !(typeof code.right === 'string' && /^(-?[\d.]+|true|false|null)$/.test(code.right));

/** The formatter splits these even where they fit: nested collections, and named arguments at several levels. */
function splitsEagerly({ kind, items }: Group, isNamed: boolean): boolean {
  const named = total(items, isWeighty);
  if (kind === 'collection')
    return total(items, isCollection) > 0 || (isNamed && items.length > 1 && named > 0);
  const direct = items.filter(isWeighty).length;
  return (named > 2 && direct > 0 && named > direct) || items.some(commentOn);
}

/** The code on one line, unless some part of it must split. */
function flat(code: Code, isNamed = false): string | undefined {
  if (typeof code === 'string') return code;
  if (code.kind === 'variable') return code.text;
  const parts: string[] = [];
  let length = 0;
  for (const child of childrenOf(code)) {
    const part = flat(child, isArgument(code));
    if (part === undefined) return undefined;
    length += part.length;
    if (isGroup(code) && length > PAGE_WIDTH) return undefined;
    parts.push(part);
  }
  if (code.kind === 'chain') return [...parts, ...code.methods].join('');
  if (isGroup(code))
    return splitsEagerly(code, isNamed) ? undefined : code.open + parts.join(', ') + code.close;
  return parts.join(code.kind === 'infix' ? ` ${code.operator} ` : `${OPERATORS[code.kind]} `);
}

const overflowOf = (lines: string[]): number =>
  lines.reduce((sum, line) => sum + Math.max(0, line.length - PAGE_WIDTH), 0);

/** The first layout that fits the page, or else the one that overflows least. */
function best(layouts: Layout[]): string[] {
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
  const inner = lineAt(`${indent}  `, ',');
  const lines = items.flatMap((item) => {
    const comment = commentOn(item);
    return [...(comment ? [inner.indent + comment] : []), ...layOut(item, inner)];
  });
  return [before + open, ...lines, indent + close + after];
}

/** A call whose last argument is a collection hugs it: `f(a, {` … `})`. */
function hugCollection({ kind, open, items, close }: Group, place: Place): string[] | undefined {
  const last = items.at(-1);
  if (kind !== 'call' || !last || !isGroup(last) || !isCollection(last)) return undefined;
  const before =
    place.before +
    open +
    items
      .slice(0, -1)
      .map((item) => `${flat(item)}, `)
      .join('');
  return splitGroup(last, { ...place, before, after: close + place.after });
}

/** The layouts that open a bracket on the first line and close it on the last. */
function blocks(code: Code, place: Place): Layout[] {
  if (typeof code !== 'string' && code.kind === 'chain')
    return blocks(code.target, { ...place, after: code.methods.join('') + place.after });
  if (typeof code !== 'string' && code.kind === 'arrow')
    return blocks(code.right, { ...place, before: `${place.before}${flat(code.left)} => ` });
  return isGroup(code) && code.items.length
    ? [() => hugCollection(code, place), () => splitGroup(code, place)]
    : [];
}

/** Each property or method on a line of its own. */
function splitAtDots(code: Code, { indent, before, after }: Place): string[] | undefined {
  const isChain = (some: Code): some is Chain => typeof some !== 'string' && some.kind === 'chain';
  const [target, ...parts] = isChain(code)
    ? [flat(code.target), ...code.methods]
    : (/^([a-z]\w*)(\.\w+)$/.exec(flat(code) ?? '') ?? []).slice(1);
  if (!target) return undefined;
  return [
    before + target,
    ...parts.map((part, index) => `${indent}    ${part}${index === parts.length - 1 ? after : ''}`),
  ];
}

function pairLayouts({ kind, left, right }: Pair, place: Place): Layout[] {
  const head = `${place.before}${flat(left)}${OPERATORS[kind]}`;
  const beside = { ...place, before: `${head} ` };
  const below = lineAt(place.indent + (kind === 'case' ? '  ' : '    '), place.after);
  const text = flat(right, kind === 'argument');
  const wholeBelow: Layout = () =>
    text === undefined ? undefined : [head, below.before + text + below.after];
  const splitBelow: Layout = () => [head, ...layOut(right, below, kind === 'argument')];
  return kind === 'arrow' && !isCollection(right)
    ? [wholeBelow, ...blocks(right, beside), splitBelow]
    : [...blocks(right, beside), wholeBelow, () => splitAtDots(right, beside), splitBelow];
}

function layOut(code: Code, place: Place, isNamed = false): string[] {
  const text = flat(code, isNamed);
  const line = text === undefined ? undefined : place.before + text + place.after;
  if (line && line.length <= PAGE_WIDTH) return [line];
  const oneLine: Layout = () => (line ? [line] : undefined);
  if (typeof code === 'string' || !('right' in code))
    return best([oneLine, ...blocks(code, place), () => splitAtDots(code, place)]);
  if (code.kind !== 'infix') return best([oneLine, ...pairLayouts(code, place)]);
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
  if (typeof code === 'string' || code.kind === 'variable' || code.kind === 'chain') return code;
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
