import { readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { PLATFORM_TARGETS } from '../../../../shared/targets/platform-targets.ts';
import { ROOT } from '../../../support/folders.ts';
import { exported, FOREST, HARBOR, HOSTILE } from '../../../support/platform-themes.ts';

describe.each(PLATFORM_TARGETS.map(({ id }) => id))('%s', (target) => {
  test('writes the example that is kept in the repository', async () => {
    const folder = path.join(ROOT, 'test/fixtures/expected', target);
    const { files } = await exported(target, [HARBOR], { packageName: 'com.example.harbor.ui.theme' });
    for (const file of files) await expect(file.text).toMatchFileSnapshot(path.join(folder, file.path));
    const kept = readdirSync(folder, { recursive: true }).filter((name) => path.extname(name));
    expect(kept.map((name) => name.replaceAll(path.sep, '/')).sort()).toEqual(
      files.map((file) => file.path).sort(),
    );
  });

  test('gives the same bytes for a version that was stored and read back', async () => {
    const themes = [HARBOR, FOREST];
    expect(await exported(target, JSON.parse(JSON.stringify(themes)))).toEqual(
      await exported(target, themes),
    );
  });

  test('exports the stored roles, not what the settings would give today', async () => {
    const stored = JSON.parse(JSON.stringify(HARBOR));
    stored.schemes.dark.roles.secondary = '#123456';
    const { files } = await exported(target, [stored]);
    expect(files.some(({ text }) => text.includes('123456'))).toBe(true);
  });

  test('makes safe, distinct, marked files of any names', async () => {
    const { files } = await exported(target, HOSTILE);
    expect(new Set(files.map((file) => file.path.toLowerCase())).size).toBe(files.length);
    for (const file of files) {
      expect(file.path).toMatch(/^([\w-]+\/)?[\w-]+(\.[a-z]+)+$/);
      expect(file.text.slice(0, 600)).toContain('Theme Studio');
      expect(file.text).not.toMatch(/undefined|NaN|\[object /);
    }
  });
});

test('a target says what it leaves out', async () => {
  const { notes } = await exported('android', [HARBOR, FOREST]);
  expect(notes).toEqual([
    'Display P3 colors are written as their sRGB fallbacks.',
    expect.stringContaining('Fonts are not included: "Lora" and "Inter".'),
    'Tokens of these kinds are left out: borders, shadows, gradients and breakpoints.',
  ]);
});
