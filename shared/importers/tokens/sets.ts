import { getIn, isRecord } from '../../objects.ts';
import { groupBy } from '../design/gather.ts';
import { joinWords, takeQualifiers, wordsIn } from '../design/words.ts';
import { flatten } from './flatten.ts';
import type { Document } from './resolver.ts';
import { always, type Axis, type System, type TokenSet } from './variants.ts';

interface NamedSet {
  name: string;
  tokens: TokenSet;
}

const isSpecial = ({ file }: Document, name: string): boolean =>
  file.path.toLowerCase().endsWith(`${name}.json`);

/** In one Tokens Studio file the top-level keys are sets, which shows in aliases that leave them out. */
function holdsSets({ json }: Document, tokens: TokenSet): boolean {
  if (getIn(json, ['$themes']) ?? getIn(json, ['$metadata', 'tokenSetOrder'])) return true;
  const whole = new Set(tokens.map(({ name }) => name));
  const inSets = new Set(tokens.map(({ name }) => name.slice(name.indexOf('.') + 1)));
  const aliases = tokens.flatMap(
    ({ value }) => (typeof value === 'string' && /\{([^{}]+)\}/.exec(value)?.[1]) || [],
  );
  const hits = (names: Set<string>): number => aliases.filter((alias) => names.has(alias)).length;
  return hits(inSets) > hits(whole);
}

function setsIn(document: Document, isAlone: boolean, folder: string): NamedSet[] {
  const { file, json } = document;
  const tokens = flatten(json, file);
  const isSplit = isRecord(json) && (isAlone || '$themes' in json) && holdsSets(document, tokens);
  if (!isSplit)
    return [{ name: file.path.slice(folder.length).replace(/(\.tokens)?\.json[c5]?$/i, ''), tokens }];
  return Object.entries(json)
    .filter(([name]) => !name.startsWith('$'))
    .map(([name, set]) => ({ name, tokens: flatten(set, file, [name]) }));
}

/** Without a list of themes, the sets that are named for a mode are that mode's. */
function axesByName(sets: NamedSet[]): Axis[] {
  const named = sets.map((set) => ({ ...set, ...takeQualifiers(wordsIn(set.name)) }));
  const moded = named.filter(({ mode }) => mode);
  // Two light sets that state the same token are two brands.
  const firsts = moded.map(({ mode, contrast, tokens }) => `${mode} ${contrast} ${tokens[0]?.name}`);
  const hasBrands = new Set(firsts).size < firsts.length;
  const choices = groupBy(moded, ({ rest, mode, contrast }) =>
    joinWords(hasBrands ? rest : '', mode, contrast && `${contrast} contrast`),
  );
  const common = named.filter(({ mode }) => !mode).map(({ tokens }) => tokens);
  const options = [...choices].map(([name, group]) => ({ name, sets: group.map(({ tokens }) => tokens) }));
  // Where only the dark mode has a set of its own, the others are the light mode.
  const lacksLight = common.length > 0 && moded.length > 0 && moded.every(({ mode }) => mode === 'dark');
  return [
    always(common),
    { name: 'mode', options: lacksLight ? [{ name: 'light', sets: [] }, ...options] : options },
  ];
}

function axesOfThemes(themes: Record<string, unknown>[], find: (name: string) => TokenSet[]): Axis[] {
  const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');
  return [...groupBy(themes, ({ group }) => textOf(group))].map(([name, group]) => ({
    name,
    options: group.map(({ name, selectedTokenSets: selected }) => ({
      name: textOf(name),
      sets: Object.entries(isRecord(selected) ? selected : {}).flatMap(([set, status]) =>
        status === 'disabled' ? [] : find(set),
      ),
    })),
  }));
}

/** Token files that no resolver joins: Tokens Studio's, in one file or many, and loose DTCG files. */
export function readSets(documents: Document[]): System {
  const special = (name: string): unknown =>
    documents.find((each) => isSpecial(each, name))?.json ??
    documents.map(({ json }) => getIn(json, [name])).find(Boolean);
  const index = documents.find((each) => isSpecial(each, '$themes') || isSpecial(each, '$metadata'));
  const folder = index?.file.path.replace(/[^/]*$/, '') ?? '';
  const plain = documents.filter((each) => !isSpecial(each, '$themes') && !isSpecial(each, '$metadata'));
  const sets = plain.flatMap((each) =>
    setsIn(each, plain.length === 1, each.file.path.startsWith(folder) ? folder : ''),
  );

  const byName = new Map(sets.map(({ name, tokens }) => [name, [tokens]]));
  // Files that were chosen one by one have lost their folders.
  const find = (name: string): TokenSet[] => byName.get(name) ?? byName.get(name.replace(/^.*\//, '')) ?? [];
  const listed = getIn(special('$metadata'), ['tokenSetOrder']);
  const ordered = Array.isArray(listed)
    ? listed.filter((name) => typeof name === 'string').flatMap(find)
    : [];
  const order = [...new Set([...ordered, ...sets.map(({ tokens }) => tokens)])];
  const ranks = new Map(order.map((tokens, rank) => [tokens, rank]));

  const themes = [special('$themes')].flat().filter(isRecord);
  const title = getIn(plain[0]?.json, ['$name']);
  const axes = axesOfThemes(themes, find);
  const hasThemes = axes.some(({ options }) => options.some((option) => option.sets.length > 0));
  return {
    ...(typeof title === 'string' && { title }),
    ...(hasThemes
      ? { axes, order }
      : {
          axes: axesByName(sets.toSorted((a, b) => (ranks.get(a.tokens) ?? 0) - (ranks.get(b.tokens) ?? 0))),
        }),
  };
}
