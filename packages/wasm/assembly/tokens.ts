// A transformer's kernels. `TokenKernels` of @gsub/arrays says what each does.
import { exponential, horner } from './elementwise';
import { sumLanes } from './simd';

/** The sum of a row's values less `centre`, or of their squares. It has sixteen running sums, as the widest processor does. */
function sumOfRow(x: usize, bytes: usize, centre: v128, squares: bool): f32 {
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let i: usize = 0; i < bytes; i += 64) {
    a = f32x4.add(a, termAt(x + i, centre, squares));
    b = f32x4.add(b, termAt(x + i + 16, centre, squares));
    c = f32x4.add(c, termAt(x + i + 32, centre, squares));
    d = f32x4.add(d, termAt(x + i + 48, centre, squares));
  }
  return sumLanes(f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
}

function termAt(at: usize, centre: v128, squares: bool): v128 {
  const value = f32x4.sub(v128.load(at), centre);
  return squares ? f32x4.mul(value, value) : value;
}

/** The greatest of a row's values times `sign`. */
function extremeOf(x: usize, bytes: usize, sign: f32): f32 {
  let most = f32x4.splat(-Infinity);
  for (let i: usize = 0; i < bytes; i += 16)
    most = f32x4.pmax(most, f32x4.mul(v128.load(x + i), f32x4.splat(sign)));
  most = f32x4.pmax(most, f32x4.shuffle(most, most, 2, 3, 0, 1));
  return max(f32x4.extract_lane(most, 0), f32x4.extract_lane(most, 1)) + 0;
}

export function normaliseRows(y: usize, x: usize, rows: i32, width: i32, affine: usize, epsilon: f32): void {
  const bytes: usize = 4 * width;
  for (let row = 0; row < rows; row++, x += bytes, y += bytes) {
    const mean = f32x4.splat(sumOfRow(x, bytes, f32x4.splat(0), false) / f32(width));
    const scale = f32x4.splat(1 / sqrt<f32>(sumOfRow(x, bytes, mean, true) / f32(width) + epsilon));
    for (let i: usize = 0; i < bytes; i += 16) {
      const plain = f32x4.mul(f32x4.sub(v128.load(x + i), mean), scale);
      v128.store(y + i, f32x4.add(f32x4.mul(plain, v128.load(affine + i)), v128.load(affine + bytes + i)));
    }
  }
}

export function softmaxRows(x: usize, rows: i32, width: i32, count: i32): void {
  const bytes: usize = 4 * width;
  for (let row = 0; row < rows; row++, x += bytes) {
    for (let i = count; i < width; i++) store<f32>(x + 4 * i, -Infinity);
    const most = f32x4.splat(extremeOf(x, bytes, 1));
    for (let i: usize = 0; i < bytes; i += 16)
      v128.store(x + i, exponential(f32x4.sub(v128.load(x + i), most)));
    const scale = f32x4.splat(1 / sumOfRow(x, bytes, f32x4.splat(0), false));
    for (let i: usize = 0; i < bytes; i += 16) v128.store(x + i, f32x4.mul(v128.load(x + i), scale));
  }
}

export function gelu(x: usize, count: i32): void {
  for (const end = x + 4 * count; x < end; x += 16) {
    const value = v128.load(x);
    const size = f32x4.abs(value);
    const t = f32x4.div(f32x4.splat(1), horner(size, f32x4.splat(0.2316418883), 1));
    const high = horner(horner(f32x4.splat(0.5307027145), t, -0.7265760135), t, 0.7107068705);
    const series = f32x4.mul(horner(horner(high, t, -0.142248368), t, 0.127414796), t);
    const tail = f32x4.mul(series, exponential(f32x4.mul(f32x4.mul(value, value), f32x4.splat(-0.5))));
    v128.store(x, f32x4.sub(f32x4.pmax(value, f32x4.splat(0)), f32x4.mul(size, tail)));
  }
}

export function hadamard(x: usize, count: i32): void {
  for (const end = x + 4 * count; x < end; x += 512) {
    for (let at = x; at < x + 512; at += 16) {
      const given = v128.load(at);
      const pairs = f32x4.add(f32x4.shuffle(given, given, 1, 0, 3, 2), f32x4.mul(given, f32x4(1, -1, 1, -1)));
      v128.store(
        at,
        f32x4.add(f32x4.shuffle(pairs, pairs, 2, 3, 0, 1), f32x4.mul(pairs, f32x4(1, 1, -1, -1))),
      );
    }
    for (let gap: usize = 16; gap < 512; gap *= 2)
      for (let first = x; first < x + 512; first += 2 * gap)
        for (let at = first; at < first + gap; at += 16) {
          const a = v128.load(at);
          const b = v128.load(at + gap);
          v128.store(at, f32x4.add(a, b));
          v128.store(at + gap, f32x4.sub(a, b));
        }
  }
}

/** Adding this leaves a float's nearest whole number in its lowest bits. */
const ROUNDER: f32 = 12582912;

export function quantiseRows(bytes: usize, ranges: usize, x: usize, rows: i32, width: i32): void {
  for (let row = 0; row < rows; row++, ranges += 8) {
    const least = -extremeOf(x, 4 * width, -1);
    const step = (extremeOf(x, 4 * width, 1) - least) / 255;
    const inverse = f32x4.splat(step > 0 ? 1 / step : 0);
    store<f32>(ranges, step);
    store<f32>(ranges, least, 4);
    for (let i = 0; i < width; i += 4, x += 16, bytes += 4) {
      const words = f32x4.add(
        f32x4.mul(f32x4.sub(v128.load(x), f32x4.splat(least)), inverse),
        f32x4.splat(ROUNDER),
      );
      v128.store32_lane(
        bytes,
        i8x16.shuffle(words, words, 0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
        0,
      );
    }
  }
}

/** Four columns of one row. `first` and `second` each have two halves of two columns' sums. */
function finish(
  c: usize,
  first: v128,
  second: v128,
  range: usize,
  columns: usize,
  rowBytes: usize,
  add: bool,
): void {
  const sums = i32x4.add(i32x4.shuffle(first, second, 0, 2, 4, 6), i32x4.shuffle(first, second, 1, 3, 5, 7));
  const stepped = f32x4.mul(f32x4.convert_i32x4_s(sums), v128.load32_splat(range));
  const whole = f32x4.add(stepped, f32x4.mul(v128.load32_splat(range + 4), v128.load(columns + rowBytes)));
  const value = f32x4.add(f32x4.mul(whole, v128.load(columns)), v128.load(columns + 2 * rowBytes));
  v128.store(c, add ? f32x4.add(v128.load(c), value) : value);
}

function addProducts(sums: v128, x: v128, weights: v128): v128 {
  return i32x4.add(sums, i32x4.dot_i16x8_s(x, weights));
}

/** In tiles of two rows and eight columns. */
export function multiplyBytes(
  c: usize,
  bytes: usize,
  ranges: usize,
  weights: usize,
  columns: usize,
  m: i32,
  n: i32,
  k: i32,
  add: bool,
): void {
  const rowBytes: usize = 4 * n;
  for (let j = 0; j < n; j += 8) {
    const panel = weights + (j & ~15) * k + 4 * (j & 15);
    for (let i = 0; i < m; i += 2) {
      const upper = bytes + i * k;
      const lower = bytes + min(i + 1, m - 1) * k;
      let a0 = i32x4.splat(0);
      let a1 = a0;
      let a2 = a0;
      let a3 = a0;
      let b0 = a0;
      let b1 = a0;
      let b2 = a0;
      let b3 = a0;
      for (let p = 0, at = panel; p < k; p += 4, at += 64) {
        const a = i16x8.extend_low_i8x16_u(v128.load32_splat(upper + p));
        const b = i16x8.extend_low_i8x16_u(v128.load32_splat(lower + p));
        let w = v128.load8x8_s(at);
        a0 = addProducts(a0, a, w);
        b0 = addProducts(b0, b, w);
        w = v128.load8x8_s(at, 8);
        a1 = addProducts(a1, a, w);
        b1 = addProducts(b1, b, w);
        w = v128.load8x8_s(at, 16);
        a2 = addProducts(a2, a, w);
        b2 = addProducts(b2, b, w);
        w = v128.load8x8_s(at, 24);
        a3 = addProducts(a3, a, w);
        b3 = addProducts(b3, b, w);
      }
      const to = c + i * rowBytes + 4 * j;
      finish(to, a0, a1, ranges + 8 * i, columns + 4 * j, rowBytes, add);
      finish(to + 16, a2, a3, ranges + 8 * i, columns + 4 * j + 16, rowBytes, add);
      if (i + 1 === m) continue;
      finish(to + rowBytes, b0, b1, ranges + 8 * i + 8, columns + 4 * j, rowBytes, add);
      finish(to + rowBytes + 16, b2, b3, ranges + 8 * i + 8, columns + 4 * j + 16, rowBytes, add);
    }
  }
}
