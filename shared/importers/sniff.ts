/** The text from its first character that is neither space nor part of a comment. */
export function afterComments(text: string): string {
  const gap = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let start = 0;
  while (gap.test(text)) start = gap.lastIndex;
  return text.slice(start);
}

export const looksLikeJson = (text: string): boolean => /^(\{|\[\s*[[{"\]])/.test(afterComments(text));

/** Whether JSON text, which may be broken, has this key at any depth and in any letter case. */
export const hasKey = (text: string, key: string): boolean =>
  new RegExp(`"${key.replaceAll('$', '\\$')}"\\s*:`, 'i').test(text);
