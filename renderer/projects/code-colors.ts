const MOST_PER_LINE = 10;
const COLOR_LITERAL = /(?<![\w&])(0x(?=[\da-f]{8})|#)([\da-f]{8}|[\da-f]{6})\b/gi;

/** The colors that a line of a generated file states, in CSS notation. Dart, Kotlin and Android put alpha first. */
export const colorsIn = (line: string, path: string): string[] =>
  [...line.matchAll(COLOR_LITERAL)].slice(0, MOST_PER_LINE).map(([, prefix, digits = '']) => {
    const isAlphaFirst = digits.length === 8 && (prefix !== '#' || path.endsWith('.xml'));
    return `#${isAlphaFirst ? digits.slice(2) + digits.slice(0, 2) : digits}`;
  });
