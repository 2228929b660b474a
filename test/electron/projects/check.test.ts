import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportProject } from '../../../electron/projects/export.ts';
import { fingerprint } from '../../../electron/projects/fingerprint.ts';
import { manifestChecksum } from '../../../electron/projects/generate.ts';
import { requireManifest, themeOfManifest } from '../../../electron/projects/manifest-file.ts';
import { ProjectFolder } from '../../../electron/projects/project-folder.ts';
import { TARGETS } from '../../../shared/targets/index.ts';
import { resolveTheme } from '../../../shared/theme/resolve.ts';
import { randomThemes } from '../../shared/targets/dart/random-themes.ts';
import { workspace } from '../../support/cli.ts';
import { writeFiles } from '../../support/folders.ts';
import { BLUE, BLUE_PRIMARY, check, exportTo, read, SCHEMES_FILE, snapshot } from './support.ts';

async function exported() {
  const space = workspace();
  await exportTo(space.folder, BLUE);
  return space;
}

function editManifest(folder, edit) {
  const manifest = JSON.parse(read(folder, 'theme-studio.json'));
  edit(manifest);
  writeFiles(folder, { 'theme-studio.json': manifest });
}

function exportFromManifest(folder) {
  const { themes, targets } = requireManifest(new ProjectFolder(folder));
  return exportProject({ folder, themes: themes.map(themeOfManifest), targets });
}

const recolor = (folder) =>
  writeFiles(folder, { [SCHEMES_FILE]: read(folder, SCHEMES_FILE).replace(BLUE_PRIMARY, '0xFF000001') });
const problems = async (folder) => (await check(folder)).problems;

test('tells edited from missing', async () => {
  const { folder, path } = await exported();
  recolor(folder);
  rmSync(path('lib/theme/theme.dart'));
  expect(await problems(folder)).toEqual([
    { path: SCHEMES_FILE, problem: 'edited' },
    { path: 'lib/theme/theme.dart', problem: 'missing' },
  ]);
});

test('files are stale once the theme in the manifest is changed, until they are exported from it', async () => {
  const { folder } = await exported();
  editManifest(
    folder,
    (manifest) => (manifest.themes[0].theme.color = { primary: '#B3261E', keep: ['primary'] }),
  );
  expect(await problems(folder)).toContainEqual({ path: SCHEMES_FILE, problem: 'stale' });
  await exportFromManifest(folder);
  expect(read(folder, SCHEMES_FILE)).toContain('primary: Color(0xFFB3261E)');
  expect(await problems(folder)).toEqual([]);
});

test('recording an edit in the manifest does not hide it', async () => {
  const { folder } = await exported();
  recolor(folder);
  editManifest(
    folder,
    ({ files }) => (files[SCHEMES_FILE] = fingerprint(SCHEMES_FILE, read(folder, SCHEMES_FILE))),
  );
  expect(await problems(folder)).toEqual([{ path: SCHEMES_FILE, problem: 'stale' }]);
});

test('a reformatted and reordered manifest is the same manifest', async () => {
  const { folder } = await exported();
  editManifest(
    folder,
    (manifest) => (manifest.files = Object.fromEntries(Object.entries(manifest.files).reverse())),
  );
  expect(await problems(folder)).toEqual([]);
  expect((await exportFromManifest(folder)).result.status).toBe('unchanged');
});

test('files that an earlier generator worded differently pass, and are replaced without consent', async () => {
  const { folder } = await exported();
  const earlier = `${read(folder, SCHEMES_FILE)}// An earlier wording.\n`;
  writeFiles(folder, { [SCHEMES_FILE]: earlier });
  editManifest(folder, (manifest) => {
    manifest.files[SCHEMES_FILE] = fingerprint(SCHEMES_FILE, earlier);
    manifest.checksum = manifestChecksum(folder, manifest);
  });
  expect(await problems(folder)).toEqual([]);
  expect((await exportFromManifest(folder)).result.status).toBe('written');
});

test('colors that an earlier engine shipped survive an export without the library', async () => {
  const { folder } = workspace();
  const theme = { ...BLUE, color: { ...BLUE.color, custom: [{ name: 'Success', color: '#2E7D32' }] } };
  const earlier = JSON.parse(JSON.stringify(resolveTheme(theme)));
  earlier.schemes.light.roles.onPrimaryContainer = '#001D36';
  earlier.schemes.dark.custom[0].roles.container = '#012345';
  earlier.swatch[500] = '#ABCDEF';
  await exportProject({
    folder,
    themes: [{ resolved: earlier, version: 3 }],
    targets: [{ id: 'flutter', folder: 'lib/theme' }],
  });
  const shipped = snapshot(folder);
  expect(shipped[SCHEMES_FILE]).toContain('onPrimaryContainer: Color(0xFF001D36)');

  rmSync(`${folder}/lib`, { recursive: true });
  await exportFromManifest(folder);
  expect(snapshot(folder)).toEqual(shipped);
});

test('the manifest alone gives the same files again, for random themes in every target', async () => {
  const { folder } = workspace();
  // Through JSON, as a version is stored.
  const themes = randomThemes(8).map((resolved) => ({
    resolved: JSON.parse(JSON.stringify(resolved)),
    version: 2,
  }));
  await exportProject({ folder, themes, targets: TARGETS.map(({ id, folder }) => ({ id, folder })) });
  const { result } = await exportFromManifest(folder);
  expect(result.files.filter(({ action }) => action !== 'keep')).toEqual([]);
});
