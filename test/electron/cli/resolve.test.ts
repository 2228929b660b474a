import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import manifest from '../../../package.json';
import { workspace } from '../../support/cli.ts';

const blue = { format: 1, name: 'Blue', color: { primary: '#2196F3' } };
// What Flutter's ColorScheme.fromSeed gives for Colors.blue.
const FLUTTER_BLUE = { primary: '#36618E', onPrimaryContainer: '#194975', surface: '#F8F9FF' };

it('prints one line of JSON per source, and needs no library', () => {
  const { run, path } = workspace({ 'blue.theme.json': blue });
  const sources = ['blue.theme.json', '#2196f3', '2196F3', 'Colors.blue', 'Color(0xFF2196F3)'];
  const { status, json, stderr } = run('resolve', ...sources, '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(json.map(({ source }) => source)).toEqual(sources);
  expect(json[0].name).toBe('Blue');
  for (const { source, name, ...schemes } of json) {
    expect(Object.keys(schemes)).toEqual(['light', 'dark', 'lightHighContrast', 'darkHighContrast']);
    for (const roles of Object.values(schemes)) expect(Object.keys(roles)).toHaveLength(46);
    expect(schemes.light).toMatchObject(FLUTTER_BLUE);
  }
  expect(existsSync(path('library.sqlite'))).toBe(false);
});

it('says of each import note whether it was guessed or skipped', () => {
  const { run } = workspace({
    'a.dart': 'final s = ColorScheme.light(primary: Colors.teal,\nerror: saved.error);',
  });
  const { status, stderr } = run('resolve', 'a.dart');
  expect(status).toBe(0);
  expect(stderr).toMatch(/^a\.dart: Skipped: .*error.*line 2\)$/m);
  expect(stderr).toMatch(/^a\.dart: Guessed: The source has no dark scheme/m);
});

it('prints a table for people', () => {
  expect(workspace().run('resolve', 'Colors.blue').stdout).toMatch(
    /Role +Light +Dark.*\n +primary +#36618E /,
  );
});

it('names each bad source and its cause on one line, and goes on', () => {
  const { run } = workspace({ 'bad.json': { ...blue, color: { primary: '#2196F3', contrast: 7 } } });
  const { status, json, stderr } = run(
    '--json',
    'resolve',
    'bad.json',
    'gone.json',
    '#12345',
    'preset:nope',
    'teal',
  );
  expect(status).toBe(2);
  expect(json.map(({ source }) => source)).toEqual(['teal']);
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/bad\.json: .*color\.contrast must be a number from -1 to 1, not 7/),
    expect.stringMatching(/gone\.json: There is no such file/),
    expect.stringMatching(/#12345: A hex color has 3, 4, 6 or 8 digits/),
    expect.stringMatching(/preset:nope: There is no preset "nope"/),
  ]);
});

it('names a file in a folder once', () => {
  const { stderr } = workspace({ 'themes/empty.json': '' }).run('resolve', 'themes/empty.json');
  expect(stderr).toBe('theme-studio: themes/empty.json: It is empty.\n');
});

it('gives the line of a wrong value', () => {
  const text = '{\n  "format": 1,\n  "color": {\n    "primary": "#2196F3",\n    "variant": "loud"\n  }\n}';
  expect(workspace({ 'a.json': text }).run('resolve', 'a.json').stderr).toContain(
    'a.json: Line 5: color.variant must be',
  );
});

it('says when alpha is left out of a brand color', () => {
  const { status, json, stderr } = workspace().run('resolve', '0x802196F3', '--json');
  expect(status).toBe(0);
  expect(stderr).toContain('A brand color is opaque');
  expect(json[0].light).toMatchObject(FLUTTER_BLUE);
});

it('takes a word for a theme in the library before it takes it for a color', () => {
  const { run } = workspace({ 'blue.theme.json': blue });
  run('import', 'blue.theme.json', '--name', 'Teal');
  const [stored, color] = run('resolve', 'teal', '#008080', '--json').json;
  expect(stored.light).toMatchObject(FLUTTER_BLUE);
  expect(color.name).toBe('#008080');
});

it('does not let a source write control codes to the terminal', () => {
  expect(workspace().run('resolve', '\x1b[2Jgone').stderr).toContain('\\x1b[2Jgone');
});

it('has help and a version, and exits 2 on wrong usage', () => {
  const { run } = workspace();
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  const help = run('--help');
  expect(help.status).toBe(0);
  for (const command of 'resolve audit diff import list history export sync check backup restore'.split(
    ' ',
  )) {
    expect(help.stdout).toMatch(new RegExp(`^  ${command} `, 'm'));
  }
  expect(run('reslove')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean resolve?'),
  });
  expect(run('resolve')).toMatchObject({ status: 2, stderr: expect.stringContaining("argument 'source'") });
});
