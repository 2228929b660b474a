import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, expectAccessible, test } from '../support/e2e.ts';

const HOSTILE = `</style><script>document.title='ran'</script> */ "it's" -->`;

const primaries = (...colors) =>
  Object.fromEntries(
    ['light', 'dark', 'lightHighContrast', 'darkHighContrast'].map((scheme, index) => [
      scheme,
      { primary: colors[index] },
    ]),
  );
const red = (value) => `rgb(${value}, 0, 0)`;

const THEMES = {
  'a.theme.json': {
    format: 1,
    name: HOSTILE,
    color: {
      primary: '#0B5FA5',
      custom: [{ name: HOSTILE, color: '#2E7D32' }],
      overrides: primaries(...[1, 2, 3, 4].map(red)),
    },
    type: { bodyFamily: HOSTILE, displayFamily: HOSTILE },
    tokens: { shadows: [{ name: HOSTILE, layers: [{ color: '#000000', y: 2, blur: 6 }] }] },
  },
  'b.theme.json': {
    format: 1,
    name: 'Forest',
    color: {
      primary: '#2E7D32',
      secondary: 'color(display-p3 0 0.6 0.2)',
      keep: ['secondary'],
      overrides: primaries(...[5, 6, 7, 8].map(red)),
    },
  },
};

/** Exports both themes, and opens one file in a second window. */
async function show(studio, target, file) {
  studio.write(THEMES);
  const { status, stderr } = studio.run('export', ...Object.keys(THEMES), '--to', 'site', '--target', target);
  expect(status, stderr).toBe(0);
  studio.write({
    'site/index.html':
      '<link rel="stylesheet" href="theme/theme.css"><p style="color: var(--md-sys-color-primary)">',
  });
  await studio.open();
  const opened = studio.app.waitForEvent('window');
  await studio.app.evaluate(
    ({ BrowserWindow }, url) => {
      // A session of its own has none of the studio's limits on what a page may load.
      globalThis.site = new BrowserWindow({
        width: 1200,
        height: 900,
        webPreferences: { partition: 'site' },
      });
      return globalThis.site.loadURL(url);
    },
    pathToFileURL(studio.path('site', file())).href,
  );
  return opened;
}

test('the CSS follows the system, a class and the chosen theme', async ({ studio }) => {
  const page = await show(studio, 'css', () => 'index.html');
  const shown = (brand, onRoot, onText) =>
    page.evaluate(
      ([brand, onRoot, onText]) => {
        const text = document.querySelector('p');
        document.documentElement.dataset.brand = brand;
        document.documentElement.className = onRoot;
        text.className = onText;
        const { color, colorScheme } = getComputedStyle(text);
        return [color, colorScheme];
      },
      [brand, onRoot, onText],
    );

  for (const colorScheme of ['light', 'dark'])
    for (const contrast of ['no-preference', 'more']) {
      await page.emulateMedia({ colorScheme, contrast });
      for (const [brand, first] of [
        ['', 1],
        ['forest', 5],
      ])
        for (const name of ['', 'light', 'dark', 'light-high-contrast', 'dark-high-contrast']) {
          const mode = name.split('-')[0] || colorScheme;
          const isHigh = contrast === 'more' || name.endsWith('contrast');
          const expected = [red(first + (mode === 'dark' ? 1 : 0) + (isHigh ? 2 : 0)), mode];
          const where = [colorScheme, contrast, brand, name].join();
          expect(await shown(brand, name, ''), where).toEqual(expected);
          expect(await shown(brand, '', name), where).toEqual(expected);
        }
    }

  await page.emulateMedia({ colorScheme: 'light', contrast: 'no-preference' });
  const computed = (property, value) =>
    page.locator('p').evaluate(
      (text, [property, value]) => {
        text.style.setProperty(property, value);
        return getComputedStyle(text).getPropertyValue(property);
      },
      [property, value],
    );
  await shown('forest', '', '');
  expect(await computed('color', 'var(--md-sys-color-secondary)')).toBe('color(display-p3 0 0.6 0.2)');
  await shown('', '', '');
  expect(await computed('font-size', 'var(--md-sys-typescale-display-large-size)')).toBe('57px');
  expect(await computed('font-family', 'var(--md-ref-typeface-plain)')).toBe(
    `${JSON.stringify(HOSTILE)}, system-ui, sans-serif`,
  );
});

test('the guide is one accessible page in which names stay text', async ({ studio }) => {
  const page = await show(
    studio,
    'guide',
    () => `docs/${readdirSync(studio.path('site/docs')).find((name) => !name.startsWith('forest'))}`,
  );
  await expect(page).toHaveTitle(`${HOSTILE} style guide`);
  await expect(page.locator('h1')).toHaveText(HOSTILE);
  await expect(page.locator('script, link, img, [src], [href]')).toHaveCount(0);
  await expect(page.locator('li', { hasText: 'Primary #010000' }).locator('i')).toHaveCSS(
    'background-color',
    red(1),
  );
  await page
    .locator('.screen')
    .evaluateAll((screens) => screens.forEach((screen) => (screen.dataset.themed = '')));
  await expectAccessible(page);
});
