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
