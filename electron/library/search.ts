import { tryParseColor } from '../../shared/color/parse.ts';
import type { ListedTheme, Sort, ThemeList, ThemeQuery, ThemeSummary } from '../../shared/library/records.ts';
import { nameKey } from '../../shared/text/words.ts';
import { fold, indexedPart, pointOf } from './search-index.ts';
import type { Store } from './store.ts';
import { selectSummaries } from './summaries.ts';

const ORDERS: Record<Sort, string> = {
  name: 't.sort_key, t.id',
  edited: 't.edited_at DESC, t.id DESC',
  created: 't.id DESC',
};
const SHELVES = {
  all: 't.trashed_at IS NULL',
  favorites: 't.trashed_at IS NULL AND t.is_favorite',
  trash: 't.trashed_at IS NOT NULL',
};
const HAS_TAG = '(:tag IS NULL OR EXISTS (SELECT 1 FROM tags WHERE theme_id = t.id AND tag_key = :tag))';
const AMONG_IDS = 't.id IN (SELECT value FROM json_each(:ids))';

/** A word in more themes than this is met sooner by reading the list in order than through the index. */
const COMMON = 500;
const RARE = 25;
const MOST_WORDS = 12;

/** Distances in Oklab, tried in turn until the page is full. About 0.02 can just be seen. */
const RADII = [0.03, 0.045, 0.065, 0.09, 0.12];

interface Filter {
  where: string;
  tag: string | null;
  order: string;
  limit: number;
}

const flat = (summary: ThemeSummary): ListedTheme => Object.assign(summary, { depth: 0 });

function tree(store: Store, { order, limit }: Filter): ListedTheme[] {
  const roots = selectSummaries(
    store,
    `WHERE t.trashed_at IS NULL AND NOT EXISTS (SELECT 1 FROM themes WHERE id = t.parent_id AND trashed_at IS NULL)
     ORDER BY ${order} LIMIT ?`,
    limit,
  );
  const children = new Map<number | undefined, ThemeSummary[]>();
  const ofParents = `INDEXED BY themes_by_parent
    WHERE t.parent_id IN (SELECT value FROM json_each(?)) AND t.trashed_at IS NULL ORDER BY ${order}`;
  for (let level = roots; level.length > 0;) {
    for (const { id } of level) children.set(id, []);
    level = selectSummaries(store, ofParents, JSON.stringify(level.map(({ id }) => id)));
    for (const child of level) children.get(child.parent?.id)?.push(child);
  }
  const nested = (summary: ThemeSummary, depth: number): ListedTheme[] => [
    { ...summary, depth },
    ...(children.get(summary.id) ?? []).flatMap((child) => nested(child, depth + 1)),
  ];
  return roots.flatMap((root) => nested(root, 0));
}

/** The themes that hold one of the rarer words, unless all are common. */
function candidates(store: Store, words: string[]): number[] | undefined {
  for (const most of words.length > 1 ? [RARE, COMMON] : [COMMON]) {
    const sql = `SELECT count(*) AS size, json_group_array(theme_id) AS ids FROM
      (SELECT theme_id FROM word_endings WHERE ending >= :part AND ending < :part || char(0x10FFFF) LIMIT ${most})`;
    for (const word of words) {
      const found = store.get<{ size: number; ids: string }>(sql, { part: indexedPart(word) });
      if (found && found.size < most) return JSON.parse(found.ids);
    }
  }
  return undefined;
}

function byWords(store: Store, text: string, { where, tag, order, limit }: Filter): ListedTheme[] {
  const words = fold(text).split(' ').filter(Boolean).slice(0, MOST_WORDS);
  const ids = candidates(store, words);
  const conditions = [...(ids ? [AMONG_IDS] : []), ...words.map(() => 'instr(t.search_text, ?)'), where];
  // The inner query picks the page, so that only its rows are put together.
  const clauses = `WHERE t.id IN (SELECT t.id FROM themes t WHERE ${conditions.join(' AND ')} ORDER BY ${order} LIMIT :limit)
    ORDER BY ${order}`;
  return selectSummaries(store, clauses, ...words, { ids: JSON.stringify(ids ?? []), tag, limit }).map(flat);
}

function byColor(store: Store, text: string, { where, tag, limit }: Filter): ListedTheme[] {
  // "ace" and "2024" are valid hex, but far likelier to be part of a name.
  const color = /^[\da-f]{1,5}$/i.test(text) ? undefined : tryParseColor(text)?.color;
  if (!color) return [];
  const sql = `
    SELECT t.id, c.color, min((l - :l) * (l - :l) + (a - :a) * (a - :a) + (b - :b) * (b - :b)) AS squared
    FROM brand_colors c CROSS JOIN themes t ON t.id = c.id / 4
    WHERE l_max >= :l - :radius AND l <= :l + :radius AND a_max >= :a - :radius AND a <= :a + :radius
      AND b_max >= :b - :radius AND b <= :b + :radius AND ${where}
    GROUP BY t.id HAVING squared <= :radius * :radius ORDER BY squared, t.sort_key LIMIT :limit`;
  let near: { id: number; color: string }[] = [];
  for (const radius of RADII) {
    near = store.all(sql, { ...pointOf(color), radius, tag, limit });
    if (near.length === limit) break;
  }
  const ids = JSON.stringify(near.map(({ id }) => id));
  return selectSummaries(store, 'JOIN json_each(?) place ON t.id = place.value ORDER BY place.key', ids).map(
    (summary, index) => ({ ...flat(summary), nearColor: near[index]?.color }),
  );
}

/** Sub-brands follow their parents. A search gives a flat list: names and tags first, then colors, nearest first. */
export function listThemes(store: Store, query: ThemeQuery = {}): ThemeList {
  const { shelf = 'all', sort = 'name', limit = 1e9 } = query;
  const text = query.text?.trim() ?? '';
  const filter: Filter = {
    where: `${SHELVES[shelf]} AND ${HAS_TAG}`,
    tag: query.tag ? nameKey(query.tag) : null,
    order: ORDERS[sort],
    limit: limit + 1,
  };
  const page = (rows: ListedTheme[]): ThemeList => ({
    themes: rows.slice(0, limit),
    hasMore: rows.length > limit,
  });
  if (!text && !filter.tag && shelf === 'all') return page(tree(store, filter));
  const named = byWords(store, text, filter);
  if (named.length > limit) return page(named);
  const seen = new Set(named.map(({ id }) => id));
  return page([...named, ...(text ? byColor(store, text, filter) : []).filter(({ id }) => !seen.has(id))]);
}

export const listTags = (store: Store): string[] =>
  store
    .all<{ tag: string }>(
      `SELECT min(tag) AS tag FROM tags JOIN themes ON id = theme_id WHERE trashed_at IS NULL
       GROUP BY tag_key ORDER BY tag_key`,
    )
    .map(({ tag }) => tag);
