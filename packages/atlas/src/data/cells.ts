export interface Column {
  readonly name: string;
  /** For text. `values` then indexes these, with −1 for none. Numbers have NaN for none. */
  readonly levels?: readonly string[];
  readonly values: Float32Array | Int32Array;
}

export type Cell = string | number;

export const cellOf = ({ levels, values }: Column, object: number): Cell =>
  levels
    ? (levels[values[object]] ?? '')
    : Number.isNaN(values[object])
      ? ''
      : Number(Number.isInteger(values[object]) ? values[object] : values[object].toPrecision(6));

/** The objects, from 0 to `count`, that pass a test. */
export function objectsWhere(count: number, passes: (object: number) => boolean): Int32Array {
  const found = new Int32Array(count);
  let length = 0;
  for (let object = 0; object < count; object++) if (passes(object)) found[length++] = object;
  return found.slice(0, length);
}

/** The `most` objects with the least keys, in order. It does not sort the others. */
export function leastBy(
  objects: Iterable<number>,
  most: number,
  keyOf: (object: number) => number,
): number[] {
  let kept: { object: number; key: number }[] = [];
  let bound = Infinity;
  function trim(): void {
    kept = kept.sort((a, b) => a.key - b.key).slice(0, most);
    if (kept.length === most) bound = kept[most - 1].key;
  }
  for (const object of objects) {
    const key = keyOf(object);
    if (key < bound && kept.push({ object, key }) > 4 * most) trim();
  }
  trim();
  return kept.map(({ object }) => object);
}
