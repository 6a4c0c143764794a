// Reads a user's table, and finds which column names the images.
import { isUtf8 } from 'node:buffer';
import { parse } from 'csv-parse/sync';
import { DataError } from '../../source.js';

export const LABEL_HEADING: RegExp = /^(labels?|class|category)$/i;

function decodeText(bytes: Buffer, file: string, notes: string[]): string {
  const zeros = (parity: number): number =>
    bytes.subarray(0, 200).filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe' || (mark !== 'feff' && zeros(1) > zeros(0) + 2))
    return new TextDecoder('utf-16le').decode(bytes);
  if (mark === 'feff' || zeros(0) > 2) return new TextDecoder('utf-16be').decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  notes.push(
    `Read ${file} as Windows-1252 where it is not UTF-8. If its letters look wrong, save it as UTF-8.`,
  );
  // Line by line, since one pasted line must not garble the others. As a stream, because Node's short cut for
  // whole buffers treats this encoding as Latin-1.
  const lines = bytes
    .toString('latin1')
    .split(/(?<=[\r\n])/)
    .map((line) => Buffer.from(line, 'latin1'));
  return lines
    .map((line) => new TextDecoder(isUtf8(line) ? 'utf-8' : 'windows-1252').decode(line, { stream: true }))
    .join('');
}

/** Without the apostrophe or ="…" that keeps a spreadsheet from reading a cell as a formula or a number. */
const clean = (cell: string): string =>
  cell
    .trim()
    .replace(/^="(.*)"$/s, '$1')
    .replace(/^'(?=[=+\-@])/, '')
    .normalize('NFC');

/** The ways to write a name, from the most exact: its path, the ends of its path, and those without the extension. */
function spellings(name: string): string[] {
  const parts = name.normalize('NFC').split(/[\\/]/);
  const ends = parts.map((_, i) => parts.slice(i).join('/'));
  const stems = ends.map((end) => end.replace(/\.[^./#:]+(?=(#\d+)?(:\d+)?$)/, ''));
  const all = [...ends, ...stems, stems[stems.length - 1].replace(/^0+(?=\d+$)/, '')];
  return [...new Set([...all, ...all.map((spelling) => spelling.toLowerCase())])];
}

/** Finds the images that a cell could name. A cell may have a longer path than the image, or a shorter one. */
function matcher(names: readonly string[]): (cell: string) => number[] {
  const bySpelling = new Map<string, number[]>();
  for (const [index, name] of names.entries()) {
    for (const spelling of spellings(name))
      bySpelling.get(spelling)?.push(index) ?? bySpelling.set(spelling, [index]);
  }
  return (cell) => {
    const parts = cell.split(/[\\/]/);
    const ends = parts.map((_, i) => parts.slice(i).join('/'));
    const found =
      [...ends, ...ends.map((end) => end.toLowerCase())].map((end) => bySpelling.get(end)).find(Boolean) ??
      [];
    const exact = found.filter((index) => ends.includes(names[index].normalize('NFC')));
    return exact.length > 0 ? exact : found;
  };
}

/** The reading of the text, over all delimiters, in which one column names the most images. */
function bestTable(
  text: string,
  match: (cell: string) => number[],
): { rows: string[][]; column: number; hits: number } {
  let best = { rows: [] as string[][], column: 0, hits: 0 };
  for (const delimiter of [',', ';', '\t', '|']) {
    let rows: string[][];
    try {
      const lenient = {
        relax_column_count: true,
        relax_quotes: true,
        ltrim: delimiter !== '\t',
        record_delimiter: ['\r\n', '\n', '\r'],
      };
      rows = parse(text, { delimiter, ...lenient }).map((row) => row.map(clean));
    } catch {
      continue;
    }
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    const cellsOf = (column: number): string[] =>
      rows
        .slice(1)
        .map((row) => row[column] ?? '')
        .filter(Boolean);
    const isKey = (column: number): boolean =>
      new Set(cellsOf(column)).size === cellsOf(column).length &&
      cellsOf(column).some((cell) => match(cell).length > 0);
    // pandas and R number the rows in a first column with no heading. It names the images only if no other can.
    const isIndex =
      /^(|index|unnamed: 0)$/i.test(rows[0]?.[0] ?? '') && cellsOf(0).every((cell) => /^\d+$/.test(cell));
    const hasOtherKey =
      isIndex &&
      width > 2 &&
      [...Array(width).keys()].some(
        (column) => column > 0 && !LABEL_HEADING.test(rows[0][column] ?? '') && isKey(column),
      );
    for (let column = Number(hasOtherKey); column < width && width > 1; column++) {
      // A whole file name outweighs a bare number, which a column of row numbers or labels could match too.
      const weights = new Map(
        rows
          .map((row) => row[column] ?? '')
          .filter((cell) => cell && match(cell).length > 0)
          .map((cell) => [cell, /^\d+$/.test(cell) ? 1 : 2]),
      );
      const hits = [...weights.values()].reduce((a, b) => a + b, 0);
      if (hits > best.hits) best = { rows, column, hits };
    }
  }
  return best;
}

/** Finds the images whose names hold a cell as a whole word, as a plate map's wells are held. */
function wordMatcher(names: readonly string[]): (cell: string) => number[] {
  const byWord = new Map<string, number[]>();
  for (const [index, name] of names.entries())
    for (const word of new Set(name.toLowerCase().split(/[^\p{L}\d]+/u)))
      if (/\p{L}/u.test(word)) byWord.get(word)?.push(index) ?? byWord.set(word, [index]);
  return (cell) => byWord.get(cell.toLowerCase()) ?? [];
}

export interface Table {
  readonly heading: readonly string[];
  /** The column that names the images. */
  readonly key: number;
  /** The rows that name an image. */
  readonly body: readonly {
    readonly line: number;
    readonly cells: readonly string[];
    readonly images: readonly number[];
  }[];
  /** Those below the heading that name none. */
  readonly strays: readonly (readonly string[])[];
}

/**
 * A CSV in any encoding and with any delimiter, or undefined where no column names an image.
 * With `byWord`, a cell that is no image's name may be a word of several.
 */
export function readTable(
  bytes: Buffer,
  file: string,
  names: readonly string[],
  notes: string[],
  byWord = false,
): Table | undefined {
  const text = decodeText(bytes, file, notes);
  const byName = matcher(names);
  let match = byName;
  let { rows, column, hits } = bestTable(text, match);
  if (hits === 0 && byWord) {
    match = wordMatcher(names);
    ({ rows, column, hits } = bestTable(text, match));
  }
  if (hits === 0) return undefined;
  const all = rows.map((cells, line) => ({ line, cells, images: cells[column] ? match(cells[column]) : [] }));
  const body = all.filter(({ images }) => images.length > 0);
  const unclear = match === byName && body.find(({ images }) => images.length > 1);
  if (unclear)
    throw new DataError(
      file,
      `row ${unclear.line + 1} names "${unclear.cells[column]}", which could be ${names[unclear.images[0]]} or ${names[unclear.images[1]]}. Give its whole path`,
    );
  const above = rows.slice(0, body[0].line).filter((row) => row.filter(Boolean).length > 1);
  const heading = above.findLast((row) => !/(\.\w{3,4}|(^|[#:])\d+)$/.test(row[column] ?? '')) ?? [];
  const strays = all
    .slice(rows.indexOf(heading) + 1)
    .flatMap(({ cells, images }) => (images.length === 0 && cells[column] ? [cells] : []));
  return { heading, key: column, body, strays };
}
