import { packPoses, unpackPoses } from '@gsub/gconv/internal';
import { rowsOf } from '@gsub/support/internal';
import type { Measurement } from './measurement.js';

const NUMBERS = ['confidence', 'size', 'zoom'] as const;

/** A set's measurements, with one array for each of their parts. As objects, a million would take a gigabyte more. */
export class Measurements {
  /** Each is [count, its width], and is absent where the measurements lack it. */
  readonly columns: Partial<Record<Exclude<keyof Measurement, 'element'>, Float32Array>> = {};
  /** As `packPoses` gives them. */
  elements?: Int32Array;
  private axes = 0;
  private readonly isKnown: Uint8Array;

  constructor(readonly count: number) {
    this.isKnown = new Uint8Array(count);
  }

  /** [count × a vector's length] */
  get vectors(): Float32Array {
    return this.columns.vector ?? new Float32Array();
  }

  /** The same, as a view for each image. */
  rows(): Float32Array[] {
    return rowsOf(this.vectors, this.count);
  }

  has(index: number): boolean {
    return this.isKnown[index] === 1;
  }

  set(index: number, found: Measurement): void {
    const { columns, count } = this;
    for (const name of ['vector', 'pose', ...NUMBERS] as const) {
      const value = found[name];
      if (value === undefined) continue;
      const row = typeof value === 'number' ? [value] : value;
      columns[name] ??= new Float32Array(count * row.length);
      columns[name].set(row, index * row.length);
    }
    if (found.element) {
      const { values } = packPoses([found.element]);
      this.axes = found.element.shift.length;
      this.elements ??= new Int32Array(count * values.length);
      this.elements.set(values, index * values.length);
    }
    this.isKnown[index] = 1;
  }

  at(index: number): Measurement {
    const { columns, elements, count } = this;
    const rowOf = <T extends Float32Array | Int32Array>(all: T): T =>
      all.subarray((index * all.length) / count, ((index + 1) * all.length) / count) as T;
    return {
      ...Object.fromEntries(NUMBERS.map((name) => [name, columns[name]?.[index]])),
      vector: rowOf(this.vectors),
      pose: columns.pose && [...rowOf(columns.pose)],
      element: elements && unpackPoses(rowOf(elements), this.axes)[0],
    };
  }
}
