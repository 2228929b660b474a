import { openLibrary } from '../../electron/library/index.ts';

const words = (text) => text.split(' ');
export const PLACES = words(
  'Harbor Ember Slate Plum Evergreen Aurora Basalt Cedar Delta Fjord Glacier Horizon Indigo Juniper Kestrel Lagoon ' +
    'Meadow Nimbus Orchid Prairie Quartz River Summit Tundra Umber Violet Willow Zephyr Café Гавань 東京 서울',
);
export const TRADES = words(
  'Bank Health Travel Kids Market Energy Media Foods Motors Labs Games Air Home Sport Mail',
);

/** Colors spread over all of sRGB, the same on every run. */
export const colorAt = (index) =>
  `#${(Math.imul(index + 1, 0x9e3779b1) >>> 8).toString(16).padStart(6, '0').toUpperCase()}`;

export const nameAt = (index) => `${PLACES[index % PLACES.length]} ${TRADES[index % TRADES.length]} ${index}`;

/**
 * Fills a library with themes of different names and colors. To save resolving each of their versions,
 * those are copies of one real version, and so of its size.
 */
export function fillLibrary(file, themes, versionsEach) {
  const library = openLibrary(file);
  const themeAt = (index) => ({ format: 1, name: nameAt(index), color: { primary: colorAt(index) } });
  const model = library.addTheme(themeAt(0)).id;
  const copy = library.db.prepare(
    `INSERT OR IGNORE INTO versions (theme_id, number, message, label, created_at, swatches, theme, resolved)
     SELECT ?, ?, 'Adjust the colors', '', created_at, swatches, theme, resolved FROM versions
     WHERE theme_id = ${model} AND number = 1`,
  );
  const ids = library.write(() =>
    Array.from({ length: themes }, (_, index) => {
      const id = index === 0 ? model : library.createTheme(themeAt(index)).summary.id;
      library.setTags(id, [`client-${index % 97}`]);
      return id;
    }),
  );
  for (let number = 1; number <= versionsEach; number++)
    library.write(() => ids.forEach((id) => copy.run(id, number)));
  library.db.prepare('UPDATE themes SET latest_version = max(latest_version, ?)').run(versionsEach);
  library.close();
  return ids;
}
