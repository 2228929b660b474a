import { entriesOf, recordOf } from '../../objects.ts';
import { kebab } from '../../text/words.ts';
import { modeOf, type CustomRole, type SchemeId } from '../../theme/roles.ts';
import type { TokenKind } from '../../theme/tokens/kinds.ts';
import { familyKeyOf, TEXT_STYLES } from '../../theme/type/styles.ts';
import { MATERIAL_ROLES, materialRoles, type NamedRole } from '../platform/colors.ts';
import { TOKEN_NOUNS, type NamedTheme, type Names } from '../platform/names.ts';
import { buttonRadius, cornerScale, lengthOf } from '../platform/shapes.ts';
import * as css from './values.ts';

const EXTENDED_ROLES: Record<CustomRole, string> = {
  color: 'color',
  onColor: 'on-color',
  container: 'color-container',
  onContainer: 'on-color-container',
};

export const ROLE_PROPERTIES = recordOf(MATERIAL_ROLES, (role) => `--md-sys-color-${kebab(role)}`);

export const customProperty = (names: Names, name: string, role: CustomRole): string =>
  `--md-extended-color-${names.custom(name).kebab}-${EXTENDED_ROLES[role]}`;

export const tokenProperty = (names: Names, kind: TokenKind, name: string): string =>
  `--app-${TOKEN_NOUNS[kind]}-${names.token(kind, name).kebab}`;

export const declare = (property: string, value: string | number): string => `${property}: ${value};`;

/** What changes with the scheme. `wide` replaces some of it where Display P3 is understood. */
export function schemeProperties(
  { theme, names }: NamedTheme,
  id: SchemeId,
): { all: string[]; wide: string[] } {
  const scheme = theme.schemes[id];
  const colors: NamedRole[] = [
    ...materialRoles(scheme).map((role) => ({ ...role, name: ROLE_PROPERTIES[role.name] ?? '' })),
    ...scheme.custom.flatMap(({ name, roles, wide }) =>
      entriesOf(roles).map(([role, hex]) => ({
        name: customProperty(names, name, role),
        hex,
        wide: wide[role],
      })),
    ),
  ];
  const { textStyles, borders, shadows, gradients } = theme.tokens;
  return {
    all: [
      declare('color-scheme', modeOf(id)),
      ...colors.map(({ name, hex }) => declare(name, css.cssColor(hex))),
      ...textStyles.flatMap(({ name, color }) =>
        color ? declare(`${tokenProperty(names, 'textStyles', name)}-color`, css.tokenColor(color, id)) : [],
      ),
      ...borders.map((token) => declare(tokenProperty(names, 'borders', token.name), css.border(token, id))),
      ...shadows.map((token) => declare(tokenProperty(names, 'shadows', token.name), css.shadow(token, id))),
      ...gradients.map((token) =>
        declare(tokenProperty(names, 'gradients', token.name), css.gradient(token, id)),
      ),
    ],
    wide: colors.flatMap(({ name, wide }) => (wide ? declare(name, wide) : [])),
  };
}

function typeProperties({ theme: { type } }: NamedTheme): string[] {
  return [
    declare('--md-ref-typeface-brand', css.fontStack(type.displayFamily)),
    declare('--md-ref-typeface-plain', css.fontStack(type.bodyFamily)),
    ...TEXT_STYLES.flatMap((name) => {
      const [style, prefix] = [type.styles[name], `--md-sys-typescale-${kebab(name)}`];
      const typeface = familyKeyOf(name) === 'displayFamily' ? 'brand' : 'plain';
      return [
        declare(`${prefix}-font`, `var(--md-ref-typeface-${typeface})`),
        declare(`${prefix}-size`, css.rem(style.size)),
        // Material's components compute with a line height, so it has to be a length.
        declare(
          `${prefix}-line-height`,
          style.lineHeight ? css.rem(Math.round(style.size * style.lineHeight)) : 'normal',
        ),
        declare(`${prefix}-weight`, style.weight),
        declare(`${prefix}-tracking`, css.rem(style.letterSpacing)),
      ];
    }),
  ];
}

function tokenProperties({ theme: { tokens }, names }: NamedTheme): string[] {
  const of = (kind: TokenKind, { name }: { name: string }): string => tokenProperty(names, kind, name);
  return [
    ...tokens.spacing.map((token) => declare(of('spacing', token), css.px(token.value))),
    ...tokens.radii.map((token) => declare(of('radii', token), css.px(token.value))),
    ...tokens.insets.map((token) => declare(of('insets', token), css.inset(token))),
    ...tokens.textStyles.flatMap((token) => [
      declare(of('textStyles', token), css.font(token)),
      declare(`${of('textStyles', token)}-tracking`, css.rem(token.letterSpacing)),
    ]),
    ...tokens.fontWeights.map((token) => declare(of('fontWeights', token), token.value)),
    ...tokens.durations.map((token) => declare(of('durations', token), `${token.value}ms`)),
    ...tokens.breakpoints.flatMap(({ name, ...bounds }) =>
      entriesOf(bounds).map(([bound, length]) =>
        declare(`${of('breakpoints', { name })}-${kebab(bound)}`, css.px(length)),
      ),
    ),
  ];
}

/** What is the same in every scheme, in groups. */
export function commonProperties(named: NamedTheme): string[][] {
  const { shape } = named.theme;
  const corners = [
    ...entriesOf(cornerScale(shape)).map(([step, radius]) =>
      declare(`--md-sys-shape-corner-${kebab(step)}`, css.px(radius)),
    ),
    declare('--app-shape-button', css.px(lengthOf(buttonRadius(shape)))),
  ];
  return [typeProperties(named), corners, tokenProperties(named)];
}
