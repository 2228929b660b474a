import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyPatch, patchBetween } from '../../../shared/library/patch.ts';
import { isBehind } from '../../../shared/library/records.ts';
import { edit, open, theme } from './support.ts';

const success = (color) => ({ name: 'Success', color });
const candy = { name: 'Candy', color: '#FF66AA' };

function family() {
  const library = open();
  const parent = library.addTheme(theme('Harbor', '#0B5FA5', { custom: [success('#008800')] })).id;
  const child = library.createSubBrand(parent, 'A Kids').summary.id;
  edit(library, child, { primary: '#E91E63', custom: [success('#008800'), candy] });
  const advance = () =>
    library.addTheme(theme('Harbor', '#000080', { contrast: 0.5, custom: [success('#00AA00')] }));
  return { library, parent, child, advance };
}

it('stores only its own changes, and is listed under its parent', () => {
  const { library, child } = family();
  expect(
    JSON.parse(library.db.prepare('SELECT document FROM drafts WHERE theme_id = ?').pluck().get(child)),
  ).toEqual([
    { path: ['color', 'primary'], value: '#E91E63' },
    { path: ['color', 'custom'], item: 'Candy', value: candy },
  ]);
  expect(library.listThemes().themes).toMatchObject([
    { name: 'Harbor', depth: 0 },
    { name: 'A Kids', depth: 1 },
  ]);
});

it('stays as it is until updated, then takes what it has not changed itself', () => {
  const { library, parent, child, advance } = family();
  library.saveVersion(child);
  const before = library.openTheme(child).draft;
  advance();
  expect(library.openTheme(child).draft).toEqual(before);
  expect(isBehind(library.findTheme(child))).toBe(true);
  expect(library.openTheme(parent).subBrandsBehind).toBe(1);

  const after = theme('A Kids', '#E91E63', { contrast: 0.5, custom: [success('#00AA00'), candy] });
  expect(library.subBrandUpdates(parent)).toMatchObject([{ before, after }]);
  expect(() => library.updateSubBrands([child], 1)).toThrow('has a newer version');
  library.updateSubBrands([child], 2);
  expect(library.openTheme(child)).toMatchObject({
    draft: after,
    latest: after,
    summary: { latestVersion: 2 },
  });
  expect(library.subBrandUpdates(parent)).toEqual([]);

  expect(library.restoreDraft(child, { version: 1 })).toMatchObject({
    draft: before,
    summary: { parent: { version: 1 } },
  });
});

it('does not publish pending edits when it is updated', () => {
  const { library, child, advance } = family();
  advance();
  library.updateSubBrands([child], 2);
  expect(library.findTheme(child)).toMatchObject({ latestVersion: 0, parent: { version: 2 } });
});

it('outlives its parent, in the trash and beyond', () => {
  const { library, parent, child } = family();
  const { draft } = library.openTheme(child);
  library.trashTheme(parent);
  expect(library.listThemes().themes).toMatchObject([{ name: 'A Kids', depth: 0 }]);
  expect(library.openTheme(child).draft).toEqual(draft);
  library.emptyTrash();
  expect(library.openTheme(child)).toMatchObject({ draft, base: null });
  expect(library.db.pragma('foreign_key_check')).toEqual([]);
});

it('patches any document into any other', () => {
  const key = fc.constantFrom('a', 'b', 'constructor', '');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, 'x', false),
      fc.array(fc.record({ name: key, size: fc.nat(1) }, { noNullPrototype: true }), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, value, (from, to) => {
      const [base, own] = [
        { name: 'Base', color: from },
        { name: 'Own', color: to },
      ];
      expect(applyPatch(base, JSON.parse(JSON.stringify(patchBetween(base, own))), 'Own')).toEqual(own);
    }),
    { numRuns: 3000 },
  );
});
