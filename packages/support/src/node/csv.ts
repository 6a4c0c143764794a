import { writeChunks } from './atomic.js';

/** A spreadsheet would run a cell that starts with one of these as a formula. An apostrophe keeps it text. */
function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte-order mark only where there are letters that Excel would otherwise misread. */
export function writeCsv(path: string, rows: readonly (readonly (string | number)[])[]): Promise<void> {
  const text = rows.map((row) => `${row.map(cell).join(',')}\n`);
  const blocks = Array.from({ length: Math.ceil(text.length / 1000) }, (_, i) =>
    text.slice(1000 * i, 1000 * (i + 1)).join(''),
  );
  return writeChunks(path, blocks.some((block) => /\P{ASCII}/u.test(block)) ? ['\ufeff', ...blocks] : blocks);
}
