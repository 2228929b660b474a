/** Markup that needs no further escaping. */
export interface Html {
  markup: string;
}

type Part = Html | string | number | false | undefined | Part[];

function print(part: Part): string {
  if (Array.isArray(part)) return part.map(print).join('');
  if (typeof part === 'object') return part.markup;
  return part === false || part === undefined
    ? ''
    : `${part}`.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** Escapes every value that is not itself markup, so that a user's text stays text. Each piece ends its line. */
export const markup = (strings: TemplateStringsArray, ...parts: Part[]): Html => ({
  markup: `${strings.reduce((text, string, index) => text + print(parts[index - 1]) + string)}\n`,
});
