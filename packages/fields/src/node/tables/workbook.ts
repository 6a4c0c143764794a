// Excel's .xlsx. A library reads the cells. Before it does, the file is measured, and its merged cells are found.
import { DataError } from '@gsub/support/internal';
import { Unzip, UnzipInflate } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import type { Sheet } from './table.js';

const MOST_BYTES = 250e6;
const MOST_CELLS = 20e6;
const MOST_DEPTH = 64;
/** Deflate can make a thousand times as much, so it is fed little at a time. */
const FED = 2 ** 14;

function xmlParts(bytes: Buffer, file: string): Map<string, string> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((entry) => {
    const chunks: Uint8Array[] = [];
    if (/\.(xml|rels)$/.test(entry.name)) parts.set(entry.name, chunks);
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      if (parts.has(entry.name)) chunks.push(chunk);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += FED) {
    unzip.push(bytes.subarray(at, at + FED), at + FED >= bytes.length);
    if (size > MOST_BYTES) throw new DataError(file, 'unpacked, it is over the limit of 250 MB for a table');
  }
  return new Map([...parts].map(([name, chunks]) => [name, Buffer.concat(chunks).toString()]));
}

const columnOf = (letters: string): number =>
  [...letters.toUpperCase()].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

function assertWithinLimits(xml: string, file: string): void {
  let depth = 0;
  for (const [, closes, isEmpty] of xml.matchAll(/<(\/?)[a-z_](?:[^<>]*[^<>/])?(\/?)>/gi)) {
    depth += closes ? -1 : isEmpty ? 0 : 1;
    if (depth > MOST_DEPTH)
      throw new DataError(file, `it is nested past the limit of ${MOST_DEPTH} levels for XML`);
  }
  let [rows, columns] = [0, 1];
  for (const [, letters, number] of xml.matchAll(/\sr=["']([a-z]*)(\d+)["']/gi))
    [rows, columns] = [Math.max(rows, Number(number)), Math.max(columns, columnOf(letters))];
  if (rows * columns > MOST_CELLS)
    throw new DataError(
      file,
      `a sheet spans ${rows} rows and ${columns} columns, and the limit is 20 million cells`,
    );
}

const tagsIn = (xml = '', name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? [];
const attributeOf = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s(?:\\w+:)?${name}=["']([^"']*)`).exec(tag)?.[1];

/** Each sheet's XML, in the workbook's order. */
function sheetsIn(parts: ReadonlyMap<string, string>): { xml?: string; isHidden: boolean }[] {
  const links = tagsIn(parts.get('xl/_rels/workbook.xml.rels'), 'Relationship');
  const targets = new Map(links.map((tag) => [attributeOf(tag, 'Id'), attributeOf(tag, 'Target') ?? '']));
  return tagsIn(parts.get('xl/workbook.xml'), 'sheet').flatMap((tag) => {
    const target = targets.get(attributeOf(tag, 'id')) ?? '';
    const xml = parts.get(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    return /chartsheets\//.test(target)
      ? []
      : { xml, isHidden: /hidden/i.test(attributeOf(tag, 'state') ?? '') };
  });
}

/** A merged cell's value is stored only in its corner, and holds for every well that it spans. */
function spreadMerged(rows: string[][], xml?: string): void {
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  let budget = rows.length * width;
  for (const tag of tagsIn(xml, 'mergeCell')) {
    const [, left, top, right, bottom] =
      /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(attributeOf(tag, 'ref') ?? '') ?? [];
    const first = left ? rows[Number(top) - 1] : undefined;
    const value = first?.[columnOf(left) - 1];
    // A title that spans its table stays one cell.
    if (!value || (top === bottom && first.filter(Boolean).length === 1)) continue;
    for (const row of rows.slice(Number(top) - 1, Number(bottom))) {
      const end = Math.min(width, columnOf(right));
      budget -= Math.max(1, end - columnOf(left) + 1);
      if (budget < 0) throw new RangeError('merged cells overlap');
      row.fill(value, columnOf(left) - 1, end);
    }
  }
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace(/(T00:00:00)?\.\d+Z$/, '');
  // Excel shows 15 digits, and stores the rounding error beyond them.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  return String(cell ?? '')
    .trim()
    .normalize('NFC');
}

/** The sheets that are not hidden. */
export async function workbookSheets(bytes: Buffer, file: string): Promise<Sheet[]> {
  try {
    const parts = xmlParts(bytes, file);
    if (!parts.has('xl/workbook.xml'))
      throw new DataError(file, 'it is a zip, and not an .xlsx workbook. Save it as .xlsx or CSV');
    for (const xml of parts.values()) assertWithinLimits(xml, file);
    const stored = sheetsIn(parts);
    return (await readWorkbook(new Uint8Array(bytes).buffer)).flatMap(({ sheet, data }, i) => {
      const rows = data.map((row) => row.map(textOf));
      spreadMerged(rows, stored[i]?.xml);
      return stored[i]?.isHidden
        ? []
        : { name: sheet, rows: rows.map((cells, line) => ({ line: line + 1, cells })) };
    });
  } catch (cause) {
    throw cause instanceof DataError
      ? cause
      : new DataError(file, 'the workbook is cut off or damaged', { cause });
  }
}
