import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { exportedFiles, FOREST, HARBOR, HOSTILE, randomThemes } from '../../../support/platform-themes.ts';

const GRAMMAR = createRequire(import.meta.url).resolve(
  '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
);
const BUILT_IN = ['Boolean', 'Float', 'Unit'];

let parser;
beforeAll(async () => {
  await Parser.init();
  parser = new Parser().setLanguage(await Language.load(GRAMMAR));
});

const nameOf = (node) =>
  (node.childForFieldName('name') ?? node.descendantsOfType('variable_declaration')[0]?.firstChild)?.text;
const declaredIn = (node) =>
  node.namedChildren.filter(({ type }) => type.endsWith('_declaration')).map(nameOf);
const repeats = (names) => names.filter((name, index) => names.indexOf(name) < index);

/** Syntax errors, names that are declared twice or nowhere, and imports that nothing uses. */
function faultsIn(files) {
  const roots = Object.entries(files).map(([path, text]) => [path, parser.parse(text).rootNode]);
  const declared = roots.flatMap(([, root]) => declaredIn(root));
  const faults = repeats(declared).map((name) => `${name} is declared twice`);
  for (const [path, root] of roots) {
    if (root.hasError) faults.push(`${path}: syntax error`);
    const imported = root
      .descendantsOfType('import')
      .flatMap((node) => (node.isNamed ? node.text.split('.').at(-1) : []));
    const code = root.namedChildren.filter(({ type }) => !['import', 'package_header'].includes(type));
    const used = code.flatMap((node) => node.descendantsOfType('identifier'));
    const known = new Set([...BUILT_IN, ...declared, ...imported]);
    const needsImport = ({ text, previousSibling, nextSibling }) =>
      previousSibling?.text === '.'
        ? /^[ds]p$/.test(text)
        : /^[A-Z]|ColorScheme$|^(isSystem|staticComp)/.test(text) && nextSibling?.text !== '=';
    const members = root.descendantsOfType('class_body').map(declaredIn);
    const parameters = root
      .descendantsOfType('class_parameters')
      .map((node) => node.namedChildren.map((each) => each.namedChildren[0].text));
    faults.push(
      ...used
        .filter((node) => needsImport(node) && !known.has(node.text))
        .map(({ text }) => `${path}: ${text} is unknown`),
      ...imported
        .filter((name) => !used.some(({ text }) => text === name))
        .map((name) => `${path}: ${name} is unused`),
      ...[...members, ...parameters].flatMap(repeats).map((name) => `${path}: ${name} is declared twice`),
    );
  }
  return [...new Set(faults)];
}

test.each([
  ['the example', () => [HARBOR]],
  ['several and random themes', () => [FOREST, HARBOR, ...randomThemes(10)]],
  ['hostile names', () => HOSTILE],
])("%s pass Kotlin's grammar, and name only what they import or declare", async (_, themes) => {
  expect(faultsIn(await exportedFiles('compose', themes(), { packageName: 'in.example.app' }))).toEqual([]);
});

test('the check fails on broken code', async () => {
  const text = (await exportedFiles('compose', [HARBOR]))['HarborShapes.kt'];
  expect(faultsIn({ a: text.replace('.dp),', '.dp,') })).toContain('a: syntax error');
  expect(faultsIn({ a: text.replace(/import .*\.dp\n/, '') })).toEqual(['a: dp is unknown']);
  expect(faultsIn({ a: text, b: text })).toContain('HarborShapes is declared twice');
});

test('Display P3 keeps its space, and alpha comes first', async () => {
  const files = await exportedFiles('compose', [FOREST, HARBOR]);
  expect(files['DarkForestColors.kt']).toContain(
    'primary = Color(0f, 0.6f, 0.2f, 1f, ColorSpaces.DisplayP3),',
  );
  expect(files['HarborColors.kt']).toContain('scrim = Color(0x99000000),');
});

test('a package name is never code', async () => {
  await expect(exportedFiles('compose', [HARBOR], { packageName: 'a; fun x' })).rejects.toThrow(
    'is not a package name',
  );
});
