import { expect, test } from 'vitest';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { resolveWidgets } from '../../../../shared/theme/widgets/resolve.ts';
import cases from '../../../fixtures/flex/cases.json';
import { member, missesOf, modeOfCase, themeOfCase } from '../flex/case-theme.ts';

const ROWS = {
  scaffoldBackgroundColor: 'general.scaffold',
  dialogBackgroundColor: 'dialog.background',
  appBarBackgroundColor: 'appBar.background',
  tabBarLabelColor: 'tabBar.label',
  tabBarUnselectedLabelColor: 'tabBar.unselectedLabel',
  tabBarIndicatorColor: 'tabBar.indicator',
  dividerColor: 'divider.color',
  disabledColor: 'general.disabled',
  hoverColor: 'general.hover',
  focusColor: 'general.focus',
  highlightColor: 'general.highlight',
  splashColor: 'general.splash',
};

function widgetsOfCase({ args }) {
  const sub = args.subThemesData ?? {};
  return {
    general: {
      scaffold: member(sub.scaffoldBackgroundSchemeColor) ?? args.scaffoldBackground,
      tintedInteractions: sub.interactionEffects,
      tintedDisabled: sub.tintedDisabledControls,
    },
    appBar: {
      style: member(args.appBarStyle),
      background: args.appBarBackground,
      foreground: member(sub.appBarForegroundSchemeColor),
    },
    tabBar: { style: member(args.tabBarStyle), unselectedOpacity: sub.tabBarUnselectedItemOpacity },
    dialog: { background: args.dialogBackground },
    divider: { color: sub.useM2StyleDividerInM3 && { light: '#0000001F', dark: '#FFFFFF1F' } },
  };
}

const keysOfCase = (testCase) => Object.keys(testCase.expect).filter((key) => key in ROWS);

test.each(cases.filter((testCase) => keysOfCase(testCase).length > 0))(
  'FlexColorScheme case $id has its colors outside the scheme',
  (testCase) => {
    const document = JSON.stringify({ ...themeOfCase(testCase), widgets: widgetsOfCase(testCase) });
    const widgets = resolveWidgets(parseTheme(JSON.parse(document)).theme, modeOfCase(testCase));
    const actual = Object.fromEntries(
      Object.entries(ROWS).map(([key, id]) => [
        key,
        id.split('.').reduce((node, name) => node[name], widgets).value,
      ]),
    );
    expect(missesOf(testCase, actual, keysOfCase(testCase))).toEqual([]);
  },
);
