export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const uncapitalize = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** `surfaceContainerLow` as `surface container low`. */
export const spaced = (camelCase: string): string =>
  camelCase.replace(/([a-z\d])([A-Z])/g, '$1 $2').toLowerCase();

/** `tonalSpot` as `Tonal spot`. */
export const labelOf = (camelCase: string): string => capitalize(spaced(camelCase));

export const kebab = (camelCase: string): string => spaced(camelCase).replaceAll(' ', '-');

export const count = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${amount} ${amount === 1 ? noun : plural}`;

/** `a, b and c`. */
export function listOf(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Quotes a user's text for a message: on one line, and not too long to read. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Two names with the same key are the same name to a reader. */
export const nameKey = (name: string): string =>
  name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

export const MAX_NAME_LENGTH = 120;
export const NAME_RULE = `text of 1 to ${MAX_NAME_LENGTH} characters on one line`;

/** Whether trimmed text can name a theme, a color or a token. */
export const isName = (text: string): boolean =>
  text.length >= 1 && text.length <= MAX_NAME_LENGTH && !/[\p{Cc}\p{Cs}\u2028\u2029]/u.test(text);
