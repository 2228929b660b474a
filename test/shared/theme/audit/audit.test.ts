import { wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hctOf } from '../../../../shared/color/hct.ts';
import { applyFix } from '../../../../shared/theme/audit/change.ts';
import { fixAll, fixFor } from '../../../../shared/theme/audit/fix.ts';
import { auditTheme } from '../../../../shared/theme/audit/index.ts';
import { VARIANTS } from '../../../../shared/theme/color-options.ts';
import { findPreset, presetColor } from '../../../../shared/theme/flex/presets.ts';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { resolveScheme } from '../../../../shared/theme/resolve-scheme.ts';
import { resolveTheme } from '../../../../shared/theme/resolve.ts';
import { SCHEMES } from '../../../../shared/theme/roles.ts';
import { anyColorSettings, SEEDED } from '../../../support/arbitrary-theme.ts';

const themeOf = (color) => ({ format: 1, name: 'Test', color: { primary: '#0B5FA5', ...color } });
const audit = (theme) => auditTheme(resolveTheme(theme));
const nameOf = (pair) => `${pair.scheme} ${pair.foreground.name} on ${pair.background.name}`;
const failing = (theme) => audit(theme).failures.map(nameOf);
const find = (theme, name) => audit(theme).pairs.find((pair) => nameOf(pair) === name);

test.each(VARIANTS)('the %s variant passes in all four schemes', (variant) => {
  expect(failing(themeOf({ variant, custom: [{ name: 'Success', color: '#2E7D32' }] }))).toEqual([]);
});

test('ratios are WCAG’s, and decoration does not fail', () => {
  const theme = themeOf({ keep: ['primary'] });
  const { pairs, failures } = audit(theme);
  expect(failures).toEqual([]);
  expect([...new Set(pairs.map((pair) => pair.scheme))]).toEqual(SCHEMES);
  for (const { foreground, background, ratio } of pairs)
    expect(ratio).toBeCloseTo(wcagContrast(foreground.color, background.color), 6);
  expect(find(theme, 'light onPrimary on primary')).toMatchObject({ required: 4.5, aa: true, aaa: false });
  expect(find(theme, 'light outline on surface').required).toBe(3);
  expect(find(theme, 'light outlineVariant on surface').ratio).toBeLessThan(3);
});

test('a page that is blended apart from the surface is checked too', () => {
  expect(find(themeOf({}), 'light onSurface on scaffold')).toBeUndefined();
  expect(failing(themeOf({ surfaceMode: 'highScaffoldLowSurface', blend: 40 }))).toContain(
    'light primary on scaffold',
  );
});

test('a fix moves tone no further than it must', () => {
  const theme = themeOf({
    overrides: { light: { primaryContainer: '#FFFFFF', onPrimaryContainer: '#999999' } },
  });
  const fix = fixFor(theme, find(theme, 'light onPrimaryContainer on primaryContainer'));
  expect(fix).toMatchObject({ changesBrand: false, summary: 'Darken onPrimaryContainer to #767676.' });
  expect(failing(applyFix(theme, fix))).toEqual([]);
});

test('text moves, and not the kept color under it', () => {
  const theme = themeOf({ keep: ['primary'], overrides: { light: { onPrimary: '#CCCCCC' } } });
  const { changes } = fixFor(theme, find(theme, 'light onPrimary on primary'));
  expect(changes.map((change) => change.name)).toEqual(['onPrimary']);
});

test('a kept color that is the cause is named, with its nearest passing tone, and "fix all" leaves it', () => {
  const theme = themeOf({ primary: '#2196F3', keep: ['primary'] });
  const fix = fixFor(theme, find(theme, 'light primary on surface'));
  expect(fix).toMatchObject({ changesBrand: true, changes: [{ path: ['color', 'primary'] }] });
  expect(fix.summary).toMatch(/itself the cause/);
  expect(hctOf(fix.changes[0].to).hue).toBeCloseTo(hctOf('#2196F3').hue, -0.5);
  expect(failing(applyFix(theme, fix))).toEqual([]);
  expect(fixAll(theme)).toBe(theme);
});

test('"fix all" leaves only what the brand colors of a preset cause', () => {
  const theme = themeOf(presetColor(findPreset('mandyRed')));
  const fixed = fixAll(theme);
  expect(failing(fixed).length).toBeLessThan(failing(theme).length);
  expect(audit(fixed).failures.filter((pair) => !fixFor(fixed, pair).changesBrand)).toEqual([]);
  expect(resolveScheme(fixed, 'light').roles.primary).toBe('#CD5758');
});

test('in any theme a failure has a fix that makes it pass, and only an offer touches a kept color', () => {
  const isFixable = (color, pick) => {
    const theme = themeOf(color);
    const { failures } = audit(theme);
    fc.pre(failures.length > 0);
    const pair = failures[pick % failures.length];
    const fix = fixFor(theme, pair);
    const fixed = parseTheme(applyFix(theme, fix)).theme;
    expect(failing(fixed)).not.toContain(nameOf(pair));
    const [before, after] = [theme, fixed].map((of) => resolveScheme(of, pair.scheme));
    if (!fix.changesBrand) for (const role of before.kept) expect(after.roles[role]).toBe(before.roles[role]);
  };
  fc.assert(fc.property(anyColorSettings, fc.nat(), isFixable), {
    ...SEEDED,
    numRuns: 60,
    endOnFailure: true,
  });
});

test('colors that differ only in red and green get a warning, which is no failure', () => {
  expect(audit(themeOf({})).lookAlikes).toEqual([]);
  const custom = [
    { name: 'Success', color: '#4C8C2B' },
    { name: 'Warning', color: '#F2A100' },
  ];
  const { lookAlikes, failures } = audit(themeOf({ primary: '#D32F2F', custom }));
  expect(failures).toEqual([]);
  expect(lookAlikes.filter(({ scheme }) => scheme === 'dark').map(({ message }) => message)).toEqual([
    'error and primary look alike even with normal vision.',
    'Success and Warning look alike with protanopia and deuteranopia.',
  ]);
});
