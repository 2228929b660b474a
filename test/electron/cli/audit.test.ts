import { expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';

const pale = {
  format: 1,
  name: 'Pale',
  color: {
    primary: '#0B5FA5',
    overrides: { dark: { errorContainer: '#FFFFFF', onErrorContainer: '#999999' } },
  },
};

test('a theme that passes exits 0, even with a warning', () => {
  const { status, stdout } = workspace().run('audit', '#D32F2F');
  expect(stdout).toMatch(/^#D32F2F: all \d+ pairs pass AA\.\n/);
  expect(stdout).toContain('Warning: error and primary look alike');
  expect(status).toBe(0);
});

test('a failing pair is printed with its fix, and exits 1', () => {
  const { run } = workspace({ 'pale.theme.json': pale });
  const { status, stdout } = run('audit', 'pale.theme.json');
  expect(stdout).toMatch(
    /1 of \d+ pairs fails AA\.\n {2}Dark\n +onErrorContainer on errorContainer +#999999 on #FFFFFF +2\.8:1 +needs 4\.5:1\n +Darken onErrorContainer to #767676\.\n$/,
  );
  expect(status).toBe(1);
});

test('--json gives a line per source, --all every pair, and a bad source stops no other', () => {
  const { status, json, stderr } = workspace({ 'pale.theme.json': pale }).run(
    'audit',
    'pale.theme.json',
    'missing.json',
    'teal',
    '--json',
    '--all',
  );
  expect(json.map(({ source, passes }) => [source, passes])).toEqual([
    ['pale.theme.json', false],
    ['teal', true],
  ]);
  expect(json[0].failures).toMatchObject([
    {
      scheme: 'dark',
      ratio: 2.84,
      required: 4.5,
      fix: { set: { 'color.overrides.dark.onErrorContainer': '#767676' } },
    },
  ]);
  expect(json[1].pairs).toHaveLength(json[1].checked);
  expect(stderr).toContain('missing.json');
  expect(status).toBe(2);
});

test('an unreadable widget color fails, and its fix names the setting and the mode', () => {
  const widgets = { chip: { background: { light: '#FFFFFF' }, label: { light: '#777777' } } };
  const { run } = workspace({ 'a.theme.json': { ...pale, color: { primary: '#0B5FA5' }, widgets } });
  const { status, stdout } = run('audit', 'a.theme.json');
  expect(stdout).toMatch(/chip\.label on chip\.background +#777777 on #FFFFFF +4\.4:1 +needs 4\.5:1/);
  expect(status).toBe(1);
  expect(run('audit', 'a.theme.json', '--json').json[0].failures[0].fix.set).toEqual({
    'widgets.chip.label.light': '#767676',
  });
  expect(run('diff', '#0B5FA5', 'a.theme.json').stdout).toMatch(
    /light +chip\.label on chip\.background +[\d.]+ +→ +4\.4 +AA lost/,
  );
});
