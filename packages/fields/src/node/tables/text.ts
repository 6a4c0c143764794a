// CSV and its kin, in any encoding and with any delimiter.
import { isUtf8 } from 'node:buffer';
import { argMax, groupBy } from '@gsub/support/internal';
import { parse } from 'csv-parse/sync';
import type { Sheet } from './table.js';

/** The earlier wins a tie, since commas also stand in numbers. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLED_ROWS = 200;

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

function rowsOf(text: string, delimiter: string, to?: number): string[][] {
  const lenient = {
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    record_delimiter: ['\r\n', '\n', '\r'],
  };
  try {
    return parse(text, { delimiter, to, ...lenient }).map((row) => row.map(clean));
  } catch {
    return [];
  }
}

/** How many rows have the most usual number of cells, where that is over one. */
function regularity(rows: readonly string[][]): number {
  const counts = [...groupBy(rows, ({ length }) => (length > 1 ? length : undefined)).values()].map(
    ({ length }) => length,
  );
  return counts[argMax(counts)] ?? 0;
}

/** The text's readings, from the likeliest delimiter. Each is parsed when it is first asked for. */
export function textReadings(bytes: Buffer, file: string, notes: string[]): (() => Sheet[])[] {
  const text = decodeText(bytes, file, notes);
  return DELIMITERS.map((delimiter) => ({
    delimiter,
    score: regularity(rowsOf(text, delimiter, SAMPLED_ROWS)),
  }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ delimiter }) => {
      let sheets: Sheet[] | undefined;
      return () => {
        sheets ??= [{ rows: rowsOf(text, delimiter).map((cells, i) => ({ line: i + 1, cells })) }];
        return sheets;
      };
    });
}
