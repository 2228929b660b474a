import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ENTRIES, RADII, settingsOf, WIDGET_IDS, WIDGETS } from '../../../../shared/theme/widgets/table.ts';
import api from '../../../fixtures/dart/api.json';

test.each(ENTRIES.filter(({ row }) => row.sets.length > 0))(
  '$id sets parameters that Flutter has',
  ({ widget, row }) => {
    const { flutter } = WIDGETS[widget];
    const [name, method] = (flutter.style ?? flutter.class).split('.');
    const { named } = method ? api.classes[name].methods[method] : api.classes[name].constructors[''];
    for (const { parameter } of row.sets) expect(named).toHaveProperty(parameter);
    if (flutter.parameter)
      expect(api.classes.ThemeData.constructors[''].named).toHaveProperty(flutter.parameter);
  },
);

test('the manual lists every setting', () => {
  const lines = readFileSync(new URL('../../../../docs/editing.md', import.meta.url), 'utf8').split('\n');
  const lineOf = (widget) => lines.find((line) => line.startsWith(`| \`${widget}\``)) ?? '';
  const missing = WIDGET_IDS.flatMap(settingsOf).filter(
    ({ widget, key }) => !lineOf(widget).includes(`\`${key}\``),
  );
  expect(missing.map(({ id }) => id)).toEqual([]);
  expect(RADII.filter(({ path }) => !lines.some((line) => line.includes(`\`${path.at(-1)}\``)))).toEqual([]);
});
