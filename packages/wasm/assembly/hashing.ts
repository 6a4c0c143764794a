// The SIMD twin of `viewHashes` in @gsub/groups, which explains the hash.

const BASE = 0x2c1b3c6d;

function mix(value: v128): v128 {
  const spread = i32x4.mul(v128.xor(value, i32x4.shr_u(value, 15)), i32x4.splat(0x735a2d97));
  return v128.xor(spread, i32x4.shr_u(spread, 13));
}

/** Hashes the columns of [size, width], and writes them as the rows of [width, size]. `sums` has room for a row. */
function hashColumns(from: usize, to: usize, sums: usize, size: i32, width: i32): void {
  let power = 1;
  for (let i = 0; i < size; i++) power *= BASE;
  const base = i32x4.splat(BASE);
  const weight = i32x4.splat(1 - power);
  const row: usize = 4 * width;
  const gap: usize = 4 * size;
  for (let j: usize = 0; j < row; j += 16) v128.store(sums + j, i32x4.splat(0));
  for (let i = size - 1; i >= 0; i--)
    for (let j: usize = 0; j < row; j += 16)
      v128.store(sums + j, i32x4.add(i32x4.mul(v128.load(sums + j), base), v128.load(from + i * row + j)));
  for (let i = size - 1; i >= 0; i--) {
    for (let j: usize = 0, at = to + 4 * i; j < row; j += 16, at += 4 * gap) {
      const hash = i32x4.add(
        i32x4.mul(v128.load(sums + j), base),
        i32x4.mul(v128.load(from + i * row + j), weight),
      );
      v128.store(sums + j, hash);
      const key = mix(hash);
      v128.store32_lane(at, key, 0);
      if (j + 4 < row) v128.store32_lane(at + gap, key, 1);
      if (j + 8 < row) v128.store32_lane(at + 2 * gap, key, 2);
      if (j + 12 < row) v128.store32_lane(at + 3 * gap, key, 3);
    }
  }
}

/** The turned image, read cyclically from the site `start`. */
function copyView(
  words: usize,
  channels: i32,
  turn: usize,
  start: i32,
  sizes: usize,
  axes: i32,
  positions: i32,
  to: usize,
): void {
  const length = load<i32>(sizes + 4 * axes - 4);
  for (let line = 0; line < positions; line += length) {
    let first = 0;
    for (let axis = axes - 2, step = length; axis >= 0; step *= load<i32>(sizes + 4 * axis--))
      first += ((line / step + start / step) % load<i32>(sizes + 4 * axis)) * step;
    for (let i = 0, column = start % length; i < length; i++, column = column + 1 < length ? column + 1 : 0) {
      const from = words + 4 * channels * load<i32>(turn + 4 * (first + column));
      for (let c = 0; c < channels; c++, to += 4) store<i32>(to, load<i32>(from + 4 * c));
    }
  }
}

export function leastHash(
  words: usize,
  channels: i32,
  turns: usize,
  order: i32,
  sizes: usize,
  axes: i32,
  positions: i32,
  scratch: usize,
  view: usize,
): i32 {
  const room: usize = 4 * (positions + 4);
  const sites = scratch;
  for (let u = 0, at = words; u < positions; u++) {
    let key = 1;
    for (let c = 0; c < channels; c++, at += 4) key = key * BASE + (load<i32>(at) ^ (load<i32>(at) >>> 16));
    store<i32>(sites + 4 * u, key);
  }
  for (let u = 0; u < positions; u += 4) v128.store(sites + 4 * u, mix(v128.load(sites + 4 * u)));
  let least = i32.MAX_VALUE;
  let best = -1;
  for (let h = 0; h < order; h++, turns += 4 * positions) {
    let keys = scratch + room;
    let other = keys + room;
    for (let u = 0; u < positions; u++)
      store<i32>(keys + 4 * u, load<i32>(sites + 4 * load<i32>(turns + 4 * u)));
    for (let axis = 0; axis < axes; axis++) {
      const size = load<i32>(sizes + 4 * axis);
      hashColumns(keys, other, scratch + 3 * room, size, positions / size);
      const hashed = other;
      other = keys;
      keys = hashed;
    }
    for (let u = 0; u < positions; u += 4) {
      if (i32x4.all_true(i32x4.gt_s(v128.load(keys + 4 * u), i32x4.splat(least)))) continue;
      for (let v = u; v < min(u + 4, positions); v++) {
        const key = load<i32>(keys + 4 * v);
        if (key <= least) best = key < least ? h * positions + v : -1;
        least = min(least, key);
      }
    }
  }
  if (best < 0) return -1;
  turns -= 4 * positions * (order - best / positions);
  copyView(words, channels, turns, best % positions, sizes, axes, positions, view);
  return load<i32>(turns + 4 * (best % positions)) * order + best / positions;
}

function absorb(hash: v128, words: v128): v128 {
  return i32x4.add(
    i32x4.mul(v128.xor(hash, i32x4.shr_u(hash, 15)), i32x4.splat(BASE)),
    i32x4.add(words, i32x4.splat(1)),
  );
}

/** See `ArrayKernels` in @gsub/support. */
export function scan(values: usize, count: i32, state: usize): void {
  let low = v128.load(state);
  let high = v128.load(state, 16);
  let flawed = f32x4.splat(0);
  for (const end = values + 4 * count; values < end; values += 32) {
    const a = v128.load(values);
    const b = v128.load(values, 16);
    low = absorb(low, a);
    high = absorb(high, b);
    // x − x is 0 for every finite x.
    flawed = v128.or(flawed, v128.or(f32x4.sub(a, a), f32x4.sub(b, b)));
  }
  v128.store(state, low);
  v128.store(state, high, 16);
  if (v128.any_true(flawed)) store<i32>(state, 1, 32);
}
