import { determinant, type Matrix } from './matrix.js';

/** A volume's orientation: mirrored along its last axis if `flip`, and then turned. */
export interface Attitude {
  /** Of unit length: cos(θ/2), which is never negative, and then sin(θ/2) times the axis, in the order of the array's axes. */
  readonly quaternion: readonly number[];
  readonly flip: boolean;
}

const mirrored = (matrix: Matrix, flip: boolean): Matrix =>
  matrix.map(([a, b, c]) => [a + 0, b + 0, (flip ? -c : c) + 0]);

/**
 * The quaternion and the mirror of an orthogonal 3×3 matrix.
 * @example
 * const { quaternion, flip } = toQuaternion(cube([8, 8, 8]).at(5).matrix);
 */
export function toQuaternion(matrix: Matrix): Attitude {
  if (matrix?.length !== 3)
    throw new RangeError(`toQuaternion: it needs a 3×3 matrix, but got ${JSON.stringify(matrix)}.`);
  const flip = determinant(matrix) < 0;
  const [[a, b, c], [d, e, f], [g, h, i]] = mirrored(matrix, flip);
  // These are the rows of 4·q·qᵀ. The one with the largest diagonal entry rounds least.
  const row = [
    [1 + a + e + i, h - f, c - g, d - b],
    [h - f, 1 + a - e - i, b + d, c + g],
    [c - g, b + d, 1 - a + e - i, f + h],
    [d - b, c + g, f + h, 1 - a - e + i],
  ]
    .map((entries, k) => ({ entries, weight: entries[k] }))
    .reduce((best, other) => (other.weight > best.weight ? other : best)).entries;
  const length = Math.hypot(...row) * (row[0] < 0 ? -1 : 1);
  return { quaternion: row.map((entry) => entry / length + 0), flip };
}

/**
 * The matrix that mirrors a volume's last axis if `flip`, and then turns by `quaternion`, which may have any length.
 * @example
 * const g = e3([32, 32, 32]).element({ matrix: fromQuaternion([0.9, 0.1, 0.3, 0]) });
 */
export function fromQuaternion(quaternion: readonly number[], flip = false): Matrix {
  const length = quaternion?.length === 4 ? Math.hypot(...quaternion) : 0;
  if (!(length > 0 && length < Infinity))
    throw new RangeError(
      `fromQuaternion: it needs four numbers that are not all 0, but got [${quaternion}].`,
    );
  const [w, x, y, z] = quaternion.map((entry) => entry / length);
  return mirrored(
    [
      [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
      [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
      [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
    ],
    flip,
  );
}
