import { oklab } from 'culori';
import { srgbOf, toCulori, type Color } from '../../shared/color/color.ts';
import { nameKey } from '../../shared/text/words.ts';
import type { Theme } from '../../shared/theme/theme.ts';
import type { Store } from './store.ts';
import { summaryOf } from './summaries.ts';

const ENDING_LENGTH = 16;

/** Text without case and accents, so that "cafe" finds "Café". */
export const fold = (text: string): string =>
  nameKey(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ς', 'σ')
    .normalize('NFC');

/** Puts "Brand 9" before "Brand 10". */
export const sortKey = (name: string): string =>
  fold(name).replace(/\d+/g, (digits) => digits.padStart(10, '0'));

export const indexedPart = (word: string, from = 0): string =>
  [...word].slice(from, from + ENDING_LENGTH).join('');

export function indexWords(store: Store, id: number): void {
  const { name, tags } = summaryOf(store, id);
  const text = fold([name, ...tags].join(' '));
  const endings = text.split(' ').flatMap((word) => [...word].map((_, from) => indexedPart(word, from)));
  store.run('UPDATE themes SET search_text = ? WHERE id = ?', text, id);
  store.run('DELETE FROM word_endings WHERE theme_id = ?', id);
  for (const ending of new Set(endings)) store.run('INSERT INTO word_endings VALUES (?, ?)', ending, id);
}

export function pointOf(color: Color): { l: number; a: number; b: number } {
  const { l, a, b } = oklab(toCulori(color));
  return { l, a, b };
}

export function indexColors(store: Store, id: number, theme: Theme): void {
  [theme.color.primary, theme.color.secondary, theme.color.tertiary].forEach((color, place) => {
    const key = BigInt(id * 4 + place);
    store.run('DELETE FROM brand_colors WHERE id = ?', key);
    if (!color) return;
    const values = { key, ...pointOf(color), color: srgbOf(color) };
    store.run('INSERT INTO brand_colors VALUES (:key, :l, :l, :a, :a, :b, :b, :color)', values);
  });
}
