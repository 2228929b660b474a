import { srgbOf } from '../../color/color.ts';
import { hctOf, toneOf } from '../../color/hct.ts';
import { fromBytes, fromHex, toBytes, toHex, type Hex, type Rgb } from '../../color/rgb.ts';
import { clamp } from '../../objects.ts';
import type { Variant } from '../../theme/color-options.ts';
import { isHighContrast, modeOf, paletteNameOf, type SchemeId } from '../../theme/roles.ts';
import type { ModeSettings } from '../../theme/schema/color.ts';
import { schemeOfSeed } from '../../theme/scheme/material.ts';
import { followsSeed, type Seeded } from '../../theme/scheme/variant.ts';
import { cheapest, type StatedRole } from './stated.ts';

// Finds a seed whose `ColorScheme.fromSeed` has given roles. Many seeds give the same scheme, and any will do.

/** A role that is this many byte steps off came from elsewhere, and says nothing about the seed. */
const FAR = 16;

/** How far these variants turn the seed's hue for the primary palette. */
const PRIMARY_TURNS: Partial<Record<Variant, number>> = { expressive: 240, fruitSalad: -50 };

function distance(a: Rgb, b: Hex): number {
  const other = toBytes(fromHex(b));
  return toBytes(a).reduce((sum, byte, index) => sum + Math.abs(byte - (other[index] ?? 0)), 0);
}

function distances(seed: Hex, targets: StatedRole[], settings: ModeSettings): number[] {
  const schemes: Partial<Record<SchemeId, Seeded>> = {};
  return targets.map(({ scheme, role, color }) => {
    const seeded = (schemes[scheme] ??= schemeOfSeed(
      seed,
      modeOf(scheme),
      isHighContrast(scheme) ? { ...settings, contrast: 1 } : settings,
    ));
    return Math.min(FAR, distance(seeded.paintOf(role), srgbOf(color)));
  });
}

function neighbors(center: Hex, reach: number): Hex[] {
  const steps = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  const [reds = [], greens = [], blues = []] = toBytes(fromHex(center)).map((byte) =>
    steps.map((step) => clamp(byte, reach, 255 - reach) + step),
  );
  return reds.flatMap((r) => greens.flatMap((g) => blues.map((b) => toHex(fromBytes(r, g, b)))));
}

/** Only hue counts in most variants. The error falls toward the true hue from both sides, so it can be narrowed. */
function narrowHue(start: Hex, errorOf: (seed: Hex) => number): Hex {
  const { hue } = hctOf(start);
  let seeds = neighbors(start, 8)
    .map((seed) => ({ seed, turn: ((hctOf(seed).hue - hue + 540) % 360) - 180 }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ seed }) => seed);
  for (;;) {
    const stride = Math.ceil(seeds.length / 8);
    const errors = seeds.filter((_, index) => index % stride === 0).map(errorOf);
    const lowest = Math.min(...errors);
    const [first, last] = [errors.indexOf(lowest), errors.lastIndexOf(lowest)];
    const rest = seeds.slice(Math.max(0, (first - 1) * stride + 1), (last + 1) * stride);
    if (lowest === 0 || stride === 1 || rest.length === seeds.length) return seeds[first * stride] ?? start;
    seeds = rest;
  }
}

/** Hue, chroma and tone all count where the scheme follows its seed. */
function descend(start: Hex, errorOf: (seed: Hex) => number): Hex {
  const { hue, chroma, tone } = hctOf(start);
  // Material moves a container out of the middle tones, so the seed may lie a few tones away.
  const shifted = Array.from({ length: 25 }, (_, index) => toneOf({ hue, chroma }, tone + index - 12));
  let best = cheapest([start, ...shifted], errorOf) ?? start;
  for (let step = 0; step < 6; step++) {
    const next = cheapest([best, ...neighbors(best, 1)], errorOf) ?? best;
    if (next === best) break;
    best = next;
  }
  return best;
}

function startingSeeds(targets: StatedRole[], { variant = 'tonalSpot' }: ModeSettings): Hex[] {
  const colors = (roles: string[]): Hex[] =>
    targets.filter(({ role }) => roles.includes(role)).map(({ color }) => srgbOf(color).slice(0, 7));
  const mains = colors(followsSeed(variant) ? ['primaryContainer', 'primary'] : ['primary']);
  const turn = PRIMARY_TURNS[variant];
  if (mains.length > 0)
    return mains.map((main) => (turn ? toneOf({ hue: hctOf(main).hue - turn, chroma: 36 }, 50) : main));
  // Neutrals are too faint to tell their hue, so the whole circle is tried.
  const chromas = followsSeed(variant) ? [0, 8, 24, 48] : [30];
  return chromas.flatMap((chroma) =>
    Array.from({ length: 36 }, (_, index) => toneOf({ hue: index * 10, chroma }, 55)),
  );
}

const totalDistance = (seed: Hex, roles: StatedRole[], settings: ModeSettings): number =>
  distances(seed, roles, settings).reduce((total, each) => total + each, 0);

/** The earliest that is close enough to go on from, since the light primary makes the most natural brand color. */
function firstGuess(targets: StatedRole[], settings: ModeSettings): Hex | undefined {
  const slack = targets.some(({ role }) => role === 'primary') ? 3 * targets.length : 0;
  return cheapest(startingSeeds(targets, settings), (seed) => totalDistance(seed, targets, settings) - slack);
}

/** A quick measure of how unlikely it is that the roles were made with these settings; 0 is a match. */
export function misfit(primaries: StatedRole[], others: StatedRole[], settings: ModeSettings): number {
  const seed = firstGuess(primaries, settings);
  if (!seed) return Infinity;
  return totalDistance(seed, primaries, settings) + totalDistance(seed, others, settings) / 4;
}

/**
 * The seed that comes closest, or nothing if the roles plainly did not grow from one.
 * @param targets roles of one palette, which decide
 * @param others roles that choose among the seeds that do equally well on those
 */
export function findSeed(
  targets: StatedRole[],
  others: StatedRole[],
  settings: ModeSettings,
): Hex | undefined {
  const start = targets.length >= 3 && firstGuess(targets, settings);
  if (!start) return undefined;

  const near = (roles: StatedRole[]): StatedRole[] => {
    const found = distances(start, roles, settings);
    return roles.filter((_, index) => found[index] !== FAR);
  };
  const [deciding, choosing] = [near(targets), near(others)];
  if (deciding.length <= targets.length / 2) return undefined;

  const isAccent = ({ role }: StatedRole): boolean => !paletteNameOf(role).startsWith('neutral');
  const weighed: [StatedRole[], number][] = [
    [deciding, 1],
    [choosing.filter((role) => !isHighContrast(role.scheme) && isAccent(role)), 1e-2],
    [choosing.filter((role) => !isHighContrast(role.scheme) && !isAccent(role)), 1e-4],
    [choosing.filter((role) => isHighContrast(role.scheme)), 1e-7],
  ];
  const errors = new Map<Hex, number>();
  const errorOf = (seed: Hex): number => {
    const error =
      errors.get(seed) ??
      weighed.reduce((total, [roles, weight]) => total + weight * totalDistance(seed, roles, settings), 0);
    errors.set(seed, error);
    return error;
  };
  if (errorOf(start) === 0) return start;
  return (followsSeed(settings.variant ?? 'tonalSpot') ? descend : narrowHue)(start, errorOf);
}
