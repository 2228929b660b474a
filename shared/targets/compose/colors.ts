import { entriesOf, keysOf } from '../../objects.ts';
import { CUSTOM_ROLES, modeOf, SCHEMES, type SchemeId } from '../../theme/roles.ts';
import { materialRoles } from '../platform/colors.ts';
import { paragraphs } from '../platform/header.ts';
import type { NamedTheme } from '../platform/names.ts';
import { body, call, color, nested } from './kotlin.ts';

function schemeOf({ theme }: NamedTheme, scheme: SchemeId): string[] {
  // Compose's ColorScheme has no shadow.
  const roles = materialRoles(theme.schemes[scheme]).filter(({ name }) => name !== 'shadow');
  return call(
    `val ${scheme} = ${modeOf(scheme)}ColorScheme`,
    roles.map(({ name, hex, wide }) => `${name} = ${color(hex, wide)}`),
  );
}

function customColorsOf({ theme, names }: NamedTheme, scheme: SchemeId): string[] {
  const families = theme.schemes[scheme].custom.map(({ name, roles, wide }) =>
    call(
      `${names.custom(name).camel} = CustomColor`,
      entriesOf(roles).map(([role, hex]) => `${role} = ${color(hex, wide[role])}`),
    ),
  );
  return families.length > 0 ? call(`val ${scheme}Custom = CustomColors`, families) : [];
}

export const colorsCode = (named: NamedTheme): string[] =>
  body(
    `object ${named.id.pascal}Colors`,
    paragraphs([
      ...SCHEMES.map((scheme) => schemeOf(named, scheme)),
      ...SCHEMES.map((scheme) => customColorsOf(named, scheme)),
    ]),
  );

/** One class for all of a project's themes, so that a screen need not know which one it is in. */
export function customColorsCode(themes: NamedTheme[]): string[] {
  const fields = new Set(
    themes.flatMap(({ theme, names }) =>
      theme.schemes.light.custom.map(({ name }) => names.custom(name).camel),
    ),
  );
  if (fields.size === 0) return [];
  return paragraphs([
    [
      '@Immutable',
      ...call(
        'data class CustomColor',
        keysOf(CUSTOM_ROLES).map((role) => `val ${role}: Color = Color.Unspecified`),
      ),
    ],
    [
      '@Immutable',
      ...call(
        'data class CustomColors',
        [...fields].map((field) => `val ${field}: CustomColor = CustomColor()`),
      ),
    ],
    ['val LocalCustomColors = staticCompositionLocalOf { CustomColors() }'],
    [
      'val MaterialTheme.customColors: CustomColors',
      ...nested(['@Composable', '@ReadOnlyComposable', 'get() = LocalCustomColors.current']),
    ],
  ]);
}
