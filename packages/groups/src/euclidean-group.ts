import { namedFibre } from './catalogue.js';
import type { Element, Motion } from './element.js';
import { Group } from './group.js';
import {
  determinant,
  identityMatrix,
  invert,
  type Matrix,
  modulo,
  multiply,
  preserves,
  trace,
  transform,
} from './matrix.js';

function innerProduct(a: Matrix, b: Matrix): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) for (let j = 0; j < a.length; j++) sum += a[i][j] * b[i][j];
  return sum;
}

/** se2 and se3 have no mirrors, and sim2 is e2 with scale. */
export type EuclideanName = 'e2' | 'se2' | 'e3' | 'se3' | 'sim2';

const LARGEST_EXACT = { e2: 'p4m', se2: 'p4', e3: 'cubeMirror', se3: 'cube', sim2: 'p4m' } as const;

const MIRROR = [
  [1, 0],
  [0, -1],
];

/** In the plane of the last two axes. */
function turnBy(degrees: number, axes: number): Matrix {
  const angle = (modulo(degrees, 360) * Math.PI) / 180;
  // Quarter turns must stay whole numbers. Adding 0 turns −0 into 0.
  const tidy = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value) + 0;
  const turn = [
    [Math.cos(angle), -Math.sin(angle)],
    [Math.sin(angle), Math.cos(angle)],
  ].map((row) => row.map(tidy));
  return axes === 2 ? turn : [[1, 0, 0], ...turn.map((row) => [0, ...row])];
}

const scaled = (matrix: Matrix, factor: number): Matrix =>
  matrix.map((row) => row.map((entry) => entry * factor));

const isOrthogonal = (matrix: Matrix): boolean =>
  matrix.every((row, i) => transform(matrix, row).every((dot, j) => Math.abs(dot - Number(i === j)) < 1e-5));

/**
 * E(2) on an image or E(3) on a volume: shifts by any fraction of a pixel, turns by any angle, and flips. sim2 also has changes of scale. Its elements
 * have the form of a `Group`'s, with real entries.
 * @example
 * const { exact } = new EuclideanGroup([32, 32, 32], 'e3'); // cubeMirror
 */
export class EuclideanGroup<Name extends EuclideanName = EuclideanName> {
  readonly name: Name;
  readonly shape: readonly number[];
  readonly hasScale: boolean;
  /** The elements that only permute pixels: p4m, p4, cubeMirror or cube, or the part of it that keeps unequal sides. */
  readonly exact: Group;
  readonly identity: Element;

  constructor(grid: readonly number[], name: Name = 'e2' as Name) {
    const largest = LARGEST_EXACT[name];
    if (!largest)
      throw new RangeError(`EuclideanGroup: choose from ${Object.keys(LARGEST_EXACT).join(', ')}.`);
    const { matrices } = namedFibre(largest);
    if (Array.isArray(grid) && grid.length !== matrices[0].length)
      throw new RangeError(
        `Group: ${name} acts on ${matrices[0].length} axes, but the grid [${grid}] has ${grid.length}.`,
      );
    this.name = name;
    this.hasScale = name === 'sim2';
    this.exact = Group.of(Array.isArray(grid) ? matrices.filter((h) => preserves(h, grid)) : largest, grid);
    this.shape = this.exact.shape;
    this.identity = this.exact.identity;
  }

  toString(): string {
    return `${this.name} on ${this.shape.join('×')}`;
  }

  /** The element that applies `matrix`, flips, turns and scales, all about the centre, and then shifts. In a volume, `rotate` turns each slice. */
  element(motion: Motion & { scale?: number } = {}): Element {
    const axes = this.shape.length;
    const {
      shift = this.identity.shift,
      rotate = 0,
      scale = 1,
      matrix: first = identityMatrix(axes),
      ...rest
    } = motion;
    if (shift.length !== axes || ![...shift, rotate].every(Number.isFinite))
      throw new RangeError(
        `element: it needs a shift of ${axes === 2 ? 'two' : 'three'} numbers and an angle, but got [${shift}] and ${rotate}.`,
      );
    if (!this.has({ shift, matrix: first }))
      throw new RangeError(`element: ${this.name} has no matrix ${JSON.stringify(first)}.`);
    if (scale !== 1 && !(this.hasScale && scale > 0 && scale < Infinity))
      throw new RangeError(
        `element: ${this.name} has no scale of ${scale}.${this.hasScale ? '' : ' sim2 has any above 0.'}`,
      );
    const matrix = scaled(
      multiply(turnBy(rotate, axes), multiply(this.exact.element(rest).matrix, first)),
      scale,
    );
    const centre = this.shape.map((size) => (size - 1) / 2);
    const moved = transform(matrix, centre);
    return { shift: shift.map((value, i) => modulo(value + centre[i] - moved[i], this.shape[i])), matrix };
  }

  has(g: Element): boolean {
    const axes = this.shape.length;
    const isVector = (values: readonly unknown[]): boolean =>
      values?.length === axes && values.every(Number.isFinite);
    return (
      isVector(g?.shift) &&
      g.matrix?.length === axes &&
      g.matrix.every(isVector) &&
      isOrthogonal(scaled(g.matrix, 1 / this.scaleOf(g))) &&
      (!this.name.startsWith('se') || determinant(g.matrix) > 0)
    );
  }

  /** How many times larger an element makes things. It is 1 except in sim2. */
  scaleOf({ matrix }: Element): number {
    return this.hasScale ? Math.sqrt(Math.abs(determinant(matrix))) : 1;
  }

  /** The element that undoes `g`, in the open plane or space: its shift does not wrap round. */
  inverse(g: Element): Element {
    const matrix = scaled(transposed(this.checked('inverse', g).matrix), 1 / this.scaleOf(g) ** 2);
    return { shift: transform(matrix, g.shift).map((value) => -value), matrix };
  }

  /** The product. The rightmost element acts first. Shifts wrap round, so only `exact` is closed under regrouping. */
  mul(...factors: Element[]): Element {
    return factors.reduceRight((b, a) => this.exact.mul(a, b), this.identity);
  }

  /** How a planar element flips and then turns, in degrees anticlockwise from 0 up to 360. */
  orientation(g: Element): { rotate: number; flip: boolean } {
    if (this.shape.length !== 2)
      throw new RangeError(`orientation: ${this} is not planar. Use toQuaternion(g.matrix) instead.`);
    const flip = determinant(this.checked('orientation', g).matrix) < 0;
    const [[cos], [sin]] = flip ? multiply(g.matrix, MIRROR) : g.matrix;
    return { rotate: modulo((Math.atan2(sin, cos) * 180) / Math.PI, 360), flip };
  }

  /**
   * g = representative · rest, where `representative` is the nearest element of `exact`, and `rest` turns a little, scales and
   * shifts by up to half a pixel. Multiplying g by an element of `exact` leaves `rest` unchanged.
   */
  split(g: Element): { representative: Element; rest: Element } {
    const { shift, matrix } = this.checked('split', g);
    const sign = Math.sign(determinant(matrix));
    // Ties are settled by `rest` alone, from its last row up.
    const key = (left: Matrix): number[] => [trace(left), ...left.toReversed().flat()];
    const alike = this.exact.fibre.matrices.filter((h) => determinant(h) === sign);
    // The trace of hᵀ·matrix leads the key, and is cheap to tell without the product.
    const traces = alike.map((h) => innerProduct(h, matrix));
    const nearBest = Math.max(...traces) - 1e-6;
    const { turn, remainder } = alike
      .filter((_, i) => traces[i] >= nearBest)
      .map((h) => {
        const left = multiply(transposed(h), matrix);
        return { turn: h, remainder: left, rank: key(left) };
      })
      .reduce((best, other) =>
        (other.rank.map((value, i) => value - best.rank[i]).find(Boolean) ?? 0) > 0 ? other : best,
      );
    const local = transform(invert(turn), shift);
    const whole = local.map(Math.round);
    return {
      representative: {
        shift: transform(turn, whole).map((value, i) => modulo(value, this.shape[i])),
        matrix: turn,
      },
      rest: { shift: local.map((value, i) => value - whole[i] + 0), matrix: remainder },
    };
  }

  private checked(call: string, g: Element): Element {
    if (this.has(g)) return g;
    throw new RangeError(`${call}: ${JSON.stringify(g)} is not an element of ${this}.`);
  }
}

const transposed = (matrix: Matrix): Matrix => matrix.map((_, j) => matrix.map((row) => row[j]));

/**
 * `EuclideanGroup` on an image.
 * @example
 * const { exact } = new PlaneGroup([64, 64]); // p4m
 */
export const PlaneGroup: typeof EuclideanGroup = EuclideanGroup;
export type PlaneGroup = EuclideanGroup<'e2'>;

/**
 * Shifts, turns and flips of an image by any amount.
 * @example
 * const g = e2([64, 64]).element({ shift: [0.5, 2], rotate: 30 });
 */
export const e2 = (grid: readonly number[]): PlaneGroup => new EuclideanGroup(grid, 'e2');

/**
 * `e2` without flips, for objects whose handedness matters.
 * @example
 * const g = se2([64, 64]).element({ shift: [0.5, 2], rotate: 30 });
 */
export const se2 = (grid: readonly number[]): EuclideanGroup<'se2'> => new EuclideanGroup(grid, 'se2');

/**
 * Shifts, rotations and reflections of a volume by any amount.
 * @example
 * const g = e3([32, 32, 32]).element({ matrix: fromQuaternion([0.9, 0.1, 0.3, 0]), flip: true });
 */
export const e3 = (grid: readonly number[]): EuclideanGroup<'e3'> => new EuclideanGroup(grid, 'e3');

/**
 * `e3` without reflections, for objects whose handedness matters, such as proteins.
 * @example
 * const g = se3([32, 32, 32]).element({ shift: [0.5, 2, 0], rotate: 30 });
 */
export const se3 = (grid: readonly number[]): EuclideanGroup<'se3'> => new EuclideanGroup(grid, 'se3');

/**
 * `e2` with changes of scale, for objects whose size means nothing.
 * @example
 * const g = sim2([64, 64]).element({ rotate: 30, scale: 1.5 });
 */
export const sim2 = (grid: readonly number[]): EuclideanGroup<'sim2'> => new EuclideanGroup(grid, 'sim2');
