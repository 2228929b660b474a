import { parse as parseCss } from 'culori';
import { InputError } from '../errors.ts';
import { quote } from '../text/words.ts';
import { channelsOf, fromCulori, isOpaque, opaque, type Color } from './color.ts';
import { parseFlutterColor } from './parse-flutter.ts';
import { fromHex, toHex, type Hex } from './rgb.ts';

/** Where alpha stands among 4 or 8 hex digits: first in Flutter and Android, last in CSS. */
export type AlphaPosition = 'first' | 'last';

export interface ColorReading {
  color: Color;
  /** What the reader should know about how the text was taken. */
  note?: string;
  /** The other way to read the same text. */
  alternative?: Color;
}

const LONGEST_NOTATION = 400;
const CONVENTIONS = { first: 'alpha first, as in Flutter and Android', last: 'alpha last, as in CSS' };

function fromDigits(digits: string, alpha: AlphaPosition): Hex {
  const full = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  const alphaLast = full.length === 8 && alpha === 'first' ? full.slice(2) + full.slice(0, 2) : full;
  return toHex(fromHex(`#${alphaLast}`));
}

function readHex(digits: string, alpha: AlphaPosition | undefined): ColorReading {
  if (![3, 4, 6, 8].includes(digits.length)) {
    throw new InputError(`A hex color has 3, 4, 6 or 8 digits, and ${quote(digits)} has ${digits.length}.`);
  }
  const readings = { first: fromDigits(digits, 'first'), last: fromDigits(digits, 'last') };
  if (alpha || readings.first === readings.last) return { color: readings[alpha ?? 'first'] };
  // Most colors that people type are opaque or nearly so.
  const firstIsLikelier = fromHex(readings.first).alpha >= fromHex(readings.last).alpha;
  const [taken, other] = firstIsLikelier ? (['first', 'last'] as const) : (['last', 'first'] as const);
  return {
    color: readings[taken],
    alternative: readings[other],
    note: `Read with ${CONVENTIONS[taken]}: ${readings[taken]}. With ${CONVENTIONS[other]}, it is ${readings[other]}.`,
  };
}

function parseCssColor(text: string): Color | undefined {
  try {
    const parsed = parseCss(text.toLowerCase().replace(/\s+\(/, '('));
    const color = parsed && fromCulori(parsed);
    return color?.includes('NaN') ? undefined : color;
  } catch {
    return undefined; // culori throws on some unfinished notations.
  }
}

/** Reads a color in any Flutter, Android or CSS notation. `alpha` says what the context implies, if it does. */
export function parseColor(text: string, alpha?: AlphaPosition): ColorReading {
  if (text.length <= LONGEST_NOTATION) {
    const bare = text.replace(/^[\s'"`]+|[\s'"`;,]+$/g, '');
    const [, prefix, digits] = /^(#|0x)?([\da-f]+)$/i.exec(bare.replace(/\s+/g, '')) ?? [];
    // "12 34 56" could as well be three decimal channels.
    const isHex = digits && (prefix || !/^[\d\s]*\s[\d\s]*$/.test(bare));
    if (isHex) return readHex(digits, prefix?.toLowerCase() === '0x' ? 'first' : alpha);
    const color = parseFlutterColor(bare) ?? parseCssColor(bare);
    if (color) return { color };
  }
  throw new InputError(
    `${quote(text.trim())} is not a color. Write it like #0B5FA5, Color(0xFF0B5FA5), Colors.teal or rgb(11 95 165).`,
  );
}

export function tryParseColor(text: string, alpha?: AlphaPosition): ColorReading | undefined {
  try {
    return parseColor(text, alpha);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const opacityPercent = (color: Color): number =>
  Math.min(99, Math.round(channelsOf(color).alpha * 100));

/** As `parseColor`, for a color that must be opaque. Alpha is dropped, and the note says so. */
export function parseBrandColor(text: string, alpha?: AlphaPosition): ColorReading {
  const reading = parseColor(text, alpha);
  const color = opaque(reading.color);
  const dropped = isOpaque(reading.color)
    ? undefined
    : `A brand color is opaque, so its ${opacityPercent(reading.color)}% alpha was left out: ${color}.`;
  const alternative = reading.alternative && opaque(reading.alternative);
  return {
    color,
    note: [reading.note, dropped].filter(Boolean).join(' ') || undefined,
    alternative: alternative === color ? undefined : alternative,
  };
}
