import { recordOf } from '../../objects.ts';
import { count, listOf } from '../../text/words.ts';
import type { ResolvedTheme } from '../../theme/resolve.ts';
import { MODES, modeOf, SCHEMES, type SchemeId } from '../../theme/roles.ts';
import { isFlex } from '../../theme/theme.ts';

import { entriesOfWidget, type Entry } from '../../theme/widgets/table.ts';
import { componentThemes, storedRow } from '../dart/component-themes.ts';
import { namingWith } from '../dart/naming.ts';
import { print } from '../dart/print.ts';
import { call, list, variable, type Code } from '../dart/syntax.ts';
import { ThemeBuilder, themeClass } from '../dart/theme-builder.ts';
import { themeGenerator, type ThemeParts, type WrittenTheme } from '../dart/theme-files.ts';
import { LIGHT_COLORS, lightColorsDeclaration } from './plain.ts';
import { schemeArguments } from './scheme-arguments.ts';

const TAB_COLORS = ['tabBar.label', 'tabBar.unselectedLabel', 'tabBar.indicator'];
const APP_BAR_COLORS = ['appBar.background', 'appBar.foreground'];

/** Flex colors the two bars in its own way, which is also how the preview draws a theme of the Flex method. */
function barRules({ theme, widgets, shape }: ResolvedTheme): (entry: Entry) => boolean | undefined {
  const hasSettings = [...entriesOfWidget('appBar'), ...entriesOfWidget('tabBar')].some((entry) =>
    SCHEMES.some((scheme) => storedRow(widgets[scheme], entry).source === 'set'),
  );
  return ({ id, widget }) => {
    // The page's color is among the arguments of `FlexThemeData`.
    if (id === 'general.scaffold') return false;
    if (isFlex(theme)) return hasSettings || (widget !== 'appBar' && widget !== 'tabBar') ? undefined : false;
    return TAB_COLORS.includes(id) || (shape.material === 2 && APP_BAR_COLORS.includes(id)) || undefined;
  };
}

function write({ theme, options, className, common, extensions }: ThemeParts): WrittenTheme {
  const colors = recordOf(SCHEMES, (scheme) => schemeArguments(theme, scheme));
  const typography = call('Typography.material2014', { platform: variable('defaultTargetPlatform') });
  const flexThemeData = (scheme: SchemeId): Code =>
    call(`FlexThemeData.${modeOf(scheme)}`, {
      ...colors[scheme].named,
      ...common,
      typography: theme.shape.material === 2 ? typography : undefined,
      extensions: extensions.length
        ? list(extensions.map(({ references }) => references[scheme]))
        : undefined,
    });

  const builder = new ThemeBuilder();
  builder.parameter('ThemeData', 'base', recordOf(SCHEMES, flexThemeData));
  const { named, helpers } = componentThemes({ theme, options, builder, isWritten: barRules(theme) });
  const copy = print(call('base.copyWith', named), 2, 'return ');
  const body = /\bcolors\b/.test(copy) ? ['    final colors = base.colorScheme;', copy] : [copy];
  const declarations = [
    Object.values(named).some(Boolean)
      ? builder.classText(className, body)
      : themeClass(className, flexThemeData),
    ...SCHEMES.flatMap((scheme) => colors[scheme].helper ?? []),
    ...helpers,
  ];
  if (declarations.some((text) => text.includes(`colors: ${LIGHT_COLORS}`)))
    declarations.splice(1, 0, lightColorsDeclaration(theme.theme.color));

  const explicit = MODES.filter((mode) => colors[mode].explicitRoles).map(
    (mode) => `${count(colors[mode].explicitRoles, 'color')} of the ${mode} scheme`,
  );
  return {
    declarations,
    notes: explicit.length
      ? [`${theme.name}: no Flex option gives ${listOf(explicit)}, so they are written out.`]
      : [],
  };
}

export const generate = themeGenerator({ names: namingWith('flex'), write });
