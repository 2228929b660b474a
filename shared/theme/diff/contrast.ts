import { pairsOf, type Pair } from '../audit/pairs.ts';
import { drawnPairsOf, widgetPairsOf } from '../audit/widget-pairs.ts';
import type { ResolvedTheme } from '../resolve.ts';
import type { SchemeId } from '../roles.ts';
import { allEqual } from './settings.ts';

export interface ContrastDifference {
  scheme: SchemeId;
  foreground: string;
  background: string;
  /** The ratio that AA asks for. */
  required: number;
  /** One for each theme; `undefined` where a theme has no such pair. */
  values: ({ ratio: number; aa: boolean } | undefined)[];
  /** Whether a later theme fails AA where the first passes, or the reverse. */
  aa?: 'lost' | 'gained';
  /** The highest ratio over the lowest. */
  factor: number;
}

/** Any new brand color moves nearly every ratio by a hair. */
const SMALLEST_FACTOR = 1.05;

const keyOf = ({ foreground, background }: Pair): string =>
  JSON.stringify([foreground.name, background.name]);

/** Each theme's pairs by key. A widget pair that one theme's settings bring about is measured in all that draw it. */
function comparedPairs(themes: ResolvedTheme[], scheme: SchemeId): Map<string, Pair>[] {
  const audited = new Set(themes.flatMap((theme) => widgetPairsOf(theme, scheme).map(keyOf)));
  return themes.map((theme) => {
    const drawn = audited.size > 0 ? drawnPairsOf(theme, scheme) : [];
    const pairs = [
      ...pairsOf(theme.schemes[scheme], scheme),
      ...drawn.filter((pair) => audited.has(keyOf(pair))),
    ];
    return new Map(pairs.map((pair) => [keyOf(pair), pair]));
  });
}

/** The pairs that change their WCAG verdict or their ratio by 5% or more, and those that only some have, failing. */
export function diffContrast(themes: ResolvedTheme[], scheme: SchemeId): ContrastDifference[] {
  const audits = comparedPairs(themes, scheme);
  return [...new Map(audits.flatMap((audit) => [...audit]))].flatMap(
    ([key, { kind, foreground, background, required }]) => {
      const pairs = audits.map((audit) => audit.get(key));
      const present = pairs.filter((pair) => pair !== undefined);
      const ratios = present.map(({ ratio }) => ratio);
      const factor = Math.max(...ratios) / Math.min(...ratios);
      // A pair that a theme does not have cannot fail in it.
      const passes = pairs.map((pair) => pair?.aa ?? true);
      const isSameVerdict = allEqual(passes) && allEqual(present.map(({ aaa }) => aaa));
      if (kind === 'decorative' || (isSameVerdict && factor < SMALLEST_FACTOR)) return [];
      return {
        scheme,
        foreground: foreground.name,
        background: background.name,
        required,
        values: pairs.map((pair) => pair && { ratio: pair.ratio, aa: pair.aa }),
        ...(!allEqual(passes) && { aa: passes[0] ? ('lost' as const) : ('gained' as const) }),
        factor,
      };
    },
  );
}

const urgency = ({ aa }: ContrastDifference): number => (aa === 'lost' ? 2 : aa === 'gained' ? 1 : 0);

export const mostUrgentFirst = (a: ContrastDifference, b: ContrastDifference): number =>
  urgency(b) - urgency(a) || b.factor - a.factor;
