import { getIn, isRecord, type Path } from '../../objects.ts';
import { quote } from '../../text/words.ts';
import { placeInJson } from '../design/json-lines.ts';
import { faultAt } from '../design/named-color.ts';
import { followingReferences } from '../design/references.ts';
import type { SourceFile } from '../importer.ts';
import { flatten, keysIn } from './flatten.ts';
import { always, type Axis, type System, type TokenSet } from './variants.ts';

export interface Document {
  file: SourceFile;
  json: unknown;
}

/** A place in a document that gives tokens. */
interface Source {
  name: string;
  document: Document;
  path: Path;
}

const baseNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

function relativeTo(from: string, reference: string): string {
  const parts = from.split('/').slice(0, -1);
  for (const part of reference.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** Finds files by their path, or by name where they were chosen one by one and so have no folder. */
export function finderOf(documents: Document[]): (from: Document, reference: string) => Document | undefined {
  const byPath = new Map(documents.map((document) => [document.file.path, document]));
  return (from, reference) =>
    byPath.get(relativeTo(from.file.path, reference)) ?? byPath.get(baseNameOf(reference));
}

/** A DTCG resolver's sets and modifiers. The files that it names are added to `used`. */
export function readResolver(
  resolver: Document,
  find: ReturnType<typeof finderOf>,
  used: Set<Document>,
): System {
  const sources = new Map<string, Source>();
  const sourceAt = (document: Document, path: Path): Source => {
    const name = `${document.file.path}#/${path.join('/')}`;
    const source = sources.get(name) ?? { name, document, path };
    sources.set(name, source);
    return source;
  };
  const nodeOf = ({ document, path }: Source): unknown => getIn(document.json, path);

  const targetOf = (source: Source): Source | undefined => {
    const reference = getIn(nodeOf(source), ['$ref']);
    if (typeof reference !== 'string') return undefined;
    const [file, pointer] = reference.split('#');
    const document = file ? find(source.document, file.replaceAll('%20', ' ')) : source.document;
    const target = document && sourceAt(document, pointer ? keysIn(`#${pointer}`) : []);
    if (!target || nodeOf(target) === undefined) {
      const advice = document
        ? 'which is not there'
        : 'which is not among these files. Import the folder that holds them all';
      throw faultAt(
        placeInJson(source.document.file, source.path),
        `it refers to ${quote(reference)}, ${advice}.`,
      );
    }
    used.add(target.document);
    return target;
  };

  const setsOf = followingReferences<Source, TokenSet[]>(
    ({ document, path }) => placeInJson(document.file, path),
    (source, follow) => {
      const [node, target] = [nodeOf(source), targetOf(source)];
      const below = (key: string | number): TokenSet[] =>
        follow(sourceAt(source.document, [...source.path, key]));
      if (target) return follow(target);
      // Only a set's last place in the order counts.
      if (Array.isArray(node))
        return [...new Set(node.flatMap((_, index) => below(index)).reverse())].reverse();
      if (Array.isArray(getIn(node, ['sources']))) return below('sources');
      return [flatten(node, source.document.file, source.path)];
    },
  );

  const axisOf = (step: Source): Axis => {
    const source = targetOf(step) ?? step;
    const node = nodeOf(source);
    if (!isRecord(node) || !isRecord(node.contexts)) return always(setsOf(source));
    const names = Object.keys(node.contexts).sort(
      (a, b) => Number(b === node.default) - Number(a === node.default),
    );
    return {
      name: typeof node.name === 'string' ? node.name : String(source.path.at(-1)),
      options: names.map((name) => ({
        name,
        sets: setsOf(sourceAt(source.document, [...source.path, 'contexts', name])),
      })),
    };
  };

  const [steps, title] = ['resolutionOrder', 'name'].map((key) => getIn(resolver.json, [key]));
  if (!Array.isArray(steps))
    throw faultAt(placeInJson(resolver.file, ['resolutionOrder']), 'resolutionOrder must be a list.');
  return {
    ...(typeof title === 'string' && { title }),
    axes: steps.map((_, index) => axisOf(sourceAt(resolver, ['resolutionOrder', index]))),
  };
}
