import { addAs, copyRun, loadAs, multiplyAdd, storeAs, sumLanes } from './simd';

// Each reads one item at the point shift + matrix·u for each of its points u. A point has `bytes`.

/** `motion` has 12 words: the shift, and the matrix by rows, each from 0 to below its axis's size. The volume is periodic. */
export function moveVolume(
  y: usize,
  x: usize,
  depth: i32,
  height: i32,
  width: i32,
  bytes: usize,
  motion: usize,
): void {
  const toSlice = load<i32>(motion, 20);
  const toRow = load<i32>(motion, 32);
  const toColumn = load<i32>(motion, 44);
  // Unless the matrix shears, a row of `y` is read along one axis of `x`, forwards or backwards, and wraps round at most once.
  const size = toSlice ? depth : toRow ? height : width;
  const along = toSlice ? toSlice : toRow ? toRow : toColumn;
  const isForwards = along === 1;
  const isStraight =
    along === toSlice + toRow + toColumn && size === width && (isForwards || along === size - 1);
  const stride: usize = (toSlice ? height * width : toRow ? width : 1) * bytes;
  const step: usize = isForwards ? stride : -stride;
  for (let i = 0; i < depth; i++) {
    for (let j = 0; j < height; j++, y += width * bytes) {
      const s = (load<i32>(motion) + i * load<i32>(motion, 12) + j * load<i32>(motion, 16)) % depth;
      const r = (load<i32>(motion, 4) + i * load<i32>(motion, 24) + j * load<i32>(motion, 28)) % height;
      const c = (load<i32>(motion, 8) + i * load<i32>(motion, 36) + j * load<i32>(motion, 40)) % width;
      if (!isStraight) {
        for (let k = 0; k < width; k++) {
          const line = ((s + k * toSlice) % depth) * height + ((r + k * toRow) % height);
          copyRun(y + k * bytes, x + (line * width + ((c + k * toColumn) % width)) * bytes, bytes);
        }
        continue;
      }
      const from = x + ((s * height + r) * width + c) * bytes;
      const start = toSlice ? s : toRow ? r : c;
      const before = isForwards ? size - start : start + 1;
      copyPoints(y, from, step, before, bytes);
      copyPoints(y + before * bytes, from + (before - size) * step, step, width - before, bytes);
    }
  }
}

/** A point of up to four floats goes as one vector, whose rest the next point overwrites. */
function copyPoints(y: usize, from: usize, step: usize, count: i32, bytes: usize): void {
  const end = y + count * bytes;
  if (step === bytes) copyRun(y, from, count * bytes);
  else if (bytes === 4) for (; y < end; y += 4, from += step) store<u32>(y, load<u32>(from));
  else if (bytes <= 16) for (; y < end; y += bytes, from += step) v128.store(y, v128.load(from));
  else for (; y < end; y += bytes, from += step) copyRun(y, from, bytes);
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

/** Bilinear, with the origin at index 0 and points clamped to the window around it. The adjoint adds `y` to `x`. `motion` has 6 doubles: the shift, and the matrix by rows. */
export function warpImage(
  y: usize,
  x: usize,
  height: i32,
  width: i32,
  bytes: usize,
  adjoint: bool,
  motion: usize,
): void {
  const row = load<f64>(motion);
  const column = load<f64>(motion, 8);
  const m00 = load<f64>(motion, 16);
  const m01 = load<f64>(motion, 24);
  const m10 = load<f64>(motion, 32);
  const m11 = load<f64>(motion, 40);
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

/** `warpImage` for a volume, trilinearly. `motion` has 12 doubles. */
export function warpVolume(
  y: usize,
  x: usize,
  depth: i32,
  height: i32,
  width: i32,
  bytes: usize,
  adjoint: bool,
  motion: usize,
): void {
  for (let line = 0; line < depth * height; line++) {
    const i = signed(line / height, depth);
    const j = signed(line % height, height);
    const slice = load<f64>(motion) + load<f64>(motion, 24) * i + load<f64>(motion, 32) * j;
    const row = load<f64>(motion, 8) + load<f64>(motion, 48) * i + load<f64>(motion, 56) * j;
    const column = load<f64>(motion, 16) + load<f64>(motion, 72) * i + load<f64>(motion, 80) * j;
    for (let k = 0; k < width; k++) {
      const t = clamp(slice + load<f64>(motion, 40) * signed(k, width), depth);
      const u = clamp(row + load<f64>(motion, 64) * signed(k, width), height);
      const v = clamp(column + load<f64>(motion, 88) * signed(k, width), width);
      const back = (t - floor(t)) as f32;
      const down = (u - floor(u)) as f32;
      const right = (v - floor(v)) as f32;
      const s = (floor(t) as i32) + (t < 0 ? depth : 0);
      const r = (floor(u) as i32) + (u < 0 ? height : 0);
      const c = (floor(v) as i32) + (v < 0 ? width : 0);
      const behind: usize = (s + 1 < depth ? 1 : -s) * height * width * bytes;
      const below: usize = (r + 1 < height ? 1 : -r) * width * bytes;
      const beside: usize = (c + 1 < width ? 1 : -c) * bytes;
      const inSlice = f32x4.mul(
        f32x4(1 - down, 1 - down, down, down),
        f32x4(1 - right, right, 1 - right, right),
      );
      const near = f32x4.mul(inSlice, f32x4.splat(1 - back));
      const far = f32x4.mul(inSlice, f32x4.splat(back));
      let at = x + ((s * height + r) * width + c) * bytes;
      for (const end = y + bytes; y < end; y += 4, at += 4) {
        const a = cornersAt(at, beside, below);
        const b = cornersAt(at + behind, beside, below);
        if (adjoint) {
          const dy = v128.load32_splat(y);
          storeCorners(at + behind, beside, below, multiplyAdd(dy, far, b));
          storeCorners(at, beside, below, multiplyAdd(dy, near, a));
        } else store<f32>(y, sumLanes(multiplyAdd(b, far, f32x4.mul(a, near))));
      }
    }
  }
}

function cornersAt(at: usize, beside: usize, below: usize): v128 {
  return f32x4(load<f32>(at), load<f32>(at + beside), load<f32>(at + below), load<f32>(at + below + beside));
}

/** The first goes last: along an axis of one point the corners coincide, and it alone has weight. */
function storeCorners(at: usize, beside: usize, below: usize, values: v128): void {
  v128.store32_lane(at + below + beside, values, 3);
  v128.store32_lane(at + below, values, 2);
  v128.store32_lane(at + beside, values, 1);
  v128.store32_lane(at, values, 0);
}
