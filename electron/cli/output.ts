import { basename } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { fromHex, toBytes, type Hex } from '../../shared/color/rgb.ts';
import { messageOf } from '../../shared/errors.ts';

export const EXIT = { done: 0, finding: 1, badInput: 2 } as const;

/** A name or a file's text must not be able to move the cursor or recolor the terminal. */
const printable = (text: string): string =>
  text.replace(
    /(?![\n\t])\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

const oneLine = (text: string): string => printable(text).replace(/\s*\n\s*/g, ' ');

/** What a command prints, and the exit code that it has earned so far. */
export class Output {
  exitCode: number = EXIT.done;
  /** Whether `--json` was given. */
  isJson = false;
  /** Whether standard output is a terminal that shows colors. */
  readonly hasColor = process.env.FORCE_COLOR
    ? process.env.FORCE_COLOR !== '0'
    : Boolean(process.stdout.isTTY) && !process.env.NO_COLOR;

  line(text = ''): void {
    // eslint-disable-next-line no-control-regex -- our own chips pass, and no other escape
    const parts = text.split(/(\x1b\[48;2;\d+;\d+;\d+m {2}\x1b\[0m)/);
    process.stdout.write(`${parts.map((part, index) => (index % 2 ? part : printable(part))).join('')}\n`);
  }

  /** One result: `data` as a line of JSON under `--json`, and otherwise the lines of `describe`. */
  result(data: object, describe: () => string[]): void {
    if (this.isJson) process.stdout.write(`${JSON.stringify(data)}\n`);
    else for (const line of describe()) this.line(line);
  }

  /** A color's digits, after a chip of it on a terminal. */
  swatch(color: Hex): string {
    return this.hasColor ? `\x1b[48;2;${toBytes(fromHex(color)).join(';')}m  \x1b[0m ${color}` : color;
  }

  /** Something to know that is no failure, on standard error. */
  note(subject: string, text: string): void {
    process.stderr.write(`${oneLine(`${subject}: ${text}`)}\n`);
  }

  /** Exit 1, unless bad input has already earned 2. */
  finding(): void {
    this.exitCode = Math.max(this.exitCode, EXIT.finding);
  }

  /** Exit 2, with one line that names the subject and the cause. The command goes on. */
  fail(subject: string, error: unknown): void {
    const message = messageOf(error);
    // The cause may name the file already, by its path or by its name alone.
    const named = [subject, basename(subject)].find((name) => message.startsWith(`${name}: `));
    const cause = named ? message.slice(named.length + 2) : message;
    this.note('theme-studio', subject ? `${subject}: ${cause}` : cause);
    this.exitCode = EXIT.badInput;
  }
}

/** Terminal columns: escapes and combining marks take none, and East Asian letters and emoji take two. */
const width = (cell: string): number =>
  [...stripVTControlCharacters(cell).replace(/[\p{M}\p{Cf}]/gu, '')].length +
  (cell.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu)?.length ??
    0);

/** Rows as aligned columns. */
export function table(rows: string[][], indent = ''): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, width(cell))));
  const padded = (cell: string, column: number): string =>
    cell + ' '.repeat((widths[column] ?? 0) - width(cell));
  return rows.map((row) => indent + row.map(padded).join('  ').trimEnd());
}
