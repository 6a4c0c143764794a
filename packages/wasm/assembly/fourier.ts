// The SIMD twins of `ArrayKernels` in @gsub/support, which documents them.
import { addAs } from './simd';

function butterflies(
  u: usize,
  reach: usize,
  gap: usize,
  bytes: usize,
  cos: v128,
  sin: v128,
  inverse: bool,
): void {
  for (const end = u + bytes; u < end; u += 16) {
    const v = u + reach;
    const vr = v128.load(v);
    const vi = v128.load(v + gap);
    const x = inverse ? f32x4.sub(f32x4.mul(vr, cos), f32x4.mul(vi, sin)) : vr;
    const y = inverse ? f32x4.add(f32x4.mul(vi, cos), f32x4.mul(vr, sin)) : vi;
    const ur = v128.load(u);
    const ui = v128.load(u + gap);
    const dx = f32x4.sub(ur, x);
    const dy = f32x4.sub(ui, y);
    v128.store(u, f32x4.add(ur, x));
    v128.store(u + gap, f32x4.add(ui, y));
    v128.store(v, inverse ? dx : f32x4.add(f32x4.mul(dx, cos), f32x4.mul(dy, sin)));
    v128.store(v + gap, inverse ? dy : f32x4.sub(f32x4.mul(dy, cos), f32x4.mul(dx, sin)));
  }
}

function turnedRe(re: v128, im: v128, turn: usize, inverse: bool): v128 {
  const other = f32x4.mul(im, v128.load32_splat(turn, 4));
  const own = f32x4.mul(re, v128.load32_splat(turn));
  return inverse ? f32x4.sub(own, other) : f32x4.add(own, other);
}

function turnedIm(re: v128, im: v128, turn: usize, inverse: bool): v128 {
  const other = f32x4.mul(re, v128.load32_splat(turn, 4));
  const own = f32x4.mul(im, v128.load32_splat(turn));
  return inverse ? f32x4.add(own, other) : f32x4.sub(own, other);
}

/** Two inverse stages on four rows that are `reach` apart. `near` turns in the first, and `far` and `farther` in the second. */
function inverseQuartet(u: usize, reach: usize, gap: usize, near: usize, far: usize, farther: usize): void {
  const b = u + reach;
  const c = b + reach;
  const d = c + reach;
  let x = turnedRe(v128.load(d), v128.load(d + gap), near, true);
  let y = turnedIm(v128.load(d), v128.load(d + gap), near, true);
  const sumRe = f32x4.add(v128.load(c), x);
  const sumIm = f32x4.add(v128.load(c + gap), y);
  const restRe = f32x4.sub(v128.load(c), x);
  const restIm = f32x4.sub(v128.load(c + gap), y);
  x = turnedRe(v128.load(b), v128.load(b + gap), near, true);
  y = turnedIm(v128.load(b), v128.load(b + gap), near, true);
  const re = v128.load(u);
  const im = v128.load(u + gap);
  storeBoth(u, c, f32x4.add(re, x), turnedRe(sumRe, sumIm, far, true));
  storeBoth(u + gap, c + gap, f32x4.add(im, y), turnedIm(sumRe, sumIm, far, true));
  storeBoth(b, d, f32x4.sub(re, x), turnedRe(restRe, restIm, farther, true));
  storeBoth(b + gap, d + gap, f32x4.sub(im, y), turnedIm(restRe, restIm, farther, true));
}

function storeBoth(sum: usize, difference: usize, a: v128, b: v128): void {
  v128.store(sum, f32x4.add(a, b));
  v128.store(difference, f32x4.sub(a, b));
}

function stages(re: usize, gap: usize, n: i32, bytes: usize, twiddles: usize, inverse: bool): void {
  let half = inverse ? 1 : n >> 1;
  for (; inverse && 4 * half <= n; half <<= 2) {
    const step = (2 * n) / half;
    for (let first = 0; first < n; first += 4 * half) {
      for (let i = 0; i < half; i++) {
        const far = twiddles + i * step;
        for (let u = re + (first + i) * bytes, end = u + bytes; u < end; u += 16)
          inverseQuartet(u, half * bytes, gap, far + i * step, far, far + 2 * n);
      }
    }
  }
  for (; half >= 1 && half < n; half = inverse ? half << 1 : half >> 1) {
    const step = (4 * n) / half;
    for (let first = 0; first < n; first += 2 * half) {
      for (let i = 0; i < half; i++) {
        const turn = twiddles + i * step;
        butterflies(
          re + (first + i) * bytes,
          half * bytes,
          gap,
          bytes,
          v128.load32_splat(turn),
          v128.load32_splat(turn, 4),
          inverse,
        );
      }
    }
  }
}

export function fft(
  re: usize,
  im: usize,
  blocks: i32,
  n: i32,
  width: i32,
  twiddles: usize,
  inverse: bool,
): void {
  for (let block = 0; block < blocks; block++) {
    const at = re + 4 * block * n * width;
    if (inverse) stages(at, im - re, n, 4 * width, twiddles, true);
    else stages(at, im - re, n, 4 * width, twiddles, false);
  }
}

export function spread(out: usize, x: usize, pairs: usize, weights: usize, count: i32): void {
  for (let i = 0; i < count; i++, pairs += 8, weights += 32) {
    const value = v128.load32_splat(x + load<u32>(pairs));
    const to = out + load<u32>(pairs, 4);
    addAs<v128>(to, f32x4.mul(value, v128.load(weights)));
    addAs<v128>(to + 16, f32x4.mul(value, v128.load(weights, 16)));
  }
}

export function modulus(re: usize, im: usize, count: i32): void {
  for (let i = 0; i < 4 * count; i += 16) {
    const x = v128.load(re + i);
    const y = v128.load(im + i);
    const square = f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y));
    v128.store(im + i, square);
    v128.store(re + i, f32x4.sqrt(square));
  }
}
