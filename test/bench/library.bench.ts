import { statSync } from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { openLibrary } from '../../electron/library/index.ts';
import { resolveTheme } from '../../shared/theme/resolve.ts';
import { makeFolder, removeFolder } from '../support/folders.ts';
import { colorAt, fillLibrary, nameAt, PLACES, TRADES } from '../support/large-library.ts';
import { median, percentile, report, timed } from './report.ts';

const SIZES = [1000, 10_000];
const VERSIONS_EACH = 10;
const ROUNDS = 150;
/** The sidebar's first page. */
const PAGE = 50;

const search = (textFor) => (library, _id, round, index) => () =>
  library.listThemes({ text: textFor(round, index), limit: PAGE });

/** Each prepares, and gives the work to time. */
const TASKS = {
  'Search, one letter': search((round) => 'aeiort'[round % 6]),
  'Search, a word': search((round) => [...PLACES, ...TRADES][round % 47]),
  'Search, a whole name': search((_, index) => nameAt(index)),
  'Search, a tag': search((round) => `client-${round % 97}`),
  'Search, no match': search((round) => `xq${round}`),
  'Search, near a color': search((round) => colorAt(50_000 + round)),
  'List the first page': search(() => ''),
  'Open a theme and resolve light and dark': (library, id) => () => {
    library.setSetting('openTheme', id);
    const { schemes } = resolveTheme(library.openTheme(id).draft);
    return [schemes.light, schemes.dark];
  },
  'Save a version': (library, id, round) => {
    const { draft, revision } = library.openTheme(id);
    library.saveDraft(id, { ...draft, color: { primary: colorAt(90_000 + round) } }, revision);
    return () => expect(library.saveVersion(id, { message: 'Measured' })).toBeGreaterThan(VERSIONS_EACH);
  },
};

it('the library at scale', { timeout: 1_800_000 }, async () => {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  const libraries = SIZES.map((size) => {
    const file = path.join(folder, `${size}.sqlite`);
    const ids = fillLibrary(file, size, VERSIONS_EACH);
    report(`Library of ${size} themes and ${size * VERSIONS_EACH} versions`, statSync(file).size / 1e6, 'MB');
    const library = openLibrary(file);
    onTestFinished(() => library.close());
    return { library, ids };
  });

  for (const [label, prepare] of Object.entries(TASKS)) {
    const [small, large] = [[], []];
    // In turns, so that both sizes meet the same load on the machine.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [which, { library, ids }] of libraries.entries()) {
        const index = (round * 7919) % ids.length;
        [small, large][which].push(await timed(prepare(library, ids[index], round, index)));
      }
    }
    report(`${label}: median`, median(large), 'ms', { atMost: 50 });
    report('  95th percentile', percentile(large, 0.95), 'ms', { atMost: 50 });
    report('  against a tenth of the size', median(large) / median(small), 'x', { atMost: 2 });
  }
});
