import type { Fibre } from './fibre.js';
import { degrees, determinant, identityMatrix, type Matrix, modulo, multiply, transform } from './matrix.js';

/** The map u ↦ shift + matrix·u on a periodic grid. It is a plain value, the same in a group and its subgroups. */
export interface Element {
  readonly shift: readonly number[];
  readonly matrix: Matrix;
}

/** A movement as a person says it: flip first, then turn, both about the grid's centre, then shift. */
export interface Motion {
  /** Along each axis: down and right in an image. */
  shift?: readonly number[];
  /** Degrees anticlockwise, as `numpy.rot90` turns. */
  rotate?: number;
  /** Mirror left and right. In cm, cmm and p31m, which lack that mirror, it is the group's first. */
  flip?: boolean;
  /** Any matrix of the group, applied before the flip: the way to turn a volume. */
  matrix?: Matrix;
}

function turn(fibre: Fibre, angle: number, name: string): Matrix {
  const dimension = fibre.matrices[0].length;
  if (modulo(angle, 360) === 0) return identityMatrix(dimension);
  if (dimension !== 2) throw new RangeError(`element: rotate needs a plane. Give ${name} a matrix instead.`);
  const turns = fibre.matrices.filter((matrix) => determinant(matrix) > 0);
  const found = turns.find((matrix) => degrees(matrix) === modulo(angle, 360));
  if (found) return found;
  const choice = turns.length > 1 ? `It turns by multiples of ${360 / turns.length}°` : 'It has no turns';
  throw new RangeError(`element: ${name} has no turn by ${angle}°. ${choice}.`);
}

function mirror(fibre: Fibre, name: string): Matrix {
  const last = fibre.matrices[0].length - 1;
  const mirrors = fibre.matrices.filter((matrix) => determinant(matrix) < 0);
  if (mirrors.length === 0) throw new RangeError(`element: ${name} has no flip. Use a group with mirrors.`);
  const reversesLastAxisOnly = (matrix: Matrix): boolean =>
    matrix.every((row, i) => i === last || row.every((entry, j) => entry === Number(i === j)));
  return mirrors.find(reversesLastAxisOnly) ?? mirrors[0];
}

/** The grid's centre where every matrix turns the grid onto itself about it, else the nearest grid point. */
function centreOf(fibre: Fibre, shape: readonly number[], stride: readonly number[]): number[] {
  const centre = shape.map((size, i) => (stride[i] * (size - 1)) / 2);
  const keepsGrid = (matrix: Matrix): boolean =>
    transform(matrix, centre).every((value, i) => (centre[i] - value) % stride[i] === 0);
  return fibre.matrices.every(keepsGrid) ? centre : shape.map((size, i) => stride[i] * (size >> 1));
}

interface Space {
  readonly name: string;
  readonly fibre: Fibre;
  readonly shape: readonly number[];
  readonly stride: readonly number[];
  readonly grid: readonly number[];
}

export function fromMotion({ name, fibre, shape, stride, grid }: Space, motion: Motion): Element {
  const {
    shift = grid.map(() => 0),
    rotate = 0,
    flip = false,
    matrix: first = fibre.matrices[0],
    ...rest
  } = motion;
  if (Object.keys(rest).length > 0) {
    throw new TypeError(
      `element: unknown option "${Object.keys(rest)[0]}". Use shift, rotate, flip or matrix.`,
    );
  }
  if (shift.length !== grid.length || !shift.every((value, i) => value % stride[i] === 0)) {
    const steps = stride.some((step) => step > 1) ? `, multiples of [${stride}]` : '';
    throw new RangeError(
      `element: the shift must be ${grid.length} whole numbers${steps}, but got [${shift}].`,
    );
  }
  if (fibre.indexOf(first) < 0)
    throw new RangeError(`element: ${name} has no matrix ${JSON.stringify(first)}.`);
  const matrix = multiply(turn(fibre, rotate, name), flip ? multiply(mirror(fibre, name), first) : first);
  const centre = centreOf(fibre, shape, stride);
  const moved = transform(matrix, centre);
  return { shift: shift.map((value, i) => modulo(value + centre[i] - moved[i], grid[i])), matrix };
}

/** The flip and then the turn that make up a planar matrix of `fibre`. */
export function orientationOf(fibre: Fibre, matrix: Matrix): { rotate: number; flip: boolean } {
  const flip = determinant(matrix) < 0;
  return { rotate: degrees(flip ? multiply(matrix, mirror(fibre, 'the group')) : matrix), flip };
}
