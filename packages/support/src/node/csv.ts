import { writeChunks } from './atomic.js';

/** A spreadsheet would run a cell that starts with one of these as a formula. An apostrophe keeps it text. */
function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

type Row = readonly (string | number)[];

/**
 * With a byte-order mark only where there are letters that Excel would otherwise misread.
 * Rows that are made as they are written need `texts`, which holds all their words.
 */
export function writeCsv(path: string, rows: readonly Row[]): Promise<void>;
export function writeCsv(path: string, rows: Iterable<Row>, texts: readonly Row[]): Promise<void>;
export function writeCsv(path: string, rows: Iterable<Row>, texts = rows as readonly Row[]): Promise<void> {
  function* blocks(): Generator<string> {
    let block = texts.some((row) =>
      row.some((value) => typeof value === 'string' && /\P{ASCII}/u.test(value)),
    )
      ? '\ufeff'
      : '';
    for (const row of rows) {
      block += `${row.map(cell).join(',')}\n`;
      if (block.length < 2 ** 18) continue;
      yield block;
      block = '';
    }
    yield block;
  }
  return writeChunks(path, blocks());
}
