import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../shared/errors.ts';
import { resolveTheme } from '../../../shared/theme/resolve.ts';
import { SEEDED } from '../../support/arbitrary-theme.ts';
import { importText } from './support.ts';

const RUNS = Number(process.env.THEME_STUDIO_MUTATIONS ?? 40);
const FOLDER = path.resolve(import.meta.dirname, '../../fixtures/import');
const inputs = readdirSync(FOLDER).map((name) => [name, readFileSync(path.join(FOLDER, name), 'utf8')]);
inputs.push([
  'link',
  `https://example.com/?config=${gzipSync(new Map(inputs).get('playground.json')).toString('base64url')}`,
]);

const INTRUDERS =
  `null true 0 -1 1e999 0.5 99999999999 "" [] {} () "__proto__" constructor toString ? : , ; . ! = => " ' \\ $ /* # < \ud800`.split(
    ' ',
  );

/** Changes whole words, so that most results still reach the reader's depths. */
function mutate(text, edits) {
  const pieces = text.match(/"[^"\n]*"|[#\w]+|\s+|[^]/g);
  for (const { kind, at, from, intruder } of edits) {
    const [index, other] = [at % pieces.length, from % pieces.length];
    if (kind === 'replace') pieces[index] = intruder;
    else if (kind === 'copy') pieces[index] = pieces[other];
    else if (kind === 'delete') pieces.splice(index, 1 + (from % 4));
    else pieces[index] = pieces[index].slice(0, from % 8);
  }
  return pieces.join('');
}

const position = fc.noBias(fc.nat(1_000_000));
const edit = fc.record({
  kind: fc.constantFrom('replace', 'copy', 'delete', 'cut'),
  at: position,
  from: position,
  intruder: fc.constantFrom(...INTRUDERS),
});

test.each(inputs)('%s, damaged, gives a theme or a clear error', async (name, text) => {
  expect(await importText(text, name)).not.toEqual([]);
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    const themes = await importText(mutate(text, edits), name).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(new RegExp(`^${name}: \\S`));
      return [];
    });
    for (const { theme } of themes)
      expect(resolveTheme(theme).widgets.dark.general.scaffold.value).toMatch(/^#[\dA-F]{6,8}$/);
  });
  await fc.assert(property, { ...SEEDED, numRuns: RUNS, endOnFailure: true });
});
