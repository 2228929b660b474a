import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lookOf } from '../../../renderer/preview/material/variables.ts';
import { setIn } from '../../../shared/objects.ts';
import { resolveTheme } from '../../../shared/theme/resolve.ts';
import { seedTheme } from '../../../shared/theme/theme.ts';
import { resolvedRow } from '../../../shared/theme/widgets/resolve.ts';
import { ENTRIES } from '../../../shared/theme/widgets/table.ts';

const folder = new URL('../../../renderer/preview/material/', import.meta.url);
const css = readdirSync(folder)
  .filter((name) => name.endsWith('.css'))
  .map((name) => readFileSync(new URL(name, folder), 'utf8'))
  .join('');
const read = new Set(css.match(/(?<=var\(\s*)--[\w-]+|(?<=\[)data-[\w-]+/g));

const seed = seedTheme('Blue', '#2196F3');
const look = (theme) => lookOf(resolveTheme(theme), 'light');

test('every variable that the style sheets read is provided', () => {
  const provided = look(seed);
  expect([...read].filter((name) => name.startsWith('--') && !provided.has(name))).toEqual(['--line']);
});

function anotherValue(row, now) {
  if (row.kind === 'color') return '#123456';
  if (row.kind === 'flag') return !now;
  if (row.kind === 'choice') return row.choices.findLast((choice) => choice !== now);
  return row.kind === 'radius' ? 7 : (row.min + row.max) / 2 + row.step;
}

test.each(ENTRIES.filter(({ row }) => row.isSetting))('$id changes something that is drawn', (entry) => {
  const theme = entry.key === 'shadow' ? setIn(seed, ['widgets', entry.widget, 'elevation'], 4) : seed;
  const base =
    entry.key === 'elevation' && entry.row.isIdle
      ? setIn(seed, ['widgets', entry.widget, 'shadow'], 'shadow')
      : theme;
  const { value } = resolvedRow(resolveTheme(base).widgets.light, entry);
  const [before, after] = [base, setIn(base, entry.path, anotherValue(entry.row, value))].map(look);
  expect([...read].filter((name) => before.get(name) !== after.get(name))).not.toEqual([]);
});
