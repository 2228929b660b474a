import { expect, test } from 'vitest';
import { parseManifest } from '../../../shared/projects/manifest.ts';
import { tidyFolder } from '../../../shared/projects/paths.ts';

const theme = { format: 1, name: 'Harbor', color: { primary: '#0B5FA5' } };
const manifest = (changes) => ({
  format: 1,
  themes: [{ theme }],
  targets: [{ id: 'css', folder: 'web' }],
  ...changes,
});

test('a manifest written by hand needs only themes and targets', () => {
  expect(parseManifest(manifest({})).manifest).toEqual({
    ...manifest({}),
    themes: [{ name: 'Harbor', theme }],
    files: {},
  });
});

test.each([
  [{ format: 2 }, 'from a newer Theme Studio'],
  [{ themes: [] }, 'themes must list at least one theme.'],
  [{ themes: [{ theme, version: 0 }] }, 'themes[0].version must be a whole number from 1.'],
  [{ themes: [{ theme: { ...theme, color: {} } }] }, 'themes[0].theme: color.primary is missing'],
  [{ targets: [{ id: 'css' }] }, 'targets[0].folder must be text in quotes.'],
  [
    { targets: [{ id: 'css', folder: '/srv/www' }] },
    'The folder "/srv/www" of the target "css" leads outside',
  ],
  [
    { targets: [{ id: 'flutter', folder: 'lib', options: { controller: 'getx' } }] },
    'controller must be one of',
  ],
  [{ targets: [{ id: 'compose', folder: 'a', options: { packageName: 'a; b' } }] }, 'must be a package name'],
  [{ files: { 'theme-studio.json': 'x' } }, 'is not a generated file'],
  [{ files: [] }, 'files must be an object'],
])('%j is refused', (changes, message) => {
  expect(() => parseManifest(manifest(changes))).toThrow(message);
});

test.each([
  ['./lib\\theme/', 'lib/theme'],
  [' lib//theme ', 'lib/theme'],
  ['', '.'],
  ['./', '.'],
])('the folder %j is stored as %j', (typed, stored) => expect(tidyFolder(typed)).toBe(stored));
