import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { findTarget } from '../../shared/targets/index.ts';
import { parseTheme } from '../../shared/theme/parse.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';
import { anyColorSettings, SEEDED } from './arbitrary-theme.ts';
import { ROOT } from './folders.ts';

export const resolved = (document) => resolveTheme(parseTheme({ format: 1, ...document }).theme);

const example = JSON.parse(
  readFileSync(path.join(ROOT, 'test/fixtures/harbor-platforms.theme.json'), 'utf8'),
);

/** Uses every kind of token. */
export const HARBOR = resolved(example);

export const FOREST = resolved({
  name: 'Dark forest',
  color: {
    primary: 'color(display-p3 0 0.6 0.2)',
    keep: ['primary'],
    custom: [{ name: 'On sale', color: '#C2185B', keep: true }],
  },
  shape: { material: 2 },
});

export const HOSTILE_NAMES = [
  ...[
    'class',
    '2024',
    'Café',
    'Cafe',
    '日本',
    `"it's"`,
    '$x ${y}',
    '*/ /*',
    '../x',
    '--> <!--',
    '\\',
    '{a.b}',
    '&amp;',
  ],
  ...[
    '</style><script>alert(1)</script>',
    '__proto__',
    'Primary',
    'Surface container',
    'Background',
    'Material',
    'Custom',
  ],
  ...[
    'Turn',
    'Turn on',
    'On turn',
    'Turn container',
    'Turn high contrast',
    'Turn color',
    'Turn top',
    'A b',
    'a-b',
    'Light blue',
  ],
];

/** Every kind of name in every place, and two themes that differ only in case. */
export const HOSTILE = [...HOSTILE_NAMES, 'CLASS'].map((name, index) => {
  const names = index === 0 ? HOSTILE_NAMES : [name];
  const tokens = Object.entries(example.tokens).map(([kind, [first]]) => [
    kind,
    names.map((name) => ({ ...first, name })),
  ]);
  const custom = [...names, 'Success'].map((name, index) => ({ name, color: `#${20 + index}7D32` }));
  return resolved({
    name,
    color: { primary: `#0B${30 + index}A5`, custom },
    type: { displayFamily: name, bodyFamily: name },
    tokens: Object.fromEntries(tokens),
  });
});

export const randomThemes = (count) =>
  fc
    .sample(anyColorSettings, { ...SEEDED, numRuns: count })
    .map((color, index) => resolved({ name: `Random ${index}`, color }));

export async function exported(target, themes, options = {}) {
  const { generate } = await findTarget(target).load();
  return generate(themes, options);
}

/** A target's texts by their paths. */
export async function exportedFiles(target, themes, options = {}) {
  const { files } = await exported(target, themes, options);
  return Object.fromEntries(files.map((file) => [file.path, file.text]));
}
