import { printJson } from '../../text/json.ts';
import { kebab } from '../../text/words.ts';
import { SCHEMES } from '../../theme/roles.ts';
import { headerOf } from '../platform/header.ts';
import { nameThemes, type NamedTheme } from '../platform/names.ts';
import { omissionNotes } from '../platform/notes.ts';
import type { Generate, GeneratedFile } from '../target.ts';
import { baseTokens, schemeTokens } from './tokens.ts';

const SCHEMAS = 'https://www.designtokens.org/schemas/2025.10';

/** A color's components and a length each read best on one line. */
const printTokens = (document: object): string =>
  printJson(document)
    .replace(/\[\n +([\d.e-]+),\n +([\d.e-]+),\n +([\d.e-]+)\n +\]/g, '[$1, $2, $3]')
    .replace(/\{\n +("value": [\d.e-]+),\n +("unit": "\w+")\n +\}/g, '{ $1, $2 }');

function filesOf(named: NamedTheme): GeneratedFile[] {
  const description = headerOf([named.theme]).join(' ');
  const pathOf = (name: string): string => `${named.id.kebab}/${name}.tokens.json`;
  const tokens = (name: string, groups: object): GeneratedFile => ({
    path: pathOf(name),
    text: printTokens({ $schema: `${SCHEMAS}/format.json`, $description: description, ...groups }),
  });
  const sources = (name: string): object[] => [{ $ref: `./${pathOf(name)}` }];
  const resolver = {
    $schema: `${SCHEMAS}/resolver.json`,
    version: '2025.10',
    description,
    name: named.theme.name,
    sets: { base: { sources: sources('base') } },
    modifiers: {
      scheme: {
        contexts: Object.fromEntries(SCHEMES.map(kebab).map((scheme) => [scheme, sources(scheme)])),
        default: 'light',
      },
    },
    resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/scheme' }],
  };
  return [
    { path: `${named.id.kebab}.resolver.json`, text: printJson(resolver) },
    tokens('base', baseTokens(named)),
    ...SCHEMES.map((scheme) => tokens(kebab(scheme), schemeTokens(named, scheme))),
  ];
}

export const generate: Generate = (themes) => ({
  files: nameThemes(themes).flatMap(filesOf),
  notes: omissionNotes(themes),
});
