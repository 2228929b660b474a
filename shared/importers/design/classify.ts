import { entriesOf, own } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import type { CustomRole } from '../../theme/roles.ts';
import { looseKey, RETIRED_ROLES, roleNamed } from '../names.ts';
import type { NamedColor, Qualifiers } from './named-color.ts';
import { joinWords, splitEnding, takeQualifiers, wordsIn } from './words.ts';

/** What a name says about its color. The qualifiers are the name's own. */
export interface Meaning extends Qualifiers {
  entry: NamedColor;
  /** The words before the role, which tell the themes of one file apart. */
  prefix: string;
  /** A role or a retired one, as `looseKey` spells it. */
  role?: string;
  custom?: { name: string; role: CustomRole };
}

type Parts = Pick<Meaning, 'role' | 'custom'> & { before: string; ending: string };

const LONGEST_ROLE = 4;

const isRoleKey = (key: string): boolean => Boolean(roleNamed(key) ?? own(RETIRED_ROLES, key));

/** The longest role that a name ends in. */
export function roleParts(name: string): Parts | undefined {
  const { body, ending } = splitEnding(wordsIn(name));
  const words = body.split(' ');
  for (let start = Math.max(0, words.length - LONGEST_ROLE); start < words.length; start++) {
    const role = looseKey(words.slice(start).join(''));
    if (isRoleKey(role)) return { role, before: words.slice(0, start).join(' '), ending };
  }
  return undefined;
}

/** Finds the names that come in fours: `x`, `on x`, `x container` and `on x container`. */
function customParts(names: Set<string>): Map<string, Parts> {
  const found = new Map<string, Parts>();
  for (const words of names) {
    const { body, ending } = splitEnding(words);
    if (!body.endsWith(' container')) continue;
    for (const { index } of body.matchAll(/(?<=^| )on /g)) {
      const before = body.slice(0, index).trim();
      const name = body.slice(index + 'on '.length, -' container'.length);
      const four = { color: name, onColor: `on ${name}`, container: `${name} container` };
      const members = entriesOf({ ...four, onContainer: `on ${four.container}` }).map(
        ([role, middle]) => [role, joinWords(before, middle, ending)] as const,
      );
      if (!name || isRoleKey(looseKey(name)) || !members.every(([, member]) => names.has(member))) continue;
      for (const [role, member] of members)
        found.set(member, { before, ending, custom: { name: capitalize(name), role } });
      break;
    }
  }
  return found;
}

/** Where `dark_forest_primary` has one color by day and another by night, "dark" is part of the theme's name. */
function literalPrefixes(parsed: { entry: NamedColor; parts: Parts }[]): Set<string> {
  const firsts = new Map<string, NamedColor>();
  const literal = new Set<string>();
  for (const { entry, parts } of parsed) {
    const first = firsts.get(entry.name);
    if (!first) firsts.set(entry.name, entry);
    else if (first.mode !== entry.mode && first.color !== entry.color) literal.add(parts.before);
  }
  return literal;
}

/** The colors whose names are Material's roles, or those of a custom color. */
export function classify(colors: NamedColor[]): Meaning[] {
  const customs = customParts(new Set(colors.map(({ name }) => wordsIn(name))));
  const parsed = colors.flatMap((entry) => {
    const parts = entry.custom
      ? { custom: entry.custom, before: '', ending: '' }
      : (customs.get(wordsIn(entry.name)) ?? roleParts(entry.name));
    return parts ? [{ entry, parts }] : [];
  });
  const literal = literalPrefixes(parsed);
  return parsed.map(({ entry, parts: { before, ending, ...what } }) => {
    const { rest, ...inEnding } = takeQualifiers(ending);
    const isLiteral = literal.has(before) || inEnding.mode;
    const { rest: prefix, ...inPrefix } = isLiteral ? { rest: before } : takeQualifiers(before);
    return { entry, prefix, ...what, ...inPrefix, ...inEnding };
  });
}
