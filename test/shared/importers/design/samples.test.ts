import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { importPath } from '../../../../electron/files/import-path.ts';
import { resolveTheme } from '../../../../shared/theme/resolve.ts';

const SAMPLES = process.env.THEME_STUDIO_SAMPLES;
const textOf = (name) => readFileSync(path.join(SAMPLES, name), 'utf8');

async function read(name) {
  const themes = await importPath(path.join(SAMPLES, name));
  return themes.map((each) => ({ ...each, schemes: resolveTheme(each.theme).schemes }));
}

const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** `stated` is a list of `[role, color]`, found in the file's text without the importer. */
function expectStated({ schemes }, scheme, stated, amount) {
  const current = stated
    .map(([role, color]) => [camel(role).replace('inverseOn', 'onInverse'), color.toUpperCase()])
    .filter(([role]) => !['background', 'onBackground', 'surfaceVariant'].includes(role));
  expect(current).toHaveLength(amount);
  expect(schemes[scheme].roles).toMatchObject(Object.fromEntries(current));
}

const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));

describe.skipIf(!SAMPLES)('real files', () => {
  test.each(SAMPLES ? readdirSync(path.join(SAMPLES, 'mtb-json')) : ['none'])('%s', async (name) => {
    const json = JSON.parse(textOf(`mtb-json/${name}`));
    const [theme] = await read(`mtb-json/${name}`);
    for (const scheme of ['light', 'dark', 'light-high-contrast', 'dark-high-contrast'])
      expectStated(theme, camel(scheme), Object.entries(json.schemes[scheme]), 46);
    expect(
      (theme.theme.color.custom ?? []).map(({ name, color, harmonize = false }) => [name, color, harmonize]),
    ).toEqual(json.extendedColors.map(({ name, color, harmonized }) => [name.trim(), color, harmonized]));
  });

  test('a current one-seed file is one brand color, with no override in light or dark', async () => {
    const [{ theme }] = await read('mtb-json/2026-01-one-seed.json');
    const { overrides = {}, ...settings } = theme.color;
    expect(settings).toEqual({ primary: JSON.parse(textOf('mtb-json/2026-01-one-seed.json')).seed });
    expect([overrides.light, overrides.dark]).toEqual([undefined, undefined]);
  });

  test('six CSS files', async () => {
    const [theme, ...others] = await read('mtb-css/six-files-extended');
    expect(others).toEqual([]);
    const files = {
      light: 'light',
      dark: 'dark',
      lightHighContrast: 'light-hc',
      darkHighContrast: 'dark-hc',
    };
    for (const [scheme, file] of Object.entries(files)) {
      const colors = (prefix) =>
        matches(
          textOf(`mtb-css/six-files-extended/${file}.css`),
          RegExp(`${prefix}([\\w-]+): rgb\\((.+)\\)`, 'g'),
        ).map(([role, bytes]) => [role, `#${Buffer.from(bytes.split(' ')).toString('hex').toUpperCase()}`]);
      expectStated(theme, scheme, colors('--md-sys-color-'), 46);
      expect(Object.values(theme.schemes[scheme].custom[0].roles)).toEqual(
        colors('--md-extended-').map(([, hex]) => hex),
      );
    }
    expect(theme.theme.color.custom[0].name).toBe('Custom color');
  });

  test.each([
    ['mtb-css/older-tokens/tokens.css', (mode) => `--md-sys-color-([\\w-]+)-${mode}: (#\\w+)`],
    ['android-xml/older-single-file/values/colors.xml', (mode) => `"md_theme_${mode}_(\\w+)">(#\\w+)`],
  ])('both modes in %s', async (name, pattern) => {
    const [theme, ...others] = await read(name);
    expect(others).toEqual([]);
    for (const mode of ['light', 'dark'])
      expectStated(theme, mode, matches(textOf(name), RegExp(pattern(mode), 'g')), 27);
  });

  test.each([
    ['plain-pair', { md: 'plain-pair' }],
    ['four-themes-pair', { md: 'four-themes-pair', red: 'Red', blue: 'Blue', yellow: 'Yellow' }],
  ])('Android %s', async (folder, names) => {
    const themes = await read(`android-xml/${folder}`);
    expect(themes.map(({ theme }) => theme.name)).toEqual(Object.values(names));
    Object.keys(names).forEach((prefix, index) => {
      for (const [mode, values] of Object.entries({ light: 'values', dark: 'values-night' }))
        for (const [scheme, suffix] of [
          [mode, ''],
          [`${mode}HighContrast`, '_highContrast'],
        ]) {
          const pattern = RegExp(`"${prefix}_theme_([a-zA-Z]+)${suffix}">(#\\w+)`, 'g');
          expectStated(
            themes[index],
            scheme,
            matches(textOf(`android-xml/${folder}/${values}/colors.xml`), pattern),
            44,
          );
        }
    });
  });

  test.each([
    ['dtcg/strings-aliases.tokens.json', 'color.brand', { primary: '#1B96FF', surface: '#F3F2F2' }, {}],
    [
      'dtcg/objects-modes.tokens.json',
      'color.background.brand.default',
      { primary: '#2C2C2C', error: '#EC221F' },
      { surface: '#1E1E1E' },
    ],
    [
      'dtcg/resolver-2025.10',
      'color.background.brand',
      { primary: '#2C2C2C', error: '#EC221F' },
      { surface: '#1E1E1E' },
    ],
    [
      'tokens-studio/single-file.json',
      'accent.default',
      { primary: '#7F9CF5' },
      { primary: '#5A67D8', surface: '#1A202C' },
    ],
    [
      'tokens-studio/multi-file',
      'color.semantic.content.color',
      { primary: '#000000', surface: '#FFFFFF' },
      { primary: '#FFFFFF', surface: '#000000' },
    ],
  ])('tokens %s', async (name, primary, light, dark) => {
    const [{ mapping, schemes }, ...others] = await read(name);
    expect(others).toEqual([]);
    expect(mapping.chosen.primary).toBe(primary);
    expect(schemes).toMatchObject({ light: { roles: light }, dark: { roles: dark } });
  });
});
