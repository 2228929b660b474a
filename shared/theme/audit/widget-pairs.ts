import { isOpaque } from '../../color/color.ts';
import { fromHex, over, toHex, WHITE, type Hex } from '../../color/rgb.ts';
import { uncapitalize } from '../../text/words.ts';
import type { ResolvedTheme } from '../resolve.ts';
import type { SchemeId } from '../roles.ts';
import { CLEAR, rolesOf } from '../widgets/ink.ts';
import { resolvedRow, type ResolvedColor, type ResolvedWidgets } from '../widgets/resolve.ts';
import { ENTRIES, findEntry, fullId, WIDGETS, type Entry } from '../widgets/table.ts';
import { judged, pairsOf, type NamedColor, type Pair, type RolePair, type Side } from './pairs.ts';

export interface WidgetSide extends NamedColor {
  ink: ResolvedColor;
  /** The setting that gives this part its color, or would if it were set. */
  setting?: Entry;
}

export interface WidgetPair extends Pair<WidgetSide> {
  /** What shows through a translucent background. */
  backdrop: Hex;
  /** The theme's widget settings that bring these colors together. */
  causes: Entry[];
}

const PAGE = 'general.scaffold';

/** A row's `on` names one ground, and these parts are read against a second. */
const SECOND_GROUNDS: [part: string, ground: string][] = [
  ['text.body', 'card.background'],
  ['text.body', 'bottomSheet.background'],
  ['textField.text', 'textField.fill'],
  ['textField.label', 'textField.fill'],
  ['textButton.foreground', 'dialog.background'],
  ['listTile.selected', 'listTile.selectedBackground'],
];

const READ_AGAINST = [
  ...ENTRIES.flatMap(({ id, widget, row }) =>
    row.kind === 'color' && row.on ? [[id, fullId(widget, row.on)]] : [],
  ),
  ...SECOND_GROUNDS,
].map((ids) => ids.map(findEntry) as [part: Entry, ground: Entry]);

export const labelOfEntry = ({ id, widget, row }: Entry): string =>
  id === PAGE ? 'the page' : `${WIDGETS[widget].label} › ${row.label}`;

/** The row that gives this one its opacity, if the theme has it do so. */
export function opacityOf(widgets: ResolvedWidgets, { widget, row }: Entry): Entry | undefined {
  const entry = row.kind === 'color' && row.opacity ? findEntry(fullId(widget, row.opacity)) : undefined;
  return entry && resolvedRow(widgets, entry).source ? entry : undefined;
}

function causesOf(widgets: ResolvedWidgets, entry?: Entry): Entry[] {
  if (!entry) return [];
  const { source, from = '' } = resolvedRow(widgets, entry);
  const own = source === 'set' ? [entry] : causesOf(widgets, findEntry(from));
  return [...own, ...causesOf(widgets, opacityOf(widgets, entry))];
}

function settingOf(widgets: ResolvedWidgets, entry: Entry): Entry | undefined {
  if (entry.row.isSetting) return entry;
  const { value, from = '' } = resolvedRow(widgets, entry);
  const followed = findEntry(from);
  return followed && resolvedRow(widgets, followed).value === value
    ? settingOf(widgets, followed)
    : undefined;
}

/** What lies under a part, from the top down to the page; nothing if the two never meet. */
function layersUnder(widgets: ResolvedWidgets, part: Entry, ground: Entry): Entry[] {
  const isOnPage = part.widget === 'tabBar' && widgets.tabBar.style.value === 'forBackground';
  const isIdle = ground.row.isIdle?.(widgets[ground.widget]);
  const bar = ground.key === 'indicator' ? [`${ground.widget}.background`] : [];
  if (isIdle && bar.length === 0) return [];
  return [...new Set([...(isOnPage || isIdle ? [] : [ground.id]), ...bar, PAGE])]
    .flatMap((id) => findEntry(id) ?? [])
    .filter((layer) => layer.id === PAGE || resolvedRow(widgets, layer).value !== CLEAR);
}

/** Each text and icon of the widgets on what it is drawn on, whether the theme sets either or not. */
export function drawnPairsOf(resolved: ResolvedTheme, scheme: SchemeId): WidgetPair[] {
  const widgets = resolved.widgets[scheme];
  const inkOf = (entry: Entry): ResolvedColor => resolvedRow(widgets, entry) as ResolvedColor;
  const sideOf = (entry: Entry): WidgetSide => ({
    name: entry.id,
    color: inkOf(entry).value,
    ink: inkOf(entry),
    setting: settingOf(widgets, entry),
  });
  return READ_AGAINST.flatMap(([part, on]) => {
    const layers = layersUnder(widgets, part, on);
    const [ground, ...below] = layers;
    if (!ground) return [];
    const backdrop = toHex(
      below.reduceRight((under, layer) => over(fromHex(inkOf(layer).value), under), WHITE),
    );
    const seen = layers.slice(0, layers.findIndex((layer) => isOpaque(inkOf(layer).value)) + 1 || undefined);
    const causes = [...new Set([part, on, ...seen].flatMap((entry) => causesOf(widgets, entry)))];
    const kind = /^(icon|tick|selected icon)/i.test(part.row.label) ? 'graphic' : 'text';
    const under = ground.widget === part.widget ? uncapitalize(ground.row.label) : labelOfEntry(ground);
    const use = `${labelOfEntry(part)}, on ${under}`;
    const pair = judged(
      { scheme, foreground: sideOf(part), background: sideOf(ground), kind, use },
      backdrop,
    );
    return { ...pair, backdrop, causes };
  });
}

/** A page or dialog that is blended apart from its role is still mixed from that role. */
const isSlot = ({ ink, color }: WidgetSide, side: Side): boolean =>
  color === side.color &&
  side.custom === undefined &&
  rolesOf(ink).length > 0 &&
  (!ink.role || ink.role === side.role);

const covers = (ofRoles: RolePair, pair: WidgetPair): boolean =>
  ofRoles.required >= pair.required &&
  isSlot(pair.foreground, ofRoles.foreground) &&
  isSlot(pair.background, ofRoles.background);

/** The pairs that the theme's widget settings bring about, and that no pair of roles covers. */
export function widgetPairsOf(
  resolved: ResolvedTheme,
  scheme: SchemeId,
  rolePairs?: RolePair[],
): WidgetPair[] {
  if (!resolved.theme.widgets) return [];
  const ofRoles = rolePairs ?? pairsOf(resolved.schemes[scheme], scheme);
  // Variants that take the same colors from the same settings count once.
  const distinct = new Map<string, WidgetPair>();
  for (const pair of drawnPairsOf(resolved, scheme)) {
    if (pair.causes.length === 0 || ofRoles.some((other) => covers(other, pair))) continue;
    const sides = [pair.foreground, pair.background].map(({ setting, color }) => `${setting?.id} ${color}`);
    const key = `${sides.join()} ${pair.kind}`;
    if (!distinct.has(key)) distinct.set(key, pair);
  }
  return [...distinct.values()];
}
