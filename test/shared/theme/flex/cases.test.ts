import { expect, test } from 'vitest';
import { toHex } from '../../../../shared/color/rgb.ts';
import { mapValues } from '../../../../shared/objects.ts';
import { startingInputs } from '../../../../shared/theme/flex/inputs.ts';
import { resolveScheme } from '../../../../shared/theme/resolve-scheme.ts';
import { mixedSwatch } from '../../../../shared/theme/scheme/swatch.ts';
import cases from '../../../fixtures/flex/cases.json';
import { missesOf, modeOfCase, schemeColors, themeOfCase } from './case-theme.ts';

const withDartNames = ({ colors, refs }) => ({
  ...colors,
  appBarColor: colors.appBar,
  ...Object.fromEntries(Object.entries(refs).map(([name, color]) => [`${name}LightRef`, color])),
});

function actualColors(testCase) {
  const { call, args } = testCase;
  if (call === 'createPrimarySwatch') return mixedSwatch(args._[0]);
  if (call === 'FlexSchemeColor.from') return withDartNames(schemeColors(args));
  if (call === 'FlexSchemeColor.toDark') {
    const { colors, refs } = schemeColors(args.this);
    const [whiteBlend, swapContainers] = args._;
    const dark = startingInputs({ ...colors, lightRefs: refs, dark: { whiteBlend, swapContainers } }, 'dark');
    return withDartNames({ colors: mapValues(dark.colors, toHex), refs: mapValues(dark.refs, toHex) });
  }
  const { roles, scaffold, dialog } = resolveScheme(themeOfCase(testCase), modeOfCase(testCase));
  return { ...roles, scaffoldBackgroundColor: scaffold, dialogBackgroundColor: dialog };
}

/** Colors that widget settings decide, which the tests of the widget styles check. */
const isWidgetColor = (key, { args }) =>
  /^(appBarBackground|tabBar\w+|divider|disabled|hover|focus|highlight|splash)Color$/.test(key) ||
  (key === 'scaffoldBackgroundColor' &&
    Boolean(args.scaffoldBackground ?? args.subThemesData?.scaffoldBackgroundSchemeColor));

const schemeKeys = (testCase) => Object.keys(testCase.expect).filter((key) => !isWidgetColor(key, testCase));

test.each(cases.filter((testCase) => schemeKeys(testCase).length > 0))('$id: $call', (testCase) => {
  expect(missesOf(testCase, actualColors(testCase), schemeKeys(testCase))).toEqual([]);
});
