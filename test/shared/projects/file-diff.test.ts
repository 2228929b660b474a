import { expect, test } from 'vitest';
import { diffFile } from '../../../shared/projects/file-diff.ts';

const shown = (before, after) => diffFile(before, after).map(({ kind, text }) => `${kind} ${text}`);

test('keeps three lines around a change, whatever the line ends', () => {
  const before = [...'abcdefghijk'];
  expect(shown(`${before.join('\r\n')}\r\n`, `${before.with(6, 'G').join('\n')}\n`)).toEqual([
    'gap 3 unchanged lines',
    ...['same d', 'same e', 'same f', 'removed g', 'added G', 'same h', 'same i', 'same j', 'same k'],
  ]);
});

test('shows all of a new, a removed and an unchanged file', () => {
  expect(shown('', 'a\n')).toEqual(['added a']);
  expect(shown('a\n', '')).toEqual(['removed a']);
  expect(shown('a\n'.repeat(20), 'a\n'.repeat(20))).toHaveLength(20);
});

test('puts each replaced line beside its replacement', () => {
  expect(shown('a\nb\n=\nc\n', 'A\nB\n=\nC\nD\n')).toEqual([
    ...['removed a', 'added A', 'removed b', 'added B', 'same ='],
    ...['removed c', 'added C', 'added D'],
  ]);
});
