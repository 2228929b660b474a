import { isOpaque, opaque, srgbOf, type Color } from '../../color/color.ts';
import { InputError } from '../../errors.ts';
import { entriesOf, isOneOf } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import { VARIANTS } from '../../theme/color-options.ts';
import { MAIN_COLORS } from '../../theme/flex/inputs.ts';
import {
  FAMILIES,
  isHighContrast,
  PALETTES,
  paletteNameOf,
  type Mode,
  type PaletteName,
  type Role,
} from '../../theme/roles.ts';
import type { ColorSettings, ModeSettings } from '../../theme/schema/color.ts';
import { keptRole } from '../../theme/scheme/keep.ts';
import { looksGray } from '../../theme/scheme/material.ts';
import { findSeed, misfit } from './seed-search.ts';
import { cheapest, differences, listStated, themeOf, type StatedColors, type StatedRole } from './stated.ts';

/** A seed that the source names is worth this many overrides more than one that we find. */
const TRUST_IN_NAMED_SEED = 2.5;

/** With fewer roles than this, a match with an unusual setting would be chance. */
const ENOUGH_ROLES = 16;

const COLOR_MATCH: ModeSettings = { variant: 'content' };

/** The settings to try when the default does not fit. */
const SETTINGS: ModeSettings[] = [
  COLOR_MATCH,
  ...VARIANTS.filter((variant) => variant !== 'tonalSpot' && variant !== 'content').map((variant) => ({
    variant,
  })),
  ...[0.5, 1, -1].flatMap((contrast) => [{ contrast }, { ...COLOR_MATCH, contrast }]),
];

interface Evidence {
  /** The light and dark roles, or the high-contrast ones if there are no others. */
  main: StatedRole[];
  rest: StatedRole[];
  seeds: NonNullable<StatedColors['seeds']>;
}

const misses = (color: ColorSettings, stated: StatedRole[]): number =>
  differences(themeOf(color), stated).length;

const ofPalette = (stated: StatedRole[], name: PaletteName): StatedRole[] =>
  stated.filter(({ role }) => paletteNameOf(role) === name);

function searchSeed(name: PaletteName, { main, rest }: Evidence, settings: ModeSettings): Color | undefined {
  if (name === 'primary') {
    const others = main.filter(({ role }) => paletteNameOf(role) !== name);
    return findSeed(ofPalette(main, name), [...others, ...rest], settings);
  }
  // A further brand color's family is the primary family of that color's own scheme.
  const asOwnScheme = (stated: StatedRole[]): StatedRole[] =>
    ofPalette(stated, name).map((entry) => {
      const role = entry.role.replace(name, 'primary').replace(capitalize(name), 'Primary') as Role;
      return isOneOf(FAMILIES, name) ? { ...entry, role } : entry;
    });
  return findSeed(asOwnScheme(main), asOwnScheme(rest), settings);
}

/** The ways to show a stated color as a brand color that is kept. */
function* keeping(base: ColorSettings, name: PaletteName, stated: StatedRole[]): Generator<ColorSettings> {
  const shown = (mode: Mode): Color | undefined =>
    stated.find(({ scheme, role, color }) => scheme === mode && role === keptRole(name) && isOpaque(color))
      ?.color;
  if (name === 'neutralVariant') return;
  const [light, dark] = [shown('light'), shown('dark')];
  const inLight = light ? { ...base, [name]: light, keep: [...(base.keep ?? []), name] } : base;
  if (light) yield inLight;
  if (!dark) return;
  const keep = [...(base.dark?.keep ?? []), name];
  // A dark surface would make a poor seed for the light ones, but an accent serves both modes.
  const isShared = light ? light === dark : name !== 'neutral';
  yield isShared
    ? { ...inLight, [name]: dark, dark: { ...base.dark, keep } }
    : { ...inLight, dark: { ...base.dark, [name]: dark, keep } };
}

function fitPalette(base: ColorSettings, name: PaletteName, evidence: Evidence): ColorSettings {
  const own = ofPalette(evidence.main, name);
  const seed = evidence.seeds[name];
  const named = seed && { ...base, [name]: opaque(seed) };
  function* options(): Generator<ColorSettings> {
    if (named) yield named;
    if (name !== 'primary') yield base;
    const found = searchSeed(name, evidence, base);
    if (found) yield { ...base, [name]: found };
    yield* keeping(base, name, own);
  }
  const costOf = (option: ColorSettings): number => {
    const missed = misses(option, own);
    if (option === named) return missed - TRUST_IN_NAMED_SEED;
    // The primary color also gives every other palette, which settles a tie.
    return missed + (name === 'primary' ? misses(option, evidence.main) / 100 : 0);
  };
  return cheapest(options(), costOf) ?? base;
}

/** The brand colors after the primary one. */
function fitOthers(start: ColorSettings, evidence: Evidence): ColorSettings {
  const fitted = PALETTES.slice(1).reduce((color, name) => fitPalette(color, name, evidence), start);
  const kept = [
    ...(fitted.keep ?? []).map((name) => fitted[name]),
    ...(fitted.dark?.keep ?? []).map((name) => fitted.dark?.[name] ?? fitted[name]),
  ];
  if (!kept.some((color) => color && looksGray(srgbOf(color)))) return fitted;
  // A white page should not tint the roles that the source leaves open.
  const gray = { ...fitted, keepGray: true };
  return misses(gray, evidence.main) <= misses(fitted, evidence.main) ? gray : fitted;
}

/** FlexColorScheme without key colors shows its inputs as they are. */
function fitFlex(primary: Color, stated: StatedRole[]): ColorSettings {
  const inputs = (mode: Mode): Partial<ColorSettings> =>
    Object.fromEntries(
      stated
        .filter(({ scheme, role, color }) => scheme === mode && isOneOf(MAIN_COLORS, role) && isOpaque(color))
        .map(({ role, color }) => [role, color]),
    );
  const dark = inputs('dark');
  return { method: 'flex', primary, ...inputs('light'), ...(dark.primary && { dark }) };
}

function anyBrandColor({ main, seeds }: Evidence): Color {
  const byRole = (wanted: string): Color | undefined => main.find(({ role }) => role === wanted)?.color;
  const color =
    seeds.primary ?? FAMILIES.map(byRole).find(Boolean) ?? main[0]?.color ?? entriesOf(seeds)[0]?.[1];
  if (!color) throw new InputError('It states no color of a theme.');
  return opaque(color);
}

/** The settings that leave the fewest of the stated roles to overrides. */
export function fitSettings({ schemes, seeds = {} }: StatedColors): ColorSettings {
  const all = listStated(schemes);
  const standard = all.filter(({ scheme }) => !isHighContrast(scheme));
  const main = standard.length > 0 ? standard : all;
  const evidence = { main, rest: all.filter((entry) => !main.includes(entry)), seeds };
  const primary = anyBrandColor(evidence);

  const usual = fitOthers(fitPalette({ primary }, 'primary', evidence), evidence);
  const usualMisses = misses(usual, main);
  const primaries = ofPalette(main, 'primary');
  function* options(): Generator<ColorSettings> {
    yield usual;
    if (main.length < ENOUGH_ROLES) return;
    const others = main.filter((entry) => !primaries.includes(entry));
    const usualMisfit = misfit(primaries, others, {});
    const likeliest = SETTINGS.map((settings) => ({ settings, rank: misfit(primaries, others, settings) }))
      .filter(({ rank }) => rank < usualMisfit)
      .sort((a, b) => a.rank - b.rank)
      .slice(0, 2)
      .map(({ settings }) => settings);
    // A named seed may lie far from every role when color match is on, which the ranking cannot see.
    for (const settings of new Set([...(seeds.primary ? [COLOR_MATCH] : []), ...likeliest])) {
      const start = fitPalette({ primary, ...settings }, 'primary', evidence);
      if (misses(start, primaries) >= primaries.length / 2) continue;
      const fitted = fitOthers(start, evidence);
      if (misses(fitted, main) < main.length / 3) yield fitted;
    }
    const flex = fitFlex(primary, main);
    if (main.length > 2 * ENOUGH_ROLES && misses(flex, main) < usualMisses / 2) yield flex;
  }
  // Four is what the older Material Theme Builder leaves, and no other setting does better there.
  if (usualMisses <= 4 && !usual.keep) return usual;
  return cheapest(options(), (option) => misses(option, main)) ?? usual;
}
