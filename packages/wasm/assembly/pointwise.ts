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

/** to = from·decay + value·(1 − decay). An average that decays to nothing becomes 0, since subnormals are slow. */
function average(from: usize, to: usize, value: v128, decay: f32, rest: f32): v128 {
  const mixed = multiplyAdd(v128.load(from), f32x4.splat(decay), f32x4.mul(value, f32x4.splat(rest)));
  const kept = v128.andnot(mixed, f32x4.lt(f32x4.abs(mixed), f32x4.splat(1e-30)));
  v128.store(to, kept);
  return kept;
}

/** Reads and writes whole vectors, which the padding of our own outputs allows. */
export function adamStep(
  weights: usize,
  gradient: usize,
  mean: usize,
  square: usize,
  newWeights: usize,
  newMean: usize,
  newSquare: usize,
  count: i32,
  scale: f32,
  beta1: f64,
  beta2: f64,
  rate: f32,
  epsilon: f32,
): void {
  const rest1 = (1 - beta1) as f32;
  const rest2 = (1 - beta2) as f32;
  for (let i: usize = 0; i < ((4 * count) as usize); i += 16) {
    const g = f32x4.mul(v128.load(gradient + i), f32x4.splat(scale));
    const m = average(mean + i, newMean + i, g, beta1 as f32, rest1);
    const v = average(square + i, newSquare + i, f32x4.mul(g, g), beta2 as f32, rest2);
    const change = f32x4.div(f32x4.mul(m, f32x4.splat(rate)), f32x4.add(f32x4.sqrt(v), f32x4.splat(epsilon)));
    v128.store(newWeights + i, f32x4.sub(v128.load(weights + i), change));
  }
}
