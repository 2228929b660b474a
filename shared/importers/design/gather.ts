import type { Mode } from '../../theme/roles.ts';
import type { ImportNote } from '../importer.ts';
import type { StatedColors, StatedCustom } from '../recover/index.ts';
import { classify, type Meaning } from './classify.ts';
import type { NamedColor, Qualifiers } from './named-color.ts';
import { apparentMode, schemeIdOf, settleSchemes, usableLevels, type StatedScheme } from './schemes.ts';
import { joinWords, labelIn } from './words.ts';

export interface Gathered {
  /** Empty where the source has no word for the theme. */
  label: string;
  stated: StatedColors;
  notes: ImportNote[];
  used: NamedColor[];
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

const qualifiersOf = ({ mode, contrast, entry }: Meaning): Qualifiers => ({
  mode: mode ?? entry.mode,
  contrast: contrast ?? entry.contrast,
});

const themeKeyOf = ({ entry, prefix }: Meaning): string => `${entry.theme ?? ''}\n${prefix}`;

/** `text.primary` and `text.secondary` are no scheme: Material's names come with their on-colors. */
const isScheme = (members: Meaning[]): boolean =>
  members.some(({ entry }) => entry.isRole) ||
  (members.some(({ role }) => role === 'primary') &&
    members.some(({ role = '' }) => /^(onprimary|onsurface|onsecondary|primarycontainer)$/.test(role)));

function schemesOf(members: Meaning[]): (StatedScheme & { members: Meaning[] })[] {
  const together = groupBy(members, ({ mode, contrast, entry }) =>
    [mode, contrast, entry.mode, entry.contrast, entry.source].join(),
  );
  return (
    [...together.values()]
      // A lone `primary-dark` is a shade of the primary color, not the dark scheme's.
      .filter((group) => !group[0].mode || group.some(({ role = '' }) => /^(on|surface)/.test(role)))
      .map((group) => ({
        ...qualifiersOf(group[0]),
        colors: Object.fromEntries(group.map(({ role = '', entry }) => [role, entry.color])),
        members: group,
      }))
      .sort((a, b) => Number(Boolean(a.mode)) - Number(Boolean(b.mode)))
  );
}

function customColors(members: Meaning[], modeOf: (entry: NamedColor) => Mode): StatedCustom[] {
  return [...groupBy(members, ({ custom }) => custom?.name ?? '')].map(([name, group]) => {
    const schemes: StatedCustom['schemes'] = {};
    const placed = group.map((member) => ({ ...member, ...qualifiersOf(member) }));
    for (const { custom, mode, contrast, entry } of usableLevels(placed))
      if (custom) (schemes[schemeIdOf(mode ?? modeOf(entry), contrast)] ??= {})[custom.role] = entry.color;
    return { name, schemes };
  });
}

/** The themes among colors that have Material's names, told apart by what comes before the role. */
export function gatherThemes(colors: NamedColor[]): Gathered[] {
  const meanings = classify(colors);
  const roles = meanings.filter(({ role }) => role);
  const themes = new Map([...groupBy(roles, themeKeyOf)].filter(([, members]) => isScheme(members)));
  const firstKeys = new Map([...themes].reverse().map(([key, [{ entry }]]) => [entry.theme ?? '', key]));
  // Material Theme Builder gives custom colors another prefix than the roles.
  const ownerOf = (member: Meaning): string =>
    themes.has(themeKeyOf(member))
      ? themeKeyOf(member)
      : (firstKeys.get(member.entry.theme ?? '') ?? themes.keys().next().value ?? '');
  const customs = groupBy(
    meanings.filter(({ custom }) => custom),
    ownerOf,
  );

  return [...themes].flatMap(([key, members]) => {
    const stated = schemesOf(members);
    if (stated.length === 0) return [];
    const unmoded = stated.filter(({ mode }) => !mode);
    const modes = new Map(
      unmoded.map(({ members, colors }) => [members[0]?.entry.source, apparentMode(colors)]),
    );
    const { schemes, notes } = settleSchemes(stated);
    if (stated.every(({ mode }) => !mode)) {
      const text = `The source does not name its mode, and was taken as ${[...new Set(modes.values())].join(' and ')} by its colors.`;
      notes.unshift({ kind: 'guessed', text });
    }
    const own = customs.get(key) ?? [];
    const [{ entry, prefix }] = members;
    return {
      label: joinWords(entry.theme, labelIn(prefix)),
      stated: { schemes, custom: customColors(own, ({ source }) => modes.get(source) ?? 'light') },
      notes,
      used: [...stated.flatMap((scheme) => scheme.members), ...own].map((member) => member.entry),
    };
  });
}
