import { contrastRatio } from '../../color/contrast.ts';
import { fromHex, over, toHex, type Hex } from '../../color/rgb.ts';
import { memoize } from '../../objects.ts';
import { resolveTheme } from '../resolve.ts';
import { modeOf, MODES, SCHEMES, type Mode } from '../roles.ts';
import type { Theme } from '../theme.ts';
import type { Entry } from '../widgets/table.ts';
import { applyFix, nearestPassingTone, toneFix, type Change, type Fix } from './change.ts';
import { nameOfPair } from './pairs.ts';
import { labelOfEntry, opacityOf, widgetPairsOf, type WidgetPair, type WidgetSide } from './widget-pairs.ts';

/** Each try resolves the widgets again. */
const MOST_TRIES = 3;

const knownPairs = memoize<Theme, Partial<Record<Mode, WidgetPair[]>>>(() => ({}));

/** A widget setting holds in its mode's high-contrast scheme too. */
const pairsInMode = (theme: Theme, mode: Mode): WidgetPair[] =>
  (knownPairs(theme)[mode] ??= SCHEMES.filter((scheme) => modeOf(scheme) === mode).flatMap((scheme) =>
    widgetPairsOf(resolveTheme(theme), scheme),
  ));

const keyOf = (pair: WidgetPair): string => `${pair.scheme} ${nameOfPair(pair)}`;

const failingIn = (theme: Theme, mode: Mode): WidgetPair[] =>
  pairsInMode(theme, mode).filter(({ aa }) => !aa);

const changeOf = (setting: Entry, pair: WidgetPair, from: Hex, to?: Hex): Change => ({
  path: [...setting.path, modeOf(pair.scheme)],
  name: labelOfEntry(setting),
  from,
  ...(to && { to }),
});

/** Whether the changes make this pair pass, and no other fail. */
function mends(theme: Theme, pair: WidgetPair, changes: Change[]): boolean {
  const mode = modeOf(pair.scheme);
  const others = new Set(failingIn(theme, mode).map(keyOf));
  others.delete(keyOf(pair));
  return failingIn(applyFix(theme, { changes }), mode).every((other) => others.has(keyOf(other)));
}

/** The nearest tone of one side that passes wherever it passes now, and in the failing pairs that are `wanted`. */
function moveTone(
  theme: Theme,
  pair: WidgetPair,
  side: WidgetSide,
  wanted: (failing: WidgetPair) => boolean,
): Change | undefined {
  const { setting } = side;
  if (!setting) return undefined;
  const pairs = pairsInMode(theme, modeOf(pair.scheme)).filter(
    (other) =>
      (other.aa || wanted(other)) && [other.foreground.setting, other.background.setting].includes(setting),
  );
  // Faint text becomes opaque, unless an opacity setting would fade it again. A fill stays as clear as it is.
  const hasOpacity = opacityOf(resolveTheme(theme).widgets[pair.scheme], setting);
  const keepsAlpha = side === pair.background || hasOpacity;
  const ground = over(fromHex(pair.background.color), fromHex(pair.backdrop));
  const start = keepsAlpha ? side.color.slice(0, 7) : toHex(over(fromHex(side.color), ground));
  const drawn = (color: Hex): Hex => (keepsAlpha ? color + side.color.slice(7) : color);
  const colorOf = (other: WidgetSide, color: Hex): Hex =>
    other.setting === setting ? drawn(color) : other.color;
  const reaches = (color: Hex, share: number): boolean =>
    [pair, ...pairs].every(
      ({ foreground, background, backdrop, required }) =>
        contrastRatio(colorOf(foreground, color), colorOf(background, color), backdrop) >= required * share,
    );
  const change = (color: Hex): Change =>
    changeOf(setting, pair, side.color, hasOpacity ? color : drawn(color));
  let tries = MOST_TRIES;
  const found = nearestPassingTone(
    start,
    (color, share) => tries > 0 && reaches(color, share),
    (color) => tries-- > 0 && mends(theme, pair, [change(color)]),
  );
  return found && change(found.to);
}

/** For when no tone will do, as for one icon color on both a light page and a dark fill. */
function resetFix(theme: Theme, pair: WidgetPair): Fix {
  const all = pair.causes.map((cause) => changeOf(cause, pair, pair.foreground.color));
  const one = all.find((change) => mends(theme, pair, [change]));
  const fix = toneFix(one ? [one] : all);
  return { ...fix, summary: `No tone passes everywhere that it is drawn. ${fix.summary}` };
}

/** Moves the tone of the text, or else of the fill, in the widget's setting for the pair's mode. */
export function widgetFix(theme: Theme, pair: WidgetPair): Fix {
  const { foreground, background } = pair;
  const everywhere = (): boolean => true;
  const inBothSchemes = (other: WidgetPair): boolean => nameOfPair(other) === nameOfPair(pair);
  const nowhereElse = (): boolean => false;
  const change =
    moveTone(theme, pair, foreground, everywhere) ??
    moveTone(theme, pair, foreground, inBothSchemes) ??
    moveTone(theme, pair, background, everywhere) ??
    moveTone(theme, pair, background, inBothSchemes) ??
    moveTone(theme, pair, foreground, nowhereElse) ??
    moveTone(theme, pair, background, nowhereElse);
  return change ? toneFix([change]) : resetFix(theme, pair);
}

/** Applies fixes for as long as one makes fewer pairs fail. */
export function fixWidgets(theme: Theme): Theme {
  let fixed = theme;
  for (const mode of MODES) {
    for (let index = 0; index < failingIn(fixed, mode).length; index++) {
      const failing = failingIn(fixed, mode);
      const next = applyFix(fixed, widgetFix(fixed, failing[index] as WidgetPair));
      if (failingIn(next, mode).length >= failing.length) continue;
      fixed = next;
      index = -1;
    }
  }
  return fixed;
}
