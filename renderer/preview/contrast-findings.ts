import type { Fix } from '../../shared/theme/audit/change.ts';
import { fixFor } from '../../shared/theme/audit/fix.ts';
import { auditTheme, type AuditedPair } from '../../shared/theme/audit/index.ts';
import type { ResolvedTheme } from '../../shared/theme/resolve.ts';
import type { SchemeId } from '../../shared/theme/roles.ts';
import { Store } from '../stores/store.ts';

/** Failing pairs that one fix mends. */
export interface Finding {
  scheme: SchemeId;
  pairs: AuditedPair[];
  fix?: Fix;
}

export interface Review {
  resolved: ResolvedTheme;
  findings: Finding[];
}

const SLICE_MS = 6;

function grouped(resolved: ResolvedTheme, fixes: (Fix | undefined)[]): Review {
  const findings = new Map<string, Finding>();
  auditTheme(resolved).failures.forEach((pair, index) => {
    const fix = fixes[index];
    const key = `${pair.scheme} ${fix?.summary}`;
    findings.set(key, { scheme: pair.scheme, fix, pairs: [...(findings.get(key)?.pairs ?? []), pair] });
  });
  return { resolved, findings: [...findings.values()] };
}

/** Finds the fixes a few at a time, since dozens at once would hold up an edit. */
export class FindingsSearch {
  private readonly review = new Store<Review | undefined>(undefined);
  private wanted?: ResolvedTheme;
  private timer?: ReturnType<typeof setTimeout>;

  /** The last review that was finished, while that of `resolved` is under way. The first starts without fixes. */
  latest(resolved: ResolvedTheme): Review {
    if (resolved !== this.wanted) {
      this.stop();
      this.wanted = resolved;
      this.timer = setTimeout(() => this.advance(resolved, []));
    }
    return this.review.value ?? grouped(resolved, []);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.wanted = undefined;
  }

  private advance(resolved: ResolvedTheme, fixes: (Fix | undefined)[]): void {
    const end = performance.now() + SLICE_MS;
    for (const pair of auditTheme(resolved).failures.slice(fixes.length)) {
      if (performance.now() > end) {
        this.timer = setTimeout(() => this.advance(resolved, fixes));
        return;
      }
      fixes.push(fixFor(resolved.theme, pair));
    }
    this.review.value = grouped(resolved, fixes);
  }
}
