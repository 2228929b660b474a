import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it('names every bundled package in the third-party notice', () => {
  const bundled = readFileSync('dist/licenses.txt', 'utf8').match(/(?<=^==== )\S+/gm);
  const notice = readFileSync('docs/third-party.md', 'utf8');
  expect(bundled).toContain('lit-html');
  expect(bundled.filter((name) => !notice.includes(`\`${name}\``))).toEqual([]);
});
