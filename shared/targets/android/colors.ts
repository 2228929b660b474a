import { entriesOf, recordOf } from '../../objects.ts';
import { spaced } from '../../text/words.ts';
import type { Mode, SchemeId } from '../../theme/roles.ts';
import { customWords, MATERIAL_ROLES, materialRoles } from '../platform/colors.ts';
import { paragraphs } from '../platform/header.ts';
import type { NamedTheme } from '../platform/names.ts';
import { androidColor, resource } from './xml.ts';

export const HIGH_CONTRAST = '_high_contrast';

export const snake = (camelCase: string): string => spaced(camelCase).replaceAll(' ', '_');

const ROLE_NAMES = recordOf(MATERIAL_ROLES, snake);

// The theme's part has no underscore, so that no two themes' names can meet.
export const roleResource = ({ id }: NamedTheme, role: string): string => `${id.camel}_${ROLE_NAMES[role]}`;

export const textColorResource = ({ id, names }: NamedTheme, token: string): string =>
  `${id.camel}_${names.token('textStyles', token).snake}_textColor`;

export function colorResources(named: NamedTheme, mode: Mode): string[] {
  const { theme, id, names } = named;
  const color = (name: string, hex: string): string => resource('color', name, androidColor(hex));
  const ofScheme = (scheme: SchemeId, suffix: string): string[] => [
    ...materialRoles(theme.schemes[scheme]).map(({ name, hex }) =>
      color(roleResource(named, name) + suffix, hex),
    ),
    ...theme.schemes[scheme].custom.flatMap(({ name, roles }) =>
      entriesOf(roles).map(([role, hex]) =>
        color(`${id.camel}_${customWords(names.custom(name).snake, role, '_')}${suffix}`, hex),
      ),
    ),
  ];
  return paragraphs([
    ofScheme(mode, ''),
    ofScheme(`${mode}HighContrast`, HIGH_CONTRAST),
    theme.tokens.textStyles.flatMap((token) =>
      token.color ? color(textColorResource(named, token.name), token.color.schemes[mode]) : [],
    ),
  ]);
}
