/** Work on square patches, whose side is a multiple of 8. Addresses are in bytes. */
export interface PatchKernels {
  /** Multiplies `count` values by `fade` unless that is 0, and writes Σ|x|, Σx², Σ|x|³ and Σx³ to `out`. */
  powerSums(values: number, fade: number, count: number, out: number): unknown;
  /**
   * Makes `inside` = |patch|·gain + offset, clipped to 0 and 1, and writes its Minkowski functionals to `out`: area,
   * perimeter, and parts less holes. The row before `inside` and one more float are scratch.
   */
  outline(patch: number, inside: number, side: number, gain: number, offset: number, out: number): unknown;
  /** How far `inside` reaches from its middle in 32 directions, whose cosines and then sines are in `directions`. */
  reaches(inside: number, side: number, directions: number, out: number): unknown;
  transpose(from: number, to: number, side: number): unknown;
  /** The means of 2×2 pixels of 8 channels, as [side, side, 8]. */
  halve(from: number, to: number, side: number): unknown;
  /** The gradient's length times the cosine and the sine of twice its angle. They are 0 on the border. */
  edges(values: number, even: number, odd: number, side: number): unknown;
  /**
   * Over `count` rows, at int32 `offsets` from `scores`: each column's greatest value and its first row, and each row's
   * greatest. Arrays have room for `columns` rounded up to 4.
   */
  maxima(
    scores: number,
    offsets: number,
    count: number,
    columns: number,
    best: number,
    where: number,
    ofRows: number,
  ): unknown;
}

export function plainPatchKernels(memory: { readonly buffer: ArrayBuffer }): PatchKernels {
  const floats = (at: number, count: number): Float32Array => new Float32Array(memory.buffer, at, count);
  return {
    powerSums(values, fade, count, out) {
      const [x, factors] = [floats(values, count), floats(fade, count)];
      if (fade) x.set(x.map((value, i) => value * factors[i]));
      const sum = (term: (value: number) => number): number =>
        x.reduce((total, value) => total + term(value), 0);
      floats(out, 4).set([
        sum(Math.abs),
        sum((v) => v * v),
        sum((v) => Math.abs(v * v * v)),
        sum((v) => v * v * v),
      ]);
    },
    outline(patch, inside, side, gain, offset, out) {
      const degrees = floats(patch, side * side).map((value) =>
        Math.max(0, Math.min(1, Math.abs(value) * gain + offset)),
      );
      floats(inside, side * side).set(degrees);
      let [area, perimeter, euler] = [0, 0, 0];
      for (const [i, here] of degrees.entries()) {
        const [up, left, corner] = [side, 1, side + 1].map((back) => degrees[i - back] ?? 0);
        area += here;
        perimeter += Math.sqrt(((here - corner) ** 2 + (up - left) ** 2) / 2);
        // The mean of the counts in which corners connect and in which they do not.
        const steps = Math.abs(here - up) + Math.abs(here - left);
        euler += (steps + Math.min(here, up, left, corner) - Math.max(here, up, left, corner)) / 2;
      }
      floats(out, 3).set([area, perimeter, euler]);
    },
    reaches(inside, side, directions, out) {
      const [waves, reach] = [floats(directions, 64), floats(out, 32).fill(0)];
      for (const [i, degree] of floats(inside, side * side).entries()) {
        const [down, right] = [Math.floor(i / side), i % side].map((place) => place - (side - 1) / 2);
        // A pixel that is partly inside counts as nearer, so that nothing jumps as it fades.
        const doubt = side * (1 - degree) ** 2;
        for (let d = 0; degree > 0 && d < 32; d++)
          reach[d] = Math.max(reach[d], down * waves[d] + right * waves[32 + d] - doubt);
      }
    },
    transpose(from, to, side) {
      const x = floats(from, side * side);
      floats(to, side * side).set(x.map((_, i) => x[(i % side) * side + Math.floor(i / side)]));
    },
    halve(from, to, side) {
      const [x, y] = [floats(from, 32 * side * side), floats(to, 8 * side * side)];
      for (let i = 0, line = 16 * side; i < y.length; i++) {
        const at = 2 * line * Math.floor(i / 8 / side) + 16 * ((i >> 3) % side) + (i % 8);
        y[i] = (x[at] + x[at + 8] + x[at + line] + x[at + line + 8]) / 4;
      }
    },
    edges(values, even, odd, side) {
      const [x, cosines, sines] = [values, even, odd].map((at) => floats(at, side * side));
      for (let i = 0; i < x.length; i++) {
        const isInner = i > side && i < x.length - side && (i + 1) % side > 1;
        const [down, right] = isInner ? [x[i + side] - x[i - side], x[i + 1] - x[i - 1]] : [0, 0];
        const length = Math.hypot(down, right);
        cosines[i] = length > 1e-7 ? (down * down - right * right) / length : 0;
        sines[i] = length > 1e-7 ? (2 * down * right) / length : 0;
      }
    },
    maxima(scores, offsets, count, columns, best, where, ofRows) {
      const [most, rows] = [floats(best, columns).fill(-Infinity), floats(where, columns)];
      for (const [row, offset] of new Int32Array(memory.buffer, offsets, count).entries()) {
        const values = floats(scores + offset, columns);
        floats(ofRows, count)[row] = Math.max(...values);
        for (let i = 0; i < columns; i++) if (values[i] > most[i]) [most[i], rows[i]] = [values[i], row];
      }
    },
  };
}
