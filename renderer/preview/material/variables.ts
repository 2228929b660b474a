import { fromHex } from '../../../shared/color/rgb.ts';
import { boundedCache, entriesOf, memoize, recordOf } from '../../../shared/objects.ts';
import { kebab } from '../../../shared/text/words.ts';
import type { ResolvedTheme } from '../../../shared/theme/resolve.ts';
import { ROLES, type SchemeId } from '../../../shared/theme/roles.ts';
import { DENSITIES } from '../../../shared/theme/shape/options.ts';
import type { ResolvedType } from '../../../shared/theme/type/resolve.ts';
import { overlayOpacity, shadowLayers, tintOpacity } from '../../../shared/theme/widgets/elevation.ts';
import { CLEAR, faded, roleInk } from '../../../shared/theme/widgets/ink.ts';
import { resolvedRow, type ResolvedWidgets } from '../../../shared/theme/widgets/resolve.ts';
import type { Ink } from '../../../shared/theme/widgets/row.ts';
import { ENTRIES, type Entry } from '../../../shared/theme/widgets/table.ts';
import { fontStack } from '../../type/fonts.ts';

/** CSS variables, whose names start with `--`, and the attributes that choose between drawings. */
export type Look = Map<string, string>;

export const cssColor = ({ wide, value }: Ink): string => wide ?? value;

const isAttribute = ({ row }: Entry): boolean => row.kind === 'choice' || row.kind === 'flag';

const ROWS = ENTRIES.map((entry) => ({
  entry,
  name: `${isAttribute(entry) ? 'data-' : '--'}${kebab(entry.widget)}-${kebab(entry.key)}`,
}));
const ROLE_NAMES = recordOf(ROLES, (role) => `--role-${kebab(role)}`);
const ROLE_REFERENCES = recordOf(ROLES, (role) => `var(${ROLE_NAMES[role]})`);
const RAISED = ENTRIES.filter(({ key }) => key === 'elevation').map(
  ({ widget }) => [widget, kebab(widget)] as const,
);

const typeVariables = memoize(({ styles }: ResolvedType): [string, string][] =>
  entriesOf(styles).flatMap(
    ([name, { family, size, weight, lineHeight, letterSpacing }]): [string, string][] => [
      [`--${kebab(name)}`, `${weight} ${size}px/${lineHeight ?? 'normal'} ${fontStack(family)}`],
      [`--${kebab(name)}-spacing`, `${letterSpacing}px`],
    ],
  ),
);

/** A row that is a role refers to the role's variable, so that a drag sets dozens of variables and not hundreds. */
function colorReference(look: Look, ink: Ink): string {
  if (!ink.role) return cssColor(ink);
  if (ink.opacity === undefined) return ROLE_REFERENCES[ink.role];
  const name = `${ROLE_NAMES[ink.role]}-${Math.round(ink.opacity * 255)}`;
  look.set(name, cssColor(ink));
  return `var(${name})`;
}

const cachedShadows = boundedCache<string>(128);

const boxShadow = (elevation: number, { value }: Ink): string =>
  cachedShadows(`${elevation} ${value}`, () => {
    const { alpha } = fromHex(value);
    if (elevation === 0 || alpha === 0) return 'none';
    return shadowLayers(elevation)
      .map(({ lengths, opacity }) => `0 ${lengths.join('px ')}px ${faded({ value }, opacity * alpha).value}`)
      .join();
  });

const layer = (ink: Ink, opacity: number): string => {
  const color = cssColor(faded(ink, opacity));
  return opacity > 0 && ink.value !== CLEAR ? `linear-gradient(${color}, ${color})` : 'none';
};

/** Elevations that a state or a variant changes. A set elevation goes through Flutter's `styleFrom`. */
function otherElevations(widgets: ResolvedWidgets, material2: boolean): Record<string, number> {
  const { elevatedButton, filledButton, fab, chip } = widgets;
  const raised = elevatedButton.elevation.value;
  const stepsUp = material2 || elevatedButton.elevation.source;
  return {
    'elevated-button-hover': raised + 2,
    'elevated-button-focus': stepsUp ? raised + 2 : raised,
    'elevated-button-pressed': stepsUp ? raised + 6 : raised,
    'filled-button-hover': filledButton.elevation.source ? filledButton.elevation.value : 1,
    'fab-hover': fab.elevation.source ? fab.elevation.value : 8,
    'fab-pressed': fab.elevation.source || !material2 ? fab.elevation.value : 12,
    'chip-elevated': chip.elevatedElevation.value,
    'dropdown-button': 8,
    thumb: 1,
  };
}

function addElevations(look: Look, resolved: ResolvedTheme, schemeId: SchemeId, material2: boolean): void {
  const scheme = resolved.schemes[schemeId];
  const widgets = resolved.widgets[schemeId];
  const { general, appBar } = widgets;
  const overlay = ({ value }: Ink, elevation: number): string =>
    general.elevationOverlay.value && value.startsWith(scheme.roles.surface)
      ? layer(roleInk(scheme, 'onSurface'), overlayOpacity(elevation))
      : 'none';

  for (const [widget, name] of RAISED) {
    const rows = widgets[widget] as { elevation: { value: number }; background: Ink; shadow?: Ink };
    look.set(`--${name}-box-shadow`, boxShadow(rows.elevation.value, rows.shadow ?? general.shadow));
    look.set(`--${name}-overlay`, overlay(rows.background, rows.elevation.value));
  }
  for (const [name, elevation] of entriesOf(otherElevations(widgets, material2)))
    look.set(`--${name}-box-shadow`, boxShadow(elevation, general.shadow));

  look.set('--dropdown-button-overlay', overlay(widgets.dropdownButton.list, 8));

  const barOverlay = (elevation: number): string =>
    material2 ? overlay(appBar.background, elevation) : layer(appBar.tint, tintOpacity(elevation));
  look.set('--app-bar-overlay', barOverlay(appBar.elevation.value));
  look.set('--app-bar-scrolled-overlay', barOverlay(appBar.scrolledUnderElevation.value));
  look.set('--app-bar-scrolled-box-shadow', boxShadow(appBar.scrolledUnderElevation.value, appBar.shadow));
}

/** Everything that the preview's style sheets read: one flat name for each row of the widget table. */
export function lookOf(resolved: ResolvedTheme, schemeId: SchemeId): Look {
  const { material = 3, density = 'standard' } = resolved.theme.shape ?? {};
  const widgets = resolved.widgets[schemeId];
  const look: Look = new Map(typeVariables(resolved.type));
  look.set('data-material', String(material)).set('--density', `${DENSITIES[density] * 4}px`);
  for (const role of ROLES) look.set(ROLE_NAMES[role], cssColor(roleInk(resolved.schemes[schemeId], role)));

  for (const { entry, name } of ROWS) {
    const row = resolvedRow(widgets, entry);
    const { kind } = entry.row;
    if (kind === 'color') look.set(name, colorReference(look, row as Ink));
    else if (isAttribute(entry)) look.set(name, String(row.value));
    else look.set(name, `${row.value === 'pill' ? 999 : row.value}px`);
  }
  // A theme's shape replaces all three of Material 3's.
  const hasOwnSizes = material === 3 && !widgets.fab.radius.source;
  look.set('--fab-small-radius', hasOwnSizes ? '12px' : 'var(--fab-radius)');
  look.set('--fab-large-radius', hasOwnSizes ? '28px' : 'var(--fab-radius)');
  addElevations(look, resolved, schemeId, material === 2);
  return look;
}
