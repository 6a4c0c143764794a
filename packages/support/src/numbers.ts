export const range = (count: number, from = 0): number[] => Array.from({ length: count }, (_, i) => from + i);

/** Up to `most` of the items, evenly spaced from the first. */
export function spaced<T>(items: ArrayLike<T>, most: number): T[] {
  const length = Math.min(most, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}

export const sizeOf = (shape: readonly number[]): number => shape.reduce((a, b) => a * b, 1);

export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** The index of the first of the largest values. */
export function argMax(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}

/** `values` as `count` views of equal length. */
export function rowsOf<T extends { length: number; subarray(start: number, end: number): T }>(
  values: T,
  count: number,
): T[] {
  const size = values.length / count;
  return range(count).map((i) => values.subarray(i * size, (i + 1) * size));
}

/** Rows as one array, one after another. */
export function joinRows<T extends { set(row: ArrayLike<number>, at: number): void }>(
  Type: new (length: number) => T,
  rows: readonly ArrayLike<number>[],
): T {
  const joined = new Type(rows.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const row of rows) {
    joined.set(row, at);
    at += row.length;
  }
  return joined;
}

/** The value that would be at `rank` if they were sorted. It reorders them. */
export function nthLeast(values: Float32Array | Float64Array, rank: number): number {
  for (let low = 0, high = values.length - 1; low < high; ) {
    const pivot = values[rank];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (pivot < values[j]) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return values[rank];
}

/** Of the finite values, and midway between two where their number is even. NaN where there are none. It overwrites `values`. */
export function medianOf(values: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (Number.isFinite(values[i])) values[count++] = values[i];
  if (count === 0) return Number.NaN;
  const upper = nthLeast(values.subarray(0, count), count >> 1);
  if (count % 2 === 1) return upper;
  let lower = values[0];
  for (let i = 1; i < count >> 1; i++) lower = Math.max(lower, values[i]);
  return (lower + upper) / 2;
}

/** `Map.groupBy`, which Node 20 lacks. Items whose key is undefined are left out. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key | undefined,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
