import { listOf, quote, spaced } from '../../text/words.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import type { TokenKind } from '../../theme/tokens/kinds.ts';

/** What the themes set and a target leaves out. */
export function omissionNotes(themes: readonly ResolvedTheme[], kinds: readonly TokenKind[] = []): string[] {
  const omitted = kinds.filter((kind) => themes.some(({ tokens }) => tokens[kind].length > 0));
  const notes: string[] = [];
  if (themes.some(({ theme }) => theme.widgets)) notes.push('Widget settings apply to Flutter only.');
  if (omitted.length > 0) notes.push(`Tokens of these kinds are left out: ${listOf(omitted.map(spaced))}.`);
  if (themes.some(({ tokens }) => tokens.faults.length > 0)) notes.push('Tokens with a fault are left out.');
  return notes;
}

/** No target copies a font. */
export function fontNotes(themes: readonly ResolvedTheme[], advice: string): string[] {
  const families = new Set(
    themes.flatMap(({ type }) => [type.displayFamily ?? [], type.bodyFamily ?? []].flat()),
  );
  return families.size > 0 ? [`Fonts are not included: ${listOf([...families].map(quote))}. ${advice}`] : [];
}
