import { isOpaque, srgbOf, type Color } from '../../color/color.ts';
import { InputError } from '../../errors.ts';
import { isOneOf } from '../../objects.ts';
import { capitalize, count, listOf, quote, spaced } from '../../text/words.ts';
import { MODES, PALETTES, type Mode, type PaletteName } from '../../theme/roles.ts';
import type { ColorSettings, CustomColor } from '../../theme/schema/color.ts';
import { looksGray } from '../../theme/scheme/material.ts';
import type { ImportNote, ReadTheme } from '../importer.ts';
import { derivedModeNote, someOf } from '../recover/notes.ts';
import { themeOf } from '../recover/stated.ts';
import { groupBy } from './gather.ts';
import type { NamedColor } from './named-color.ts';
import { bestNamed, boldest, proposeByName, type Candidate } from './propose.ts';
import { isDarkSurface } from './schemes.ts';
import { takeQualifiers, wordsIn } from './words.ts';

const STATUS_COLORS = { success: ['success', 'positive'], warning: ['warning', 'caution'], info: ['info'] };

/** One candidate for each name, and for each pair of names like `light.bg` and `dark.bg`. */
function candidatesIn(colors: NamedColor[]): Candidate[] {
  const usable = colors
    .filter(({ color, contrast }) => !contrast && isOpaque(color))
    .map((entry) => ({ entry, named: takeQualifiers(wordsIn(entry.name)) }));
  const lights = new Set(usable.filter(({ named }) => named.mode === 'light').map(({ named }) => named.rest));
  const darks = new Set(usable.filter(({ named }) => named.mode === 'dark').map(({ named }) => named.rest));
  const plain = new Set(usable.filter(({ named }) => !named.mode).map(({ named }) => named.rest));
  const placed = usable.map(({ entry, named: { rest, mode } }) =>
    // Beside a plain `primary`, `primary-light` and `primary-dark` are shades of it.
    mode && rest && lights.has(rest) && darks.has(rest) && !plain.has(rest)
      ? { ...entry, mode, name: rest.replaceAll(' ', '.') }
      : entry,
  );
  return [...groupBy(placed, ({ name }) => name)].map(([name, group]) => {
    const dark = group.findLast(({ mode }) => mode === 'dark')?.color;
    const color = (group.findLast(({ mode }) => mode !== 'dark') ?? group[0]).color;
    return { name, color, ...(dark && { dark }) };
  });
}

function lookUp(chosen: Record<string, string>, candidates: Candidate[]): [PaletteName, Candidate][] {
  if (!chosen.primary) throw new InputError('The mapping must name a color for primary.');
  return Object.entries(chosen).flatMap(([brand, name]): [PaletteName, Candidate][] => {
    if (!name) return [];
    if (!isOneOf(PALETTES, brand))
      throw new InputError(`The mapping names ${quote(brand)}; the brand colors are ${listOf(PALETTES)}.`);
    const candidate = candidates.find((each) => each.name === name);
    if (!candidate) throw new InputError(`The mapping names ${quote(name)}, which is no opaque color here.`);
    return [[brand, candidate]];
  });
}

function brandSettings(picks: [PaletteName, Candidate][], isDarkOnly: boolean): ColorSettings {
  const kept: Record<Mode, Partial<Record<PaletteName, Color>>> = { light: {}, dark: {} };
  const seeds: Partial<Record<PaletteName, Color>> = {};
  for (const [brand, { color, dark }] of picks) {
    const shown = isDarkOnly ? { dark: dark ?? color } : { light: color, dark };
    seeds[brand] = color;
    for (const mode of MODES) {
      const value = shown[mode];
      // A white that the modes merely share is not the dark mode's page.
      const isShared = brand === 'neutral' && mode === 'dark' && value === color && !isDarkSurface(color);
      if (value && !isShared) kept[mode][brand] = value;
    }
  }
  const [keep, darkKeep] = MODES.map((mode) => PALETTES.filter((brand) => kept[mode][brand]));
  const differing = PALETTES.filter((brand) => kept.dark[brand] && kept.dark[brand] !== seeds[brand]);
  const hasGray = picks.some(([, { color, dark = color }]) => [color, dark].map(srgbOf).some(looksGray));
  return {
    ...(seeds as ColorSettings),
    ...(keep?.length && { keep }),
    ...(hasGray && { keepGray: true }),
    ...(darkKeep?.length && {
      dark: { ...Object.fromEntries(differing.map((brand) => [brand, kept.dark[brand]])), keep: darkKeep },
    }),
  };
}

const describe = (what: string, { name, color, dark }: Candidate): string =>
  `${capitalize(spaced(what))} is ${quote(name)}: ${color}${dark ? `, and ${dark} in dark` : ''}.`;

/**
 * A theme from colors whose names are not Material's, with the mapping for the user to confirm.
 * @param varying the names whose color differs among the source's themes, and so makes each one's brand
 * @param needsNamedPrimary nobody vouches that these colors are a theme, so their names must
 */
export function mappedTheme(
  name: string,
  colors: NamedColor[],
  answer: Record<string, string> | undefined,
  varying: ReadonlySet<string>,
  needsNamedPrimary: boolean,
): ReadTheme[] {
  const candidates = candidatesIn(colors);
  const proposed = proposeByName(candidates);
  const guess = boldest(candidates.filter((each) => varying.has(each.name))) ?? boldest(candidates);
  const primary = proposed.primary ?? (needsNamedPrimary ? undefined : guess?.name);
  if (!primary) return [];
  const chosen = answer ?? { primary, ...proposed };
  const picks = lookUp(chosen, candidates);
  const page = picks.find(([brand]) => brand === 'neutral')?.[1];
  const isDarkOnly =
    colors.every(({ mode }) => mode === 'dark') || Boolean(page && isDarkSurface(page.color));

  const statuses = Object.entries(STATUS_COLORS).flatMap(([status, keywords]) => {
    const found = bestNamed(candidates, keywords);
    return found ? [[status, found] as const] : [];
  });
  const custom = statuses.map(([status, { color, dark = isDarkOnly ? color : undefined }]): CustomColor => ({
    name: capitalize(status),
    color,
    ...(dark && { dark }),
    keep: true,
  }));
  const settings = brandSettings(picks, isDarkOnly);

  const used = new Set([...picks, ...statuses].map(([, candidate]) => candidate));
  const unused = candidates.filter((candidate) => !used.has(candidate)).map((candidate) => candidate.name);
  const notes = [
    ...picks.map((pick): ImportNote => ({ kind: answer ? 'read' : 'guessed', text: describe(...pick) })),
    ...statuses.map((status): ImportNote => ({ kind: 'guessed', text: describe(...status) })),
  ];
  if (isDarkOnly || !settings.dark) notes.push(derivedModeNote(isDarkOnly ? 'light' : 'dark'));
  if (unused.length > 0)
    notes.push({ kind: 'skipped', text: `${count(unused.length, 'other color')}: ${someOf(unused)}.` });
  return [
    {
      theme: themeOf({ ...settings, ...(custom.length > 0 && { custom }) }, name),
      notes,
      mapping: { colors: candidates.map(({ name, color }) => ({ name, color })), chosen },
    },
  ];
}
