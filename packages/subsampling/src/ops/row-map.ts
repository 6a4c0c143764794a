/**
 * A sparse linear map between lists of rows: row i of the result is Σ weights[j] · x[sources[j]], for j from
 * starts[i] up to starts[i + 1], added in that order. Moves, subsampling, padding and windows are all row maps.
 */
export interface RowMap {
  readonly sourceCount: number;
  readonly starts: Int32Array;
  readonly sources: Int32Array;
  /** All 1 where absent. */
  readonly weights?: Float32Array;
}

/** Row i adds the `width` sources from table[i·width] on. A negative entry reads zero. */
export function fromTable(
  table: Int32Array,
  sourceCount: number,
  width = 1,
  weights?: ArrayLike<number>,
): RowMap {
  const starts = new Int32Array(table.length / width + 1);
  const sources = new Int32Array(table.length);
  const kept = weights && new Float32Array(table.length);
  let count = 0;
  for (let row = 1, i = 0; row < starts.length; row++) {
    for (let j = 0; j < width; j++, i++) {
      if (table[i] < 0) continue;
      if (kept) kept[count] = weights[j];
      sources[count++] = table[i];
    }
    starts[row] = count;
  }
  return { sourceCount, starts, sources: sources.subarray(0, count), weights: kept?.subarray(0, count) };
}

/** One table for a batch, from a table for each of its items. */
export function joinTables(tables: readonly Int32Array[], sourceCount: number): Int32Array {
  const size = tables[0].length;
  const joined = new Int32Array(tables.length * size);
  for (const [item, table] of tables.entries()) {
    for (let i = 0; i < size; i++) joined[item * size + i] = table[i] + item * sourceCount;
  }
  return joined;
}

const transposes = new WeakMap<RowMap, RowMap>();

/** The adjoint map, which carries gradients back. For a permutation it is the inverse. */
export function transposeRows(map: RowMap): RowMap {
  const known = transposes.get(map);
  if (known) return known;
  const starts = new Int32Array(map.sourceCount + 1);
  for (let j = 0; j < map.sources.length; j++) starts[map.sources[j] + 1]++;
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  const next = starts.slice();
  const sources = new Int32Array(map.sources.length);
  const weights = map.weights?.slice();
  for (let row = 0; row < map.starts.length - 1; row++) {
    for (let j = map.starts[row]; j < map.starts[row + 1]; j++) {
      const place = next[map.sources[j]]++;
      sources[place] = row;
      if (weights && map.weights) weights[place] = map.weights[j];
    }
  }
  const transposed = { sourceCount: map.starts.length - 1, starts, sources, weights };
  transposes.set(map, transposed).set(transposed, map);
  return transposed;
}
