import type { Element, Motion } from './element.js';
import { Group } from './group.js';
import { determinant, invert, type Matrix, modulo, multiply, trace, transform } from './matrix.js';

const MIRROR = [
  [1, 0],
  [0, -1],
];

function turnBy(degrees: number): Matrix {
  const angle = (modulo(degrees, 360) * Math.PI) / 180;
  // Quarter turns must stay whole numbers. Adding 0 turns −0 into 0.
  const tidy = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value) + 0;
  return [
    [Math.cos(angle), -Math.sin(angle)],
    [Math.sin(angle), Math.cos(angle)],
  ].map((row) => row.map(tidy));
}

const isOrthogonal = ([[a, b], [c, d]]: Matrix): boolean =>
  Math.abs(a * a + c * c - 1) + Math.abs(b * b + d * d - 1) + Math.abs(a * b + c * d) < 1e-5;

/**
 * E(2) on an image: shifts by any fraction of a pixel, turns by any angle, and flips. Its elements have the form of a
 * `Group`'s, with real entries.
 * @example
 * const { exact } = new PlaneGroup([64, 64]); // p4m
 */
export class PlaneGroup {
  readonly name: 'e2' | 'se2';
  readonly shape: readonly number[];
  /** The elements that only permute pixels: p4m, or pmm where the image is not square. For se2, p4 or p2. */
  readonly exact: Group;
  readonly identity: Element;

  constructor(grid: readonly number[], name: 'e2' | 'se2' = 'e2') {
    const [square, oblong] = name === 'se2' ? (['p4', 'p2'] as const) : (['p4m', 'pmm'] as const);
    this.name = name;
    this.exact = Group.of(grid?.[0] === grid?.[1] ? square : oblong, grid);
    this.shape = this.exact.shape;
    this.identity = this.exact.identity;
  }

  toString(): string {
    return `${this.name} on ${this.shape.join('×')}`;
  }

  /** The element that flips, then turns about the centre, then shifts. */
  element({ shift = [0, 0], rotate = 0, ...rest }: Motion = {}): Element {
    if (shift.length !== 2 || ![...shift, rotate].every(Number.isFinite))
      throw new RangeError(
        `element: it needs a shift of two numbers and an angle, but got [${shift}] and ${rotate}.`,
      );
    const matrix = multiply(turnBy(rotate), this.exact.element(rest).matrix);
    const centre = this.shape.map((size) => (size - 1) / 2);
    const moved = transform(matrix, centre);
    return { shift: shift.map((value, i) => modulo(value + centre[i] - moved[i], this.shape[i])), matrix };
  }

  has(g: Element): boolean {
    const isPair = (values: readonly unknown[]): boolean =>
      values?.length === 2 && values.every(Number.isFinite);
    return (
      isPair(g?.shift) &&
      g.matrix?.length === 2 &&
      g.matrix.every(isPair) &&
      isOrthogonal(g.matrix) &&
      (this.name === 'e2' || determinant(g.matrix) > 0)
    );
  }

  /** The product. The rightmost element acts first. Shifts wrap round, so only `exact` is closed under regrouping. */
  mul(...factors: Element[]): Element {
    return factors.reduceRight((b, a) => this.exact.mul(a, b), this.identity);
  }

  /** How an element flips and then turns, in degrees anticlockwise from 0 up to 360. */
  orientation(g: Element): { rotate: number; flip: boolean } {
    const flip = determinant(this.checked('orientation', g).matrix) < 0;
    const [[cos], [sin]] = flip ? multiply(g.matrix, MIRROR) : g.matrix;
    return { rotate: modulo((Math.atan2(sin, cos) * 180) / Math.PI, 360), flip };
  }

  /**
   * g = representative · rest, where `representative` is the nearest element of `exact`, and `rest` turns a little and
   * shifts by up to half a pixel. Multiplying g by an element of `exact` leaves `rest` unchanged.
   */
  split(g: Element): { representative: Element; rest: Element } {
    const { shift, matrix } = this.checked('split', g);
    const [[turn, remainder]] = this.exact.fibre.matrices
      .map((h) => [h, multiply(invert(h), matrix)])
      .filter(([, left]) => determinant(left) > 0)
      .sort(([, a], [, b]) => trace(b) - trace(a) || b[1][0] - a[1][0]);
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

/**
 * Shifts, turns and flips by any amount.
 * @example
 * const g = e2([64, 64]).element({ shift: [0.5, 2], rotate: 30 });
 */
export const e2 = (grid: readonly number[]): PlaneGroup => new PlaneGroup(grid);

/**
 * Shifts and turns by any amount, without flips, for objects whose handedness matters.
 * @example
 * const g = se2([64, 64]).element({ shift: [0.5, 2], rotate: 30 });
 */
export const se2 = (grid: readonly number[]): PlaneGroup => new PlaneGroup(grid, 'se2');
