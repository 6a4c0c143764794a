import { addAs, addRun, copyRun, loadAs, storeAs } from './simd';

function scale<T>(to: usize, from: usize, weight: v128, add: bool): void {
  const term = f32x4.mul(loadAs<T>(from), weight);
  if (add) addAs<T>(to, term);
  else storeAs<T>(to, term);
}

/** Row i of `y` is Σ weights[j] · x[sources[j]] over j from starts[i] to starts[i + 1]. Null weights are all 1. */
export function mapRows(
  y: usize,
  x: usize,
  rows: i32,
  bytes: usize,
  starts: usize,
  sources: usize,
  weights: usize,
): void {
  for (let row = 0; row < rows; row++, y += bytes, starts += 4) {
    const first: usize = 4 * load<usize>(starts);
    const end: usize = 4 * load<usize>(starts, 4);
    if (first === end) for (let i: usize = 0; i < bytes; i += 4) store<u32>(y + i, 0);
    for (let j = first; j < end; j += 4) {
      const from = x + load<usize>(sources + j) * bytes;
      if (weights) {
        const weight = v128.load32_splat(weights + j);
        let i: usize = 0;
        for (; i + 16 <= bytes; i += 16) scale<v128>(y + i, from + i, weight, j > first);
        for (; i < bytes; i += 4) scale<u32>(y + i, from + i, weight, j > first);
      } else if (j > first) addRun(y, from, bytes);
      else copyRun(y, from, bytes);
    }
  }
}

/**
 * A gradient of one item's depthwise convolution, added to `x` or, with `toFilter`, to `filter`.
 * `neighbours` is [rows, taps] and holds byte offsets in `x`, or −1.
 */
export function depthwiseGradient(
  x: usize,
  filter: usize,
  dy: usize,
  neighbours: usize,
  rows: i32,
  taps: i32,
  channels: i32,
  multiplier: i32,
  toFilter: bool,
): void {
  const bytes: usize = 4 * channels * multiplier;
  for (let row = 0; row < rows; row++, dy += bytes) {
    for (let tap = 0; tap < taps; tap++, neighbours += 4) {
      if (load<i32>(neighbours) < 0) continue;
      const pixel = x + load<usize>(neighbours);
      const weights = filter + tap * bytes;
      let i: usize = 0;
      for (; multiplier === 1 && i + 16 <= bytes; i += 16) {
        scale<v128>(
          (toFilter ? weights : pixel) + i,
          (toFilter ? pixel : weights) + i,
          v128.load(dy + i),
          true,
        );
      }
      for (; i < bytes; i += 4) {
        const channel = pixel + 4 * (i / (4 * multiplier));
        scale<u32>(
          toFilter ? weights + i : channel,
          toFilter ? channel : weights + i,
          loadAs<u32>(dy + i),
          true,
        );
      }
    }
  }
}
