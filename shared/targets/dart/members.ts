import { entriesOf } from '../../objects.ts';
import { identifiersFor, type Identifier } from '../../text/identifiers.ts';
import { nameKey } from '../../text/words.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import type { CustomRole, SchemeId } from '../../theme/roles.ts';
import type { TokenKind } from '../../theme/tokens/kinds.ts';
import type { TargetOptions } from '../target.ts';
import { IMPORTED_NAMES } from './file.ts';
import type { Code } from './syntax.ts';
import type { TokenOf, TokenWriter } from './token-values.ts';
import { roleColor } from './values.ts';

/** Values of one type that the user named, under identifiers that all themes of a project share. */
export interface Members {
  /** Every identifier, and how many of the themes have it. */
  counts: Map<string, number>;
  valuesIn: (theme: ResolvedTheme, scheme: SchemeId) => Record<string, Code>;
}

/** Longer names would not leave `dart format` a line to put them on. */
const MAX_NAME_LENGTH = 40;

/** Shortens a name to the words that fit. */
export function shortened(name: string): string {
  const words = identifiersFor('x')(name).snake;
  return words.length > MAX_NAME_LENGTH ? words.slice(0, MAX_NAME_LENGTH) : name;
}

/** The same name in two themes gets the same identifier, so that an app can switch between them. */
function sharedIdentifiers(identify: (name: string) => Identifier): (name: string) => Identifier {
  const known = new Map<string, Identifier>();
  return (name) => {
    const identifier = known.get(nameKey(name)) ?? identify(shortened(name));
    known.set(nameKey(name), identifier);
    return identifier;
  };
}

function membersOf(
  themes: readonly ResolvedTheme[],
  namesIn: (theme: ResolvedTheme) => string[],
  valuesIn: Members['valuesIn'],
): Members {
  const counts = new Map<string, number>();
  for (const name of themes.flatMap(namesIn)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return { counts, valuesIn };
}

const customFields = ({ camel, pascal }: Identifier): Record<CustomRole, string> => ({
  color: camel,
  onColor: `on${pascal}`,
  container: `${camel}Container`,
  onContainer: `on${pascal}Container`,
});

/** Four colors for each custom color, named as `ColorScheme` names those of `primary`. */
export function customColorMembers(
  themes: readonly ResolvedTheme[],
  reserved: readonly string[] = [],
): Members {
  const identify = sharedIdentifiers(
    identifiersFor('color', (id) => Object.values(customFields(id)), [...IMPORTED_NAMES, ...reserved]),
  );
  const fieldsOf = (name: string): [CustomRole, string][] => entriesOf(customFields(identify(name)));
  return membersOf(
    themes,
    (theme) => theme.schemes.light.custom.flatMap(({ name }) => fieldsOf(name).map(([, field]) => field)),
    (theme, scheme) =>
      Object.fromEntries(
        theme.schemes[scheme].custom.flatMap((custom) =>
          fieldsOf(custom.name).map(([role, field]) => [field, roleColor(custom, role)]),
        ),
      ),
  );
}

export function tokenMembers<K extends TokenKind>(
  themes: readonly ResolvedTheme[],
  kind: K,
  { noun, write }: Pick<TokenWriter<K>, 'noun' | 'write'>,
  options: TargetOptions,
  reserved: readonly string[] = [],
): Members {
  const identify = sharedIdentifiers(identifiersFor(noun, undefined, [...IMPORTED_NAMES, ...reserved]));
  const tokensOf = (theme: ResolvedTheme): TokenOf<K>[] => theme.tokens[kind];
  return membersOf(
    themes,
    (theme) => tokensOf(theme).map(({ name }) => identify(name).camel),
    (theme, scheme) =>
      Object.fromEntries(
        tokensOf(theme).map((token) => [identify(token.name).camel, write(token, { scheme, options })]),
      ),
  );
}

/** Tokens with a fault have no value to export. */
export const faultNotes = (themes: readonly ResolvedTheme[]): string[] =>
  themes.flatMap(({ name, tokens }) =>
    tokens.faults.map(({ message }) => `${name}: a token is left out. ${message}`),
  );
