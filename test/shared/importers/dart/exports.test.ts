import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mapValues } from '../../../../shared/objects.ts';
import { findTarget } from '../../../../shared/targets/index.ts';
import { parseTheme } from '../../../../shared/theme/parse.ts';
import { resolveTheme } from '../../../../shared/theme/resolve.ts';
import { newTheme } from '../../../../shared/theme/theme.ts';
import { anyColorSettings, SEEDED } from '../../../support/arbitrary-theme.ts';
import { importFolder } from '../support.ts';

async function roundTrip(target, themes, options = {}) {
  const { generate } = await findTarget(target).load();
  const { files } = generate(themes.map(resolveTheme), options);
  return importFolder(Object.fromEntries(files.map(({ path, text }) => [`lib/theme/${path}`, text])));
}

const colorsOf = (theme) =>
  mapValues({ ...resolveTheme(theme).schemes }, ({ roles, wide, custom }, scheme) => ({
    ...roles,
    ...wide,
    custom: custom.map((each) => each.roles),
    page: scheme.endsWith('Contrast')
      ? undefined
      : resolveTheme(theme).widgets[scheme].general.scaffold.value,
  }));

describe.each(['flutter', 'flex'])('the %s target', (target) => {
  test('comes back with the same colors', async () => {
    const property = fc.asyncProperty(anyColorSettings, async (color) => {
      const { theme } = parseTheme({ format: 1, name: 'Any', color });
      const back = await roundTrip(target, [theme]);
      expect(back.map((each) => colorsOf(each.theme))).toEqual([colorsOf(theme)]);
    });
    await fc.assert(property, {
      ...SEEDED,
      numRuns: Number(process.env.THEME_STUDIO_ROUND_TRIPS ?? 8),
      endOnFailure: true,
    });
  });

  test('brings back custom colors, fonts and widget settings', async () => {
    const theme = {
      ...newTheme('Harbor'),
      color: {
        ...newTheme('').color,
        custom: [
          { name: 'success', color: '#2E7D32' },
          { name: 'on brand', color: '#FF9800' },
        ],
      },
      type: { displayFamily: 'Lora', bodyFamily: 'Inter' },
      shape: { radii: { card: 4 } },
      widgets: { appBar: { background: 'primary' }, switch: { thumb: '#FF9800' } },
    };
    const [back] = await roundTrip(target, [theme], { googleFonts: true, controller: 'riverpod' });
    expect(colorsOf(back.theme)).toEqual(colorsOf(theme));
    expect(back.theme).toMatchObject({ type: theme.type, shape: theme.shape, widgets: theme.widgets });
    expect(back.notes.filter(({ text }) => text.includes('could not'))).toEqual([]);
  });

  test('of several themes comes back as those themes', async () => {
    const themes = [
      newTheme('Ember', '#D84315'),
      newTheme('Harbor', '#0B5FA5'),
      newTheme("Twin's", '#0B5FA5'),
    ];
    const back = (await roundTrip(target, themes))
      .map(({ theme }) => theme)
      .sort((a, b) => a.name.localeCompare(b.name));
    expect(back.map(({ name }) => name)).toEqual(['Ember', 'Harbor', "Twin's"]);
    expect(back.map(colorsOf)).toEqual(themes.map(colorsOf));
  });
});

test('a kept brand color comes back as that setting', async () => {
  const [back] = await roundTrip('flutter', [newTheme('Harbor')]);
  expect(back.theme.color).toEqual({ primary: '#0B5FA5', keep: ['primary'] });
});
