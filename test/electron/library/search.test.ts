import { expect, it } from 'vitest';
import { edit, names, open, theme } from './support.ts';

function filled(...themes) {
  const library = open();
  const ids = library.write(() => themes.map((each) => library.createTheme(each).summary.id));
  return { library, ids };
}

it('finds any part of a name or tag, in any script, without case or accents', () => {
  const { library, ids } = filled(
    ...['Café Crème', '東京銀行', 'Гавань', 'Internationalization', '🌊 Wave'].map((name) => theme(name)),
  );
  library.setTags(ids[2], ['Client A', 'client a', 'Bank']);
  const found = (text) => names(library, { text });
  expect(found('creme CAF')).toEqual(['Café Crème']);
  expect(found('銀')).toEqual(['東京銀行']);
  expect(found('АВА')).toEqual(['Гавань']);
  expect(found('🌊')).toEqual(['🌊 Wave']);
  expect(found('nationalization')).toEqual(['Internationalization']);
  expect(found('internationalizaXion')).toEqual([]);
  expect(found('bank')).toEqual(['Гавань']);
  expect(names(library, { tag: 'CLIENT A' })).toEqual(['Гавань']);
  expect(library.listTags()).toEqual(['Bank', 'Client A']);
  library.renameTheme(ids[0], 'Tea');
  expect([found('creme'), found('tea')]).toEqual([[], ['Tea']]);
});

it('finds brand colors near a color, nearest first, and follows edits', () => {
  const { library, ids } = filled(
    theme('Brick', '#E02010'),
    theme('Fire', '#FF0505'),
    theme('Sea', '#0000FF'),
    theme('Accent', '#00AA00', { tertiary: '#F51010' }),
    theme('Redwood', '#00AA00'),
  );
  expect(names(library, { text: '#f00' })).toEqual(['Fire', 'Accent', 'Brick']);
  expect(names(library, { text: 'red' })).toEqual(['Redwood', 'Fire', 'Accent', 'Brick']);
  edit(library, ids[2], { primary: '#FF0000' });
  expect(library.listThemes({ text: 'Color(0xFFFF0000)', limit: 1 })).toMatchObject({
    themes: [{ name: 'Sea', nearColor: '#FF0000' }],
    hasMore: true,
  });
});

it('sorts as people do, and keeps favorites and the trash apart', () => {
  const { library, ids } = filled(...['Zed', 'Brand 10', 'émile', 'Brand 9'].map((name) => theme(name)));
  expect(names(library)).toEqual(['Brand 9', 'Brand 10', 'émile', 'Zed']);
  expect(names(library, { sort: 'created' })).toEqual(['Brand 9', 'émile', 'Brand 10', 'Zed']);
  edit(library, ids[0], { contrast: 1 });
  expect(names(library, { sort: 'edited' })[0]).toBe('Zed');
  library.setFavorite(ids[1], true);
  library.trashTheme(ids[2]);
  expect(names(library, { shelf: 'favorites' })).toEqual(['Brand 10']);
  expect(names(library, { shelf: 'trash' })).toEqual(['émile']);
  expect(names(library, { text: 'mil' })).toEqual([]);
});

it('finds a word that most themes have', () => {
  const { color } = theme('');
  const { library } = filled(
    ...Array.from({ length: 600 }, (_, n) => ({ format: 1, name: `Brand ${n}`, color })),
  );
  expect(names(library, { text: 'brand', limit: 3 })).toEqual(['Brand 0', 'Brand 1', 'Brand 2']);
  expect(names(library, { text: 'brand 599' })).toEqual(['Brand 599']);
  expect(names(library, { text: 'brand' })).toHaveLength(600);
});
