import { isOpaque, srgbOf, type Color } from '../../color/color.ts';
import { colorDifference } from '../../color/difference.ts';
import { fromHex, over, toHex } from '../../color/rgb.ts';
import { keysOf, round } from '../../objects.ts';
import type { ResolvedRoles, ResolvedScheme } from '../resolve-scheme.ts';
import { CUSTOM_ROLES, ROLES, type SchemeId } from '../roles.ts';
import { byName, type SettingPath } from './paths.ts';
import { allEqual } from './settings.ts';

export interface RoleDifference {
  scheme: SchemeId;
  /** `primary`, `scaffold`, or `Success container`. */
  role: string;
  /** One for each theme; `undefined` where a theme has no such custom color. */
  values: (Color | undefined)[];
  /** CIEDE2000, between the two that are furthest apart. */
  deltaE: number;
  /** The override that gives a theme one of these colors. The two backgrounds have none. */
  path?: SettingPath;
}

/** These are listed only where they are more than a repeat of their role. */
const BACKGROUNDS = { scaffold: 'surface', dialog: 'surfaceContainerHigh' } as const;

const colorOf = <R extends string>({ wide, roles }: ResolvedRoles<R>, role: R): Color =>
  wide[role] ?? roles[role];

/** The roles that differ between the same scheme of two or more themes, in the order of the roles. */
export function diffRoles(schemes: ResolvedScheme[], scheme: SchemeId): RoleDifference[] {
  const row = (role: string, values: (Color | undefined)[], path?: SettingPath): RoleDifference[] => {
    if (allEqual(values.filter(Boolean))) return [];
    // CIEDE2000 knows no alpha, so a translucent color is measured as it looks on its page.
    const seen = schemes.flatMap(({ scaffold }, index) => {
      const color = values[index];
      if (!color) return [];
      return isOpaque(color) ? color : toHex(over(fromHex(srgbOf(color)), fromHex(scaffold)));
    });
    const distances = seen.flatMap((a, index) => seen.slice(index + 1).map((b) => colorDifference(a, b)));
    return [{ scheme, role, values, deltaE: round(Math.max(...distances), 2), ...(path && { path }) }];
  };

  const customs = schemes.map(({ custom }) => byName(custom));
  return [
    ...ROLES.flatMap((role) =>
      row(
        role,
        schemes.map((colors) => colorOf(colors, role)),
        ['color', 'overrides', scheme, role],
      ),
    ),
    ...keysOf(BACKGROUNDS)
      .filter((name) => schemes.some((colors) => colors[name] !== colors.roles[BACKGROUNDS[name]]))
      .flatMap((name) =>
        row(
          name,
          schemes.map((colors) => colors[name]),
        ),
      ),
    ...[...new Map(customs.flatMap((map) => [...map]))].flatMap(([key, { step }]) =>
      keysOf(CUSTOM_ROLES).flatMap((role) =>
        row(
          `${step.name} ${role}`,
          customs.map((map) => map.get(key)).map((found) => found && colorOf(found.item, role)),
          ['color', 'custom', step, 'overrides', scheme, role],
        ),
      ),
    ),
  ];
}
