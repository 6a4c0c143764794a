import { gunzipSync } from 'node:zlib';
import { DataError } from '@gsub/support/internal';
import type { Sheet } from './table.js';
import { textReadings } from './text.js';

export const MOST_TABLE_BYTES = 250e6;

export interface TableFile {
  readonly name: string;
  /** The ways to read it, from the likeliest. */
  readonly readings: readonly (() => readonly Sheet[])[];
}

/** What other formats begin with. */
const FOREIGN: Readonly<Record<string, string>> = {
  d0cf11e0: 'an .xls workbook, or one with a password',
  '50415231': 'a Parquet file',
  '425a68': 'packed by bzip2',
  fd377a58: 'packed by xz',
  '28b52ffd': 'packed by zstd',
};

export function assertTableSize(size: number, file: string): void {
  if (size > MOST_TABLE_BYTES) throw new DataError(file, 'it is over the limit of 250 MB for a table');
}

function unpacked(bytes: Buffer, file: string): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_TABLE_BYTES });
  } catch (cause) {
    const isLarge = (cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    const reason = isLarge
      ? 'unpacked, it is over the limit of 250 MB for a table'
      : 'its compressed data is cut off or damaged';
    throw new DataError(file, reason, { cause });
  }
}

/** Delimited text or a workbook, gzipped or not. Its first bytes tell which. */
export async function readTableFile(stored: Buffer, name: string, notes: string[]): Promise<TableFile> {
  const bytes = stored.toString('hex', 0, 2) === '1f8b' ? unpacked(stored, name) : stored;
  const start = bytes.toString('hex', 0, 4);
  const [, foreign] = Object.entries(FOREIGN).find(([signature]) => start.startsWith(signature)) ?? [];
  if (foreign) throw new DataError(name, `it is ${foreign}. Save it as CSV or .xlsx`);
  if (bytes.length === 0) throw new DataError(name, 'it is empty');
  if (start !== '504b0304') return { name, readings: textReadings(bytes, name, notes) };
  const sheets = await (await import('./workbook.js')).workbookSheets(bytes, name);
  return { name, readings: [() => sheets] };
}
