import { expect, test } from 'vitest';
import { recoverTheme } from '../../../shared/importers/recover/index.ts';
import { resolveScheme } from '../../../shared/theme/resolve-scheme.ts';

const rolesOf = (color, scheme) => resolveScheme({ color }, scheme).roles;
const schemesOf = (color) => ({ light: rolesOf(color, 'light'), dark: rolesOf(color, 'dark') });

test.each([
  { primary: '#0B5FA5' },
  { primary: '#FFD500', secondary: '#F72585', neutral: '#21AA16' },
  { primary: '#0B5FA5', keep: ['primary'] },
  { primary: '#00509D', variant: 'content' },
  { primary: '#2E7D32', variant: 'expressive' },
  { primary: '#6750A4', contrast: 0.5 },
  { method: 'flex', primary: '#0B5FA5', secondary: '#FF9800', dark: { primary: '#99CCFF' } },
])('the roles of %j are reproduced without a hint', (color) => {
  const { theme } = recoverTheme('Test', { schemes: schemesOf(color) });
  expect(schemesOf(theme.color)).toEqual(schemesOf(color));
  if (color.method) expect(theme.color.method).toBe('flex');
  else expect(Object.keys(theme.color).sort()).toEqual(Object.keys(color).sort());
});

test('a role that was edited by hand is the only override', () => {
  const schemes = schemesOf({ primary: '#0B5FA5' });
  schemes.dark = { ...schemes.dark, outline: '#FF000080' };
  const { theme } = recoverTheme('Test', { schemes, seeds: { primary: '#0B5FA5' } });
  expect(theme.color).toEqual({ primary: '#0B5FA5', overrides: { dark: { outline: '#FF000080' } } });
});

test('a seed that the schemes do not follow is left out, and the notes say so', () => {
  const seeds = { primary: '#0B5FA5', secondary: '#FF0000' };
  const { theme, notes } = recoverTheme('Test', { schemes: schemesOf({ primary: '#0B5FA5' }), seeds });
  expect(theme.color).toEqual({ primary: '#0B5FA5' });
  expect(notes).toContainEqual({ kind: 'skipped', text: expect.stringContaining('secondary #FF0000') });
});

test('colors chosen by hand become kept brand colors', () => {
  const schemes = { light: { primary: '#E91E63', secondary: '#FFC107' }, dark: { primary: '#FF80AB' } };
  expect(recoverTheme('Test', { schemes }).theme.color).toEqual({
    primary: '#E91E63',
    secondary: '#FFC107',
    keep: ['primary', 'secondary'],
    dark: { primary: '#FF80AB', keep: ['primary'] },
  });
});

test('custom colors get distinct names and their stated roles', () => {
  const custom = [
    { name: 'Warn\n', schemes: { light: { color: '#FFA000', container: '#123456' } } },
    { name: 'warn', color: '#FFA000', harmonize: true },
  ];
  const { theme } = recoverTheme('Test', { schemes: {}, seeds: { primary: '#0B5FA5' }, custom });
  expect(theme.color.custom).toEqual([
    { name: 'Warn', color: '#FFA000', keep: true, overrides: { light: { container: '#123456' } } },
    { name: 'warn 2', color: '#FFA000', harmonize: true },
  ]);
});
