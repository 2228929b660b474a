import { defineConfig, parse } from '@terrazzo/parser';
import { expect, test } from 'vitest';
import {
  exportedFiles,
  FOREST,
  HARBOR,
  HOSTILE,
  HOSTILE_NAMES,
  randomThemes,
} from '../../../support/platform-themes.ts';

const BASE = new URL('file:///tokens/');

const terrazzo = (files, name) =>
  parse([{ filename: new URL(name, BASE), src: files[name] }], {
    config: defineConfig({}, { cwd: BASE }),
    req: async (url) => files[url.href.slice(BASE.href.length)],
  });

test('Terrazzo resolves each scheme, with its aliases', async () => {
  const { resolver } = await terrazzo(await exportedFiles('dtcg', [HARBOR]), 'harbor.resolver.json');
  const [light, dark] = ['light', 'dark'].map((scheme) => resolver.apply({ scheme }));
  expect(light['color.primary'].$value.components.map((part) => Math.round(part * 255))).toEqual([
    0x0b, 0x5f, 0xa5,
  ]);
  expect(dark['color.scrim'].$value.alpha).toBe(0.6);
  expect(light['spacing.gutter'].$value).toEqual({ value: 16, unit: 'px' });
  expect(light['typescale.title-large'].$value).toMatchObject({ fontSize: { value: 24 }, fontWeight: 600 });
  expect(dark['border.hairline'].$value.color.hex).toBe(
    HARBOR.schemes.dark.roles.outlineVariant.toLowerCase(),
  );
  expect(resolver.listPermutations()).toHaveLength(4);
});

test('each token file is valid alone, whatever the names and colors', async () => {
  const files = await exportedFiles('dtcg', [
    FOREST,
    HOSTILE[0],
    HOSTILE[11],
    HOSTILE[13],
    ...randomThemes(3),
  ]);
  const parsed = {};
  for (const name of Object.keys(files)) parsed[name] = (await terrazzo(files, name)).tokens;
  expect(parsed['dark-forest/light.tokens.json']['color.primary'].$value).toMatchObject({
    colorSpace: 'display-p3',
    components: [0, 0.6, 0.2],
  });
  const colors = Object.keys(parsed['class-theme/dark.tokens.json']).filter((id) => id.startsWith('color.'));
  expect(colors).toHaveLength(49 + 4 * (HOSTILE_NAMES.length + 1));
});

test('the check fails on a broken token', async () => {
  const name = 'harbor/base.tokens.json';
  const text = (await exportedFiles('dtcg', [HARBOR]))[name].replace('"px"', '"furlong"');
  await expect(terrazzo({ [name]: text }, name)).rejects.toThrow();
});
