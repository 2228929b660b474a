import { memoize } from '../../objects.ts';
import { count } from '../../text/words.ts';
import type { ResolvedTheme } from '../resolve.ts';
import { MODES, SCHEMES, type SchemeId } from '../roles.ts';
import { lookAlikesOf, type LookAlike } from './look-alikes.ts';
import { pairsOf, type RolePair } from './pairs.ts';
import { widgetPairsOf, type WidgetPair } from './widget-pairs.ts';

export type AuditedPair = RolePair | WidgetPair;

/** The pairs of one scheme: those of the roles, then those that the widget settings bring about. */
export function pairsIn(resolved: ResolvedTheme, scheme: SchemeId): AuditedPair[] {
  const ofRoles = pairsOf(resolved.schemes[scheme], scheme);
  return [...ofRoles, ...widgetPairsOf(resolved, scheme, ofRoles)];
}

export interface Audit {
  /** Every pair, in all four schemes. */
  pairs: AuditedPair[];
  /** The pairs that fail AA. `fixFor` in `fix.ts` finds the fix of one. */
  failures: AuditedPair[];
  /** Warnings, which are no failures. */
  lookAlikes: LookAlike[];
}

/** Each part beyond the pairs costs a search, so fixes and warnings are found only when asked for. */
export const auditTheme = memoize((resolved: ResolvedTheme): Audit => {
  const pairs = SCHEMES.flatMap((scheme) => pairsIn(resolved, scheme));
  let lookAlikes: LookAlike[] | undefined;
  return {
    pairs,
    failures: pairs.filter((pair) => !pair.aa),
    get lookAlikes() {
      return (lookAlikes ??= MODES.flatMap((mode) => lookAlikesOf(resolved.schemes[mode], mode)));
    },
  };
});

export const summaryOf = ({ failures }: Audit): string =>
  failures.length === 0 ? 'All pairs pass AA' : `${count(failures.length, 'pair fails', 'pairs fail')} AA`;
