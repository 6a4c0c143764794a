import { dot, type Matrix, Workspace } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';
import { squaredDistance } from '../distances.js';

/** What a product in float32 may be off by, over the largest squared length. */
const ROUNDING = 1e-5;

/** Clusters as they are merged. Each is known by one of its rows. */
class Centres {
  /** Those that are left, in the order of their columns. */
  readonly active: number[];
  private readonly centres: Float32Array[];
  private readonly counts: Float64Array;
  private readonly margin: number;
  private readonly space = new Workspace();
  /** A column for each centre c, with −|c|²/2 below it. Its product with (a, 1) is (|a|² − |a − c|²) / 2. */
  private readonly columns: Matrix;
  private readonly query: Matrix;
  private readonly closeness: Matrix;

  constructor(rows: readonly ArrayLike<number>[]) {
    const size = rows[0].length;
    this.centres = rows.map((row) => Float32Array.from(row));
    this.counts = new Float64Array(rows.length).fill(1);
    this.active = range(rows.length);
    this.margin = ROUNDING * this.centres.reduce((most, row) => Math.max(most, dot(row, row)), 0);
    this.columns = this.space.matrix(size + 1, rows.length);
    this.query = this.space.matrix(1, size + 1, new Float32Array(size + 1).fill(1));
    this.closeness = this.space.matrix(1, rows.length);
    for (const place of this.active) this.writeColumn(place);
  }

  /** The cluster whose merging with `a` adds least to the sum of squares. `preferred` wins a tie, and may be −1. */
  nearest(a: number, preferred: number): { b: number; cost: number } {
    const { space, centres, counts, active } = this;
    space.floats.set(centres[a], this.query.at);
    space.multiply(this.query, { ...this.columns, columns: active.length }, this.closeness);
    const closeness = space.view(this.closeness);
    const square = dot(centres[a], centres[a]);
    const costOf = (other: number): number =>
      (squaredDistance(centres[a], centres[other]) * (counts[a] * counts[other])) /
      (counts[a] + counts[other]);
    // A cluster that is less close than this costs more than `cost`, even if it has one row.
    const leastFor = (cost: number): number =>
      (square - (cost * (counts[a] + 1)) / counts[a]) / 2 - this.margin;
    let b = preferred;
    let cost = preferred < 0 ? Infinity : costOf(preferred);
    let least = leastFor(cost);
    for (let place = 0, end = active.length; place < end; place++) {
      if (closeness[place] < least || active[place] === a) continue;
      const value = costOf(active[place]);
      if (value >= cost) continue;
      b = active[place];
      cost = value;
      least = leastFor(cost);
    }
    return { b, cost };
  }

  merge(a: number, b: number): void {
    const { centres, counts, active } = this;
    const total = counts[a] + counts[b];
    centres[a] = centres[a].map((value, p) => (counts[a] * value + counts[b] * centres[b][p]) / total);
    counts[a] = total;
    // The last column takes the place of b's.
    const place = active.indexOf(b);
    active[place] = active[active.length - 1];
    this.writeColumn(place);
    active.pop();
    this.writeColumn(active.indexOf(a));
  }

  private writeColumn(place: number): void {
    const { at, stride } = this.columns;
    const centre = this.centres[this.active[place]];
    for (let p = 0; p < centre.length; p++) this.space.floats[at + p * stride + place] = centre[p];
    this.space.floats[at + centre.length * stride + place] = -dot(centre, centre) / 2;
  }
}

/** Ward's hierarchy, by chains of nearest neighbours. It returns what cuts it into a number of clusters. */
export function ward(rows: readonly ArrayLike<number>[]): (clusters: number) => Int32Array {
  const centres = new Centres(rows);
  const merges: { a: number; b: number; cost: number }[] = [];
  const chain: number[] = [];
  while (centres.active.length > 1) {
    if (chain.length === 0) chain.push(centres.active[0]);
    const a = chain[chain.length - 1];
    const previous = chain[chain.length - 2] ?? -1;
    const { b, cost } = centres.nearest(a, previous);
    if (b !== previous) {
      chain.push(b);
      continue;
    }
    chain.length -= 2;
    merges.push({ a, b, cost });
    centres.merge(a, b);
  }
  merges.sort((x, y) => x.cost - y.cost);
  return (clusters) => {
    const parents = range(rows.length);
    const rootOf = (index: number): number => {
      let root = index;
      while (parents[root] !== root) root = parents[root] = parents[parents[root]];
      return root;
    };
    for (const { a, b } of merges.slice(0, Math.max(0, rows.length - clusters)))
      parents[rootOf(b)] = rootOf(a);
    const numbers = new Map<number, number>();
    return Int32Array.from(rows, (_, i) => {
      if (!numbers.has(rootOf(i))) numbers.set(rootOf(i), numbers.size);
      return numbers.get(rootOf(i)) as number;
    });
  };
}
