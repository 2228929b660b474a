import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { importPath, readSources } from '../../../electron/files/import-path.ts';
import { InputError } from '../../../shared/errors.ts';
import { makeFolder, removeFolder } from '../../support/folders.ts';

function folderWith(files) {
  const folder = makeFolder(files);
  onTestFinished(() => removeFolder(folder));
  return (...parts) => path.join(folder, ...parts);
}

const seeded = (seed) => `final theme = ThemeData(colorSchemeSeed: ${seed});`;
const pathsIn = (...paths) => readSources(paths).files.map((file) => file.path);

test('a folder is read without build output, tests, hidden files, dependencies or link loops', async () => {
  const skipped = [
    'build/a.dart',
    'test/a.dart',
    'lib/a_test.dart',
    '.dart_tool/a.dart',
    'node_modules/x/a.json',
    'lib/a.png',
  ];
  const at = folderWith({
    'shop/lib/main.dart': seeded('Colors.teal'),
    ...Object.fromEntries(skipped.map((name) => [`shop/${name}`, seeded('Colors.red')])),
  });
  symlinkSync(at('shop'), at('shop/lib/loop'), 'junction');
  symlinkSync(at('nowhere'), at('shop/lib/dangling'), 'junction');
  expect(pathsIn(at('shop'))).toEqual(['lib/main.dart']);
  expect(await importPath(at('shop/lib'))).toMatchObject([
    { theme: { name: 'shop', color: { primary: '#009688' } } },
  ]);
});

test('a Dart file brings the files that it imports, but not their themes', async () => {
  const at = folderWith({
    'lib/ui/theme.dart': `import 'package:shop/colors.dart';\nimport 'gone.dart';\n${seeded('brand')}`,
    'lib/colors.dart': `export 'ui/../more.dart';\nimport 'ui/theme.dart';\nfinal dark = ColorScheme.dark();`,
    'lib/more.dart': 'const brand = Color(0xFF0B5FA5);',
  });
  expect((await importPath(at('lib/ui/theme.dart'))).map(({ theme }) => theme.color)).toEqual([
    { primary: '#0B5FA5' },
  ]);
});

test("an Android file keeps its folder's name, which tells its mode", () => {
  const at = folderWith({ 'values/colors.xml': '', 'values-night/colors.xml': '' });
  expect(pathsIn(at('values-night/colors.xml'))).toEqual(['values-night/colors.xml']);
  expect(pathsIn(at('values/colors.xml'), at('values-night'))).toEqual([
    'values/colors.xml',
    'values-night/colors.xml',
  ]);
});

test.each([
  ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('%s gives the same theme', async (_, encode) => {
  const at = folderWith({ 'brands.csv': encode('Name;Color\r\nCafé Müller;#0B5FA5\r\n') });
  expect(await importPath(at('brands.csv'))).toMatchObject([
    { theme: { name: 'Café Müller', color: { primary: '#0B5FA5' } } },
  ]);
});

test('a file that cannot be read is named, with the cause', async () => {
  const at = folderWith({
    'big.json': ' '.repeat(10_000_001),
    'photo.json': new Uint8Array([137, 80, 78, 71, 0, 0]),
    'empty/a.png': '',
  });
  const causes = {
    'gone.json': 'There is no such file',
    'big.json': 'It is larger than the limit',
    'photo.json': 'It is not a text file',
    empty: 'It has no file',
  };
  for (const [name, cause] of Object.entries(causes)) {
    const error = await importPath(at(name)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(`${name}: ${cause}`);
  }
});

test('in a folder, such a file is only a note', async () => {
  const at = folderWith({
    'big.json': ' '.repeat(10_000_001),
    'a.theme.json': { color: { primary: '#0B5FA5' } },
  });
  const [{ notes }] = await importPath(at());
  expect(notes).toEqual([{ kind: 'skipped', text: 'big.json: It is larger than the limit of 10 MB.' }]);
});
