import { beforeAll, describe, expect, test } from 'vitest';
import { DART_TARGETS } from '../../../../shared/targets/dart-targets.ts';
import { apiFaults } from './api-check/check.ts';
import { parseDart } from './api-check/parse.ts';
import { exported, HARBOR } from './example.ts';
import { dartFormat } from './formatter.ts';
import { ALL_OPTIONS, AWKWARD_NAMES, randomThemes, resolved } from './random-themes.ts';

// For a longer search: DART_ROUNDS=10 DART_SEED=7 npm test -- unit dart/proof
const ROUNDS = Number(process.env.DART_ROUNDS ?? 1);
const SEED = process.env.DART_SEED ? Number(process.env.DART_SEED) : undefined;

const withAwkwardNames = (names) => {
  const each = (rest) => names.map((name) => ({ name, ...rest }));
  return resolved({
    color: { primary: '#0B5FA5', custom: each({ color: '#2E7D32' }) },
    tokens: { spacing: each({ value: 4 }), textStyles: names.map((name) => ({ name, family: name })) },
  });
};

/** Every set of options with one theme and with two, then a few fixed cases. */
function cases() {
  const themes = randomThemes(ROUNDS * 2 * ALL_OPTIONS.length, SEED);
  return [
    ...themes.map((theme, index) => ({
      themes: index % 2 ? [theme, themes[index - 1]] : [theme],
      options: ALL_OPTIONS[Math.floor(index / 2) % ALL_OPTIONS.length],
    })),
    { themes: [HARBOR], options: {} },
    { themes: [resolved({})], options: {} },
    { themes: [withAwkwardNames(AWKWARD_NAMES.filter((name) => name !== 'BRAND'))], options: {} },
    { themes: AWKWARD_NAMES.map((name) => ({ ...HARBOR, name })), options: { controller: 'bloc' } },
  ];
}

describe('over random themes and all options', () => {
  /** Each has the files of all three targets in one folder, and a `main.dart` for each. */
  const projects = [];

  beforeAll(async () => {
    for (const { themes, options } of cases()) {
      const files = [];
      for (const { id } of DART_TARGETS) {
        const output = await exported(id, themes, options);
        files.push({ path: `main_${id}.dart`, text: output.usage });
        files.push(...output.files.map(({ path, text }) => ({ path: `theme/${path}`, text })));
      }
      projects.push(files);
    }
  });

  test('dart format accepts every file and leaves it unchanged', () => {
    const sources = [...new Set(projects.flat().map(({ text }) => text))];
    expect(sources.length).toBeGreaterThan(500);
    dartFormat(sources).forEach((formatted, index) => expect(sources[index]).toBe(formatted));
  });

  test('every file agrees with the API of the libraries', () => {
    expect(projects.flatMap(apiFaults)).toEqual([]);
  });

  test('the targets share a folder without a clash of paths or public names', () => {
    for (const files of projects) {
      const paths = files.map(({ path }) => path.toLowerCase());
      expect(paths.filter((path) => !/^(theme\/([a-z]\w*\/)?)?\w+\.dart$/.test(path))).toEqual([]);
      expect(new Set(paths).size).toBe(paths.length);
      const names = files
        .filter(({ path }) => /^theme\/\w+\.dart$/.test(path))
        .flatMap(({ text }) => parseDart(text).map(({ name }) => name))
        .filter((name) => name && !name.startsWith('_'));
      expect(names).toEqual([...new Set(names)]);
    }
  });
});

test('a project with a wider page has nothing to reformat', async () => {
  const sources = Object.values((await exported('flutter', [HARBOR])).texts);
  expect(dartFormat(sources, { line_width: 120 })).toEqual(sources);
});

test('the formatter refuses a syntax error and changes another layout', () => {
  const [refused, changed] = dartFormat(['const a = Color(1;\n', 'const a = Color(\n  1,\n);\n']);
  expect(refused).toMatch(/^The formatter refused this/);
  expect(changed).toBe('const a = Color(1);\n');
});

test.each(DART_TARGETS)('$id writes the kept example', async ({ id }) => {
  const { files, usage } = await exported(
    id,
    [HARBOR],
    id === 'flutter' ? { controller: 'changeNotifier' } : {},
  );
  const folder = `../../../fixtures/expected/${id}`;
  for (const { path, text } of files) await expect(text).toMatchFileSnapshot(`${folder}/theme/${path}`);
  await expect(usage).toMatchFileSnapshot(`${folder}/main.dart`);
});
