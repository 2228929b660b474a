import Papa from 'papaparse';
import { InputError } from '../../errors.ts';

export interface Row {
  line: number;
  cells: string[];
}

const DELIMITERS = ['\t', ';', ',', '|'];

/** A color that has commas or spaces of its own, which must not split it. */
const COLOR_CALL = /\b(?:(?:rgb|hsl)a?|hwb|(?:ok)?l(?:ab|ch)|colors?(?:\.\w+){0,3})\([^()\n]{0,120}\)/gi;
const HIDDEN_COMMA = '\u{10FFFD}';

/** A line that has no delimiter: `Harbor: #0B5FA5`, `Harbor Bank #0B5FA5 #FF9800` or `#0B5FA5 Harbor`. */
const MARKED_COLOR = new RegExp(
  `(#[\\da-z]+\\b|\\b0x\\w+|${COLOR_CALL.source}|\\bColors\\.[\\w.[\\]]+)`,
  'i',
);

function splitLoosely(text: string): string[] {
  const line = text.replace(/^([-*•]|\d+[.)])\s+/, '');
  const marked = line.split(MARKED_COLOR);
  // As in "see issue #123 for more".
  if (marked[0] && /^#\d{1,5}$/.test(marked[1] ?? '') && marked[2]) return [line];
  const cut = Math.max(...[':', '=', ' '].map((mark) => line.lastIndexOf(mark)));
  const isBare =
    /^[\da-f]{6}$/i.test(line.slice(cut + 1)) || /[:=] ?$/.test(line.slice(Math.max(0, cut - 1), cut + 1));
  const cells = marked.length > 1 || cut < 0 || !isBare ? marked : [line.slice(0, cut), line.slice(cut + 1)];
  return cells
    .map((cell) =>
      cell
        .trim()
        .replace(/^[-–—:=,]\s?|\s?[-–—:=,]$/g, '')
        .trim(),
    )
    .filter(Boolean);
}

function delimiterOf(text: string): string | undefined {
  const lines = text
    .slice(0, 50_000)
    .replace(/"[^"\n]*"/g, '')
    .split('\n')
    .filter((line) => line.trim());
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const most = Math.max(...counts);
  return most > 0 && most >= lines.length / 3 ? DELIMITERS[counts.indexOf(most)] : undefined;
}

const tidy = (cell: string): string =>
  cell
    .replaceAll(HIDDEN_COMMA, ',')
    .replace(/[\u200b\ufeff]/g, '')
    .trim()
    .replace(/^="(.*)"$/, '$1');

/** The rows of a CSV file, a Markdown table or a plain list, without the empty ones. */
export function readTable(source: string): Row[] {
  // Excel names the delimiter in a line of its own.
  const [declaration = '', declared] = /^"?sep=(.)"?(?=\n)/i.exec(source) ?? [];
  const text = source
    .slice(declaration.length)
    .replace(COLOR_CALL, (call) => call.replaceAll(',', HIDDEN_COMMA));
  const delimiter = declared ?? delimiterOf(text);
  const rows: Row[] = [];
  let [line, offset] = [1, 0];
  // Spaces around a quoted cell are common in files typed by hand.
  const input = delimiter ? text.replace(/(^|[,;|]) {1,40}"(?![",;|]|$)/gm, '$1"') : text;
  Papa.parse<string[]>(input, {
    delimiter: delimiter ?? '\u001f',
    newline: '\n',
    ...(!delimiter && { quoteChar: '\u001e' }),
    step({ data, errors, meta }) {
      if (errors.length > 0)
        throw new InputError(`Line ${line}: a quotation mark is not closed, or text follows it.`);
      const given = data.map(tidy);
      const isLoose = given.filter(Boolean).length === 1;
      const cells = isLoose ? splitLoosely(given.join('').replace(/^"(.*)"$/, '$1')) : given;
      if (cells.some((cell) => /[^-:=\s]/.test(cell)))
        rows.push({ line, cells: isLoose && cells.length === 1 && delimiter ? given : cells });
      for (; offset < meta.cursor; offset++) if (input[offset] === '\n') line++;
    },
  });
  return rows;
}
