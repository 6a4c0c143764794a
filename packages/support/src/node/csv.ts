import { csvLine, needsMark, type Row } from '../csv.js';
import { writeChunks } from './atomic.js';

/**
 * With a byte-order mark only where it is needed.
 * Rows that are made as they are written need `texts`, which holds all their words.
 */
export function writeCsv(path: string, rows: readonly Row[]): Promise<void>;
export function writeCsv(path: string, rows: Iterable<Row>, texts: readonly Row[]): Promise<void>;
export function writeCsv(path: string, rows: Iterable<Row>, texts = rows as readonly Row[]): Promise<void> {
  function* blocks(): Generator<string> {
    let block = needsMark(texts) ? '\ufeff' : '';
    for (const row of rows) {
      block += csvLine(row);
      if (block.length < 2 ** 18) continue;
      yield block;
      block = '';
    }
    yield block;
  }
  return writeChunks(path, blocks());
}
