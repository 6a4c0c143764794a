import { dot, meanOf, projector } from '@gsub/arrays/internal';
import { argMax, range } from '@gsub/support/internal';

/** Finds which of some fixed vectors is nearest to another. */
export class NearestOf {
  private readonly products: (vector: ArrayLike<number>) => Float32Array;
  private readonly halves: Float32Array;

  constructor(prototypes: readonly ArrayLike<number>[]) {
    this.products = projector(prototypes);
    this.halves = Float32Array.from(prototypes, (row) => dot(row, row) / 2);
  }

  /** Higher for those that are nearer. It lasts until the next call. */
  closeness(vector: ArrayLike<number>): Float32Array {
    const scores = this.products(vector);
    for (let i = 0; i < scores.length; i++) scores[i] -= this.halves[i];
    return scores;
  }

  index(vector: ArrayLike<number>): number {
    return argMax(this.closeness(vector));
  }
}

/** Up to `count` centres, by a few rounds of k-means from evenly spaced rows. */
export function kMeans(rows: readonly Float32Array[], count: number): Float64Array[] {
  let centres: ArrayLike<number>[] = range(count).map((i) => rows[Math.floor((i * rows.length) / count)]);
  for (let round = 0; round < 5; round++) {
    const nearest = new NearestOf(centres);
    const members = centres.map((): Float32Array[] => []);
    for (const row of rows) members[nearest.index(row)].push(row);
    centres = members.filter(({ length }) => length > 0).map(meanOf);
  }
  return centres as Float64Array[];
}
