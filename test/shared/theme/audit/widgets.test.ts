import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyFix } from '../../../../shared/theme/audit/change.ts';
import { fixAll, fixFor } from '../../../../shared/theme/audit/fix.ts';
import { auditTheme } from '../../../../shared/theme/audit/index.ts';
import { nameOfPair, pairsOf } from '../../../../shared/theme/audit/pairs.ts';
import { diffThemes } from '../../../../shared/theme/diff/index.ts';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { resolveTheme } from '../../../../shared/theme/resolve.ts';
import { ROLES, SCHEMES } from '../../../../shared/theme/roles.ts';
import { ENTRIES } from '../../../../shared/theme/widgets/table.ts';
import { SEEDED } from '../../../support/arbitrary-theme.ts';

// By WCAG's formula, #777777 is 4.48:1 on white, #767676 4.54:1, #959595 2.995:1 and #949494 3.03:1.

const themeOf = (widgets, rest = {}) =>
  parseTheme({ format: 1, name: 'Test', color: { primary: '#0B5FA5' }, widgets, ...rest }).theme;
const audit = (theme) => auditTheme(resolveTheme(theme));
const failing = (theme) =>
  audit(theme)
    .failures.filter(({ scheme }) => scheme === 'light')
    .map(nameOfPair);
const added = (theme) => audit(theme).pairs.filter((pair) => 'causes' in pair);
const firstFix = (theme) => fixFor(theme, audit(theme).failures[0]);
const GRAY_LABEL = { filledButton: { background: '#FFFFFF', foreground: '#777777' } };

test('a theme without widget settings has the role pairs alone, and its widgets are never read', () => {
  const { theme, schemes } = resolveTheme(themeOf(undefined, { shape: { material: 2 } }));
  const { pairs } = auditTheme({
    theme,
    schemes,
    get widgets() {
      throw new Error('The widgets were read.');
    },
  } as never);
  expect(pairs).toEqual(SCHEMES.flatMap((scheme) => pairsOf(schemes[scheme], scheme)));
});

test('a gray label fails once in each scheme, and its fix changes one mode', () => {
  const theme = themeOf(GRAY_LABEL);
  expect(audit(theme).failures).toMatchObject(
    SCHEMES.map((scheme) => ({
      scheme,
      foreground: { name: 'filledButton.foreground' },
      ratio: expect.closeTo(4.48, 2),
    })),
  );
  expect(firstFix(theme).summary).toBe('Darken Filled button › Label to #767676.');
  const fixed = applyFix(theme, firstFix(theme));
  expect(fixed.widgets).toEqual({
    filledButton: { background: '#FFFFFF', foreground: { light: '#767676', dark: '#777777' } },
  });
  expect(audit(fixed).failures.map(({ scheme }) => scheme)).toEqual(['dark', 'darkHighContrast']);
});

test('an icon needs 3:1', () => {
  const fab = (foreground) => themeOf({ fab: { background: '#FFFFFF', foreground } });
  expect(failing(fab('#949494'))).toEqual([]);
  expect(failing(fab('#959595'))).toEqual(['fab.foreground on fab.background']);
});

test.each([
  ['settings that are no colors', { card: { elevation: 4 }, textField: { style: 'filled' } }],
  ['disabled states', { general: { tintedDisabled: true } }],
  ['decoration', { divider: { color: 'surface' }, progress: { track: 'surface' } }],
  ['pairs of roles', { filledButton: { background: 'tertiary' }, outlinedButton: { foreground: 'error' } }],
  ['a fill that is not drawn', { textField: { fill: '#000000' } }],
])('%s add no pair', (_, widgets) => {
  expect(added(themeOf(widgets))).toEqual([]);
});

test('Material 2’s own faint defaults are not blamed on an unrelated setting', () => {
  expect(added(themeOf({ card: { elevation: 4 } }, { shape: { material: 2 } }))).toEqual([]);
});

test('a setting is followed to the parts that it reaches', () => {
  expect(failing(themeOf({ appBar: { style: 'primary' } }))).toContain('tabBar.label on appBar.background');
  expect(
    failing(themeOf({ appBar: { style: 'primary' }, tabBar: { style: 'forAppBar', unselectedOpacity: 1 } })),
  ).toEqual([]);
  expect(failing(themeOf({ filledButton: { foreground: '#FFFFFF' } }))).toEqual([
    'tonalButton.foreground on tonalButton.background',
  ]);
});

test('an icon is read against the bar where the indicator is hidden or clear', () => {
  const colors = { background: '#000000', selectedIcon: '#FFFFFF' };
  for (const rest of [{ useIndicator: false }, { indicator: '#FFFFFF00' }])
    expect(added(themeOf({ navigationRail: { ...colors, ...rest } }))[0]).toMatchObject({
      foreground: { name: 'navigationRail.selectedIcon' },
      ratio: expect.closeTo(21, 5),
    });
});

test('the fill moves where the text has no setting', () => {
  const overrides = { light: { onSurface: '#FFFFFF' } };
  const theme = themeOf(
    { card: { background: { light: '#777777' } } },
    { color: { primary: '#0B5FA5', overrides } },
  );
  const pair = added(theme)[0];
  expect(nameOfPair(pair)).toBe('text.body on card.background');
  expect(fixFor(theme, pair)?.changes[0]?.path).toEqual(['widgets', 'card', 'background', 'light']);
});

test('a setting that no tone can mend is reset', () => {
  const theme = themeOf({ tabBar: { unselectedOpacity: 0.1 } });
  expect(firstFix(theme).summary).toMatch(/^No tone .* Reset Tab bar › Unselected opacity\.$/);
  expect(applyFix(theme, firstFix(theme)).widgets).toEqual({ tabBar: { unselectedOpacity: { dark: 0.1 } } });
});

test('any widget colors: each fix mends its pair, and all of them leave a valid theme that passes', () => {
  const colors = ENTRIES.filter(({ row }) => row.kind === 'color' && row.isSetting);
  const value = fc.oneof(fc.constantFrom(...ROLES), fc.stringMatching(/^#[0-9A-F]{6}([0-9A-F]{2})?$/));
  const settings = fc.array(fc.tuple(fc.constantFrom(...colors), value), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(settings, fc.constantFrom(2, 3), (chosen, material) => {
      const widgets = {};
      for (const [{ widget, key }, color] of chosen) widgets[widget] = { ...widgets[widget], [key]: color };
      const theme = themeOf(widgets, { shape: { material } });
      for (const pair of audit(theme).failures.slice(0, 4)) {
        const left = audit(applyFix(theme, fixFor(theme, pair))).failures;
        expect(left.filter(({ scheme }) => scheme === pair.scheme).map(nameOfPair)).not.toContain(
          nameOfPair(pair),
        );
      }
      const fixed = fixAll(theme);
      expect(audit(fixed).failures.map(nameOfPair)).toEqual([]);
      expect(parseTheme(fixed).theme).toEqual(fixed);
    }),
    { ...SEEDED, numRuns: 15 },
  );
}, 60_000);

test('a diff measures a widget pair in both themes', () => {
  const themes = [themeOf(undefined), themeOf(GRAY_LABEL)].map(resolveTheme);
  expect(diffThemes(themes, ['light']).contrast).toMatchObject([
    {
      foreground: 'filledButton.foreground',
      aa: 'lost',
      values: [{ aa: true }, { ratio: expect.closeTo(4.48, 2) }],
    },
  ]);
  expect(diffThemes(themes.toReversed(), ['light']).contrast).toMatchObject([{ aa: 'gained' }]);
});
