import { getIn, isRecord } from '../../objects.ts';
import { parseJson } from '../../text/json.ts';
import { count } from '../../text/words.ts';
import { placeInJson } from '../design/json-lines.ts';
import { themesFrom, type Findings } from '../design/themes.ts';
import { joinWords, labelIn, takeQualifiers, wordsIn } from '../design/words.ts';
import { inFile } from '../faults.ts';
import type { ImportNote, Reader } from '../importer.ts';
import { colorOfValue, evaluator } from './evaluate.ts';
import type { Token } from './flatten.ts';
import { finderOf, readResolver, type Document } from './resolver.ts';
import { readSets } from './sets.ts';
import { variantsOf, type System, type Variant } from './variants.ts';

const MOST_MODES = 16;

/** The names under `$extensions.mode` that stand for light or dark, or else one pass without a mode. */
function modeNamesOf(tokens: Iterable<Token>): (string | undefined)[] {
  const modeOf = (name: string): string | undefined => takeQualifiers(wordsIn(name)).mode;
  const all = new Set([...tokens].flatMap(({ modes = {} }) => Object.keys(modes)));
  const names = [...all].filter(modeOf).slice(0, MOST_MODES);
  return names.some((name) => modeOf(name) === 'light') ? names : [undefined, ...names];
}

function readVariant({ sets, ...variant }: Variant, { colors, unread }: Findings, others: Set<string>): void {
  const tokens = new Map(sets.flat().map((token) => [token.name, token]));
  for (const modeName of modeNamesOf(tokens.values())) {
    const { rest, ...qualifiers } = takeQualifiers(wordsIn(modeName ?? ''));
    const context = { ...variant, ...qualifiers, theme: joinWords(variant.theme, labelIn(rest)) };
    const valueOf = evaluator(tokens, modeName);
    for (const token of tokens.values()) {
      const name = token.name.replace(/\.\$root$/, '');
      const result = !token.type || token.type === 'color' ? valueOf(token) : { value: undefined };
      // Without a type, "400" or "add" is no color, though both are hex digits.
      const looksLikeColor =
        'value' in result &&
        (typeof result.value === 'string'
          ? /^#|\(/.test(result.value)
          : isRecord(result.value) && 'colorSpace' in result.value);
      const color =
        'value' in result ? (token.type === 'color' || looksLikeColor) && colorOfValue(result.value) : result;
      if (typeof color === 'string') colors.push({ name, color, ...context });
      else if (color) unread.push({ ...color, name, place: () => placeInJson(token.file, token.path) });
      else others.add(name);
    }
  }
}

function findingsOf(system: System): Findings {
  const notes: ImportNote[] = [];
  const findings: Findings = { colors: [], unread: [], notes, title: system.title, isDesignSystem: true };
  const others = new Set<string>();
  for (const variant of variantsOf(system, notes)) readVariant(variant, findings, others);
  if (others.size > 0)
    notes.push({ kind: 'skipped', text: `${count(others.size, 'token')} of other types than color.` });
  return findings;
}

/** DTCG and Tokens Studio tokens. Each resolver is a system of its own, and all other files together are one. */
export const readTokens: Reader = (files, options) => {
  const repeats: ImportNote[] = [];
  const documents = files.map((file): Document => {
    const texts: string[] = [];
    const json = inFile(file, () => parseJson(file.text, texts));
    for (const text of texts.slice(0, 20)) repeats.push({ kind: 'skipped', text, file: file.path });
    return { file, json };
  });
  const resolvers = documents.filter(({ json }) => getIn(json, ['resolutionOrder']) !== undefined);
  const [find, used] = [finderOf(documents), new Set(resolvers)];
  const systems = resolvers.map((resolver) => readResolver(resolver, find, used));
  const loose = documents.filter((document) => !used.has(document));
  if (systems.length === 0 || loose.some(({ file }) => !file.foundBy)) systems.push(readSets(loose));
  else
    for (const { file } of loose)
      repeats.push({ kind: 'skipped', text: 'No resolver refers to it.', file: file.path });

  const isStudio = files.some(({ text }) =>
    /"(value|tokenSetOrder|selectedTokenSets)"\s*:\s*[["{]|"\$themes"/.test(text),
  );
  const format = isStudio && resolvers.length === 0 ? 'Tokens Studio tokens' : undefined;
  const themes = systems.flatMap((system) => themesFrom(findingsOf(system), files, options));
  themes[0]?.notes.push(...repeats);
  return themes.map((theme) => ({ ...theme, format }));
};
