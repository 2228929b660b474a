import { recordOf } from '../../objects.ts';
import { SCHEMES, type SchemeId } from '../../theme/roles.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { headerOf, inComment, indent, paragraphs } from '../platform/header.ts';
import type { NamedTheme } from '../platform/names.ts';
import { commonProperties, schemeProperties } from './properties.ts';

const DARK = '(prefers-color-scheme: dark)';
const CONTRAST = '(prefers-contrast: more)';

export const block = (head: string, body: readonly string[]): string[] => [`${head} {`, ...indent(body), '}'];

export const cssHeader = (themes: readonly ResolvedTheme[]): string[] => [
  '/*',
  ...headerOf(themes).map((line) => ` * ${line}`),
  ' */',
];

/** The first theme is the page's. Each other one applies under its `data-brand`. */
function themeRules(named: NamedTheme, isFirst: boolean): string[] {
  const root = isFirst ? ':root' : `[data-brand='${named.id.kebab}']`;
  const withClass = (name: string): string => (isFirst ? `.${name}` : `${root}.${name}, ${root} .${name}`);
  // `:where` adds no weight, so that the order of the rules decides.
  const unlessLight = `${root}:where(:not(.light))`;
  const properties = recordOf(SCHEMES, (scheme) => schemeProperties(named, scheme));

  const rule = (selector: string, scheme: SchemeId, media?: string): string[] => {
    const { all, wide } = properties[scheme];
    const inWide =
      wide.length > 0 ? block('@supports (color: color(display-p3 0 0 0))', block(selector, wide)) : [];
    const lines = paragraphs([block(selector, all), inWide]);
    return media ? block(`@media ${media}`, lines) : lines;
  };
  return paragraphs([
    block(root, paragraphs(commonProperties(named))),
    rule(`${root}, ${withClass('light')}`, 'light'),
    rule(withClass('dark'), 'dark'),
    rule(unlessLight, 'dark', DARK),
    rule(`${root}, ${withClass('light')}`, 'lightHighContrast', CONTRAST),
    rule(withClass('dark'), 'darkHighContrast', CONTRAST),
    rule(unlessLight, 'darkHighContrast', `${CONTRAST} and ${DARK}`),
    rule(withClass('light-high-contrast'), 'lightHighContrast'),
    rule(withClass('dark-high-contrast'), 'darkHighContrast'),
  ]);
}

export function allRules(themes: NamedTheme[]): string[] {
  return paragraphs(
    themes.map((named, index) => [
      ...(themes.length > 1 ? [`/* ${inComment(named.theme.name)} */`] : []),
      ...themeRules(named, index === 0),
    ]),
  );
}

/** How to choose a scheme and a theme, as a comment. */
export function choosing([, second]: NamedTheme[]): string {
  const brand = second
    ? `\n   <html data-brand="${second.id.kebab}"> chooses another theme than the first.`
    : '';
  return `/* The colors follow the system. The class light, dark, light-high-contrast or\n   dark-high-contrast on any element overrides it.${brand} */`;
}
