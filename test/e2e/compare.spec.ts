import { expect, expectAccessible, test } from '../support/e2e.ts';
import { openTheme, saveVersion } from '../support/library-page.ts';

const harbor = (primary, rest = {}) => ({ name: 'Harbor', color: { primary, keep: ['primary'] }, ...rest });

async function open(studio, ...themes) {
  for (const theme of themes) studio.addTheme(theme);
  const page = await studio.open();
  if (themes.length > 0) await openTheme(page, 'Harbor');
  await studio.tab('View', 'Compare');
  const picker = page.getByRole('dialog', { name: 'Choose what to compare' });
  return {
    page,
    picker,
    sides: page.locator('.side-button'),
    rows: (title) => page.getByRole('region', { name: title, exact: true }).getByRole('listitem'),
    async add(...names) {
      await page.getByRole('button', { name: 'Add a theme' }).click();
      for (const name of names) await picker.getByRole('button', { name }).first().click();
    },
  };
}

const backgroundsIn = (figure) =>
  figure.evaluate((root) =>
    Array.from(root.querySelectorAll('*'), (element) => getComputedStyle(element).backgroundColor),
  );

test('compares the draft with the last version that differs, and takes a value over', async ({ studio }) => {
  const old = harbor('#1F7A8C', {
    type: { scale: 1.5 },
    shape: { radius: 4 },
    tokens: { spacing: [{ name: 'md', value: 12 }] },
  });
  const { page, sides, rows } = await open(studio, old, harbor('#0B5FA5'));
  await expect(sides).toHaveText(['Harbor · v1', 'Harbor · draft']);
  expect(await backgroundsIn(page.locator('figure').first())).toContain('rgb(31, 122, 140)');
  expect(await backgroundsIn(page.locator('figure').last())).toContain('rgb(11, 95, 165)');

  await expect(rows('Settings that differ')).toHaveText([
    /Primary\s+#1F7A8C\s*→\s*#0B5FA5/,
    /Type scale/,
    /Radius for everything/,
    /Spacing “md”\s+12 px\s*→\s*none/,
  ]);
  await expect(rows('Type').first()).toHaveText(/displayLarge\s+85.5 px\s*→\s*57 px/);
  await expect(rows('Contrast').filter({ hasText: 'onPrimary on primary' })).toHaveText(/→\s*6\.5/);
  const distances = (await page.locator('.delta').allTextContents()).map((text) => parseFloat(text.slice(3)));
  expect(distances).toEqual(distances.toSorted((a, b) => b - a));
  expect(distances.length).toBeGreaterThan(5);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Take Spacing “md” 12 px into the draft' }).press('Enter');
  await expect(rows('Tokens')).toHaveCount(0);
  await page.getByRole('button', { name: 'Take Primary #1F7A8C into the draft', exact: true }).click();
  await expect(rows('Roles that differ')).toHaveCount(0);
  await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await page
    .getByRole('button', { name: 'Take primary #1F7A8C in light into the draft, as an override' })
    .click();

  await saveVersion(page);
  await expect(sides).toHaveText(['Harbor · v2', 'Harbor · draft']);
  expect(studio.run('diff', 'Harbor@2', 'Harbor@3', '--json').json[0].settings).toMatchObject([
    { path: ['color', 'overrides', 'light', 'primary'], to: '#1F7A8C' },
    { path: ['tokens', 'spacing', { name: 'md' }] },
  ]);
});

test('compares four of anything, and imports nothing', async ({ studio }) => {
  studio.write({
    'new.theme.json': { format: 1, name: 'New', color: { primary: '#AA3300' } },
    'bad.json': '{',
  });
  const { page, picker, sides, rows, add } = await open(
    studio,
    { name: 'Ember', color: { primary: '#B3401A' } },
    harbor('#0B5FA5'),
  );
  await expect(page.getByText('No differences')).toBeVisible();

  await sides.first().click();
  await picker.getByRole('button', { name: 'Ember' }).first().click();
  await picker.getByRole('button', { name: /^v1/ }).click();
  await page.getByRole('button', { name: 'Swap the two' }).click();
  await expect(sides).toHaveText(['Harbor · draft', 'Ember · v1']);

  await add();
  await picker.getByRole('searchbox').fill('espresso');
  await expect(picker.getByRole('heading')).toHaveText(['Presets']);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(sides).toHaveCount(3);

  await studio.choose(studio.path('bad.json'));
  await add('A file…');
  await expect(picker.getByRole('alert')).toContainText(/^bad\.json(?!.*bad\.json)/);
  await studio.choose(studio.path('new.theme.json'));
  await picker.getByRole('button', { name: 'A file…' }).click();
  await expect(sides.last()).toContainText('new.theme.json · not imported');
  await expect(rows('Settings that differ').first()).toHaveText(
    /A\s*#0B5FA5\s*B\s*#B3401A\s*C\s*#\w{6}\s*D\s*#AA3300/,
  );
  await expect(page.getByRole('button', { name: 'Add a theme' })).toHaveCount(0);
  expect(studio.run('list').stdout).not.toContain('New');

  await page.getByRole('radio', { name: 'Both' }).click();
  await expect(page.locator('figure ts-app-preview')).toHaveCount(8);
  await page.getByRole('button', { name: 'Remove Ember · v1' }).click();
  await studio.tab('View', 'Edit');
  await studio.tab('View', 'Compare');
  await expect(sides).toHaveCount(3);
  await expectAccessible(page);
});

test('says what to do when a theme has no version', async ({ studio }) => {
  const { page, sides, add } = await open(studio);
  await expect(page.getByText('Nothing to compare yet')).toBeVisible();
  await add('Espresso');
  await expect(sides).toHaveText([/preset/, /draft/]);
});

const BRANDS = 'name,primary\nOcean,#0000AA\nForest,#006600\nBrick,#AA3300\n';

test('compares a project folder, and files that hold several themes', async ({ studio }) => {
  studio.write({
    'shop/pubspec.yaml': 'name: shop\n',
    'shop/lib/theme.dart': 'final theme = ThemeData(colorSchemeSeed: Color(0xFF6750A4));',
    'empty/notes.txt': 'Nothing here',
    'three.csv': BRANDS,
    'two.csv': 'name,primary\nPlum,#660066\nSand,#886600\n',
  });
  const { page, picker, sides, rows, add } = await open(studio, harbor('#0B5FA5'));

  await test.step('a folder: canceled, without a theme, with one', async () => {
    await studio.choose();
    await sides.first().click();
    const chooseFolder = () => picker.getByRole('button', { name: 'A project folder…' }).click();
    await chooseFolder();
    await studio.choose(studio.path('empty'));
    await chooseFolder();
    await expect(picker.getByRole('alert')).toHaveText('empty: It has no file that could hold a theme.');
    await studio.choose(studio.path('shop'));
    await chooseFolder();
    await expect(sides).toHaveText(['shop · not imported', 'Harbor · draft']);
    await expect(rows('Settings that differ').first()).toHaveText(/#6750A4\s*→\s*#0B5FA5/);
  });

  await test.step('more themes than fit are offered, and those that fit are all added', async () => {
    await studio.choose(studio.path('three.csv'));
    await add('A file…');
    await expect(picker.getByRole('button', { name: /three\.csv/ })).toHaveText([/Ocean/, /Forest/, /Brick/]);
    await expectAccessible(page);
    await picker.getByRole('searchbox').fill('forest');
    await page.keyboard.press('Enter');
    await expect(sides.last()).toContainText('three.csv · Forest');
    await studio.choose(studio.path('two.csv'));
    await sides.last().click();
    await picker.getByRole('button', { name: 'A file…' }).click();
    await expect(sides).toHaveText([/shop/, /Harbor/, /two\.csv · Plum/, /two\.csv · Sand/]);
    await expect(rows('Settings that differ').first()).toHaveText(/C\s*#660066\s*D\s*#886600/);
  });

  await test.step('diff refuses such a file on either side', () => {
    for (const sources of [
      ['three.csv', 'Harbor'],
      ['Harbor', 'three.csv'],
    ]) {
      const { status, stdout, stderr } = studio.run('diff', ...sources);
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toContain('three.csv: It holds 3 themes.');
    }
  });
});

test('shows the high-contrast schemes and the other screens', async ({ studio }) => {
  const old = {
    name: 'Harbor',
    color: { primary: '#0B5FA5', overrides: { lightHighContrast: { primary: '#001122' } } },
  };
  const { page, rows } = await open(studio, old, { name: 'Harbor', color: { primary: '#0B5FA5' } });
  const figures = page.locator('figure');
  const highContrast = page.getByRole('switch', { name: 'Compare the high-contrast schemes' });
  await expect(rows('Roles that differ')).toHaveCount(0);
  expect(await backgroundsIn(figures.first())).not.toContain('rgb(0, 17, 34)');

  await highContrast.check();
  await expect(figures.locator('figcaption')).toHaveText([
    /v1 · light high contrast/,
    /Draft · light high contrast/,
  ]);
  await expect(rows('Roles that differ').first()).toHaveText(/primary.*#001122/s);
  expect(await backgroundsIn(figures.first())).toContain('rgb(0, 17, 34)');

  for (const [screen, text] of [
    ['Booking', /Book a seat/],
    ['Account', /Season pass/],
    ['Trips', /Coastal express/],
  ] as const) {
    await page.getByRole('combobox', { name: 'Screen' }).selectOption({ label: screen });
    await expect(figures).toHaveText([text, text]);
  }

  await page.getByRole('button', { name: /^Take primary #001122 in light high contrast/ }).click();
  await expect(page.getByText('No differences: the same settings')).toBeVisible();
  await highContrast.uncheck();
  await expect(figures.locator('figcaption')).toHaveText(['v1', 'Draft']);
});

test('takes a token over with the token that it refers to', async ({ studio }) => {
  const spacing = [
    { name: 'md', value: 12 },
    { name: 'gap', value: '{spacing.md}' },
  ];
  const { page } = await open(studio, harbor('#0B5FA5', { tokens: { spacing } }), harbor('#0B5FA5'));
  await page.getByRole('button', { name: /^Take Spacing “gap”/ }).click();
  await expect(page.getByText('Took Spacing “gap” and what it refers to')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Tokens', exact: true })).toHaveCount(0);
});
