import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { importPath } from '../../../electron/files/import-path.ts';
import { SAMPLES, withRoles } from './support.ts';

const samplesIn = (folder) =>
  SAMPLES ? readdirSync(path.join(SAMPLES, folder)).map((name) => `${folder}/${name}`) : [];
const read = (sample) => JSON.parse(readFileSync(path.join(SAMPLES, sample), 'utf8'));
const imported = async (sample) => withRoles((await importPath(path.join(SAMPLES, sample)))[0]);

describe.skipIf(!SAMPLES)('real files', () => {
  const folders = ['mtb-json', 'mtb-css', 'android-xml', 'playground', 'appainter', 'dtcg', 'tokens-studio'];

  test.each(folders.flatMap(samplesIn))('%s imports', async (sample) => {
    expect((await imported(sample)).notes).not.toEqual([]);
  });

  test.each(samplesIn('mtb-json'))('%s keeps every role', async (sample) => {
    const { schemes } = read(sample);
    const result = await imported(sample);
    for (const mode of ['light', 'dark']) {
      const { background, onBackground, surfaceVariant, inverseOnSurface, ...roles } = schemes[mode];
      expect(result[mode]).toEqual({ ...roles, onInverseSurface: inverseOnSurface });
    }
  });

  test('a current one-seed file is one brand color, with no override in light or dark', async () => {
    const { overrides, ...color } = (await imported('mtb-json/2026-01-one-seed.json')).theme.color;
    expect([color, overrides?.light, overrides?.dark]).toEqual([
      { primary: '#00A4DC' },
      undefined,
      undefined,
    ]);
  });

  test.each(samplesIn('appainter'))('%s keeps every role', async (sample) => {
    const { brightness, ...stated } = read(sample).colorScheme;
    const roles = (await imported(sample))[brightness];
    const current = Object.keys(stated).filter((role) => role in roles);
    expect(current.length).toBeGreaterThan(20);
    expect(current.map((role) => roles[role])).toEqual(
      current.map((role) => `#${stated[role].slice(3).toUpperCase()}`),
    );
  });

  test.each([
    ['8.0-custom-seeded.json', { primary: '#386A20' }, {}],
    ['8.2-builtin-only.json', { primary: '#E65100' }, { primary: '#FFB300' }],
    ['8.2-builtin-stale-custom.json', { primary: '#2563EB' }, { primary: '#3B82F6' }],
    [
      '8.2-custom-unseeded.url.txt',
      { primary: '#8E00FE', secondary: '#F3F4F6', error: '#EF4444' },
      { primary: '#6200AF', tertiary: '#1F2937' },
    ],
  ])('playground/%s', async (name, light, dark) => {
    expect(await imported(`playground/${name}`)).toMatchObject({ light, dark });
  });
});
