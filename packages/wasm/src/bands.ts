import type { Side } from './scheme.js';

/** Part of a batch of maps, in bytes from its start. */
export interface Band {
  readonly offset: number;
  readonly bytes: number;
}

/** For each tile, the parts of the maps that it is the first to touch, and those that it is the last to touch. */
export interface Bands {
  readonly opens: readonly (readonly Band[])[];
  readonly closes: readonly (readonly Band[])[];
}

function group(tileOf: Int32Array, tiles: number, positionBytes: number): Band[][] {
  const bands = Array.from({ length: tiles }, (): Band[] => []);
  for (let start = 0, end = 1; start < tileOf.length; end++) {
    if (end < tileOf.length && tileOf[end] === tileOf[start]) continue;
    bands[tileOf[start]].push({ offset: start * positionBytes, bytes: (end - start) * positionBytes });
    start = end;
  }
  return bands;
}

const NONE: Band[] = [];

/** A side belongs to one scheme, which fixes the rows of its tiles. */
const known = new WeakMap<Side, Bands>();

/**
 * Clearing, bias and ReLU work on these bands as the tiles reach them, while they are in cache. Whole passes over
 * a large map would each go out to memory. Several items at once are small enough to be one band.
 */
export function bandsOf(side: Side, items: number, tileRows: number): Bands {
  const { neighbours, offsets, itemSize, positionSize } = side;
  const tiles = Math.ceil((items * neighbours.length) / offsets / tileRows);
  if (items > 1) {
    const onlyAt = (tile: number): Band[][] => {
      const bands: Band[][] = [];
      for (let i = 0; i < tiles; i++)
        bands.push(i === tile ? [{ offset: 0, bytes: 4 * items * itemSize }] : NONE);
      return bands;
    };
    return { opens: onlyAt(0), closes: onlyAt(tiles - 1) };
  }
  const cached = known.get(side);
  if (cached) return cached;
  const [first, last] = [new Int32Array(itemSize / positionSize), new Int32Array(itemSize / positionSize)];
  const mark = (tileOf: Int32Array, i: number): void => {
    if (neighbours[i] >= 0) tileOf[neighbours[i] / (4 * positionSize)] = Math.floor(i / offsets / tileRows);
  };
  for (let i = 0; i < neighbours.length; i++) {
    mark(last, i);
    mark(first, neighbours.length - 1 - i);
  }
  const bands = {
    opens: group(first, tiles, 4 * positionSize),
    closes: group(last, tiles, 4 * positionSize),
  };
  known.set(side, bands);
  return bands;
}
