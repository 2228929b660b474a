import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../../shared/errors.ts';
import { SEEDED } from '../../../support/arbitrary-theme.ts';
import { imported } from '../../../support/design-import.ts';

const SOURCES = {
  mtb: '{"seed":"#123456","coreColors":{"primary":"#123456"},"extendedColors":[{"name":"A","color":"#654321","harmonized":true}],"schemes":{"light":{"primary":"#112233"}}}',
  css: ':root { --a: #123; --primary: light-dark(var(--a), rgb(1 2 3)); --on-primary: var(--b, white) }\n@media (prefers-color-scheme: dark) { .x-theme { --a: 1 2 3 } }',
  android:
    '<?xml version="1.0"?><resources><color name="a">#123</color><color name="primary">@color/a</color><style name="T"><item name="colorPrimary">@color/a</item></style></resources>',
  compose:
    'object A { val b = Color(1, 2, 3).copy(alpha = 1f) /* c */ }\nval s = lightColorScheme(primary = A.b, onPrimary = Color("#123456".toColorInt()))',
  resolver:
    '{"resolutionOrder":[{"$ref":"#/sets/a"},{"contexts":{"light":[],"dark":[{"x":{"$value":"#123"}}]}}],"sets":{"a":{"sources":[{"x":{"$type":"color","$value":{"colorSpace":"oklch","components":[0.5,0.1,20],"alpha":1}},"g":{"$extends":"{h}"},"h":{"brand":{"$value":"{x}"}}}]}}}',
  studio:
    '{"a":{"x":{"value":"#123","type":"color"},"brand":{"value":"rgba({x}, 1)","type":"color","$extensions":{"studio.tokens":{"modify":{"type":"mix","value":"0.5","space":"lch","color":"{x}"}}}}},"$themes":[{"name":"light","selectedTokenSets":{"a":"enabled"}}],"$metadata":{"tokenSetOrder":["a"]}}',
};

const STRANGE = [
  'null',
  '[]',
  '{}',
  '[null]',
  '1e999',
  '-1',
  'true',
  '""',
  '"__proto__"',
  '"constructor"',
  '"{x}"',
  '"#/"',
  '(',
  ')',
  '"',
  '/*',
  '\n',
  '日本',
  '',
];

/** Replaces whole words, so that most results still get past the parser. */
function mutate(text, edits) {
  const pieces = text.match(/"[^"]*"|[\w#.-]+|[^]/g);
  for (const [at, value] of edits)
    pieces[at % pieces.length] = typeof value === 'number' ? pieces[value % pieces.length] : value;
  return pieces.join('');
}

test.each(Object.entries(SOURCES))('a mutated %s file gives a theme or a clear error', async (_, text) => {
  expect(await imported({ 'a.txt': text })).not.toEqual([]);
  const place = fc.noBias(fc.nat(1000));
  const edits = fc.array(fc.tuple(place, fc.oneof(place, fc.constantFrom(...STRANGE))), {
    minLength: 1,
    maxLength: 2,
  });
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const result = await imported({ 'a.txt': mutate(text, changes) }).catch((error) => error);
      if (result instanceof InputError) expect(result.message).toMatch(/^a\.txt: \S/);
      else if (result instanceof Error) throw result;
      else expect(result[0].light.primary).toMatch(/^#[\dA-F]{6,8}$/);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
