import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '../support/e2e.ts';
import { ROOT } from '../support/folders.ts';
import { harbor, pubspec, stateOf } from '../support/projects-page.ts';
import { SIZES } from '../support/studio.ts';

test('the Projects view', async ({ studio }) => {
  const exportTo = (folder, ...args) =>
    expect(studio.run('export', ...args, '--to', `code/${folder}`).status).toBe(0);
  studio.write({
    'code/harbor_app/pubspec.yaml': pubspec('harbor_app', 'flutter_riverpod'),
    'code/harbor_web/package.json': { name: 'harbor-web', devDependencies: { tailwindcss: '4' } },
    'code/kids_app/pubspec.yaml': pubspec('kids_app', 'flex_color_scheme', 'flutter_bloc'),
    'code/kiosk/app/build.gradle.kts':
      'android { namespace = "com.example.kiosk"; buildFeatures { compose = true } }',
    'code/white_label/pubspec.yaml': pubspec('white_label', 'mix'),
  });
  studio.addTheme(harbor('#1F7A8C'));
  const others = { 'Harbor Kids': '#E5407A', 'Plum Health': '#6A3FA0', 'Seagrass Bank': '#14632F' };
  for (const [name, primary] of Object.entries(others))
    studio.addTheme({ name, color: { primary, keep: ['primary'] } });
  exportTo('harbor_app', 'Harbor');
  exportTo('harbor_web', 'Harbor');
  exportTo('kids_app', 'Harbor Kids');
  exportTo('kiosk', 'Harbor@1');
  exportTo('white_label', 'Harbor', ...Object.keys(others));
  appendFileSync(
    studio.path('code/kids_app/lib/theme/flex_theme.dart'),
    '// To do: remember the text size.\n',
  );
  studio.addTheme(harbor('#0B5FA5'));
  studio.addTheme(harbor('#0B5FA5', { custom: [{ name: 'Success', color: '#2E7D32' }] }));

  // Folders are shown from the home folder on.
  const { HOME } = process.env;
  process.env.HOME = studio.folder;
  const page = await studio.open().finally(() => (process.env.HOME = HOME));
  await studio.resize(SIZES.usual);
  await studio.appear('light');
  await studio.tab('View', 'Projects');
  await expect(stateOf(page, 'harbor_app')).toHaveText('2 versions behind');
  await expect(stateOf(page, 'kids_app')).toHaveText('flex_theme.dart was edited by hand');
  await expect(page.locator('.diff .added').first()).toBeVisible();
  await page.screenshot({ path: path.join(ROOT, 'docs/images/projects.png') });
});
