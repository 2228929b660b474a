import type * as z from 'zod';
import { InputError } from '../errors.ts';
import { getIn, isOneOf, isRecord, type Path } from '../objects.ts';
import { quote } from '../text/words.ts';
import { idleFlexKeys } from './edit-color.ts';
import { PALETTES } from './roles.ts';
import { themeSchema } from './schema/index.ts';
import { FORMAT, isFlex, type Theme } from './theme.ts';
import { tokenFaults } from './tokens/link.ts';

const MOST_FAULTS_SHOWN = 5;

/** Wrong values in a theme document. */
export class ThemeError extends InputError {
  /** @param path the key of the first one */
  constructor(
    message: string,
    readonly path: Path,
  ) {
    super(message);
  }
}

export function printPath(path: readonly PropertyKey[]): string {
  const step = (key: PropertyKey): string =>
    typeof key === 'number'
      ? `[${key}]`
      : /^[\w$]+$/.test(String(key))
        ? `.${String(key)}`
        : `[${quote(String(key))}]`;
  return path.map(step).join('').replace(/^\./, '');
}

function describeFault(issue: z.core.$ZodIssue, input: unknown): string {
  const key = printPath(issue.path);
  if (!issue.message.startsWith('must be')) return `${key}: ${issue.message}`;
  const found = getIn(input, issue.path as Path);
  if (found === undefined) return `${key} is missing; it ${issue.message}.`;
  const shown =
    typeof found === 'string' ? quote(found) : typeof found === 'number' ? `${found}` : JSON.stringify(found);
  return `${key} ${issue.message}, not ${shown.length > 70 ? `${shown.slice(0, 70)}…` : shown}.`;
}

/** Settings that are valid and kept, but that nothing reads in this theme. */
function idleSettings(theme: Theme): string[] {
  if (isFlex(theme)) return [];
  const { color } = theme;
  const unsetKept = (color.keep ?? []).filter((kept) => !isOneOf(PALETTES, kept) || !color[kept]);
  return [
    ...idleFlexKeys(theme).map((path) => `${printPath(path)} has no effect unless color.method is "flex".`),
    ...unsetKept.map((kept) => `color.keep names ${kept}, but the theme has no such brand color to keep.`),
  ];
}

/** A draft is saved with a broken reference in it, so these are no reason to refuse a theme. */
const tokenNotes = (theme: Theme): string[] =>
  tokenFaults(theme).map(({ path, message }) => `${printPath(path)}: ${message}`);

/** Checks a theme document. A wrong value is refused; an unknown key is left out and reported in the notes. */
export function parseTheme(input: unknown): { theme: Theme; notes: string[] } {
  if (!isRecord(input)) throw new InputError('A theme is a JSON object with format, name and color.');
  if (typeof input.format === 'number' && input.format > FORMAT) {
    throw new InputError(
      `It is in format ${input.format}, from a newer Theme Studio; this one reads format ${FORMAT}. Update to open it.`,
    );
  }
  const { $schema, ...document } = structuredClone(input);
  const notes: string[] = [];
  for (;;) {
    const result = themeSchema.safeParse(document);
    if (result.success)
      return {
        theme: result.data,
        notes: [...notes, ...idleSettings(result.data), ...tokenNotes(result.data)],
      };
    const unknown = result.error.issues.filter((issue) => issue.code === 'unrecognized_keys');
    if (unknown.length === 0) {
      const faults = [...new Set(result.error.issues.map((issue) => describeFault(issue, document)))];
      const more = faults.length > MOST_FAULTS_SHOWN ? ` And ${faults.length - MOST_FAULTS_SHOWN} more.` : '';
      const first = (result.error.issues[0]?.path ?? []) as Path;
      throw new ThemeError(faults.slice(0, MOST_FAULTS_SHOWN).join(' ') + more, first);
    }
    for (const { path, keys } of unknown) {
      for (const key of keys) {
        Reflect.deleteProperty(getIn(document, path as Path) as object, key);
        notes.push(`Unknown key ${printPath([...path, key])} was left out.`);
      }
    }
  }
}
