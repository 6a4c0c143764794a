import { addAs, loadAs, multiplyAdd, storeAs, sumLanes } from './simd';

function activation<T>(x: usize, bias: usize): v128 {
  return f32x4.pmax(f32x4.add(loadAs<T>(x), loadAs<T>(bias)), f32x4.splat(0));
}

/** Adds relu(x + bias) to `sums`. Both `bias` and `sums` are cycles. */
export function sumActivations(x: usize, bytes: usize, bias: usize, sums: usize, cycle: usize): void {
  for (const end = x + bytes; x < end; x += cycle) {
    const length = min(cycle, end - x);
    let i: usize = 0;
    for (; i + 16 <= length; i += 16) addAs<v128>(sums + i, activation<v128>(x + i, bias + i));
    for (; i < length; i += 4) addAs<u32>(sums + i, activation<u32>(x + i, bias + i));
  }
}

function distance<T>(x: usize, bias: usize, mean: usize): v128 {
  return f32x4.abs(f32x4.sub(activation<T>(x, bias), loadAs<T>(mean)));
}

/** For each site, the sum over its channels of |relu(x + bias) − mean|. */
export function sumDistances(x: usize, sites: i32, bytes: usize, bias: usize, mean: usize, to: usize): void {
  for (let site = 0; site < sites; site++, x += bytes, to += 4) {
    let sum = f32x4.splat(0);
    let i: usize = 0;
    for (; i + 16 <= bytes; i += 16) sum = f32x4.add(sum, distance<v128>(x + i, bias + i, mean + i));
    if (bytes & 8) sum = f32x4.add(sum, distance<u64>(x + i, bias + i, mean + i));
    if (bytes & 4) sum = f32x4.add(sum, distance<u32>(x + bytes - 4, bias + bytes - 4, mean + bytes - 4));
    store<f32>(to, sumLanes(sum));
  }
}

function blurOne<T>(to: usize, from: usize, step: usize, taps: usize, tapsEnd: usize): void {
  let sum = f32x4.splat(0);
  for (; taps < tapsEnd; taps += 4, from += step)
    sum = multiplyAdd(loadAs<T>(from), v128.load32_splat(taps), sum);
  storeAs<T>(to, sum);
}

/** Four vectors at once, since one sum alone would wait on each addition. */
function blurFour(to: usize, from: usize, step: usize, taps: usize, tapsEnd: usize): void {
  let sum0 = f32x4.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  for (; taps < tapsEnd; taps += 4, from += step) {
    const tap = v128.load32_splat(taps);
    sum0 = multiplyAdd(v128.load(from), tap, sum0);
    sum1 = multiplyAdd(v128.load(from, 16), tap, sum1);
    sum2 = multiplyAdd(v128.load(from, 32), tap, sum2);
    sum3 = multiplyAdd(v128.load(from, 48), tap, sum3);
  }
  v128.store(to, sum0);
  v128.store(to, sum1, 16);
  v128.store(to, sum2, 32);
  v128.store(to, sum3, 48);
}

/** Blurs [lines, size, step bytes] in place along its periodic middle axis. `padded` has room for size + count points. */
export function blurAxis(
  x: usize,
  lines: i32,
  size: i32,
  step: usize,
  taps: usize,
  count: i32,
  padded: usize,
): void {
  const bytes: usize = size * step;
  const total: usize = (size + count - 1) * step;
  for (let line = 0; line < lines; line++, x += bytes) {
    for (
      let at: usize = 0, from: usize = ((size - ((count >> 1) % size)) % size) * step;
      at < total;
      from = 0
    ) {
      const length = min(bytes - from, total - at);
      memory.copy(padded + at, x + from, length);
      at += length;
    }
    let i: usize = 0;
    for (; i + 64 <= bytes; i += 64) blurFour(x + i, padded + i, step, taps, taps + 4 * count);
    for (; i < bytes; i += 4) blurOne<u32>(x + i, padded + i, step, taps, taps + 4 * count);
  }
}
