import { memoize } from '../../objects.ts';
import { count } from '../../text/words.ts';
import type { ResolvedTheme } from '../resolve.ts';
import { MODES, SCHEMES } from '../roles.ts';
import { lookAlikesOf, type LookAlike } from './look-alikes.ts';
import { pairsOf, type Pair } from './pairs.ts';

export interface Audit {
  /** Every pair, in all four schemes. */
  pairs: Pair[];
  /** The pairs that fail AA. `fixFor` in `fix.ts` finds the fix of one. */
  failures: Pair[];
  /** Warnings, which are no failures. */
  lookAlikes: LookAlike[];
}

/** Each part beyond the pairs costs a search, so fixes and warnings are found only when asked for. */
export const auditTheme = memoize(({ schemes }: Pick<ResolvedTheme, 'schemes'>): Audit => {
  const pairs = SCHEMES.flatMap((scheme) => pairsOf(schemes[scheme], scheme));
  let lookAlikes: LookAlike[] | undefined;
  return {
    pairs,
    failures: pairs.filter((pair) => !pair.aa),
    get lookAlikes() {
      return (lookAlikes ??= MODES.flatMap((mode) => lookAlikesOf(schemes[mode], mode)));
    },
  };
});

export const summaryOf = ({ failures }: Audit): string =>
  failures.length === 0 ? 'All pairs pass AA' : `${count(failures.length, 'pair fails', 'pairs fail')} AA`;
