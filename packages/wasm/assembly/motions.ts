import { addAs, copyRun, loadAs, multiplyAdd, storeAs } from './simd';

// Each reads one image [height, width, bytes] at the point shift + matrix·u for each of its points u.

/** All entries are from 0 to below their axis's size, and the image is periodic. */
export function moveImage(
  y: usize,
  x: usize,
  height: i32,
  width: i32,
  bytes: usize,
  row: i32,
  column: i32,
  m00: i32,
  m01: i32,
  m10: i32,
  m11: i32,
): void {
  for (let i = 0; i < height; i++) {
    let r = (row + i * m00) % height;
    let c = (column + i * m10) % width;
    for (let j = 0; j < width; j++, y += bytes) {
      copyRun(y, x + (r * width + c) * bytes, bytes);
      r += r + m01 < height ? m01 : m01 - height;
      c += c + m11 < width ? m11 : m11 - width;
    }
  }
}

function signed(index: i32, size: i32): f64 {
  return 2 * index < size ? index : index - size;
}

function clamp(u: f64, size: i32): f64 {
  const low: f64 = -(size >> 1);
  const high: f64 = (size - 1) >> 1;
  return u < low ? low : u > high ? high : u;
}

function blend<T>(y: usize, a: usize, b: usize, c: usize, d: usize, weights: v128, adjoint: bool): void {
  const wa = f32x4.shuffle(weights, weights, 0, 0, 0, 0);
  const wb = f32x4.shuffle(weights, weights, 1, 1, 1, 1);
  const wc = f32x4.shuffle(weights, weights, 2, 2, 2, 2);
  const wd = f32x4.shuffle(weights, weights, 3, 3, 3, 3);
  if (adjoint) {
    const dy = loadAs<T>(y);
    addAs<T>(a, f32x4.mul(dy, wa));
    addAs<T>(b, f32x4.mul(dy, wb));
    addAs<T>(c, f32x4.mul(dy, wc));
    addAs<T>(d, f32x4.mul(dy, wd));
  } else {
    const upper = multiplyAdd(loadAs<T>(b), wb, f32x4.mul(loadAs<T>(a), wa));
    storeAs<T>(y, multiplyAdd(loadAs<T>(d), wd, multiplyAdd(loadAs<T>(c), wc, upper)));
  }
}

/** Bilinear, with the origin at index 0 and points clamped to the window around it. The adjoint adds `y` to `x`. */
export function warpImage(
  y: usize,
  x: usize,
  height: i32,
  width: i32,
  bytes: usize,
  adjoint: bool,
  row: f64,
  column: f64,
  m00: f64,
  m01: f64,
  m10: f64,
  m11: f64,
): void {
  for (let i = 0; i < height; i++) {
    for (let j = 0; j < width; j++, y += bytes) {
      const u = clamp(row + m00 * signed(i, height) + m01 * signed(j, width), height);
      const v = clamp(column + m10 * signed(i, height) + m11 * signed(j, width), width);
      const down = (u - floor(u)) as f32;
      const right = (v - floor(v)) as f32;
      const r = (floor(u) as i32) + (u < 0 ? height : 0);
      const c = (floor(v) as i32) + (v < 0 ? width : 0);
      const upper = x + (r * width + c) * bytes;
      const lower = x + ((r + 1 < height ? r + 1 : 0) * width + c) * bytes;
      const step: usize = (c + 1 < width ? 1 : -c) * bytes;
      const weights = f32x4((1 - down) * (1 - right), (1 - down) * right, down * (1 - right), down * right);
      let k: usize = 0;
      for (; k + 16 <= bytes; k += 16)
        blend<v128>(y + k, upper + k, upper + step + k, lower + k, lower + step + k, weights, adjoint);
      if (bytes & 8)
        blend<u64>(y + k, upper + k, upper + step + k, lower + k, lower + step + k, weights, adjoint);
      k = bytes - 4;
      if (bytes & 4)
        blend<u32>(y + k, upper + k, upper + step + k, lower + k, lower + step + k, weights, adjoint);
    }
  }
}
