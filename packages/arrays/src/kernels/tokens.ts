/** Work on a transformer's tokens: rows of `width` floats with no gaps, where `width` is a multiple of 16. A row never depends on another. */
export interface TokenKernels {
  /** Layer normalisation. `affine` has a row of gains, and then one of biases. */
  normaliseRows(y: number, x: number, rows: number, width: number, affine: number, epsilon: number): unknown;
  /** In place. Columns from `count` on become 0. */
  softmaxRows(x: number, rows: number, width: number, count: number): unknown;
  /** In place, x · Φ(x) for `count` floats, a multiple of 16. */
  gelu(x: number, count: number): unknown;
  /** In place, the Walsh–Hadamard transform of each run of 128 among `count` floats. Doing it twice multiplies by 128. */
  hadamard(x: number, count: number): unknown;
  /** Each row as bytes, so that x ≈ byte · step + least. `ranges` gets each row's step and least. */
  quantiseRows(bytes: number, ranges: number, x: number, rows: number, width: number): unknown;
  /**
   * C = X·W + bias, or C += that, for X [m × k] as `quantiseRows` gives it. W has whole numbers from −63 to 63, laid out as
   * [n / 16][k / 4][16][4], so that no pair of products passes 16 bits. `columns` has a row of W's scales, one of its sums, and the bias.
   */
  multiplyBytes(
    c: number,
    bytes: number,
    ranges: number,
    weights: number,
    columns: number,
    m: number,
    n: number,
    k: number,
    add: boolean,
  ): unknown;
}

/** Abramowitz and Stegun's 7.1.26, halved: the normal distribution's tail, to within 1e-7. */
const TAIL = [0.5307027145, -0.7265760135, 0.7107068705, -0.142248368, 0.127414796];
const TAIL_SCALE = 0.3275911 / Math.SQRT2;

export function plainTokenKernels(memory: { readonly buffer: ArrayBuffer }): TokenKernels {
  const floats = (at: number, count: number, row = 0): Float32Array =>
    new Float32Array(memory.buffer, at + 4 * row * count, count);
  return {
    normaliseRows(y, x, rows, width, affine, epsilon) {
      const [gains, biases] = [0, 1].map((row) => floats(affine, width, row));
      for (let row = 0; row < rows; row++) {
        const values = floats(x, width, row);
        const mean = values.reduce((sum, value) => sum + value, 0) / width;
        const deviation = Math.sqrt(
          values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / width + epsilon,
        );
        floats(y, width, row).set(
          values.map((value, i) => ((value - mean) / deviation) * gains[i] + biases[i]),
        );
      }
    },
    softmaxRows(x, rows, width, count) {
      for (let row = 0; row < rows; row++) {
        const values = floats(x, width, row).fill(-Infinity, count);
        const most = values.reduce((a, b) => Math.max(a, b));
        const powers = values.map((value) => Math.exp(value - most));
        const total = powers.reduce((a, b) => a + b);
        values.set(powers.map((power) => power / total));
      }
    },
    gelu(x, count) {
      const values = floats(x, count);
      for (const [i, value] of values.entries()) {
        const t = 1 / (1 + TAIL_SCALE * Math.abs(value));
        const tail =
          TAIL.reduce((sum, coefficient) => (sum + coefficient) * t, 0) * Math.exp(-(value ** 2) / 2);
        values[i] = Math.max(0, value) - Math.abs(value) * tail;
      }
    },
    hadamard(x, count) {
      const values = floats(x, count);
      for (let gap = 1; gap < 128; gap *= 2)
        for (let i = 0; i < count; i++) {
          if (i & gap) continue;
          const difference = values[i] - values[i + gap];
          values[i] += values[i + gap];
          values[i + gap] = difference;
        }
    },
    quantiseRows(bytes, ranges, x, rows, width) {
      for (let row = 0; row < rows; row++) {
        const values = floats(x, width, row);
        const [least, most] = [Math.min, Math.max].map((extreme) => values.reduce((a, b) => extreme(a, b)));
        const step = Math.fround(Math.fround(most - least) / 255);
        const inverse = step > 0 ? Math.fround(1 / step) : 0;
        floats(ranges, 2, row).set([step, least]);
        // It rounds halves to even, as the processors do.
        new Uint8ClampedArray(memory.buffer, bytes + row * width, width).set(
          values.map((value) => Math.fround(value - least) * inverse),
        );
      }
    },
    multiplyBytes(c, bytes, ranges, weights, columns, m, n, k, add) {
      const [x, w] = [
        new Uint8Array(memory.buffer, bytes, m * k),
        new Int8Array(memory.buffer, weights, n * k),
      ];
      const [scales, sums, biases] = [0, 1, 2].map((row) => floats(columns, n, row));
      for (let i = 0; i < m; i++) {
        const [[step, least], out] = [floats(ranges, 2, i), floats(c, n, i)];
        for (let j = 0; j < n; j++) {
          const first = (j - (j % 16)) * k + 4 * (j % 16);
          let product = 0;
          for (let p = 0; p < k; p++) product += x[i * k + p] * w[first + 16 * (p - (p % 4)) + (p % 4)];
          out[j] = (add ? out[j] : 0) + (product * step + least * sums[j]) * scales[j] + biases[j];
        }
      }
    },
  };
}
