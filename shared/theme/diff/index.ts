import type { ResolvedTheme } from '../resolve.ts';
import { SCHEMES, type SchemeId } from '../roles.ts';
import { diffContrast, mostUrgentFirst, type ContrastDifference } from './contrast.ts';
import { diffRoles, type RoleDifference } from './roles.ts';
import { diffSettings, type SettingDifference } from './settings.ts';
import { diffShape, diffTokens, diffType, type ValueDifference } from './values.ts';

export interface ThemeDiff {
  settings: SettingDifference[];
  /** Largest first. */
  roles: RoleDifference[];
  /** AA lost, then AA gained, then the rest by size. */
  contrast: ContrastDifference[];
  type: ValueDifference[];
  shape: ValueDifference[];
  tokens: ValueDifference[];
}

/** Compares two or more themes as they were resolved, since a version keeps the values of its own day. */
export function diffThemes(themes: ResolvedTheme[], schemes: readonly SchemeId[] = SCHEMES): ThemeDiff {
  const rolesIn = (scheme: SchemeId): RoleDifference[] =>
    diffRoles(
      themes.map((theme) => theme.schemes[scheme]),
      scheme,
    );
  return {
    settings: diffSettings(...themes.map(({ theme }) => theme)),
    roles: schemes.flatMap(rolesIn).sort((a, b) => b.deltaE - a.deltaE),
    contrast: schemes.flatMap((scheme) => diffContrast(themes, scheme)).sort(mostUrgentFirst),
    type: diffType(themes),
    shape: diffShape(themes),
    tokens: diffTokens(themes),
  };
}

export const isSame = (diff: ThemeDiff): boolean =>
  Object.values(diff).every((rows: unknown[]) => rows.length === 0);
