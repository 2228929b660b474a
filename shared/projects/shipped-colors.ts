import type { Hex } from '../color/rgb.ts';
import { isEqual, keysOf, own, recordOf, setIn, type Path } from '../objects.ts';
import type { ResolvedScheme } from '../theme/resolve-scheme.ts';
import { resolveTheme, type ResolvedTheme } from '../theme/resolve.ts';
import { CUSTOM_ROLES, ROLES, SCHEMES, type SchemeId } from '../theme/roles.ts';
import { SHADES } from '../theme/scheme/swatch.ts';
import type { Theme } from '../theme/theme.ts';

/**
 * The colors that a project was given, so that a later engine cannot change them. A row is a role (or
 * `Success.onColor`), and holds its value in each of the four schemes: `#36618E #A0CAFD #002E53 #E8F0FF`.
 */
export type ShippedColors = Record<string, string>;

interface Row {
  key: string;
  read: (scheme: ResolvedScheme) => Hex | undefined;
  overridePath: (scheme: SchemeId) => Path;
}

const ROLE_ROWS = ROLES.map((role): Row => ({
  key: role,
  read: (scheme) => scheme.roles[role],
  overridePath: (scheme) => ['color', 'overrides', scheme, role],
}));

const customRows = (theme: Theme): Row[] =>
  (theme.color.custom ?? []).flatMap(({ name }, index) =>
    keysOf(CUSTOM_ROLES).map((role): Row => ({
      key: `${name}.${role}`,
      read: (scheme) => scheme.custom[index]?.roles[role],
      overridePath: (scheme) => ['color', 'custom', index, 'overrides', scheme, role],
    })),
  );

const rowsOf = (theme: Theme): Row[] => [...ROLE_ROWS, ...customRows(theme)];

export function shippedColors({ theme, schemes, swatch }: ResolvedTheme): ShippedColors {
  const inOrder = SCHEMES.map((scheme) => schemes[scheme]);
  return {
    ...Object.fromEntries(rowsOf(theme).map(({ key, read }) => [key, inOrder.map(read).join(' ')])),
    swatch: Object.values(swatch).join(' '),
  };
}

function cellOf(colors: ShippedColors, key: string, column: number): Hex | undefined {
  const cell = own(colors, key)?.split(' ')[column] ?? '';
  return /^#([\dA-F]{6}|[\dA-F]{8})$/.test(cell) ? (cell as Hex) : undefined;
}

/** Resolves a theme with the colors that it was shipped with, wherever today's engine gives others. */
export function resolveAsShipped(theme: Theme, colors: ShippedColors): ResolvedTheme {
  const today = resolveTheme(theme);
  if (isEqual(shippedColors(today), colors)) return today;
  // As overrides, so that the widgets and tokens that use a role follow it.
  let overridden = theme;
  for (const { key, read, overridePath } of rowsOf(theme)) {
    SCHEMES.forEach((scheme, column) => {
      const shipped = cellOf(colors, key, column);
      if (shipped && shipped !== read(today.schemes[scheme]))
        overridden = setIn(overridden, overridePath(scheme), shipped);
    });
  }
  const swatch = recordOf(
    SHADES,
    (shade) => cellOf(colors, 'swatch', SHADES.indexOf(shade)) ?? today.swatch[shade],
  );
  return { ...resolveTheme(overridden), theme, swatch };
}
