import { withChannels, type Color } from '../../color/color.ts';
import { getIn, isRecord, own } from '../../objects.ts';
import { quote } from '../../text/words.ts';
import { placeInJson } from '../design/json-lines.ts';
import type { Unread } from '../design/named-color.ts';
import { followingReferences, readLiteral, undefinedReference } from '../design/references.ts';
import { keysIn, type Token } from './flatten.ts';
import { modify } from './modify.ts';

/** A token's value with its aliases replaced. */
type Result = { value: unknown } | Unread;

const LONGEST_TEXT = 400;
const DEEPEST_VALUE = 3;
const ALIAS = /\{([^{}]+)\}/g;

const FUNCTION_SPACES = ['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'];

/** A DTCG color object as CSS, whose spaces and ranges are the same. */
function cssOf({
  colorSpace,
  components,
  channels = components,
  alpha,
  hex,
}: Record<string, unknown>): string {
  const isNumber = (part: unknown): boolean =>
    /^(number|string)$/.test(typeof part) && /^(none|[\d.e+-]+)$/.test(`${part}`);
  if (alpha !== undefined && !isNumber(alpha)) return '';
  const opacity = alpha === undefined ? '' : ` / ${alpha}`;
  if (
    typeof colorSpace !== 'string' ||
    !Array.isArray(channels) ||
    channels.length !== 3 ||
    !channels.every(isNumber)
  )
    return typeof hex === 'string' ? `rgba(${hex}, ${alpha ?? 1})` : '';
  const space = colorSpace.toLowerCase();
  const parts = channels.map((part, index) =>
    index > 0 && /^h/.test(space) && part !== 'none' ? `${part}%` : part,
  );
  return `${FUNCTION_SPACES.includes(space) ? `${space}(` : `color(${space} `}${parts.join(' ')}${opacity})`;
}

function fractionOf(value: unknown): number {
  if (typeof value === 'number') return value;
  const [, digits, percent] = (typeof value === 'string' && /^\s*([\d.]+)\s*(%?)\s*$/.exec(value)) || [];
  return Number(digits) / (percent ? 100 : 1);
}

export function colorOfValue(value: unknown): Color | Unread {
  const text = isRecord(value) ? cssOf(value) : typeof value === 'string' ? value.trim() : '';
  if (!text)
    return {
      cause: 'A color is text, or a color space with three numbers and an optional alpha.',
      isBroken: true,
    };
  // Tokens Studio gives an alias an opacity as `rgba({color}, 0.3)`.
  const [, inner, opacity] =
    (text.length <= LONGEST_TEXT && /^rgba?\(\s*(#\w+|[a-z]+\(.*\))\s*,(.*)\)$/i.exec(text)) || [];
  const color = readLiteral(inner ?? text, 'last');
  if (!inner || typeof color !== 'string') return color;
  const alpha = fractionOf(opacity);
  return Number.isNaN(alpha)
    ? { cause: `${quote(opacity ?? '')} is not an opacity.` }
    : withChannels(color, { alpha });
}

/** Follows aliases, JSON pointers and modifiers among the tokens of one theme and mode. */
export function evaluator(tokens: Map<string, Token>, mode: string | undefined): (token: Token) => Result {
  return followingReferences<Token, Result>(
    ({ file, path }) => placeInJson(file, path),
    (token, valueOf) => {
      let unread: Unread | undefined;
      const follow = (name: string, inside: string[] = []): unknown => {
        const target = [name, `${name}.$root`, name.replace(/\.\$?value$/, '')]
          .map((each) => tokens.get(each))
          .find(Boolean);
        const result = target ? valueOf(target) : undefinedReference(name);
        if ('value' in result) return getIn(result.value, inside);
        unread ??= result;
        return undefined;
      };
      const expand = (value: unknown, depth = 0): unknown => {
        if (typeof value === 'string') {
          if (value.length > LONGEST_TEXT) return undefined;
          const [, braced, older] = /^\s*(?:\{([^{}]+)\}|\$([\w.-]+))\s*$/.exec(value) ?? [];
          const whole = braced ?? older;
          if (whole) return follow(whole.trim());
          const text = value.replace(ALIAS, (_, name: string) => {
            const part = follow(name.trim());
            return isRecord(part)
              ? cssOf(part)
              : typeof part === 'string' || typeof part === 'number'
                ? `${part}`
                : '';
          });
          return text.slice(0, LONGEST_TEXT + 1);
        }
        if (typeof value !== 'object' || !value || depth > DEEPEST_VALUE) return value;
        if (Array.isArray(value)) return value.map((item) => expand(item, depth + 1));
        if ('$ref' in value && typeof value.$ref === 'string') {
          const keys = keysIn(value.$ref);
          const end = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
          return follow(keys.slice(0, end).join('.'), keys.slice(end + 1));
        }
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, expand(item, depth + 1)]));
      };

      const value = expand((mode && own(token.modes, mode)) ?? token.value);
      if (!token.modifier) return unread ?? { value };
      const { type, space } = token.modifier;
      const amount = fractionOf(expand(token.modifier.value));
      const [color, other] = [value, type === 'mix' ? expand(token.modifier.color) : value].map(colorOfValue);
      if (unread || typeof color !== 'string') return unread ?? (color as Unread);
      const changed =
        !Number.isNaN(amount) && typeof other === 'string' && modify(color, type, space, amount, other);
      return changed
        ? { value: changed }
        : { cause: 'Its modifier is not a plain lighten, darken, mix or alpha.' };
    },
  );
}
