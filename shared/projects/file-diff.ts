import { diffArrays } from 'diff';

export interface DiffLine {
  /** A `gap` stands for unchanged lines that are left out. */
  kind: 'same' | 'added' | 'removed' | 'gap';
  text: string;
}

const CONTEXT_LINES = 3;
/** Beyond this many edits the search gets slow, and the file is shown as replaced. */
const MAX_EDITS = 2000;

const linesOf = (text: string): string[] => (text ? text.replace(/\r?\n$/, '').split(/\r?\n/) : []);

const marked = (kind: DiffLine['kind'], lines: string[]): DiffLine[] => lines.map((text) => ({ kind, text }));

/** The changed lines with a few around them. Of two equal texts, all lines. */
export function diffFile(before: string, after: string): DiffLine[] {
  const [old, next] = [linesOf(before), linesOf(after)];
  const parts = diffArrays(old, next, { maxEditLength: MAX_EDITS });
  if (!parts) return [...marked('removed', old), ...marked('added', next)];
  return parts.flatMap(({ added, removed, value }, index): DiffLine[] => {
    // Where each line was replaced by one other, as when colors change, old and new stand together.
    const counterpart = parts[index + (removed ? 1 : -1)];
    const isPaired =
      counterpart?.value.length === value.length &&
      (removed ? counterpart.added : added && counterpart.removed);
    if (isPaired && removed) return [];
    if (isPaired)
      return value.flatMap((text, line) => [
        ...marked('removed', counterpart.value.slice(line, line + 1)),
        { kind: 'added', text },
      ]);
    if (added || removed) return marked(added ? 'added' : 'removed', value);
    const head = index === 0 ? 0 : CONTEXT_LINES;
    const tail = index === parts.length - 1 ? 0 : CONTEXT_LINES;
    const hidden = value.length - head - tail;
    if (parts.length === 1 || hidden < 2) return marked('same', value);
    return [
      ...marked('same', value.slice(0, head)),
      { kind: 'gap', text: `${hidden} unchanged lines` },
      ...marked('same', value.slice(head + hidden)),
    ];
  });
}
