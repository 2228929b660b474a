import { entriesOf, keysOf } from '../../objects.ts';
import { count, listOf, spaced } from '../../text/words.ts';
import { MODES, ROLES, SCHEMES } from '../../theme/roles.ts';
import type { ColorSettings } from '../../theme/schema/color.ts';
import type { ImportNote } from '../importer.ts';
import type { SchemeColors } from './stated.ts';

/** `a, b, c and 9 more`. */
export const someOf = (names: readonly string[], most = 6): string =>
  listOf(names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names);

export const derivedModeNote = (mode: string): ImportNote => ({
  kind: 'guessed',
  text: `The source has no ${mode} scheme, so it was derived from the brand colors.`,
});

/** Which roles the source states, and which it leaves to us. */
export function coverageNotes(schemes: SchemeColors): ImportNote[] {
  const sizeOf = (scheme: keyof SchemeColors): number => entriesOf(schemes[scheme]).length;
  const read = SCHEMES.filter(sizeOf).map((scheme) => count(sizeOf(scheme), `${spaced(scheme)} role`));
  const notes: ImportNote[] =
    read.length > 0 ? [{ kind: 'read', text: `${listOf(read)}, each exactly.` }] : [];
  for (const mode of MODES) {
    const missing = ROLES.filter((role) => !schemes[mode]?.[role]);
    if (missing.length === ROLES.length) notes.push(derivedModeNote(mode));
    else if (missing.length > 0)
      notes.push({
        kind: 'guessed',
        text: `Derived in ${mode}, where the source has none: ${someOf(missing)}.`,
      });
  }
  return notes;
}

/** What had to be kept beside the settings. */
export function resultNotes({ overrides, custom = [] }: ColorSettings): ImportNote[] {
  const texts = entriesOf(overrides).map(([scheme, roles]) => {
    const names = keysOf(roles);
    return `Kept as ${count(names.length, 'override')} in ${spaced(scheme)}: ${someOf(names)}.`;
  });
  if (custom.length > 0)
    texts.push(`${count(custom.length, 'custom color')}: ${someOf(custom.map(({ name }) => name))}.`);
  return texts.map((text) => ({ kind: 'read', text }));
}
