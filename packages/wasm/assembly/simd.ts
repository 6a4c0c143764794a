// These kernels run in tfjs's heap. They may keep no data segment and allocate nothing: no arrays, strings or classes.
// Every address and stride is in bytes.

/** a·b + c, fused in the build for runtimes with relaxed SIMD. */
export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return ASC_FEATURE_RELAXED_SIMD ? f32x4.relaxed_madd(a, b, c) : f32x4.add(f32x4.mul(a, b), c);
}

export function sumLanes(v: v128): f32 {
  const pairs = f32x4.add(v, f32x4.shuffle(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** Loads as many floats as T is wide (v128, u64 or u32), so that one loop body serves a run and its tail. */
export function loadAs<T>(at: usize): v128 {
  if (sizeof<T>() === 16) return v128.load(at);
  return sizeof<T>() === 8 ? v128.load64_zero(at) : v128.load32_zero(at);
}

export function storeAs<T>(at: usize, value: v128): void {
  if (sizeof<T>() === 16) v128.store(at, value);
  else if (sizeof<T>() === 8) v128.store64_lane(at, value, 0);
  else v128.store32_lane(at, value, 0);
}

export function addAs<T>(at: usize, value: v128): void {
  storeAs<T>(at, f32x4.add(loadAs<T>(at), value));
}

/** For short runs, where `memory.copy` costs a call into the runtime. */
export function copyRun(to: usize, from: usize, bytes: usize): void {
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) v128.store(to + i, v128.load(from + i));
  for (; i < bytes; i += 4) store<u32>(to + i, load<u32>(from + i));
}

export function addRun(to: usize, from: usize, bytes: usize): void {
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) addAs<v128>(to + i, v128.load(from + i));
  if (bytes & 8) addAs<u64>(to + i, loadAs<u64>(from + i));
  if (bytes & 4) addAs<u32>(to + bytes - 4, loadAs<u32>(from + bytes - 4));
}
