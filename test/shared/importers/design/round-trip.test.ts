import { describe, expect, test } from 'vitest';
import { SCHEMES } from '../../../../shared/theme/roles.ts';
import { imported } from '../../../support/design-import.ts';
import { exportedFiles, FOREST, HARBOR, HOSTILE, randomThemes } from '../../../support/platform-themes.ts';

function colorsOf({ schemes }, target) {
  const keepsWide = !['android', 'mtb'].includes(target);
  const shown = ({ roles, wide }) => ({
    ...roles,
    ...(keepsWide && wide),
    ...(target === 'compose' && { shadow: 'none' }),
  });
  return SCHEMES.map((id) => [shown(schemes[id]), ...schemes[id].custom.map(shown)]);
}

describe.each(['css', 'tailwind', 'android', 'compose', 'dtcg', 'mtb'])('%s', (target) => {
  test('one theme comes back with its name and colors, and stays editable', async () => {
    const [back, ...others] = await imported(await exportedFiles(target, [HARBOR]));
    expect(others).toEqual([]);
    expect(back.theme.name).toBe('Harbor');
    expect(colorsOf(back, target)).toEqual(colorsOf(HARBOR, target));
    expect(back.theme.color).toMatchObject({
      primary: '#0B5FA5',
      keep: ['primary'],
      custom: [{ name: 'Success' }],
    });
  });

  test('several themes come back with their colors, whatever their names', async () => {
    const themes = [FOREST, HOSTILE[0], HOSTILE.at(-2), ...randomThemes(2)];
    const back = await imported(await exportedFiles(target, themes));
    expect(back.map((each) => colorsOf(each, target))).toEqual(themes.map((each) => colorsOf(each, target)));
  });
});
