import { test } from 'vitest';
import { DART_TARGETS } from '../../shared/targets/dart-targets.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';
import { HARBOR } from '../shared/targets/dart/example.ts';
import { report, timed } from './report.ts';

/** Themes with fonts, widget settings and tokens, each of another color, as the library stores them. */
const storedThemes = (count) =>
  Array.from({ length: count }, (_, index) => {
    const primary = `#${((index * 2654435761) % 2 ** 24).toString(16).padStart(6, '0').toUpperCase()}`;
    const theme = { ...HARBOR.theme, name: `Brand ${index}`, color: { ...HARBOR.theme.color, primary } };
    return JSON.parse(JSON.stringify(resolveTheme(theme)));
  });

test('generating Dart', async () => {
  const themes = storedThemes(1000);
  for (const { id, load } of DART_TARGETS) {
    const { generate } = await load();
    report(`${id}: 100 themes`, await timed(() => generate(themes.slice(0, 100), {})), 'ms', {
      atMost: 1000,
    });
    report(`${id}: 1,000 themes`, await timed(() => generate(themes, {})), 'ms');
  }
});
