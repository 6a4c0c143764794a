import { addAs, loadAs, multiplyAdd, storeAs, sumLanes } from './simd';

// A per-channel vector is passed as a "cycle": repeated until its length is a whole number of SIMD vectors.

export function fill(to: usize, bytes: usize, value: f32): void {
  const values = f32x4.splat(value);
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) v128.store(to + i, values);
  for (; i < bytes; i += 4) store<f32>(to + i, value);
}

function activate<T>(at: usize, bias: usize, floor: v128): void {
  storeAs<T>(at, f32x4.pmax(f32x4.add(loadAs<T>(at), loadAs<T>(bias)), floor));
}

/** y = max(y + bias, floor), which keeps NaN. */
export function addBias(y: usize, bytes: usize, bias: usize, cycle: usize, floor: f32): void {
  const floors = f32x4.splat(floor);
  for (const end = y + bytes; y < end; y += cycle) {
    const length = min(cycle, end - y);
    let i: usize = 0;
    for (; i + 16 <= length; i += 16) activate<v128>(y + i, bias + i, floors);
    for (; i < length; i += 4) activate<u32>(y + i, bias + i, floors);
  }
}

function mask<T>(to: usize, dy: usize, y: usize, sums: usize, relu: bool): void {
  let value = loadAs<T>(dy);
  if (relu) {
    value = v128.and(value, f32x4.gt(loadAs<T>(y), f32x4.splat(0)));
    storeAs<T>(to, value);
  }
  addAs<T>(sums, value);
}

/** Adds dy to the cycle `sums`. With `relu` it first keeps dy only where y > 0, and writes that to `to`. */
export function biasGradient(
  to: usize,
  dy: usize,
  y: usize,
  bytes: usize,
  sums: usize,
  cycle: usize,
  relu: bool,
): void {
  for (let start: usize = 0; start < bytes; start += cycle) {
    const end = min(start + cycle, bytes);
    let i = start;
    for (; i + 16 <= end; i += 16) mask<v128>(to + i, dy + i, y + i, sums + i - start, relu);
    for (; i < end; i += 4) mask<u32>(to + i, dy + i, y + i, sums + i - start, relu);
  }
}

function errorAt<T>(prediction: usize, target: usize, gradient: usize, scale: v128): v128 {
  const difference = f32x4.sub(loadAs<T>(prediction), loadAs<T>(target));
  storeAs<T>(gradient, f32x4.mul(difference, scale));
  return f32x4.mul(difference, difference);
}

/** Writes the mean squared error and its gradient. */
export function squaredError(
  loss: usize,
  prediction: usize,
  target: usize,
  gradient: usize,
  count: i32,
): void {
  const scale = f32x4.splat(2 / (count as f32));
  const bytes: usize = 4 * count;
  let total: f64 = 0;
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16)
    total += sumLanes(errorAt<v128>(prediction + i, target + i, gradient + i, scale));
  for (; i < bytes; i += 4) total += sumLanes(errorAt<u32>(prediction + i, target + i, gradient + i, scale));
  store<f32>(loss, (total / count) as f32);
}

/** at = at·decay + value·(1 − decay). An average that decays to nothing becomes 0, since subnormals are slow. */
function average<T>(at: usize, value: v128, decay: f64): v128 {
  const rest = f32x4.mul(value, f32x4.splat((1 - decay) as f32));
  const mixed = multiplyAdd(loadAs<T>(at), f32x4.splat(decay as f32), rest);
  const kept = v128.andnot(mixed, f32x4.lt(f32x4.abs(mixed), f32x4.splat(1e-30)));
  storeAs<T>(at, kept);
  return kept;
}

function descend<T>(
  weights: usize,
  g: v128,
  mean: usize,
  square: usize,
  beta1: f64,
  beta2: f64,
  rate: f32,
  epsilon: f32,
): void {
  const m = average<T>(mean, g, beta1);
  const v = average<T>(square, f32x4.mul(g, g), beta2);
  const change = f32x4.div(f32x4.mul(m, f32x4.splat(rate)), f32x4.add(f32x4.sqrt(v), f32x4.splat(epsilon)));
  storeAs<T>(weights, f32x4.sub(loadAs<T>(weights), change));
}

/** In place. */
export function adamStep(
  weights: usize,
  gradient: usize,
  mean: usize,
  square: usize,
  count: i32,
  scale: f32,
  beta1: f64,
  beta2: f64,
  rate: f32,
  epsilon: f32,
): void {
  const bytes: usize = 4 * count;
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) {
    const g = f32x4.mul(v128.load(gradient + i), f32x4.splat(scale));
    descend<v128>(weights + i, g, mean + i, square + i, beta1, beta2, rate, epsilon);
  }
  for (; i < bytes; i += 4) {
    const g = f32x4.mul(loadAs<u32>(gradient + i), f32x4.splat(scale));
    descend<u32>(weights + i, g, mean + i, square + i, beta1, beta2, rate, epsilon);
  }
}
