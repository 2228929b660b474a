import { expect, test } from 'vitest';
import { resolveTheme } from '../../../../shared/theme/resolve.ts';
import cases from '../../../fixtures/flex/cases.json';
import { missesOf, modeOfCase } from '../../theme/flex/case-theme.ts';
import { importOne } from '../support.ts';

function dartOf(value) {
  if (typeof value !== 'object') return /^#/.test(value) ? `Color(0xFF${value.slice(1)})` : String(value);
  const { $: name, _: positional = [], this: receiver, ...named } = value;
  const args = [
    ...positional.map(dartOf),
    ...Object.entries(named).map(([key, each]) => `${key}: ${dartOf(each)}`),
  ];
  return `${receiver ? `${dartOf(receiver)}.${name.split('.')[1]}` : name}(${args.join(',\n')})`;
}

const themeCases = cases.filter(({ call }) => /FlexThemeData|fromSeed/.test(call));

test.each(themeCases)('$id: $call', async (testCase) => {
  const { theme } = await importOne(`final theme = ${dartOf({ $: testCase.call, ...testCase.args })};`);
  const { schemes, widgets } = resolveTheme(theme);
  const mode = modeOfCase(testCase);
  const { general, appBar, tabBar, dialog, divider } = widgets[mode];
  const inks = {
    scaffoldBackground: general.scaffold,
    dialogBackground: dialog.background,
    appBarBackground: appBar.background,
    tabBarLabel: tabBar.label,
    tabBarUnselectedLabel: tabBar.unselectedLabel,
    tabBarIndicator: tabBar.indicator,
    ...Object.fromEntries(
      ['hover', 'focus', 'highlight', 'splash', 'disabled'].map((name) => [name, general[name]]),
    ),
    divider: divider.color,
  };
  const actual = Object.fromEntries(Object.entries(inks).map(([name, { value }]) => [`${name}Color`, value]));
  expect(missesOf(testCase, { ...actual, ...schemes[mode].roles })).toEqual([]);
  // Only colors that Flex takes as they are need an override.
  const overridden = Object.keys(theme.color.overrides?.[mode] ?? {});
  expect(overridden.filter((role) => !(role.startsWith('on') && role in testCase.args))).toEqual([]);
});
