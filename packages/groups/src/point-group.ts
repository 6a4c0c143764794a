import { type Matrix, modulo } from './matrix.js';
import type { Representation } from './representations.js';

const MOST_ORIENTATIONS = 32;

/** A reflection left to right where `flip` is 1, and then a rotation by `steps` of `count` in a whole turn. */
function planar(steps: number, count: number, flip: number): Matrix {
  const angle = (2 * Math.PI * steps) / count;
  // Quarter turns must stay whole numbers. Adding 0 turns −0 into 0.
  const tidy = (value: number): number => ((4 * steps) % count === 0 ? Math.round(value) : value) + 0;
  const sign = flip ? -1 : 1;
  return [
    [Math.cos(angle), -sign * Math.sin(angle)],
    [Math.sin(angle), sign * Math.cos(angle)],
  ].map((row) => row.map(tidy));
}

/**
 * C_N, the rotations of the plane by multiples of 360°/N, or D_N, which adds the reflections.
 * Member k is the rotation by k steps anticlockwise, and member N + k is a reflection left to right and then that rotation.
 * @example
 * const { order } = new PointGroup(8, true); // 16
 * @see {@link cyclic}, {@link dihedral}
 */
export class PointGroup {
  /** Such as "C8" or "D16". */
  readonly name: string;
  readonly order: number;
  /** They act on (row, column), and so are also the representation of a vector. */
  readonly matrices: Representation;
  /** `table[a][b]` is the index of a·b. */
  readonly table: readonly (readonly number[])[];
  readonly inverses: readonly number[];

  constructor(
    readonly orientations: number,
    readonly hasReflections: boolean,
  ) {
    if (!Number.isInteger(orientations) || orientations < 1 || orientations > MOST_ORIENTATIONS)
      throw new RangeError(
        `PointGroup: the orientations must be a whole number from 1 to ${MOST_ORIENTATIONS}, but got ${orientations}.`,
      );
    this.name = `${hasReflections ? 'D' : 'C'}${orientations}`;
    this.order = orientations * (hasReflections ? 2 : 1);
    this.matrices = this.forEachMember((steps, flip) => planar(steps, orientations, flip));
    this.table = this.forEachMember((first, firstFlip) =>
      this.forEachMember(
        (second, secondFlip) =>
          modulo(first + (firstFlip ? -second : second), orientations) +
          orientations * (firstFlip ^ secondFlip),
      ),
    );
    this.inverses = this.table.map((row) => row.indexOf(0));
  }

  toString(): string {
    return this.name;
  }

  /** The index of `matrix`, or −1 where it is no member. */
  indexOf(matrix: Matrix): number {
    return this.matrices.findIndex((own) =>
      own.every((row, i) => row.every((entry, j) => Math.abs(entry - matrix[i]?.[j]) < 1e-6)),
    );
  }

  /** Whether `other` is a subgroup of this group. */
  contains(other: PointGroup): boolean {
    return other.matrices.every((matrix) => this.indexOf(matrix) >= 0);
  }

  /** The regular representation: one number for each member, which the members permute. */
  regular(): Representation {
    return this.table.map((products) =>
      products.map((_, row) => products.map((product) => Number(product === row))),
    );
  }

  /**
   * The real irreducible representation that turns `frequency` times as fast as the plane does. It has two components,
   * except at 0 and at N/2. With `isOdd`, one of those two also changes its sign in a mirror, as a curl does.
   */
  irreducible(frequency: number, isOdd = false): Representation {
    const { orientations } = this;
    if (!Number.isInteger(frequency) || frequency < 0 || 2 * frequency > orientations)
      throw new RangeError(
        `irreducible: the frequencies of ${this} run from 0 to ${orientations >> 1}, but got ${frequency}.`,
      );
    const isSign = (2 * frequency) % orientations === 0;
    if (isOdd && !(isSign && this.hasReflections))
      throw new RangeError(`irreducible: ${this} has no odd representation of frequency ${frequency}.`);
    return this.forEachMember((steps, flip) => {
      const matrix = planar(frequency * steps, orientations, flip);
      return isSign ? [[isOdd ? matrix[1][1] : matrix[0][0]]] : matrix;
    });
  }

  private forEachMember<T>(make: (steps: number, flip: number) => T): T[] {
    return Array.from({ length: this.order }, (_, member) =>
      make(member % this.orientations, Math.floor(member / this.orientations)),
    );
  }
}

/**
 * C_N: the rotations by multiples of 360°/N.
 * @example
 * const { order } = cyclic(8); // 8
 */
export const cyclic = (orientations: number): PointGroup => new PointGroup(orientations, false);

/**
 * D_N: the rotations by multiples of 360°/N, and the reflections.
 * @example
 * const { order } = dihedral(8); // 16
 */
export const dihedral = (orientations: number): PointGroup => new PointGroup(orientations, true);
