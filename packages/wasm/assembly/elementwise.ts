import { addRun, multiplyAdd, sumLanes } from './simd';

// These read and write whole vectors. What they write too far, the next row overwrites or the output's padding takes.

function operate(op: i32, a: v128, b: v128): v128 {
  if (op === 0) return f32x4.add(a, b);
  if (op === 1) return f32x4.sub(a, b);
  if (op === 2) return f32x4.mul(a, b);
  return op === 3 ? f32x4.div(a, b) : f32x4.max(a, b);
}

function binaryRows(
  op: i32,
  y: usize,
  rows: i32,
  bytes: usize,
  a: usize,
  aRow: usize,
  aMoves: bool,
  b: usize,
  bRow: usize,
  bMoves: bool,
): void {
  for (let row = 0; row < rows; row++, y += bytes, a += aRow, b += bRow) {
    if (!aMoves) {
      const one = v128.load32_splat(a);
      for (let i: usize = 0; i < bytes; i += 16) v128.store(y + i, operate(op, one, v128.load(b + i)));
    } else if (!bMoves) {
      const one = v128.load32_splat(b);
      for (let i: usize = 0; i < bytes; i += 16) v128.store(y + i, operate(op, v128.load(a + i), one));
    } else {
      for (let i: usize = 0; i < bytes; i += 16)
        v128.store(y + i, operate(op, v128.load(a + i), v128.load(b + i)));
    }
  }
}

/** y = a op b, for the ops of src/kernels/elementwise.ts. One operand may stand still along each row. */
export function binary(
  op: i32,
  y: usize,
  rows: i32,
  bytes: usize,
  a: usize,
  aRow: usize,
  aMoves: bool,
  b: usize,
  bRow: usize,
  bMoves: bool,
): void {
  if (op === 0) binaryRows(0, y, rows, bytes, a, aRow, aMoves, b, bRow, bMoves);
  else if (op === 1) binaryRows(1, y, rows, bytes, a, aRow, aMoves, b, bRow, bMoves);
  else if (op === 2) binaryRows(2, y, rows, bytes, a, aRow, aMoves, b, bRow, bMoves);
  else if (op === 3) binaryRows(3, y, rows, bytes, a, aRow, aMoves, b, bRow, bMoves);
  else binaryRows(4, y, rows, bytes, a, aRow, aMoves, b, bRow, bMoves);
}

export function horner(sum: v128, x: v128, coefficient: f32): v128 {
  return multiplyAdd(sum, x, f32x4.splat(coefficient));
}

/** ln 2 in two parts, the first short enough that its products with exponents are exact. */
const LN2_HIGH: f32 = 0.693359375;
const LN2_LOW: f32 = -2.12194440055e-4;

/** 2ⁿ·eʳ with |r| ≤ ln 2 / 2. Results that would be subnormal are 0. */
export function exponential(given: v128): v128 {
  const x = f32x4.pmin(f32x4.pmax(given, f32x4.splat(-88)), f32x4.splat(89));
  const n = f32x4.nearest(f32x4.mul(x, f32x4.splat(Mathf.LOG2E)));
  const r = multiplyAdd(n, f32x4.splat(-LN2_LOW), multiplyAdd(n, f32x4.splat(-LN2_HIGH), x));
  let sum = horner(horner(f32x4.splat(1.0 / 5040), r, 1.0 / 720), r, 1.0 / 120);
  sum = horner(horner(horner(sum, r, 1.0 / 24), r, 1.0 / 6), r, 0.5);
  sum = horner(horner(sum, r, 1), r, 1);
  const scaled = i32x4.add(sum, i32x4.shl(f32x4.add(n, f32x4.splat(12582912)), 23));
  // The exponent's bits overflow into NaN where the result should be infinite.
  const bounded = v128.bitselect(
    scaled,
    f32x4.mul(given, f32x4.splat(Infinity)),
    f32x4.le(given, f32x4.splat(88.72283)),
  );
  return v128.andnot(bounded, f32x4.lt(given, f32x4.splat(-87.33)));
}

/** ln((1 + s) / (1 − s)) for |s| ≤ 1/3. */
function logRatio(s: v128): v128 {
  const t = f32x4.mul(s, s);
  let sum = horner(horner(f32x4.splat(2.0 / 13), t, 2.0 / 11), t, 2.0 / 9);
  sum = horner(horner(horner(horner(sum, t, 2.0 / 7), t, 0.4), t, 2.0 / 3), t, 2);
  return f32x4.mul(sum, s);
}

function logarithm(x: v128): v128 {
  const isTiny = f32x4.lt(x, f32x4.splat(1e-30));
  const bits = v128.bitselect(f32x4.mul(x, f32x4.splat(16777216)), x, isTiny);
  // x = 2ⁿ·m, with m from 2/3 to 4/3.
  const exponent = i32x4.shr_s(i32x4.sub(bits, i32x4.splat(0x3f2aaaab)), 23);
  const m = i32x4.sub(bits, i32x4.shl(exponent, 23));
  const n = f32x4.sub(f32x4.convert_i32x4_s(exponent), v128.and(f32x4.splat(24), isTiny));
  const rest = logRatio(f32x4.div(f32x4.sub(m, f32x4.splat(1)), f32x4.add(m, f32x4.splat(1))));
  const value = multiplyAdd(n, f32x4.splat(LN2_HIGH), multiplyAdd(n, f32x4.splat(LN2_LOW), rest));
  // A root is NaN for what is negative, and keeps NaN and infinity.
  const special = v128.bitselect(f32x4.splat(-Infinity), f32x4.sqrt(x), f32x4.eq(x, f32x4.splat(0)));
  return v128.bitselect(
    value,
    special,
    v128.and(f32x4.gt(x, f32x4.splat(0)), f32x4.lt(x, f32x4.splat(Infinity))),
  );
}

function evaluate(op: i32, x: v128, level: v128): v128 {
  const zero = f32x4.splat(0);
  if (op === 4) return v128.andnot(x, f32x4.le(x, zero));
  if (op === 5)
    return v128.bitselect(level, v128.bitselect(f32x4.splat(1), x, f32x4.gt(x, zero)), f32x4.le(x, zero));
  if (op === 6) return f32x4.neg(x);
  if (op === 7) return f32x4.mul(x, x);
  if (op === 0) return exponential(x);
  if (op === 1) return logarithm(x);
  if (op === 2) return f32x4.div(f32x4.splat(1), f32x4.add(f32x4.splat(1), exponential(f32x4.neg(x))));
  const e = exponential(f32x4.neg(f32x4.abs(x)));
  return f32x4.add(f32x4.pmax(x, f32x4.splat(0)), logRatio(f32x4.div(e, f32x4.add(e, f32x4.splat(2)))));
}

function unaryRun(op: i32, y: usize, x: usize, bytes: usize, level: f32): void {
  for (let i: usize = 0; i < bytes; i += 16)
    v128.store(y + i, evaluate(op, v128.load(x + i), f32x4.splat(level)));
}

/** y = op(x), for the ops of src/kernels/elementwise.ts. `level` is a step's value below it. */
export function unary(op: i32, y: usize, x: usize, bytes: usize, level: f32): void {
  if (op === 0) unaryRun(0, y, x, bytes, level);
  else if (op === 1) unaryRun(1, y, x, bytes, level);
  else if (op === 2) unaryRun(2, y, x, bytes, level);
  else if (op === 3) unaryRun(3, y, x, bytes, level);
  else if (op === 4) unaryRun(4, y, x, bytes, level);
  else if (op === 5) unaryRun(5, y, x, bytes, level);
  else if (op === 6) unaryRun(6, y, x, bytes, level);
  else unaryRun(7, y, x, bytes, level);
}

function sumRun(x: usize, count: i32): f32 {
  let lanes = f32x4.splat(0);
  for (; count >= 4; count -= 4, x += 16) lanes = f32x4.add(lanes, v128.load(x));
  let sum = sumLanes(lanes);
  for (; count > 0; count--, x += 4) sum += load<f32>(x);
  return sum;
}

/** Rows of two to four floats, summed in a register. The lanes beyond a row are dropped. */
function addShortRows(y: usize, x: usize, count: i32, bytes: usize): void {
  let sum = v128.load(y);
  for (let j = 0; j < count; j++, x += bytes) sum = f32x4.add(sum, v128.load(x));
  v128.store64_lane(y, sum, 0);
  if (bytes >= 12) v128.store32_lane(y + 8, sum, 2);
  if (bytes === 16) v128.store32_lane(y + 12, sum, 3);
}

/** Sums x [outer, count, bytes] over its middle axis into y, which is zero at first. */
export function sumAxis(y: usize, x: usize, outer: i32, count: i32, bytes: usize): void {
  for (let i = 0; i < outer; i++, y += bytes, x += count * bytes) {
    if (bytes === 4) store<f32>(y, sumRun(x, count));
    else if (bytes <= 16) addShortRows(y, x, count, bytes);
    else for (let j = 0; j < count; j++) addRun(y, x + j * bytes, bytes);
  }
}

/** y is x clipped to 0 and 1, plus `leak` times what lies beyond. */
export function saturate(y: usize, slope: usize, x: usize, bytes: usize, leak: f32): void {
  const one = f32x4.splat(1);
  const leaks = f32x4.splat(leak);
  for (let i: usize = 0; i < bytes; i += 16) {
    const value = v128.load(x + i);
    const clipped = f32x4.pmin(f32x4.pmax(value, f32x4.splat(0)), one);
    v128.store(y + i, multiplyAdd(f32x4.sub(value, clipped), leaks, clipped));
    v128.store(slope + i, v128.bitselect(one, leaks, f32x4.eq(value, clipped)));
  }
}
