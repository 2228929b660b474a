import { toHex } from '../../color/rgb.ts';
import { recordOf } from '../../objects.ts';
import { MAIN_COLORS } from '../../theme/flex/inputs.ts';
import { usesKeyColors } from '../../theme/flex/key-colors.ts';
import { flexScheme } from '../../theme/flex/scheme.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { isHighContrast, modeOf, on, ROLES, type Role, type SchemeId } from '../../theme/roles.ts';
import { settingsFor } from '../../theme/scheme/settings.ts';
import { isFlex } from '../../theme/theme.ts';
import { print } from '../dart/print.ts';
import { assign, call, declare, variable, type Named } from '../dart/syntax.ts';
import { color, colorScheme, roleColor } from '../dart/values.ts';
import { plainConfiguration } from './plain.ts';
import { seededConfiguration } from './seeded.ts';

/** The roles that `FlexThemeData` takes as given, and that no other role is computed from. */
const DIRECT_ROLES: Role[] = [...MAIN_COLORS.map(on), 'onSurface'];

/** With more exceptions than this, the scheme written out is no longer than the options and the exceptions. */
const MOST_EXCEPTIONS = 32;

export interface SchemeArguments {
  named: Named;
  /** A declaration that they refer to. */
  helper?: string;
  /** How many roles are written out because no option gives them. */
  explicitRoles: number;
}

/**
 * The color arguments of `FlexThemeData` for one scheme. The engine tells what Flex makes of the options, and
 * each role that would miss the resolved one is written out, so the result holds for a stored version too.
 */
export function schemeArguments(resolved: ResolvedTheme, scheme: SchemeId): SchemeArguments {
  const { theme, schemes, widgets, shape } = resolved;
  const [mode, material2, wanted] = [modeOf(scheme), shape.material === 2, schemes[scheme]];
  const isPlain = isFlex(theme) && !isHighContrast(scheme) && !usesKeyColors(settingsFor(theme.color, mode));
  const configuration = isPlain
    ? plainConfiguration(theme.color, mode, material2)
    : seededConfiguration(resolved, scheme);
  const computed = flexScheme(configuration.color, mode, material2);
  const missed = ROLES.filter(
    (role) => wanted.wide[role] ?? toHex(computed.roles[role]) !== wanted.roles[role],
  );
  const explicit = recordOf(missed, (role) => roleColor(wanted, role));

  const page = widgets[scheme].general.scaffold;
  const withPage = (named: Named, flexPage: string): Named => ({
    ...named,
    scaffoldBackground: page.wide || page.value !== flexPage ? color(page.wide ?? page.value) : undefined,
  });
  if (missed.every((role) => DIRECT_ROLES.includes(role)))
    return {
      named: withPage({ ...configuration.named, ...explicit }, toHex(computed.scaffold)),
      explicitRoles: missed.length,
    };

  const pageRole = material2 ? 'surface' : 'surfaceContainerLowest';
  const name = `_${scheme}Scheme`;
  const pageOfScheme = wanted.wide[pageRole] ?? wanted.roles[pageRole];
  if (missed.length > MOST_EXCEPTIONS) {
    const helper = print(declare('ColorScheme', name, colorScheme(schemes, scheme)));
    return { named: withPage({ colorScheme: name }, pageOfScheme), helper, explicitRoles: ROLES.length };
  }
  const helper = [
    `ColorScheme get ${name} {`,
    print(
      assign(
        'final flex',
        call(`FlexColorScheme.${mode}`, {
          ...configuration.named,
          useMaterial3: material2 ? 'false' : undefined,
        }),
      ),
      1,
    ),
    print(call('flex.toScheme.copyWith', explicit), 1, 'return '),
    '}',
  ].join('\n');
  return {
    named: withPage({ colorScheme: variable(name) }, pageOfScheme),
    helper,
    explicitRoles: missed.length,
  };
}
