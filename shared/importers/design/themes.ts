import { InputError } from '../../errors.ts';
import { count, quote } from '../../text/words.ts';
import type { ImportNote, ImportOptions, ReadTheme, SourceFile } from '../importer.ts';
import { recoverTheme } from '../recover/index.ts';
import { someOf } from '../recover/notes.ts';
import { roleParts } from './classify.ts';
import { gatherThemes, groupBy } from './gather.ts';
import { mappedTheme } from './mapped-theme.ts';
import { faultAt, type NamedColor, type UnreadColor } from './named-color.ts';
import { exportedName, wordsIn } from './words.ts';

/** What a reader found in its files. */
export interface Findings {
  colors: NamedColor[];
  unread: UnreadColor[];
  notes?: ImportNote[];
  /** The source's name for its theme. */
  title?: string;
  /** The format exists to hold a design's colors, where a style sheet in a folder may hold any. */
  isDesignSystem?: boolean;
}

const MOST_UNREAD_LISTED = 20;
const SEED_NAME = /^(md )?(source|seed)( color)?$/;

/** Reads each file. A project's other style sheets and screens must not stand in the way of its theme. */
export function readEach<T>(files: SourceFile[], read: (file: SourceFile) => T): T[] {
  return files.flatMap((file) => {
    try {
      return [read(file)];
    } catch (error) {
      if (
        error instanceof InputError &&
        file.foundBy &&
        files.length > 1 &&
        !/on-?_?primary|ColorScheme\(/i.test(file.text)
      )
        return [];
      throw error;
    }
  });
}

const describe = ({ name, cause }: UnreadColor): string => `${quote(name)} could not be read. ${cause}`;

function unreadNotes(unread: UnreadColor[]): ImportNote[] {
  const distinct = [...groupBy(unread, describe).values()].map(([first]) => first);
  const more = distinct.length - MOST_UNREAD_LISTED;
  return [
    ...distinct.slice(0, MOST_UNREAD_LISTED).map((each) => ({ text: describe(each), ...each.place() })),
    ...(more > 0 ? [{ text: `${count(more, 'more color')} could not be read.` }] : []),
  ].map((note) => ({ kind: 'skipped', ...note }));
}

function materialThemes(colors: NamedColor[], nameOf: (label: string, index: number) => string): ReadTheme[] {
  const gathered = gatherThemes(colors);
  const seed = colors.find(({ name }) => SEED_NAME.test(wordsIn(name)));
  const used = new Set([seed, ...gathered.flatMap((each) => each.used)].map((entry) => entry?.name));
  const unused = [...new Set(colors.map(({ name }) => name))].filter((name) => !used.has(name));
  return gathered.map(({ label, stated, notes }, index) => {
    const seeds = index === 0 && seed ? { primary: seed.color } : {};
    const recovered = recoverTheme(nameOf(label, index), { ...stated, seeds });
    if (index === 0 && unused.length > 0)
      notes.push({ kind: 'skipped', text: `${count(unused.length, 'other color')}: ${someOf(unused)}.` });
    return { theme: recovered.theme, notes: [...recovered.notes, ...notes] };
  });
}

/** Themes from named colors: exact where the names are Material's, and by a proposed mapping where not. */
export function themesFrom(findings: Findings, files: SourceFile[], options: ImportOptions): ReadTheme[] {
  const { colors, unread, notes = [] } = findings;
  const broken = unread.find(({ name, isBroken }) => isBroken && roleParts(name));
  if (broken) throw faultAt(broken.place(), describe(broken));

  const exported = new Set(files.flatMap(({ text }) => exportedName(text) ?? []));
  const title = findings.title ?? (exported.size === 1 ? [...exported][0] : undefined);
  const base = title ?? options.fallbackName;
  const isVouchedFor = files.some(({ foundBy }) => !foundBy);

  let themes = materialThemes(
    colors,
    (label, index) => (index === 0 && (!label || !findings.title) && title) || label || base,
  );
  if (themes.length === 0) {
    const byTheme = groupBy(colors, ({ theme = '' }) => theme);
    const twins = groupBy(colors, ({ name, mode, contrast }) => [mode, contrast, name].join());
    const varying = new Set(
      [...twins.values()]
        .filter((group) => group.some(({ color }) => color !== group[0].color))
        .map(([{ name }]) => name),
    );
    themes = [...byTheme].flatMap(([label, own]) =>
      mappedTheme(label || base, own, options.mapping, varying, !isVouchedFor && !findings.isDesignSystem),
    );
  }
  if (themes.length === 0 && isVouchedFor && unread[0]) throw faultAt(unread[0].place(), describe(unread[0]));
  themes[0]?.notes.push(...notes, ...unreadNotes(unread));
  return themes;
}
