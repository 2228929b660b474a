import { srgbOf } from '../../color/color.ts';
import { contrastRatio } from '../../color/contrast.ts';
import { fromHex, over, toHex, type Hex } from '../../color/rgb.ts';
import { getIn, isOneOf, setIn, type Path } from '../../objects.ts';
import { KEEPABLE } from '../color-options.ts';
import { resolveScheme, type ResolvedScheme } from '../resolve-scheme.ts';
import { FAMILIES, modeOf, SCHEMES, SURFACES, type SchemeId } from '../roles.ts';
import { isFlex, type Theme } from '../theme.ts';
import { applyFix, nearestPassingTone, toneFix, type Change, type Fix } from './change.ts';
import { isSameSlot, overridePath, pairsOf, type RolePair, type Side, type Slot } from './pairs.ts';

/** The key that holds this very color as a brand color, if one does. */
function brandPath(theme: Theme, scheme: SchemeId, side: Side): Path | undefined {
  const isDark = modeOf(scheme) === 'dark';
  const paths =
    side.custom === undefined
      ? [side.role, ...KEEPABLE].flatMap((name) => [
          ...(isDark ? [['color', 'dark', name]] : []),
          ['color', name],
        ])
      : [['color', 'custom', side.custom, isDark ? 'dark' : 'color']];
  return paths.find((path) => {
    const value = getIn(theme, path);
    return typeof value === 'string' && srgbOf(value) === side.color;
  });
}

/** A kept color, or one that the Flex method uses as given, which to its owner is the same thing. */
function isBrand(theme: Theme, scheme: SchemeId, side: Side): boolean {
  const colors = resolveScheme(theme, scheme);
  const kept: string[] = (side.custom === undefined ? colors : colors.custom[side.custom])?.kept ?? [];
  if (kept.includes(side.role)) return true;
  const isOverridden = getIn(theme, overridePath(scheme, side)) !== undefined;
  return (
    isFlex(theme) && isOneOf(FAMILIES, side.role) && !isOverridden && Boolean(brandPath(theme, scheme, side))
  );
}

const involves = (pair: RolePair, slot: Slot): boolean =>
  isSameSlot(pair.foreground, slot) || isSameSlot(pair.background, slot);

const isSamePair = (a: RolePair, b: RolePair): boolean =>
  isSameSlot(a.foreground, b.foreground) && isSameSlot(a.background, b.background);

interface Move {
  side: Side;
  to: Hex;
  distance: number;
}

/** The tone nearest to that of `side` at which all of `pairs` pass. */
function nearestPassing(
  side: Side,
  pairs: RolePair[],
  colors: ResolvedScheme,
  confirms: (color: Hex) => boolean = () => true,
): Move | undefined {
  const seen = toHex(over(fromHex(side.color), fromHex(pairs[0]?.background.color ?? colors.scaffold)));
  const colorOf = (other: Side, color: Hex): Hex => (isSameSlot(other, side) ? color : other.color);
  const reaches = (color: Hex, share: number): boolean =>
    pairs.every(
      ({ foreground, background, required }) =>
        contrastRatio(colorOf(foreground, color), colorOf(background, color), colors.scaffold) >=
        required * share,
    );
  const found = nearestPassingTone(seen, reaches, confirms);
  return found && { side, ...found };
}

const changeOf = (path: Path, { side, to }: Move): Change => ({
  path,
  name: side.name,
  from: side.color,
  to,
});

/** The brand color's nearest tone that can be read wherever it is drawn, or at least in this pair. */
function brandFix(theme: Theme, pair: RolePair, all: RolePair[]): Fix | undefined {
  const { scheme, foreground } = pair;
  const colors = resolveScheme(theme, scheme);
  const source = brandPath(theme, scheme, foreground);
  // A light brand color that is kept in dark too gets a dark one of its own, so that light stays as it is.
  const isShared = modeOf(scheme) === 'dark' && source?.length === 2;
  const path = isShared
    ? ['color', 'dark', ...source.slice(1)]
    : (source ?? overridePath(scheme, foreground));
  const drawn = all.filter(
    (other) => isSameSlot(other.foreground, foreground) && other.kind !== 'decorative',
  );

  // Surfaces grow from the brand color, so only the theme that results can tell whether a tone passes.
  const holds = (wanted: RolePair[], key: Path) => (color: Hex) =>
    pairsOf(resolveScheme(setIn(theme, key, color), scheme), scheme).every(
      (other) => other.aa || !wanted.some((one) => isSamePair(one, other)),
    );
  for (const [wanted, key] of [
    [drawn, path],
    [[pair], path],
    [[pair], overridePath(scheme, foreground)],
  ] as [RolePair[], Path][]) {
    let tries = 25;
    const move = nearestPassing(
      foreground,
      wanted,
      colors,
      (color) => tries-- > 0 && holds(wanted, key)(color),
    );
    if (!move) continue;
    const summary = `Your ${foreground.name} is used exactly as given, and is itself the cause. Its nearest tone that passes is ${move.to}.`;
    return { changes: [changeOf(key, move)], changesBrand: true, summary };
  }
  return undefined;
}

/** The smallest change of tone that makes a failing pair pass, where possible without failing another. */
export function roleFix(theme: Theme, pair: RolePair): Fix | undefined {
  const { scheme, foreground, background } = pair;
  const colors = resolveScheme(theme, scheme);
  const all = pairsOf(colors, scheme);
  const toChange = (move: Move): Change => changeOf(overridePath(scheme, move.side), move);
  const passingWith = (side: Side, pairs = all): RolePair[] =>
    pairs.filter((other) => other.aa && involves(other, side));

  if (isBrand(theme, scheme, foreground)) return brandFix(theme, pair, all);

  // Only a fill may give way to the text on it; a surface carries too much else.
  const isFill =
    foreground.role.startsWith('on') && !isOneOf([...SURFACES, 'scaffold', 'dialog'], background.role);
  const movable = isFill && !isBrand(theme, scheme, background) ? [foreground, background] : [foreground];
  const [harmless] = movable
    .flatMap((side) => nearestPassing(side, [pair, ...passingWith(side)], colors) ?? [])
    .sort((a, b) => a.distance - b.distance);
  if (harmless) return toneFix([toChange(harmless)]);

  // No tone suits every neighbor, so the text on the moved color moves with it.
  const asText = passingWith(foreground).filter((other) => isSameSlot(other.foreground, foreground));
  const move =
    nearestPassing(foreground, [pair, ...asText], colors) ?? nearestPassing(foreground, [pair], colors);
  if (!move) return undefined;
  const after = pairsOf(resolveScheme(applyFix(theme, { changes: [toChange(move)] }), scheme), scheme);
  const followers = after
    .filter((other) => !other.aa && isSameSlot(other.background, foreground))
    .flatMap((other) => nearestPassing(other.foreground, [other], colors) ?? []);
  return toneFix([move, ...followers].map(toChange));
}

/** Applies each fix that leaves the brand colors alone and makes fewer pairs fail. */
export function fixRoles(theme: Theme): Theme {
  let fixed = theme;
  for (const scheme of SCHEMES) {
    const failing = (of: Theme): RolePair[] =>
      pairsOf(resolveScheme(of, scheme), scheme).filter((pair) => !pair.aa);
    for (const { foreground, background } of failing(fixed)) {
      const before = failing(fixed);
      const pair = before.find(
        (other) => isSameSlot(other.foreground, foreground) && isSameSlot(other.background, background),
      );
      const fix = pair && !isBrand(fixed, scheme, pair.foreground) && roleFix(fixed, pair);
      const next = fix && applyFix(fixed, fix);
      if (next && failing(next).length < before.length) fixed = next;
    }
  }
  return fixed;
}
