import { entriesOf, own, round } from '../../objects.ts';
import { capitalize } from '../../text/words.ts';
import { TEXT_STYLES, type TextMetrics } from '../../theme/type/styles.ts';
import { MATERIAL_ROLES } from '../platform/colors.ts';
import { paragraphs } from '../platform/header.ts';
import type { NamedTheme } from '../platform/names.ts';
import { cornerScale } from '../platform/shapes.ts';
import { HIGH_CONTRAST, roleResource, textColorResource } from './colors.ts';
import { resource, style } from './xml.ts';

type Item = [attribute: string, value: string | number];

/** The attributes of Material Components that are not `color` and the role's name. */
const ATTRIBUTES: Record<string, string> = {
  background: 'android:colorBackground',
  inverseSurface: 'colorSurfaceInverse',
  inverseOnSurface: 'colorOnSurfaceInverse',
  inversePrimary: 'colorPrimaryInverse',
};

const THEMED_ROLES = MATERIAL_ROLES.filter((role) => !['shadow', 'scrim', 'surfaceTint'].includes(role));

/** An app usually has a `Theme.Harbor` of its own. */
export const styleName = (kind: string, { id }: NamedTheme): string => `${kind}.ThemeStudio.${id.pascal}`;

const colorItems = (named: NamedTheme, suffix: string): Item[] =>
  THEMED_ROLES.map((role) => [
    own(ATTRIBUTES, role) ?? `color${capitalize(role)}`,
    `@color/${roleResource(named, role)}${suffix}`,
  ]);

function textItems({ size, weight, lineHeight, letterSpacing }: TextMetrics): Item[] {
  const items: Item[] = [
    ['android:textSize', `${size}sp`],
    ['android:textFontWeight', weight],
    ['android:letterSpacing', round(letterSpacing / size, 5)],
  ];
  return lineHeight ? [...items, ['lineHeight', `${Math.round(size * lineHeight)}sp`]] : items;
}

export function themeStyles(named: NamedTheme): string[] {
  const { type, shape } = named.theme;
  const changed = TEXT_STYLES.filter((name) => shape.material === 2 || type.styles[name].set.length > 0);
  const parts = [
    ...changed.map((name) => ({
      attribute: `textAppearance${capitalize(name)}`,
      name: `${styleName('TextAppearance', named)}.${capitalize(name)}`,
      parent: `TextAppearance.Material3.${capitalize(name)}`,
      items: textItems(type.styles[name]),
    })),
    ...entriesOf(cornerScale(shape)).map(([step, radius]) => ({
      attribute: `shapeAppearanceCorner${capitalize(step)}`,
      name: `${styleName('ShapeAppearance', named)}.${capitalize(step)}`,
      parent: `ShapeAppearance.Material3.Corner.${capitalize(step)}`,
      items: [['cornerSize', `${radius}dp`] satisfies Item],
    })),
  ];
  return paragraphs([
    style(styleName('Theme', named), 'Theme.Material3.DayNight.NoActionBar', [
      ...colorItems(named, ''),
      ...parts.map(({ attribute, name }): Item => [attribute, `@style/${name}`]),
    ]),
    style(`${styleName('ThemeOverlay', named)}.HighContrast`, '', colorItems(named, HIGH_CONTRAST)),
    ...parts.map(({ name, parent, items }) => style(name, parent, items)),
  ]);
}

export function tokenResources(named: NamedTheme): string[] {
  const { theme, id, names } = named;
  const { spacing, radii, insets, durations, fontWeights, textStyles } = theme.tokens;
  const dimen = (name: string, length: number): string =>
    resource('dimen', `${id.camel}_${name}`, `${length}dp`);
  const integer = (name: string, value: number): string =>
    resource('integer', `${id.camel}_${name}`, Math.round(value));
  return paragraphs([
    spacing.map(({ name, value }) => dimen(`spacing_${names.token('spacing', name).snake}`, value)),
    radii.map(({ name, value }) => dimen(`radius_${names.token('radii', name).snake}`, value)),
    insets.flatMap(({ name, ...sides }) =>
      entriesOf(sides).map(([side, length]) =>
        dimen(`inset_${names.token('insets', name).snake}_${side}`, length),
      ),
    ),
    durations.map(({ name, value }) => integer(`duration_${names.token('durations', name).snake}`, value)),
    fontWeights.map(({ name, value }) => integer(`weight_${names.token('fontWeights', name).snake}`, value)),
    ...textStyles.map((token) =>
      style(
        `${styleName('TextAppearance', named)}.Token.${names.token('textStyles', token.name).pascal}`,
        '',
        [
          ...textItems(token),
          ...(token.color
            ? [['android:textColor', `@color/${textColorResource(named, token.name)}`] satisfies Item]
            : []),
        ],
      ),
    ),
  ]);
}
