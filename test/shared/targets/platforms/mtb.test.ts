import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { exportedFiles, resolved } from '../../../support/platform-themes.ts';

const SAMPLES = process.env.THEME_STUDIO_SAMPLES;

test.skipIf(!SAMPLES)("one seed gives the keys and the 46 roles of the Builder's own file", async () => {
  const real = JSON.parse(readFileSync(path.join(SAMPLES, 'mtb-json/2026-01-one-seed.json'), 'utf8'));
  const theme = resolved({ name: 'One seed', color: { primary: real.seed } });
  const ours = JSON.parse((await exportedFiles('mtb', [theme]))['material-theme.json']);
  expect(Object.keys(ours)).toEqual(Object.keys(real));
  expect(ours.coreColors).toEqual(real.coreColors);
  expect(Object.keys(ours.palettes)).toEqual(Object.keys(real.palettes));
  expect(Object.keys(ours.palettes.primary)).toEqual(Object.keys(real.palettes.primary));
  const retired = {
    background: expect.any(String),
    onBackground: expect.any(String),
    surfaceVariant: expect.any(String),
  };
  for (const scheme of ['light', 'dark', 'light-high-contrast', 'dark-high-contrast'])
    // Flutter's surface tint is the primary role at every contrast, where the Builder's stays at tone 40 or 80.
    expect(ours.schemes[scheme]).toEqual({
      ...real.schemes[scheme],
      ...retired,
      surfaceTint: real.schemes[scheme].primary,
    });
});
