function step(sum: v128, a: v128, b: v128): v128 {
  return ASC_FEATURE_RELAXED_SIMD ? f32x4.relaxed_madd(a, b, sum) : f32x4.add(f32x4.mul(sum, a), b);
}

/** Twelve independent multiply-adds of four lanes in each round, with no memory traffic: 96 operations. */
export function spin(rounds: i32, seed: f32): f32 {
  const a = f32x4.splat(seed);
  const b = f32x4.splat(seed * seed);
  let s0 = f32x4.splat(seed + 0);
  let s1 = f32x4.splat(seed + 1);
  let s2 = f32x4.splat(seed + 2);
  let s3 = f32x4.splat(seed + 3);
  let s4 = f32x4.splat(seed + 4);
  let s5 = f32x4.splat(seed + 5);
  let s6 = f32x4.splat(seed + 6);
  let s7 = f32x4.splat(seed + 7);
  let s8 = f32x4.splat(seed + 8);
  let s9 = f32x4.splat(seed + 9);
  let s10 = f32x4.splat(seed + 10);
  let s11 = f32x4.splat(seed + 11);
  do {
    s0 = inline.always(step(s0, a, b));
    s1 = inline.always(step(s1, a, b));
    s2 = inline.always(step(s2, a, b));
    s3 = inline.always(step(s3, a, b));
    s4 = inline.always(step(s4, a, b));
    s5 = inline.always(step(s5, a, b));
    s6 = inline.always(step(s6, a, b));
    s7 = inline.always(step(s7, a, b));
    s8 = inline.always(step(s8, a, b));
    s9 = inline.always(step(s9, a, b));
    s10 = inline.always(step(s10, a, b));
    s11 = inline.always(step(s11, a, b));
  } while (--rounds);
  const first = f32x4.add(f32x4.add(f32x4.add(s0, s1), f32x4.add(s2, s3)), f32x4.add(s4, s5));
  const second = f32x4.add(f32x4.add(f32x4.add(s6, s7), f32x4.add(s8, s9)), f32x4.add(s10, s11));
  return f32x4.extract_lane(f32x4.add(first, second), 0);
}
