import { identifiersFor, type Identifier } from '../../text/identifiers.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { SCHEMES } from '../../theme/roles.ts';
import { block, documented, IMPORTED_NAMES } from './file.ts';
import { shortened } from './members.ts';
import { print } from './print.ts';
import { call, switchCase, variable } from './syntax.ts';
import { string } from './values.ts';

export interface NamedTheme {
  theme: ResolvedTheme;
  id: Identifier;
}

/** Each theme's folder and enum value. */
export function nameThemes(themes: readonly ResolvedTheme[]): NamedTheme[] {
  const identify = identifiersFor('theme', undefined, [...IMPORTED_NAMES, 'label']);
  return themes.map((theme) => ({ theme, id: identify(shortened(theme.name)) }));
}

/** Gives `AppTheme.harbor.light` where a single theme has `AppTheme.light`. */
export function themeEnum(name: string, themes: NamedTheme[], classOf: (id: Identifier) => string): string {
  const values = themes.map(({ theme, id }, index) =>
    print(call(id.camel, {}, string(theme.name)), 1, '', index === themes.length - 1 ? ';' : ','),
  );
  const getters = SCHEMES.map((scheme) => {
    const cases = themes.map(({ id }) =>
      print(switchCase(id.camel, variable(`${classOf(id)}.${scheme}`)), 2, '', ','),
    );
    return [`  ThemeData get ${scheme} => switch (this) {`, ...cases, '  };'].join('\n');
  });
  return documented(
    'The themes of the app.',
    block(`enum ${name}`, [
      values.join('\n'),
      `  const ${name}(this.label);`,
      documented('The name to show to people.', '  final String label;', 1),
      ...getters,
    ]),
  );
}
