// A linear layer in a workspace, in either precision.
import type { Workspace } from '@gsub/arrays/internal';
import { joinRows } from '@gsub/support/internal';
import type { Linear } from './weights.js';

/** Writes the layer's outputs for `rows` rows at `x` to `y`, or adds them. Addresses are in bytes. */
export type Product = (y: number, x: number, rows: number, add: boolean) => void;

/** `spare` has room for the matrix. */
export function floatProduct(space: Workspace, { matrix, bias }: Linear, spare: number): Product {
  const { kernels } = space;
  const [outputs, inputs] = [bias.length, matrix.length / bias.length];
  const [packed, biasAt] = [4 * space.matrix(inputs, outputs).at, space.table(bias)];
  space.floats.set(matrix, spare / 4);
  kernels.pack(spare, 4, 4 * inputs, inputs, outputs, packed);
  return (y, x, rows, add) => {
    kernels.gemm(x, 4 * inputs, 4, packed, 0, y, 4 * outputs, rows, outputs, inputs, add);
    kernels.addBias(y, 4 * rows * outputs, biasAt, 4 * outputs, -Infinity);
  };
}

const LARGEST_WEIGHT = 63;
/** The length of the kernel's Hadamard transform. */
const MIXED = 128;

/** W·H, whose product with H·x is 128 times W·x. It lasts until `spare` is next written. */
function mixedMatrix(space: Workspace, matrix: Float32Array, spare: number): Float32Array {
  space.floats.set(matrix, spare / 4);
  space.kernels.hadamard(spare, matrix.length);
  return space.floats.subarray(spare / 4, spare / 4 + matrix.length);
}

/**
 * Each output has a scale for its weights, and each token one for its inputs. A few inputs are far larger than the rest, and would
 * leave those hardly a bit each, so a Hadamard transform first spreads them out. That overwrites `x`.
 * `spare` has room for the matrix and for the inputs as bytes, and `ranges` for their scales.
 */
export function byteProduct(
  space: Workspace,
  { matrix: given, bias }: Linear,
  spare: number,
  ranges: number,
): Product {
  const { kernels } = space;
  const [outputs, inputs] = [bias.length, given.length / bias.length];
  const isMixed = inputs % MIXED === 0;
  const matrix = isMixed ? mixedMatrix(space, given, spare) : given;
  const weights = new Int8Array(matrix.length);
  const [scales, sums] = [new Float32Array(outputs), new Float32Array(outputs)];
  for (let j = 0; j < outputs; j++) {
    const own = matrix.subarray(j * inputs, (j + 1) * inputs);
    let [largest, sum] = [1e-30, 0];
    for (let p = 0; p < inputs; p++) largest = Math.max(largest, Math.abs(own[p]));
    scales[j] = largest / LARGEST_WEIGHT;
    const [first, inverse] = [(j - (j % 16)) * inputs + 4 * (j % 16), 1 / scales[j]];
    for (let p = 0; p < inputs; p++) {
      const weight = Math.floor(own[p] * inverse + 0.5);
      weights[first + 16 * (p - (p & 3)) + (p & 3)] = weight;
      sum += weight;
    }
    sums[j] = sum;
    if (isMixed) scales[j] /= MIXED;
  }
  const [weightsAt, columns] = [
    space.table(weights),
    space.table(joinRows(Float32Array, [scales, sums, bias])),
  ];
  return (y, x, rows, add) => {
    if (isMixed) kernels.hadamard(x, rows * inputs);
    kernels.quantiseRows(spare, ranges, x, rows, inputs);
    kernels.multiplyBytes(y, spare, ranges, weightsAt, columns, rows, outputs, inputs, add);
  };
}
