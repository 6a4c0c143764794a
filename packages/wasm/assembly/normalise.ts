import { addAs, loadAs, multiplyAdd, storeAs } from './simd';

// Per-channel vectors are cycles, as in pointwise.ts. Where `y` is not null, u counts only where y > 0.

function kept<T>(u: usize, y: usize, i: usize): v128 {
  return y ? v128.and(loadAs<T>(u + i), f32x4.gt(loadAs<T>(y + i), f32x4.splat(0))) : loadAs<T>(u + i);
}

function addMoments<T>(u: v128, v: usize, uCentre: usize, vCentre: usize, first: usize, second: usize): void {
  const centred = f32x4.sub(u, loadAs<T>(uCentre));
  addAs<T>(first, centred);
  addAs<T>(second, f32x4.mul(centred, f32x4.sub(loadAs<T>(v), loadAs<T>(vCentre))));
}

/** first += u − uCentre, and second += (u − uCentre)·(v − vCentre). */
export function sumMoments(
  u: usize,
  y: usize,
  v: usize,
  bytes: usize,
  uCentre: usize,
  vCentre: usize,
  first: usize,
  second: usize,
  cycle: usize,
): void {
  for (let start: usize = 0; start < bytes; start += cycle) {
    const length = min(cycle, bytes - start);
    let j: usize = 0;
    for (; j + 16 <= length; j += 16)
      addMoments<v128>(
        kept<v128>(u, y, start + j),
        v + start + j,
        uCentre + j,
        vCentre + j,
        first + j,
        second + j,
      );
    for (; j < length; j += 4)
      addMoments<u32>(
        kept<u32>(u, y, start + j),
        v + start + j,
        uCentre + j,
        vCentre + j,
        first + j,
        second + j,
      );
  }
}

function combineAt<T>(to: usize, u: v128, v: usize, a: usize, b: usize, c: usize, floor: v128): void {
  storeAs<T>(
    to,
    f32x4.pmax(multiplyAdd(loadAs<T>(a), u, multiplyAdd(loadAs<T>(b), loadAs<T>(v), loadAs<T>(c))), floor),
  );
}

/** to = max(a·u + b·v + c, floor). */
export function combine(
  to: usize,
  u: usize,
  y: usize,
  v: usize,
  bytes: usize,
  a: usize,
  b: usize,
  c: usize,
  cycle: usize,
  floor: f32,
): void {
  const floors = f32x4.splat(floor);
  for (let start: usize = 0; start < bytes; start += cycle) {
    const length = min(cycle, bytes - start);
    let j: usize = 0;
    for (; j + 16 <= length; j += 16)
      combineAt<v128>(
        to + start + j,
        kept<v128>(u, y, start + j),
        v + start + j,
        a + j,
        b + j,
        c + j,
        floors,
      );
    for (; j < length; j += 4)
      combineAt<u32>(to + start + j, kept<u32>(u, y, start + j), v + start + j, a + j, b + j, c + j, floors);
  }
}

function wide(at: usize): f64 {
  return load<f32>(at);
}

/**
 * From `sums`, the two moments about `centre` of each channel, writes its mean and r = 1 / √(variance + ε) to `found`.
 * It leaves the gains and then the shifts of `combine` in `sums`.
 */
export function normalTerms(
  found: usize,
  sums: usize,
  centre: usize,
  scales: usize,
  offsets: usize,
  channels: i32,
  epsilon: f64,
): void {
  const row: usize = 4 * channels;
  for (let k: usize = 0; k < row; k += 4) {
    const first = wide(sums + k);
    store<f32>(found + k, (wide(centre + k) + first) as f32);
    store<f32>(found + row + k, (1 / sqrt(max(0, wide(sums + row + k) - first * first) + epsilon)) as f32);
    const gain = wide(scales + k) * wide(found + row + k);
    store<f32>(sums + k, gain as f32);
    store<f32>(sums + row + k, (wide(offsets + k) - gain * wide(found + k)) as f32);
  }
}

/**
 * From `sums`, Σ dz and Σ dz·(x − mean) of each channel, adds to the gradients of the scales and offsets. It leaves three rows
 * for `combine` in `sums`, by dx = scale·r·(dz − mean(dz) − (x − mean)·r²·mean(dz·(x − mean))).
 */
export function normalGradientTerms(
  dScales: usize,
  dOffsets: usize,
  sums: usize,
  found: usize,
  scales: usize,
  channels: i32,
  sites: f64,
): void {
  const row: usize = 4 * channels;
  for (let k: usize = 0; k < row; k += 4) {
    const first = wide(sums + k);
    const second = wide(sums + row + k);
    const r = wide(found + row + k);
    store<f32>(dOffsets + k, (wide(dOffsets + k) + first) as f32);
    store<f32>(dScales + k, (wide(dScales + k) + second * r) as f32);
    const gain = wide(scales + k) * r;
    const slope = (-gain * (r * r) * second) / sites;
    store<f32>(sums + k, gain as f32);
    store<f32>(sums + row + k, slope as f32);
    store<f32>(sums + 2 * row + k, ((-gain * first) / sites - slope * wide(found + k)) as f32);
  }
}
