import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../errors.ts';
import type { Path } from '../objects.ts';
import { lineAt } from './decode.ts';
import { quote, spaced } from './words.ts';

export const MAX_NESTING = 200;

type Container = unknown[] | Record<string, unknown>;

/** Reads JSON as people write it, with comments and trailing commas. Repeated keys are added to `notes`. */
export function parseJson(text: string, notes: string[] = []): unknown {
  if (text.trim() === '') throw new InputError('It is empty.');
  const top: unknown[] = [];
  const open: Container[] = [top];
  let key = '';

  const add = (value: unknown): void => {
    const parent = open.at(-1);
    if (Array.isArray(parent)) parent.push(value);
    // Plain assignment would let "__proto__" change the object's prototype.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const enter = (container: Container, line: number): void => {
    if (open.length > MAX_NESTING)
      throw new InputError(`Line ${line + 1}: nested deeper than the limit of ${MAX_NESTING}.`);
    add(container);
    open.push(container);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => enter({}, line),
      onArrayBegin: (_offset, _length, line) => enter([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line) {
        key = name;
        if (Object.hasOwn(open.at(-1) ?? {}, name))
          notes.push(`Line ${line + 1}: ${quote(name)} is set twice; the last one counts.`);
      },
      onError(code, offset, length, line) {
        const found = length ? `at ${quote(text.slice(offset, offset + length))}` : 'at the end';
        throw new InputError(
          `Line ${line + 1}: not valid JSON (${spaced(printParseErrorCode(code))} ${found}).`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  return top[0];
}

/** The line of the value at `path`, or of its nearest parent if it is missing. `text` has passed `parseJson`. */
export function lineOfValue(text: string, path: Path): number {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  for (let length = path.length; tree && length > 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length));
    if (node) return lineAt(text, node.offset);
  }
  return 1;
}

export const printJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
