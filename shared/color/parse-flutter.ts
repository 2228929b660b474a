import { InputError } from '../errors.ts';
import { own } from '../objects.ts';
import { quote } from '../text/words.ts';
import type { Color } from './color.ts';
import { COLOR_CONSTRUCTORS, COLOR_METHODS, namedColor, shadeOf, type Arguments } from './flutter-colors.ts';

const NAMED = /^colors\.(\w+)(?:\.shade(\d+)|\[(\d+)\])?!?/i;
const CONSTRUCTED = /^color(?:\.(\w+))?\(([^()]*)\)/i;
const METHOD = /^\??\.(\w+)\(([^()]*)\)/;

function argumentsOf(list: string): Arguments {
  const args: Arguments = { positional: [], named: {} };
  for (const argument of list.split(',').filter(Boolean)) {
    const [first = '', second] = argument.split(':');
    const literal = second ?? first;
    const number = Number(literal.replaceAll('_', '') || NaN);
    const value = Number.isNaN(number) ? literal : number;
    if (second === undefined) args.positional.push(value);
    else args.named[first] = value;
  }
  return args;
}

function parseStart(code: string): [Color, string] | undefined {
  const named = NAMED.exec(code);
  if (named) {
    const color = namedColor(named[1] ?? '');
    const shade = named[2] ?? named[3];
    return [shade ? shadeOf(color, shade) : color.value, code.slice(named[0].length)];
  }
  const call = CONSTRUCTED.exec(code);
  if (!call) return undefined;
  const construct = own(COLOR_CONSTRUCTORS, call[1] ?? '');
  if (!construct)
    throw new InputError(`Dart has no Color.${call[1]}; there are fromARGB, fromRGBO and from.`);
  return [construct(argumentsOf(call[2] ?? '')), code.slice(call[0].length)];
}

/** Reads one Dart color expression. Returns nothing if the text is not meant as one. */
export function parseFlutterColor(text: string): Color | undefined {
  const source = text.replace(/^const\s+/, '');
  if (/^color\(\s*[a-z]/i.test(source)) return undefined; // CSS's color(display-p3 …)
  const start = parseStart(source.replace(/\s+/g, ''));
  if (!start) return undefined;
  let [color, rest] = start;
  while (rest) {
    const call = METHOD.exec(rest);
    const method = own(COLOR_METHODS, call?.[1] ?? '');
    if (!call || !method) {
      throw new InputError(`${quote(rest)} is not understood; withOpacity, withAlpha and withValues are.`);
    }
    color = method(color, argumentsOf(call[2] ?? ''));
    rest = rest.slice(call[0].length);
  }
  return color;
}
