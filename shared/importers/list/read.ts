import { parseBrandColor, tryParseColor } from '../../color/parse.ts';
import { InputError } from '../../errors.ts';
import { entriesOf, setIn } from '../../objects.ts';
import { listOf, quote, spaced } from '../../text/words.ts';
import { ACCENTS, PALETTES, type PaletteName } from '../../theme/roles.ts';
import { newTheme, seedTheme, type Theme } from '../../theme/theme.ts';
import type { ImportNote, Reader, ReadTheme } from '../importer.ts';
import { looseKey } from '../names.ts';
import { readTable, type Row } from './table.ts';

/** Which cell holds what. */
type Columns = Partial<Record<PaletteName | 'name', number>>;

const HEADINGS: Record<keyof Columns, RegExp> = {
  name: /^(brand|theme|client|customer|company|tenant|app)?(name|title)$|^(brand|theme|client|customer|company|tenant|app|label)$/,
  primary:
    /^(brand)?(primary|seed|main)(colou?r)?(hex)?$|^(brand|hex)?colou?r(hex|code|1)?$|^hex(code|value)?$/,
  secondary: /^(secondary|accent)(colou?r)?(hex)?$|^colou?r2$/,
  tertiary: /^tertiary(colou?r)?(hex)?$|^colou?r3$/,
  error: /^error(colou?r)?(hex)?$/,
  neutral: /^neutral(colou?r)?(hex)?$/,
  neutralVariant: /^neutralvariant(colou?r)?(hex)?$/,
};

/** Words like Coral and Facade are names as often as colors, and numbers are often ids. */
const isPlainlyColor = (cell: string): boolean =>
  (/[#(.]|^0x/i.test(cell) || /^(?=.*\d)([\da-f]{6}|[\da-f]{8})$/i.test(cell)) &&
  Boolean(tryParseColor(cell));

const isColor = (cell: string): boolean => !/^[\da-f]{1,4}$/i.test(cell) && Boolean(tryParseColor(cell));

function columnsOfHeader({ cells }: Row): Columns | undefined {
  if (cells.some(isPlainlyColor)) return undefined;
  const found = entriesOf(HEADINGS).map(
    ([key, pattern]) => [key, cells.findIndex((cell) => pattern.test(looseKey(cell)))] as const,
  );
  const columns: Columns = Object.fromEntries(found.filter(([, index]) => index >= 0));
  return columns.primary === undefined ? undefined : columns;
}

/** Without a header, the first cell that is no color is the name, and the colors are the accents in order. */
function columnsOfRow({ cells }: Row): Columns | undefined {
  const indexes = [...cells.keys()].filter((index) => cells[index]);
  const where = (test: (cell: string) => boolean): number[] =>
    indexes.filter((index) => test(cells[index] ?? ''));
  const marked = where((cell) => cell.includes('#') && isPlainlyColor(cell));
  const plain = where((cell) => isPlainlyColor(cell) && (marked.length === 0 || !/^\d+$/.test(cell)));
  const colors =
    plain.length > 0 ? plain : where(isColor).filter((index) => indexes.length === 1 || index !== indexes[0]);
  const taken = new Set(colors);
  const others = indexes.filter((index) => !taken.has(index));
  const name = others.find((index) => !/^\d+$/.test(cells[index] ?? '')) ?? others[0];
  return colors.length === 0
    ? undefined
    : { name, ...Object.fromEntries(colors.slice(0, 3).map((index, at) => [ACCENTS[at], index])) };
}

function themeOfRow({ line, cells }: Row, columns: Columns): ReadTheme {
  const cellOf = (key: keyof Columns): string => cells[columns[key] ?? -1] ?? '';
  const notes: ImportNote[] = [];
  const colors = PALETTES.filter((name) => name === 'primary' || cellOf(name)).map((name) => {
    try {
      if (!cellOf(name)) throw new InputError(`${quote(cellOf('name'))} has no primary color.`);
      if (/^\d{1,5}$|^\d[\d.,]*e\+\d+$/i.test(cellOf(name)))
        throw new InputError(
          `${quote(cellOf(name))} looks like a color that a spreadsheet turned into a number. Write it with a #.`,
        );
      const { color, note } = parseBrandColor(cellOf(name));
      if (note) notes.push({ kind: 'guessed', text: note, line });
      return [name, color] as const;
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${line}: ${error.message}`) : error;
    }
  });
  if (!cellOf('name'))
    notes.push({ kind: 'guessed', text: 'It has no name, so it is named after its color.', line });
  const start = newTheme(cellOf('name') || (colors[0]?.[1] ?? ''));
  const theme = colors.reduce<Theme>((all, [name, color]) => setIn(all, ['color', name], color), start);
  const read = listOf(colors.map(([name, color]) => `${spaced(name)} ${color}`));
  return {
    theme: setIn(
      theme,
      ['color', 'keep'],
      colors.map(([name]) => name).filter((name) => !name.startsWith('neutral')),
    ),
    notes: [
      { kind: 'read', text: `Brand colors: ${read}. Light and dark are derived from them.`, line },
      ...notes,
    ],
  };
}

/** A single color means what it means on the command line: `ColorScheme.fromSeed`. */
function singleColor(text: string, name: string): ReadTheme {
  const { color, note } = parseBrandColor(text);
  const notes: ImportNote[] = [
    { kind: 'read', text: `The seed ${color}. Light and dark are derived from it.` },
  ];
  return {
    theme: seedTheme(name, color),
    format: 'Color',
    notes: note ? [...notes, { kind: 'guessed', text: note }] : notes,
  };
}

export const readList: Reader = ([{ text, foundBy }], { fallbackName }) => {
  const whole = text.trim();
  if (tryParseColor(whole) || /^(#|0x)\w+$/i.test(whole)) return [singleColor(whole, fallbackName)];
  const rows = readTable(text).filter(
    ({ cells }) => !/^(#+ |\/\/)/.test(cells[0] ?? '') || isPlainlyColor(cells[0] ?? ''),
  );
  const start = rows.findIndex((row) => columnsOfHeader(row) ?? columnsOfRow(row));
  const first = rows[start];
  const header = first && columnsOfHeader(first);
  // A folder's other tables may well mention a color.
  if (!first || (foundBy && !header)) return [];
  // Without a header, six digits are more likely a number than a color.
  if (
    !header &&
    !rows.some(
      ({ cells }, index) => index >= start && cells.some((cell) => !/^\d+$/.test(cell) && isColor(cell)),
    )
  )
    return [];
  if (header)
    header.name ??= first.cells.findIndex(
      (cell, index) => cell && !Object.values(header).includes(index) && !/^(id|no|nr|#)$/i.test(cell),
    );

  const skipped = rows.slice(0, start);
  const usual = header ?? columnsOfRow(first);
  const themes = rows.slice(header ? start + 1 : start).flatMap((row) => {
    // Files that were joined repeat their header, and exports end with a line of text.
    const isRemark =
      row.cells.filter(Boolean).length === 1 &&
      !row.cells.some(isColor) &&
      row === rows.at(-1) &&
      row.cells.length === 1;
    if (!isRemark && !columnsOfHeader(row))
      return themeOfRow(row, header ?? columnsOfRow(row) ?? usual ?? {});
    skipped.push(row);
    return [];
  });
  const unread = header
    ? first.cells.filter((cell, index) => cell && !Object.values(header).includes(index))
    : [];
  themes[0]?.notes.push(
    ...skipped.slice(0, 10).map(({ line, cells }): ImportNote => ({
      kind: 'skipped',
      text: `${quote(cells.join(' ').trim())} has no color.`,
      line,
    })),
    ...(unread.length > 0
      ? [
          {
            kind: 'skipped',
            text: `Columns that were not read: ${listOf(unread.slice(0, 20).map(quote))}.`,
          } as const,
        ]
      : []),
  );
  return themes;
};
