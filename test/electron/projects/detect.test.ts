import { expect, test } from 'vitest';
import { detectProject } from '../../../electron/projects/detect.ts';
import { placeTarget, proposeTargets } from '../../../electron/projects/propose.ts';
import { scanForProjects } from '../../../electron/projects/scan.ts';
import { workspace } from '../../support/cli.ts';

const pubspec = (...packages) =>
  `name: harbor_app\ndependencies:\n  flutter:\n    sdk: flutter\n${packages.map((name) => `  ${name}: any\n`).join('')}`;
const detect = (files) => detectProject(workspace(files).folder);

test.each([
  [[], [{ id: 'flutter', folder: 'lib/theme' }]],
  [['hooks_riverpod', 'provider'], [{ id: 'flutter', options: { controller: 'riverpod' } }]],
  [['provider', 'google_fonts'], [{ id: 'flutter', options: { controller: 'provider', googleFonts: true } }]],
  [
    ['flex_color_scheme', 'flutter_bloc', 'mix'],
    [{ id: 'flex', options: { controller: 'bloc' } }, { id: 'mix' }],
  ],
])('a Flutter app with %j', (packages, targets) => {
  const facts = detect({ 'pubspec.yaml': pubspec(...packages) });
  expect(facts).toMatchObject({ kind: 'flutter', name: 'harbor_app' });
  expect(proposeTargets(facts)).toMatchObject(targets);
});

test('a package that is commented out or only for development is not used', () => {
  const facts = detect({
    'pubspec.yaml': `${pubspec()}  # provider: any\ndev_dependencies:\n  flutter_bloc: any\n`,
  });
  expect(proposeTargets(facts)).toEqual([{ id: 'flutter', folder: 'lib/theme' }]);
});

test('a pubspec saved by Windows as UTF-16', () => {
  const bytes = Buffer.from(`\ufeff${pubspec('provider').replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(proposeTargets(detect({ 'pubspec.yaml': bytes }))[0].options).toEqual({ controller: 'provider' });
});

test('an Android app with Compose', () => {
  const facts = detect({
    'app/build.gradle.kts':
      'android {\n  // namespace = "old.name"\n  namespace = "com.acme.kiosk"\n  buildFeatures { compose = true }\n}',
  });
  expect(proposeTargets(facts)).toEqual([
    {
      id: 'compose',
      folder: 'app/src/main/java/com/acme/kiosk/ui/theme',
      options: { packageName: 'com.acme.kiosk.ui.theme' },
    },
    { id: 'android', folder: 'app/src/main/res' },
  ]);
});

test('Android resources of a Flutter app go into its android folder', () => {
  const facts = detect({
    'pubspec.yaml': pubspec(),
    'android/app/build.gradle': "android { namespace 'com.acme.app' }",
  });
  expect(placeTarget('android', facts).folder).toBe('android/app/src/main/res');
});

test('a web app with Tailwind', () => {
  const facts = detect({
    'package.json': { name: 'harbor-web', devDependencies: { tailwindcss: '4' } },
    'src/a.js': '',
  });
  expect(facts).toMatchObject({ kind: 'web', name: 'harbor-web' });
  expect(proposeTargets(facts).map(({ id }) => id)).toEqual(['css', 'tailwind']);
});

test('scanning finds projects, and not their parts or dependencies', async () => {
  const { folder, path } = workspace({
    'app/pubspec.yaml': '',
    'app/android/settings.gradle': '',
    'app/packages/ui/pubspec.yaml': '',
    'clients/a/web/package.json': '',
    'clients/a/web/node_modules/x/package.json': '',
    'kiosk/settings.gradle.kts': '',
    'tokens/theme-studio.json': '',
    '.cache/y/pubspec.yaml': '',
    'notes/todo.txt': '',
  });
  expect(await scanForProjects(folder)).toEqual(
    ['app', 'app/packages/ui', 'clients/a/web', 'kiosk', 'tokens'].map((name) => path(name)),
  );
});
