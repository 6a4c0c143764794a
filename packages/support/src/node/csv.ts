import { cell, needsMark, type Row } from '../csv.js';
import { LONGEST_FLOAT, writeShortest } from '../float-text.js';
import { writeChunks } from './atomic.js';

/** A Float32Array stands for a cell for each of its numbers. */
export type WideRow = readonly (string | number | Float32Array)[];

const BLOCK = 2 ** 20;
const [COMMA, NEWLINE] = [',', '\n'].map((character) => character.charCodeAt(0));

function* blocksOf(rows: Iterable<WideRow>): Generator<Uint8Array> {
  let bytes = Buffer.allocUnsafe(BLOCK);
  let at = 0;
  for (const row of rows) {
    for (const [index, value] of row.entries()) {
      const text = value instanceof Float32Array ? value : cell(value);
      const most = 1 + text.length * (typeof text === 'string' ? 3 : LONGEST_FLOAT + 1);
      if (at + most > bytes.length) {
        yield bytes.subarray(0, at);
        bytes = Buffer.allocUnsafe(Math.max(BLOCK, most));
        at = 0;
      }
      at = typeof text === 'string' ? at + bytes.write(text, at) : writeFloats(text, bytes, at);
      bytes[at++] = index === row.length - 1 ? NEWLINE : COMMA;
    }
  }
  yield bytes.subarray(0, at);
}

function writeFloats(values: Float32Array, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let i = 0; i < values.length; i++) {
    if (i > 0) bytes[at++] = COMMA;
    at = writeShortest(values[i], bytes, at);
  }
  return at;
}

/**
 * With a byte-order mark only where it is needed.
 * Rows that are made as they are written need `texts`, which holds all their words.
 */
export function writeCsv(path: string, rows: readonly Row[]): Promise<void>;
export function writeCsv(path: string, rows: Iterable<WideRow>, texts: readonly Row[]): Promise<void>;
export function writeCsv(
  path: string,
  rows: Iterable<WideRow>,
  texts = rows as readonly Row[],
): Promise<void> {
  function* chunks(): Generator<string | Uint8Array> {
    if (needsMark(texts)) yield '\ufeff';
    yield* blocksOf(rows);
  }
  return writeChunks(path, chunks());
}
