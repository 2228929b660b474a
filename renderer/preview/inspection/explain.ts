import { AA_GRAPHIC, AA_TEXT, contrastRatio, formatRatio } from '../../../shared/color/contrast.ts';
import type { Path } from '../../../shared/objects.ts';
import { listOf } from '../../../shared/text/words.ts';
import type { ResolvedScheme } from '../../../shared/theme/resolve-scheme.ts';
import type { ResolvedTheme } from '../../../shared/theme/resolve.ts';
import { modeOf, paletteNameOf, type Role, type SchemeId } from '../../../shared/theme/roles.ts';
import type { Theme } from '../../../shared/theme/theme.ts';
import { CLEAR, roleInk } from '../../../shared/theme/widgets/ink.ts';
import {
  resolvedRow,
  type ResolvedRow,
  type ResolvedWidgets,
} from '../../../shared/theme/widgets/resolve.ts';
import type { Ink } from '../../../shared/theme/widgets/row.ts';
import { entriesOfWidget, findEntry, fullId, WIDGETS } from '../../../shared/theme/widgets/table.ts';
import type { Entry, WidgetId } from '../../../shared/theme/widgets/table.ts';
import type { Target } from './pointing.ts';

/** One colored part of a widget. */
export interface Part {
  label: string;
  ink: Ink;
  /** Why it has this color, in sentences. */
  why: string;
  /** The setting that changes it, if one does. */
  path?: Path;
}

/** A widget's radius or elevation. */
export interface Measure {
  label: string;
  why: string;
  path: Path;
}

/** Variants that Flutter themes through another widget. */
const THEMED_BY: Partial<Record<WidgetId, WidgetId>> = {
  tonalButton: 'filledButton',
  filledIconButton: 'iconButton',
  tonalIconButton: 'iconButton',
  outlinedIconButton: 'iconButton',
  filledCard: 'card',
  outlinedCard: 'card',
};

const OTHER_CAUSES: Record<string, [name: string, path: Path]> = {
  color: ['the surface settings', ['color', 'surfaceMode']],
  'shape.radius': ['the radius for everything', ['shape', 'radius']],
  'shape.material': ['the scheme in Material 2', ['shape', 'material']],
};

function causeOf(from = ''): [name: string, path: Path] | undefined {
  const entry = findEntry(from);
  return entry ? [`${WIDGETS[entry.widget].label} › ${entry.row.label}`, entry.path] : OTHER_CAUSES[from];
}

/** Whether a row is set, follows another setting or is Flutter's default, in a sentence. */
export function provenanceOf({ source, from }: ResolvedRow): string {
  if (source === 'set') return 'Set in this theme.';
  return source ? `Follows ${causeOf(from)?.[0]}.` : 'Flutter’s default.';
}

export function nameOfInk({ role, opacity, mixes }: Ink): string {
  if (role) return opacity === undefined || opacity === 1 ? role : `${role} ${Math.round(opacity * 100)}%`;
  return mixes ? `From ${listOf(mixes)}` : 'No role';
}

/** Where a role is changed: its override if it has one, or else the brand color that seeds it. */
export function pathOfRole(theme: Theme, scheme: SchemeId, role: Role): Path {
  if (theme.color.overrides?.[scheme]?.[role]) return ['color', 'overrides', scheme, role];
  const brand = paletteNameOf(role);
  const mode = modeOf(scheme);
  return mode === 'dark' && theme.color.dark?.[brand] ? ['color', mode, brand] : ['color', brand];
}

interface Contrast {
  ratio: number;
  passes: boolean;
}

function contrastOf(over: Ink, under: Ink, page: string, needed = AA_TEXT): Contrast {
  const ratio = contrastRatio(over.value, under.value, page);
  return { ratio, passes: ratio >= needed };
}

/** The contrast of a row that is text or an icon with what it is drawn on. */
export function contrastOfRow(widgets: ResolvedWidgets, entry: Entry): Contrast | undefined {
  const { row, widget } = entry;
  const ground = row.kind === 'color' && row.on && findEntry(fullId(widget, row.on));
  if (!ground) return undefined;
  const [over, under] = [resolvedRow(widgets, entry) as Ink, resolvedRow(widgets, ground) as Ink];
  const isGraphic = /^(icon|tick|selected icon)/i.test(row.label);
  return contrastOf(over, under, widgets.general.scaffold.value, isGraphic ? AA_GRAPHIC : AA_TEXT);
}

const verdict = (contrast?: Contrast): string =>
  contrast ? `Contrast ${formatRatio(contrast.ratio)}:1, ${contrast.passes ? 'passes' : 'fails'} AA.` : '';

function pathOf(entry: Entry, { from }: ResolvedRow): Path | undefined {
  if (entry.row.isSetting) return entry.path;
  const main = findEntry(`${THEMED_BY[entry.widget]}.${entry.key}`);
  return causeOf(from)?.[1] ?? (main?.row.isSetting ? main.path : undefined);
}

const ABSENT = -1;
const STATE_OF_KEY = /^(disabled|hover|focus|error)/;

/** The colored parts of a widget: those of the given state first, and none of other states. */
export function partsOf(
  resolved: ResolvedTheme,
  scheme: SchemeId,
  widget: WidgetId,
  { state, variant = '', isOn }: Pick<Target, 'state' | 'variant' | 'isOn'>,
): Part[] {
  const widgets = resolved.widgets[scheme];
  const rank = ({ key }: Entry): number => {
    const own = STATE_OF_KEY.exec(key)?.[0];
    if (own) return own === state ? 0 : ABSENT;
    return isOn && key.startsWith('selected') ? 1 : 2;
  };
  return entriesOfWidget(widget)
    .filter((entry) => rank(entry) !== ABSENT)
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((entry) => {
      const { row } = entry;
      const value = resolvedRow(widgets, entry);
      if (row.kind !== 'color' || (value.value === CLEAR && value.source !== 'set')) return [];
      if (row.variants?.includes(variant) === false || row.isIdle?.(widgets[widget])) return [];
      const ink = value as Ink;
      const why = [
        provenanceOf(value),
        ink.role && resolved.schemes[scheme].origins[ink.role],
        verdict(contrastOfRow(widgets, entry)),
      ];
      return [{ label: row.label, ink, why: why.filter(Boolean).join(' '), path: pathOf(entry, value) }];
    });
}

/** The parts of a box that an app draws from a fill and a content role. */
export const partsOfRoles = (scheme: ResolvedScheme, roles: Role[]): Part[] =>
  roles.map((role, index) => {
    const ink = roleInk(scheme, role);
    const contrast =
      index > 0 && verdict(contrastOf(ink, roleInk(scheme, roles[0] ?? role), scheme.scaffold));
    const why = ['Chosen by the app.', scheme.origins[role], contrast].filter(Boolean).join(' ');
    return { label: index > 0 ? 'Content' : 'Fill', ink, why };
  });

export function measuresOf(resolved: ResolvedTheme, scheme: SchemeId, widget: WidgetId): Measure[] {
  const names = { radius: 'Radius', indicatorRadius: 'Indicator radius', elevation: 'Elevation' };
  return Object.entries(names).flatMap(([key, name]) => {
    const main = widget === 'navigationDrawer' ? 'drawer' : THEMED_BY[widget];
    const [own, shared] = [widget, main].map((id) => findEntry(`${id}.${key}`));
    const shown = own ?? shared;
    const setting = [own, shared].find((entry) => entry?.row.isSetting);
    if (!shown || !setting) return [];
    const value = resolvedRow(resolved.widgets[scheme], shown);
    return [{ label: `${name} ${value.value}`, why: provenanceOf(value), path: setting.path }];
  });
}
