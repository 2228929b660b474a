import { wideColor, withChannels, type Color } from '../../color/color.ts';
import { fromArgb, toHex } from '../../color/rgb.ts';
import { own } from '../../objects.ts';
import { quote } from '../../text/words.ts';
import type { Unread } from '../design/named-color.ts';
import { followingReferences, readLiteral, undefinedReference } from '../design/references.ts';
import { argumentsOf, type Definition } from './declarations.ts';
import type { Token } from './tokenize.ts';

export type Value = { color: Color } | { number: number; isFloat: boolean } | { text: string } | Unread;

/** The constants of `androidx.compose.ui.graphics.Color`. */
const CONSTANTS: Record<string, Color> = {
  Black: '#000000',
  DarkGray: '#444444',
  Gray: '#888888',
  LightGray: '#CCCCCC',
  White: '#FFFFFF',
  Red: '#FF0000',
  Green: '#00FF00',
  Blue: '#0000FF',
  Yellow: '#FFFF00',
  Cyan: '#00FFFF',
  Magenta: '#FF00FF',
  Transparent: '#00000000',
};

const CHANNELS = ['red', 'green', 'blue', 'alpha'];
const DEEPEST_CALL = 4;
const BEYOND_US: Unread = { cause: 'Only running the code would tell its value.' };

function numberOf({ text }: Token): Value {
  const digits = text.toLowerCase().replaceAll('_', '');
  const isHex = digits.startsWith('0x');
  const number = Number(digits.replace(isHex ? /[ul]+$/ : /[ulf]+$/, ''));
  if (Number.isNaN(number)) return { cause: `${quote(text)} is not a number.`, isBroken: true };
  return { number, isFloat: !isHex && /[.fe]/.test(digits) };
}

function hexColor(value: Value | undefined): Value {
  if (!value || !('text' in value)) return BEYOND_US;
  const color = readLiteral(value.text, 'first');
  return typeof color === 'string' ? { color } : color;
}

function constructColor(call: Token, evaluate: (expression: Token[]) => Value): Value {
  const given = argumentsOf(call);
  if (given.length === 1) {
    const only = evaluate(given[0]?.expression ?? []);
    if (!('number' in only)) return 'text' in only ? BEYOND_US : only;
    const fits = !only.isFloat && only.number <= 0xffffffff;
    return fits
      ? { color: toHex(fromArgb(only.number)) }
      : { cause: 'A color has 8 hex digits.', isBroken: true };
  }
  const argument = (name: string, index: number): Token[] | undefined =>
    (given.find((each) => each.name === name) ?? (given[index]?.name ? undefined : given[index]))?.expression;
  const [r, g, b, alpha] = CHANNELS.map((name, index) => {
    const expression = argument(name, index);
    if (!expression) return name === 'alpha' ? 1 : NaN;
    const value = evaluate(expression);
    return 'number' in value ? value.number / (value.isFloat ? 1 : 255) : NaN;
  }) as [number, number, number, number];
  const space = argument('colorSpace', 4)?.at(-1)?.text ?? 'Srgb';
  if (!Number.isFinite(r + g + b + alpha) || !/^(Srgb|DisplayP3)$/.test(space)) return BEYOND_US;
  return { color: (space === 'Srgb' ? toHex : wideColor)({ r, g, b, alpha }) };
}

function callMethod(target: Value, method: string, call: Token, evaluate: (of: Token[]) => Value): Value {
  if ('cause' in target) return target;
  if (method === 'toColorInt') return hexColor(target);
  if (/^to(Int|Long)$/.test(method) && 'number' in target) return target;
  const [only, ...others] = argumentsOf(call);
  if (method !== 'copy' || !('color' in target) || !only || others.length > 0) return BEYOND_US;
  const alpha = (only.name ?? 'alpha') === 'alpha' ? evaluate(only.expression) : BEYOND_US;
  return 'number' in alpha ? { color: withChannels(target.color, { alpha: alpha.number }) } : BEYOND_US;
}

/** Evaluates the constant expressions that colors are written in. `used` collects the `val`s that others name. */
export function evaluator(definitions: Definition[], used: Set<Definition>): (of: Definition) => Value {
  const scopes = new Map<Token | string, Map<string, Definition>>();
  for (const definition of definitions.toReversed()) {
    const scope = definition.block ?? definition.owner;
    scopes.set(scope, (scopes.get(scope) ?? new Map<string, Definition>()).set(definition.name, definition));
  }
  // Imports are not read, so a bare name can also be any object's member.
  const members = new Map(definitions.filter(({ block }) => !block).map((each) => [each.name, each]));

  return followingReferences<Definition, Value>(
    (definition) => definition,
    (definition, valueOf) => {
      const named = (path: string[]): Value => {
        const [name = '', owner] = path.toReversed();
        const constant = owner === 'Color' && own(CONSTANTS, name);
        if (constant) return { color: constant };
        if (owner === 'Color' && name === 'Unspecified') return { text: name };
        const reach = owner
          ? [scopes.get(owner)]
          : [
              ...[definition.block ?? definition.owner, definition.owner, ''].map((scope) =>
                scopes.get(scope),
              ),
              members,
            ];
        // `val x = x` names something further out.
        const target = reach.map((scope) => scope?.get(name)).find((each) => each && each !== definition);
        if (!target) return undefinedReference(path.join('.'));
        used.add(target);
        return valueOf(target);
      };

      const evaluate = (tokens: Token[], depth: number): Value => {
        const inner = (expression: Token[]): Value => evaluate(expression, depth + 1);
        const [dot, method, call] = tokens.length > 1 ? [tokens.at(-3), tokens.at(-2), tokens.at(-1)] : [];
        const [first] = tokens;
        if (!first || depth > DEEPEST_CALL) return BEYOND_US;
        if (method && call?.kind === '(') {
          if (method.text === 'Color' && isPath(tokens.slice(0, -1))) return constructColor(call, inner);
          if (method.text === 'parseColor') return hexColor(inner(call.children));
          return dot?.text === '.'
            ? callMethod(inner(tokens.slice(0, -3)), method.text, call, inner)
            : BEYOND_US;
        }
        if (isPath(tokens))
          return named(tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text));
        if (tokens.length > 1) return BEYOND_US;
        if (first.kind === 'string') return { text: first.text.slice(1, -1) };
        return first.kind === 'number' ? numberOf(first) : inner(first.children);
      };
      return evaluate(definition.expression, 0);
    },
  );
}

/** `a.b.c`. */
const isPath = (tokens: Token[]): boolean =>
  tokens.length % 2 === 1 &&
  tokens.every(({ kind, text }, index) => (index % 2 ? text === '.' : kind === 'name'));
