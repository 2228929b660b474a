import { quote } from '../../text/words.ts';
import type { Qualifiers } from '../design/named-color.ts';
import { joinWords, labelIn, takeQualifiers, wordsIn } from '../design/words.ts';
import type { ImportNote } from '../importer.ts';
import type { Token } from './flatten.ts';

export type TokenSet = Token[];

/** A choice between sets: a resolver's modifier, or a group of Tokens Studio themes. The default comes first. */
export interface Axis {
  name: string;
  options: { name: string; sets: TokenSet[] }[];
}

/** Sets and the choices between them. */
export interface System {
  title?: string;
  axes: Axis[];
  /** A later set's token replaces an earlier one's. Without this, the order is that of the axes. */
  order?: TokenSet[];
}

/** The tokens of one theme, mode and contrast. */
export interface Variant extends Qualifiers {
  theme?: string;
  sets: TokenSet[];
}

const MOST_VARIANTS = 256;

export const always = (sets: TokenSet[]): Axis => ({ name: '', options: [{ name: '', sets }] });

const hasColors = (set: TokenSet): boolean => set.some(({ type }) => type === 'color');

function meaningOf(axis: Axis, option: string): Omit<Variant, 'sets'> {
  const isContrast = /contrast/i.test(axis.name);
  const { rest, ...qualifiers } = takeQualifiers(wordsIn(isContrast ? `${option} contrast` : option));
  return { ...qualifiers, theme: isContrast || axis.options.length === 1 ? '' : labelIn(rest) };
}

/** Not every choice is about color: one between corner sizes makes no further theme. */
function changesColors({ options }: Axis): boolean {
  const uses = new Map<TokenSet, number>();
  for (const set of options.flatMap(({ sets }) => sets)) uses.set(set, (uses.get(set) ?? 0) + 1);
  return [...uses].some(([set, times]) => times < options.length && hasColors(set));
}

export function variantsOf({ axes, order }: System, notes: ImportNote[]): Variant[] {
  let variants: Variant[] = [{ sets: [] }];
  for (const axis of axes.filter(({ options }) => options.length > 0)) {
    const isAboutColor = changesColors(axis);
    const fits = variants.length * axis.options.length <= MOST_VARIANTS;
    if (isAboutColor && !fits) {
      const text = `Only the first choice of ${quote(axis.name)} was read: the limit is ${MOST_VARIANTS} combinations.`;
      notes.push({ kind: 'skipped', text });
    }
    const options = isAboutColor && fits ? axis.options : axis.options.slice(0, 1);
    variants = variants.flatMap((variant) =>
      options.map(({ name, sets }) => {
        const meaning = isAboutColor || axis.options.length === 1 ? meaningOf(axis, name) : {};
        const theme = joinWords(variant.theme, meaning.theme);
        return { ...variant, ...meaning, theme, sets: [...variant.sets, ...sets] };
      }),
    );
  }
  if (!order) return variants;
  return variants.map((variant) => {
    const active = new Set(variant.sets);
    return { ...variant, sets: order.filter((set) => active.has(set)) };
  });
}
