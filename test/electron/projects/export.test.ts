import { appendFileSync, chmodSync, existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasOurMark } from '../../../electron/projects/fingerprint.ts';
import { TARGETS } from '../../../shared/targets/index.ts';
import { seedTheme } from '../../../shared/theme/theme.ts';
import { workspace } from '../../support/cli.ts';
import { writeFiles } from '../../support/folders.ts';
import { BLUE, BLUE_PRIMARY, check, exportTo, read, RED, SCHEMES_FILE, snapshot } from './support.ts';

const conflicts = ({ files }) => files.filter((file) => file.conflict);
const CLEAN = { problems: [], interrupted: false };

describe('export', () => {
  test('writes the files and their manifest, and leaves nothing else', async () => {
    const { folder } = workspace();
    const result = await exportTo(folder, BLUE);
    expect(result.status).toBe('written');
    expect(read(folder, SCHEMES_FILE)).toContain(BLUE_PRIMARY);
    const manifest = JSON.parse(read(folder, 'theme-studio.json'));
    expect(manifest).toMatchObject({ format: 1, themes: [{ name: 'Harbor', theme: BLUE }] });
    expect(Object.keys(snapshot(folder)).sort()).toEqual(
      ['lib', 'lib/theme', ...Object.keys(manifest.files), 'theme-studio.json'].sort(),
    );
  });

  test('does not touch unchanged files', async () => {
    const { folder, path } = workspace();
    const { files } = await exportTo(folder, BLUE);
    const stamps = () =>
      files.map((file) => statSync(path(file.path))).map(({ ino, mtimeMs }) => [ino, mtimeMs]);
    const before = stamps();
    expect((await exportTo(folder, BLUE)).status).toBe('unchanged');
    expect(stamps()).toEqual(before);
  });

  test('a dry run makes nothing, not even the folder', async () => {
    const { folder, path } = workspace();
    const result = await exportTo(path('new'), BLUE, { dryRun: true });
    expect(result.status).toBe('planned');
    expect(result.files).toContainEqual({ path: SCHEMES_FILE, action: 'create' });
    expect(snapshot(folder)).toEqual({});
  });

  test('removes our files that are no longer needed, and the folders that this empties', async () => {
    const { folder } = workspace({ 'lib/main.dart': 'void main() {}' });
    await exportTo(folder, BLUE, { targets: [{ id: 'flutter', folder: 'lib/old/deep' }] });
    await exportTo(folder, BLUE);
    const fresh = workspace({ 'lib/main.dart': 'void main() {}' });
    await exportTo(fresh.folder, BLUE);
    expect(snapshot(folder)).toEqual(snapshot(fresh.folder));
  });

  test('every target marks its files as ours, and all fit into one project', async () => {
    const { folder } = workspace();
    const targets = TARGETS.map(({ id, folder, options }) => ({
      id,
      folder,
      ...(id === 'flutter' && options.includes('controller') && { options: { controller: 'bloc' } }),
    }));
    for (const themes of [
      [BLUE],
      [RED, seedTheme('../x', '#00FF00'), seedTheme('harbor', '#123456')],
      [RED],
    ]) {
      expect((await exportTo(folder, themes, { targets })).status).toBe('written');
      const paths = Object.keys(JSON.parse(read(folder, 'theme-studio.json')).files);
      expect(paths.filter((path) => !hasOurMark(read(folder, path)))).toEqual([]);
      expect(await check(folder)).toEqual(CLEAN);
    }
  });

  test('refuses a theme whose token would be left out', async () => {
    const { folder } = workspace();
    const theme = { ...BLUE, tokens: { spacing: [{ name: 'gap', value: '{spacing.gap}' }] } };
    await expect(exportTo(folder, theme)).rejects.toThrow(
      /"Harbor" has a token to fix first. tokens.spacing/,
    );
    expect(snapshot(folder)).toEqual({});
  });

  test.skipIf(process.platform === 'win32')("keeps a replaced file's permissions", async () => {
    const { folder, path } = workspace();
    await exportTo(folder, BLUE);
    chmodSync(path(SCHEMES_FILE), 0o640);
    await exportTo(folder, RED);
    expect(statSync(path(SCHEMES_FILE)).mode & 0o777).toBe(0o640);
  });
});

describe('consent', () => {
  test('a file that we did not write stops the whole export, and is backed up when forced', async () => {
    const { folder } = workspace({ [SCHEMES_FILE]: '// mine' });
    const before = snapshot(folder);
    const refused = await exportTo(folder, BLUE);
    expect(refused.status).toBe('conflict');
    expect(conflicts(refused)).toEqual([{ path: SCHEMES_FILE, action: 'update', conflict: 'foreign' }]);
    expect(snapshot(folder)).toEqual(before);

    const forced = await exportTo(folder, BLUE, { force: true });
    expect(read(folder, forced.backup, `${SCHEMES_FILE}.bak`)).toBe('// mine');
    expect(read(folder, '.theme-studio/.gitignore')).toBe('*\n');
    expect(read(folder, SCHEMES_FILE)).toContain(BLUE_PRIMARY);
  });

  test('an edited file is not deleted either, and consent for another file does not cover it', async () => {
    const { folder, path } = workspace();
    await exportTo(folder, BLUE);
    appendFileSync(path(SCHEMES_FILE), '// my note\n');
    const edited = read(folder, SCHEMES_FILE);
    const targets = [{ id: 'flutter', folder: 'lib/ui' }];
    const refused = await exportTo(folder, BLUE, { targets, force: ['lib/theme/theme.dart'] });
    expect(conflicts(refused)).toEqual([{ path: SCHEMES_FILE, action: 'delete', conflict: 'edited' }]);
    expect(existsSync(path('lib/ui'))).toBe(false);

    const forced = await exportTo(folder, BLUE, { targets, force: [SCHEMES_FILE] });
    expect(read(folder, forced.backup, `${SCHEMES_FILE}.bak`)).toBe(edited);
    expect(existsSync(path('lib/theme'))).toBe(false);
  });

  test('Windows line ends and a byte-order mark are no edit, and the line ends are kept', async () => {
    const { folder } = workspace();
    for (const { path } of (await exportTo(folder, BLUE)).files)
      writeFiles(folder, { [path]: `\ufeff${read(folder, path).replaceAll('\n', '\r\n')}` });
    expect(await check(folder)).toEqual(CLEAN);
    expect((await exportTo(folder, BLUE)).status).toBe('unchanged');
    expect((await exportTo(folder, RED)).status).toBe('written');
    expect(read(folder, SCHEMES_FILE)).not.toMatch(/[^\r]\n/);
  });

  test('files that are as we would write them are taken over when the manifest is lost', async () => {
    const { folder, path } = workspace();
    await exportTo(folder, BLUE);
    const before = snapshot(folder);
    rmSync(path('theme-studio.json'));
    expect((await exportTo(folder, BLUE)).status).toBe('written');
    expect(snapshot(folder)).toEqual(before);
  });

  test('an unreadable manifest is named, and replaced only when forced', async () => {
    const { folder, path } = workspace();
    writeFileSync(path('theme-studio.json'), '{\n<<<<<<< HEAD\n');
    await expect(exportTo(folder, BLUE)).rejects.toThrow(
      'theme-studio.json: It has an unresolved merge conflict.',
    );
    const { backup } = await exportTo(folder, BLUE, { force: true });
    expect(read(folder, backup, 'theme-studio.json.bak')).toContain('HEAD');
  });
});

describe('the project decides', () => {
  const pubspec = (...packages) =>
    `name: app\ndependencies:\n${packages.map((name) => `  ${name}: any\n`).join('')}`;

  test('the Material import follows the nearest pubspec, also after it changes', async () => {
    const { folder } = workspace({
      'pubspec.yaml': pubspec('material_ui'),
      'ui/pubspec.yaml': pubspec('flutter'),
    });
    const targets = [{ id: 'flutter', folder: 'ui/lib/theme' }];
    await exportTo(folder, BLUE, { targets });
    expect(read(folder, 'ui', SCHEMES_FILE)).toContain("import 'package:flutter/material.dart';");
    writeFiles(folder, { 'ui/pubspec.yaml': pubspec('material_ui') });
    expect((await check(folder)).problems).toContainEqual({ path: `ui/${SCHEMES_FILE}`, problem: 'stale' });
    await exportTo(folder, BLUE, { targets });
    expect(read(folder, 'ui', SCHEMES_FILE)).toContain("import 'package:material_ui/material_ui.dart';");
  });

  test('the lines for main.dart import from the chosen folder', async () => {
    const { usage } = await exportTo(workspace().folder, BLUE, {
      targets: [{ id: 'flutter', folder: 'app/lib/ui/look' }],
    });
    expect(usage[0].text).toContain("import 'ui/look/theme.dart';");
  });

  test('a Gradle library counts as present in a build script or the version catalog', async () => {
    const { folder } = workspace({
      'app/build.gradle': "// implementation 'com.google.android.material:material:1.12.0'",
      'gradle/libs.versions.toml': 'm3 = { group = "androidx.compose.material3", name = "material3" }',
    });
    const targets = ['compose', 'android'].map((id) => ({ id, folder: `app/src/${id}` }));
    expect(await exportTo(folder, BLUE, { targets })).toMatchObject({
      missingPackages: ['com.google.android.material:material'],
      installCommands: [],
    });
  });

  test('only the packages that it lacks are named', async () => {
    const { folder } = workspace({ 'pubspec.yaml': pubspec('flutter', 'flutter_bloc') });
    const targets = [{ id: 'flutter', folder: 'lib/theme', options: { controller: 'bloc' } }];
    expect(await exportTo(folder, BLUE, { targets })).toMatchObject({
      missingPackages: ['shared_preferences'],
      installCommands: ['flutter pub add shared_preferences'],
    });
  });
});
