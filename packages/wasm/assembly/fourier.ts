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

function stages(re: usize, gap: usize, n: i32, bytes: usize, twiddles: usize, inverse: bool): void {
  for (let half = inverse ? 1 : n >> 1; half >= 1 && half < n; half = inverse ? half << 1 : half >> 1) {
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
