import { compareMatrices, determinant, identityMatrix, type Matrix, multiply } from './matrix.js';

/** No finite group of integer matrices in three dimensions is larger than the cube's. */
const LARGEST_ORDER = 48;

/**
 * A finite group of integer matrices: the turns and flips of a grid. Members go by their index in `matrices`.
 * @example
 * const { order } = new Fibre(2, [[[0, -1], [1, 0]]]); // 4 quarter turns
 */
export class Fibre {
  /** The identity comes first, then the turns, then the mirrors. */
  readonly matrices: readonly Matrix[];
  readonly order: number;
  /** The multiplication table: `table[a][b]` is the index of a·b. */
  readonly table: readonly (readonly number[])[];
  readonly inverses: readonly number[];
  private readonly indices: Map<string, number>;

  /** The group of `dimension`×`dimension` matrices that `generators` generate. */
  constructor(dimension: number, generators: readonly Matrix[]) {
    for (const generator of generators) checkGenerator(generator, dimension);
    const members = new Map<string, Matrix>();
    const add = (matrix: Matrix): unknown => members.set(matrix.join(), matrix);
    add(identityMatrix(dimension));
    for (const member of members.values()) {
      for (const generator of generators) add(multiply(member, generator));
      if (members.size > LARGEST_ORDER) {
        throw new RangeError(`Fibre: ${JSON.stringify(generators)} generate an infinite group.`);
      }
    }
    this.matrices = [...members.values()].sort(compareMatrices);
    this.order = members.size;
    this.indices = new Map(this.matrices.map((matrix, i) => [matrix.join(), i]));
    this.table = this.matrices.map((a) => this.matrices.map((b) => this.indexOf(multiply(a, b))));
    this.inverses = this.table.map((row) => row.indexOf(0));
  }

  /** The index of `matrix`, or −1 where it is no member. */
  indexOf(matrix: Matrix): number {
    return this.indices.get(matrix.join()) ?? -1;
  }

  /** The members that `generators` generate, in order. */
  closure(generators: readonly number[]): number[] {
    const members = new Set([0]);
    for (const member of members)
      for (const generator of generators) members.add(this.table[member][generator]);
    return [...members].sort((a, b) => a - b);
  }

  /** Every subgroup, as a list of members, smallest first. */
  subgroups(): number[][] {
    const found = new Map<string, number[]>([['0', [0]]]);
    for (const subgroup of found.values()) {
      for (let extra = 1; extra < this.order; extra++) {
        const larger = this.closure([...subgroup, extra]);
        found.set(larger.join(), larger);
      }
    }
    return [...found.values()].sort((a, b) => a.length - b.length);
  }

  conjugacyClasses(): number[][] {
    const classOf = (a: number): number[] =>
      [...new Set(this.table.map((row, b) => this.table[row[a]][this.inverses[b]]))].sort((x, y) => x - y);
    return this.matrices.map((_, a) => classOf(a)).filter((members, a) => members[0] === a);
  }
}

function checkGenerator(matrix: Matrix, dimension: number): void {
  const fits = (row: unknown): row is unknown[] => Array.isArray(row) && row.length === dimension;
  if (!fits(matrix) || !matrix.every((row) => fits(row) && row.every(Number.isInteger))) {
    throw new TypeError(
      `Fibre: ${JSON.stringify(matrix)} is not a ${dimension}×${dimension} integer matrix.`,
    );
  }
  if (Math.abs(determinant(matrix)) !== 1) {
    throw new RangeError(
      `Fibre: ${JSON.stringify(matrix)} has no integer inverse. Its determinant must be ±1.`,
    );
  }
}
