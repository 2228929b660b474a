import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { memoize, type Path } from '../../objects.ts';
import { lineAt } from '../../text/decode.ts';
import type { SourceFile } from '../importer.ts';
import type { Place } from './named-color.ts';

const treeOf = memoize(({ text }: SourceFile) => parseTree(text, [], { allowTrailingComma: true }));

/** Where a value stands in a JSON file that `parseJson` has accepted. */
export function placeInJson(file: SourceFile, path: Path): Place {
  const tree = treeOf(file);
  const node = tree && findNodeAtLocation(tree, [...path]);
  return { file: file.path, ...(node && { line: lineAt(file.text, node.offset) }) };
}
