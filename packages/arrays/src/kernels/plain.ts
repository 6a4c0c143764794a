import { type PatchKernels, plainPatchKernels } from './patches.js';
import { plainSearchKernels, type SearchKernels } from './search.js';
import { plainTokenKernels, type TokenKernels } from './tokens.js';

/** What a workspace computes with. Addresses and strides are in bytes. `@gsub/wasm` has the same in SIMD. */
export interface ArrayKernels extends PatchKernels, SearchKernels, TokenKernels {
  /** C = A·B or C += A·B, for A[i, p] at a + i·aRow + p·aStep. It may touch 3 more rows of A and C, and 7 more columns of B and C. */
  gemm(
    a: number,
    aRow: number,
    aStep: number,
    b: number,
    bRow: number,
    c: number,
    cRow: number,
    m: number,
    n: number,
    k: number,
    add: boolean,
  ): unknown;
  /** Lays out the k×n matrix with B[p, j] at b + p·bRow + j·bColumn for the same table's `gemm`, which takes it with a `bRow` of 0. */
  pack(b: number, bRow: number, bColumn: number, k: number, n: number, to: number): void;
  /** Adds the `cycle` bytes of `bias` over and over along `y`, and raises each sum to at least `floor`. */
  addBias(y: number, bytes: number, bias: number, cycle: number, floor: number): void;
  /**
   * In each of `blocks` arrays of [n, width], the Fourier transform of every column, for n a power of 2 and width a multiple
   * of 4. Frequencies are in bit-reversed order, and the inverse is not scaled. `twiddles` has cos and sin of 2πi/n for i < n/2.
   */
  fft(
    re: number,
    im: number,
    blocks: number,
    n: number,
    width: number,
    twiddles: number,
    inverse: boolean,
  ): unknown;
  /** For each of `count` pairs of int32 offsets (from, to), and its 8 weights w: out[to + l] += w[l] · x[from]. */
  spread(out: number, x: number, pairs: number, weights: number, count: number): unknown;
  /** A sparse product. Row i of `y` is Σ weights[j] · x[sources[j]], over j from starts[i] to starts[i + 1]. A row has `bytes`. */
  mapRows(
    y: number,
    x: number,
    rows: number,
    bytes: number,
    starts: number,
    sources: number,
    weights: number,
  ): unknown;
  /** For `count` complex numbers, a multiple of 4: the squared modulus in `im`, and the modulus in `re`. */
  modulus(re: number, im: number, count: number): unknown;
  /** Adds `count` floats, a multiple of 8, to eight hashes in `state`. Its ninth word becomes 1 for a NaN or an infinity. */
  scan(values: number, count: number, state: number): unknown;
  /**
   * The index of the element whose view of an image has the least hash, or −1 for a tie. Its plain twin is `canonicalForm`.
   * `turns` has each turn's permutation, and `scratch` holds 4·(positions + 4) words. That view is written to `view`.
   */
  leastHash?(
    words: number,
    channels: number,
    turns: number,
    order: number,
    sizes: number,
    axes: number,
    positions: number,
    scratch: number,
    view: number,
  ): number;
}

export function plainKernels(memory: { readonly buffer: ArrayBuffer }): ArrayKernels {
  return {
    ...plainPatchKernels(memory),
    ...plainSearchKernels(memory),
    ...plainTokenKernels(memory),
    pack(b, bRow, bColumn, k, n, to) {
      const f = new Float32Array(memory.buffer);
      for (let p = 0; p < k; p++)
        for (let j = 0; j < n; j++) f[to / 4 + p * n + j] = f[(b + p * bRow + j * bColumn) / 4];
    },
    addBias(y, bytes, bias, cycle, floor) {
      const [values, biases] = [
        new Float32Array(memory.buffer, y, bytes / 4),
        new Float32Array(memory.buffer, bias, cycle / 4),
      ];
      for (let i = 0; i < values.length; i++)
        values[i] = Math.max(floor, values[i] + biases[i % biases.length]);
    },
    mapRows(y, x, rows, bytes, starts, sources, weights) {
      const [f, words] = [new Float32Array(memory.buffer), new Int32Array(memory.buffer)];
      const width = bytes / 4;
      f.fill(0, y / 4, y / 4 + rows * width);
      for (let row = 0; row < rows; row++) {
        for (let j = words[starts / 4 + row]; j < words[starts / 4 + row + 1]; j++) {
          const from = x / 4 + words[sources / 4 + j] * width;
          for (let i = 0; i < width; i++)
            f[y / 4 + row * width + i] += Math.fround(f[weights / 4 + j] * f[from + i]);
        }
      }
    },
    gemm(a, aRow, aStep, b, bRow, c, cRow, m, n, k, add) {
      const f = new Float32Array(memory.buffer);
      for (let i = 0; i < m; i++) {
        const row = (c + i * cRow) / 4;
        if (!add) f.fill(0, row, row + n);
        for (let p = 0; p < k; p++) {
          const factor = f[(a + i * aRow + p * aStep) / 4];
          for (let j = 0, from = (b + p * (bRow || 4 * n)) / 4; j < n && factor !== 0; j++)
            f[row + j] += factor * f[from + j];
        }
      }
    },
    fft(re, im, blocks, n, width, twiddles, inverse) {
      const f = new Float32Array(memory.buffer);
      const gap = (im - re) / 4;
      for (let half = inverse ? 1 : n / 2; half >= 1 && half < n; half = inverse ? 2 * half : half / 2) {
        for (let row = 0; row < blocks * n; row++) {
          if (row & half) continue;
          const turn = twiddles / 4 + ((row % half) * n) / half;
          const [cos, sin] = [f[turn], f[turn + 1]];
          for (let u = re / 4 + row * width, v = u + half * width, end = u + width; u < end; u++, v++) {
            const x = inverse ? f[v] * cos - f[v + gap] * sin : f[v];
            const y = inverse ? f[v + gap] * cos + f[v] * sin : f[v + gap];
            const [dx, dy] = [f[u] - x, f[u + gap] - y];
            f[u] += x;
            f[u + gap] += y;
            f[v] = inverse ? dx : dx * cos + dy * sin;
            f[v + gap] = inverse ? dy : dy * cos - dx * sin;
          }
        }
      }
    },
    spread(out, x, pairs, weights, count) {
      const f = new Float32Array(memory.buffer);
      const offsets = new Int32Array(memory.buffer, pairs, 2 * count);
      for (let i = 0; i < count; i++)
        for (let l = 0; l < 8; l++)
          f[(out + offsets[2 * i + 1]) / 4 + l] += f[weights / 4 + 8 * i + l] * f[(x + offsets[2 * i]) / 4];
    },
    scan(values, count, state) {
      const [words, sums] = [
        new Int32Array(memory.buffer, values, count),
        new Int32Array(memory.buffer, state, 9),
      ];
      for (let i = 0; i < count; i++) {
        sums[i & 7] = Math.imul(sums[i & 7] ^ (sums[i & 7] >>> 15), 0x2c1b3c6d) + words[i] + 1;
        if ((words[i] & 0x7f800000) === 0x7f800000) sums[8] = 1;
      }
    },
    modulus(re, im, count) {
      const [x, y] = [re, im].map((at) => new Float32Array(memory.buffer, at, count));
      for (let i = 0; i < count; i++) {
        y[i] = x[i] * x[i] + y[i] * y[i];
        x[i] = Math.sqrt(y[i]);
      }
    },
  };
}
