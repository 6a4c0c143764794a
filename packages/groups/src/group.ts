import { type GroupName, namedFibre, nameOf } from './catalogue.js';
import { type Element, fromMotion, type Motion, orientationOf } from './element.js';
import { Fibre } from './fibre.js';
import {
  compareMatrices,
  invert,
  type Matrix,
  modulo,
  multiply,
  preserves,
  product,
  transform,
} from './matrix.js';

/** A fibre by the name of its group, or by matrices that generate it. */
export type FibreChoice = GroupName | readonly Matrix[];

export interface SubgroupOptions {
  /** Keep every `stride`-th shift of this group, on all axes or on each. Default 1. */
  stride?: number | readonly number[];
  /** The turns and flips to keep. Default: all. `[]` keeps none. */
  fibre?: FibreChoice;
}

const AXES = [['length'], ['height', 'width'], ['depth', 'height', 'width']];

const toFibre = (choice: FibreChoice, dimension: number): Fibre =>
  typeof choice === 'string' ? namedFibre(choice) : new Fibre(dimension, choice);

/**
 * G = T ⋊ H: the shifts T of a periodic grid, extended by a fibre H of turns and flips.
 * @example
 * const g = Group.of('p4m', [64, 64]).element({ shift: [3, 5], rotate: 90 });
 */
export class Group {
  /** The period along each axis. A subgroup keeps its parent's. */
  readonly grid: readonly number[];
  /** The distance between neighbouring shifts along each axis. */
  readonly stride: readonly number[];
  /** The number of shifts along each axis: the spatial shape of a feature map on this group. */
  readonly shape: readonly number[];
  readonly fibre: Fibre;
  readonly order: number;
  readonly identity: Element;

  private constructor(grid: readonly number[], stride: readonly number[], fibre: Fibre) {
    this.grid = Object.freeze([...grid]);
    this.stride = Object.freeze([...stride]);
    this.shape = Object.freeze(grid.map((period, i) => period / stride[i]));
    this.fibre = fibre;
    this.order = product(this.shape) * fibre.order;
    this.identity = this.at(0);
  }

  /** All shifts of `grid`, with a named fibre or the one that some matrices generate. */
  static of(choice: FibreChoice, grid: readonly number[]): Group {
    const isSize = (size: number): boolean => Number.isInteger(size) && size > 0;
    if (!Array.isArray(grid) || grid.length < 1 || grid.length > 3 || !grid.every(isSize)) {
      throw new RangeError(
        `Group: the grid must be 1 to 3 sizes such as [64, 64], but got ${JSON.stringify(grid)}.`,
      );
    }
    const fibre = toFibre(choice, grid.length);
    const name = typeof choice === 'string' ? choice : 'this fibre';
    const dimension = fibre.matrices[0].length;
    if (dimension !== grid.length) {
      throw new RangeError(
        `Group: ${name} acts on ${dimension} axes, but the grid [${grid}] has ${grid.length}.`,
      );
    }
    if (!fibre.matrices.every((matrix) => preserves(matrix, grid))) {
      const square = grid.map(() => Math.max(...grid)).join('×');
      throw new RangeError(
        `Group: ${name} does not map a ${grid.join('×')} grid to itself. Pad it to ${square} with padTo(), ` +
          'or use a group that keeps each axis, such as pmm.',
      );
    }
    return new Group(
      grid,
      grid.map(() => 1),
      fibre,
    );
  }

  /** The name of the fibre's group, such as "p4m". */
  get name(): string {
    return nameOf(this.fibre) ?? `the group with a fibre of ${this.fibre.order}`;
  }

  toString(): string {
    const stride = this.stride.some((step) => step > 1) ? ` at stride ${this.stride.join('×')}` : '';
    return `${this.name} on ${this.grid.join('×')}${stride}`;
  }

  /** The element that flips, then turns about the centre, then shifts. */
  element(motion: Motion = {}): Element {
    return fromMotion(this, motion);
  }

  /** How a planar element flips and then turns, in degrees anticlockwise. */
  orientation(g: Element): { rotate: number; flip: boolean } {
    if (this.grid.length !== 2)
      throw new RangeError(
        `orientation: ${this} is not planar. Read g.matrix, or for a volume use toQuaternion.`,
      );
    return orientationOf(this.fibre, this.at(this.indexOf(g)).matrix);
  }

  /** The element at `index`, in the order of a feature map: by position, then by fibre. */
  at(index: number): Element {
    if (!Number.isInteger(index) || index < 0 || index >= this.order) {
      throw new RangeError(`at: the index must be from 0 to ${this.order - 1}, but got ${index}.`);
    }
    const shift = [...this.shape];
    let rest = Math.floor(index / this.fibre.order);
    for (let axis = shift.length - 1; axis >= 0; axis--) {
      shift[axis] = (rest % this.shape[axis]) * this.stride[axis];
      rest = Math.floor(rest / this.shape[axis]);
    }
    return { shift, matrix: this.fibre.matrices[index % this.fibre.order] };
  }

  indexOf(g: Element): number {
    if (!this.has(g)) throw new RangeError(`${JSON.stringify(g)} is not an element of ${this}.`);
    const position = g.shift.reduce(
      (index, value, i) => index * this.shape[i] + modulo(value, this.grid[i]) / this.stride[i],
      0,
    );
    return position * this.fibre.order + this.fibre.indexOf(g.matrix);
  }

  *elements(): IterableIterator<Element> {
    for (let index = 0; index < this.order; index++) yield this.at(index);
  }

  has(g: Element): boolean {
    return (
      g?.shift?.length === this.grid.length &&
      g.shift.every((value, i) => value % this.stride[i] === 0) &&
      Array.isArray(g.matrix) &&
      this.fibre.indexOf(g.matrix) >= 0
    );
  }

  /** Where `g` sends a point of the grid. */
  apply(g: Element, point: readonly number[]): number[] {
    return transform(g.matrix, point).map((value, i) => modulo(value + g.shift[i], this.grid[i]));
  }

  /** The product. The rightmost element acts first. */
  mul(...factors: Element[]): Element {
    return factors.reduce(
      (a, b) => ({ shift: this.apply(a, b.shift), matrix: multiply(a.matrix, b.matrix) }),
      this.identity,
    );
  }

  inverse(g: Element): Element {
    const matrix = invert(g.matrix);
    return { shift: transform(matrix, g.shift).map((value, i) => modulo(-value, this.grid[i])), matrix };
  }

  subgroup(options: SubgroupOptions = {}): Group {
    if (typeof options !== 'object')
      throw new TypeError(`subgroup: expected options such as { stride: 2 }, but got ${options}.`);
    const { stride = 1, fibre: choice, ...rest } = options;
    const [unknown] = Object.keys(rest);
    if (unknown) throw new TypeError(`subgroup: unknown option "${unknown}". It takes stride, fibre.`);
    const steps = typeof stride === 'number' ? this.shape.map(() => stride) : stride;
    if (steps.length !== this.shape.length || !steps.every((step) => Number.isInteger(step) && step > 0)) {
      throw new RangeError(
        `subgroup: the stride must be one positive whole number, or one per axis, but got ${stride}.`,
      );
    }
    for (const [axis, size] of this.shape.entries())
      checkDivides(steps[axis], size, AXES[steps.length - 1][axis]);
    const fibre = choice === undefined ? this.fibre : toFibre(choice, this.grid.length);
    const outsider = fibre.matrices.find((matrix) => this.fibre.indexOf(matrix) < 0);
    if (outsider)
      throw new RangeError(`subgroup: ${this.name} does not hold the matrix ${JSON.stringify(outsider)}.`);
    const lattice = steps.map((step, i) => step * this.stride[i]);
    if (!fibre.matrices.every((matrix) => preserves(matrix, lattice))) {
      throw new RangeError(
        `subgroup: the fibre mixes axes that stride [${steps}] treats differently. Use one stride, or a smaller fibre.`,
      );
    }
    return new Group(this.grid, lattice, fibre);
  }

  /** Whether `other` is a subgroup of this group. */
  contains(other: Group): boolean {
    return (
      other.grid.join() === this.grid.join() &&
      other.stride.every((step, i) => step % this.stride[i] === 0) &&
      other.fibre.matrices.every((matrix) => this.fibre.indexOf(matrix) >= 0)
    );
  }

  equals(other: Group): boolean {
    return other === this || (other.order === this.order && this.contains(other));
  }

  /** The coset of this subgroup that holds `g`, and what is left: g = representative · rest. */
  split(g: Element): { representative: Element; rest: Element } {
    const [matrix] = this.fibre.matrices.map((h) => multiply(g.matrix, h)).sort(compareMatrices);
    const reduce = (shift: readonly number[]): number[] =>
      shift.map((value, i) => modulo(value, this.stride[i]));
    // The coset's shifts differ by matrix·lattice, which is another lattice only where strides are unequal.
    const shift = preserves(matrix, this.stride)
      ? reduce(g.shift)
      : this.apply({ shift: this.identity.shift, matrix }, reduce(transform(invert(matrix), g.shift)));
    const representative = { shift, matrix };
    return { representative, rest: this.mul(this.inverse(representative), g) };
  }

  /** The section of G/K: the representative of each coset of `subgroup`, starting with the identity. */
  cosets(subgroup: Group): Element[] {
    if (!this.contains(subgroup)) throw new RangeError(`cosets: ${subgroup} is not a subgroup of ${this}.`);
    const cell = new Group(subgroup.stride, this.stride, new Fibre(this.grid.length, []));
    const found = new Map<number, Element>();
    for (const matrix of this.fibre.matrices) {
      const turn = { shift: this.identity.shift, matrix };
      if (subgroup.split(turn).representative.matrix.join() !== matrix.join()) continue;
      for (const shift of cell.elements()) {
        const { representative } = subgroup.split(this.mul(turn, shift));
        found.set(this.indexOf(representative), representative);
      }
    }
    return [...found].sort(([a], [b]) => a - b).map(([, representative]) => representative);
  }
}

function checkDivides(stride: number, size: number, axis: string): void {
  if (size % stride === 0) return;
  const divisors = Array.from({ length: size }, (_, i) => i + 1).filter((n) => n > 1 && size % n === 0);
  const other = divisors.length > 0 ? `, or use stride ${divisors.slice(0, 2).join(' or ')}` : '';
  throw new RangeError(
    `subgroup: stride ${stride} does not divide the ${axis} ${size}. ` +
      `Pad to ${Math.ceil(size / stride) * stride} with padTo()${other}.`,
  );
}
