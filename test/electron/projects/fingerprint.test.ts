import { expect, test } from 'vitest';
import { fingerprint } from '../../../electron/projects/fingerprint.ts';
import { seedTheme } from '../../../shared/theme/theme.ts';
import { dartFormat } from '../../shared/targets/dart/formatter.ts';
import { workspace } from '../../support/cli.ts';
import { writeFiles } from '../../support/folders.ts';
import { BLUE, check, exportTo, read } from './support.ts';

const print = (text) => fingerprint('a.dart', text);

test('the real dart format causes no edit, at any width and in the style before Dart 3.7', async () => {
  const { folder } = workspace();
  const themes = [BLUE, seedTheme(`It's "a, )" // $x`, '#B3261E')];
  const targets = [
    { id: 'flutter', folder: 'a', options: { controller: 'riverpod' } },
    { id: 'flex', folder: 'b', options: { controller: 'bloc' } },
    { id: 'mix', folder: 'b' },
  ];
  const paths = (await exportTo(folder, themes, { targets })).files
    .map(({ path }) => path)
    .filter((path) => path.endsWith('.dart'));
  // The files pin their width in a comment, which older formatters do not know.
  const unpin = (text) => text.replace('// dart format width', '// DART format width');
  const sources = paths.map((path) => unpin(read(folder, path)));
  for (const [line_width, language_version] of [
    [40, '3.10.0'],
    [160, '3.10.0'],
    [100, '3.6.0'],
  ]) {
    const formatted = dartFormat(sources, { line_width, language_version });
    expect(formatted).not.toEqual(sources);
    paths.forEach((path, index) =>
      writeFiles(folder, { [path]: formatted[index].replace('// DART', '// dart') }),
    );
    expect((await check(folder)).problems).toEqual([]);
    expect((await exportTo(folder, themes, { targets })).status).toBe('unchanged');
  }
});

test.each([
  ["f('Open Sans')", "f('OpenSans')"],
  ["f('a,)')", "f('a)')"],
  ["f(r'\\', 'a b')", "f(r'\\', 'ab')"],
  ['// a note\nf()', '// anote\nf()'],
  ['f();\n', 'f(); // why\n'],
  ['// a\nf();', '// af();'],
  ['f(1, 2)', 'f(12)'],
])('%j to %j is an edit', (before, after) => expect(print(after)).not.toBe(print(before)));

test('in other files, only line ends and a byte-order mark are overlooked', () => {
  // printf 'a\n' | sha256sum
  const expected = '87428fc522803d31065e7bce3cf03fe475096631e5e07bbd7a0fde60c4cf25c7';
  expect(['a\n', 'a\r\n', '\ufeffa\r'].map((text) => fingerprint('a.css', text))).toEqual([
    expected,
    expected,
    expected,
  ]);
  expect(fingerprint('a.css', ' a\n')).not.toBe(expected);
});
