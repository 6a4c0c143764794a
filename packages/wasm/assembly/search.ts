// `SearchKernels` of @gsub/arrays says what each does.

/** Two floats that are `apart` bytes from each other, as float64s. */
function loadPair(at: usize, apart: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load32_lane(at + apart, v128.load32_zero(at), 1));
}

function loadTwo(at: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(at));
}

function addTwo(at: usize, terms: v128): void {
  v128.store64_lane(at, f32x4.demote_f64x2_zero(f64x2.add(loadTwo(at), terms)), 0);
}

export function addChannel(sum: usize, values: usize, step: usize, count: i32, weight: f64): void {
  const weights = f64x2.splat(weight);
  for (const end = sum + 4 * count; sum < end; sum += 8, values += 2 * step)
    addTwo(sum, f64x2.mul(weights, loadPair(values, step)));
}

export function lower(values: usize, count: i32, level: f32): void {
  const levels = f32x4.splat(level);
  for (const end = values + 4 * count; values < end; values += 16)
    v128.store(values, f32x4.sub(v128.load(values), levels));
}

export function addExcess(mass: usize, values: usize, count: i32, floor: f64): void {
  const floors = f64x2.splat(floor);
  for (const end = mass + 4 * count; mass < end; mass += 8, values += 8)
    addTwo(mass, f64x2.pmax(f64x2.splat(0), f64x2.sub(f64x2.abs(loadTwo(values)), floors)));
}

export function differences(out: usize, pairs: usize, count: i32): void {
  for (const end = out + 4 * count; out < end; out += 4, pairs += 8)
    store<f32>(out, load<f32>(load<u32>(pairs)) - load<f32>(load<u32>(pairs, 4)));
}

/** A lane is a row, so each sum keeps its order. */
export function rowMoments(out: usize, mass: usize, rows: i32, side: i32, window: usize): void {
  for (const end = out + 8 * rows; out < end; out += 16, mass += 8 * side) {
    let sums = f64x2.splat(0);
    let firsts = sums;
    let seconds = sums;
    for (let column = 0; column < side; column++) {
      const values = f64x2.mul(loadPair(mass + 4 * column, 4 * side), v128.load64_splat(window + 8 * column));
      const x = v128.load64_splat(window + 8 * (side + column));
      const moved = f64x2.mul(values, x);
      sums = f64x2.add(sums, values);
      firsts = f64x2.add(firsts, moved);
      seconds = f64x2.add(seconds, f64x2.mul(moved, x));
    }
    v128.store(out, sums);
    v128.store(out + 8 * rows, firsts);
    v128.store(out + 16 * rows, seconds);
  }
}

/** The upper row is in one lane, and the lower in the other. */
function bilinear(at: usize, row: usize, right: v128, shares: v128): f64 {
  const left = loadPair(at, row);
  const parts = f64x2.mul(shares, f64x2.add(left, f64x2.mul(right, f64x2.sub(loadPair(at + 4, row), left))));
  return f64x2.extract_lane(parts, 0) + f64x2.extract_lane(parts, 1);
}

export function samplePoints(
  out: usize,
  values: usize,
  evens: usize,
  odds: usize,
  side: i32,
  points: usize,
  count: i32,
): void {
  for (const end = out + 4 * count; out < end; out += 4, points += 24) {
    const offset = load<u32>(points);
    const down: f64 = load<f32>(points, 4);
    const shares = f64x2(1 - down, down);
    const right = f64x2.splat(load<f32>(points, 8));
    const cos: f64 = load<f32>(points, 12);
    const sin: f64 = load<f32>(points, 16);
    const weight: f64 = load<f32>(points, 20);
    const even = bilinear(evens + offset, 4 * side, right, shares);
    const odd = bilinear(odds + offset, 4 * side, right, shares);
    store<f32>(out, f32(weight * bilinear(values + offset, 4 * side, right, shares)));
    store<f32>(out + 4 * count, f32(weight * (even * cos + odd * sin)));
    store<f32>(out + 8 * count, f32(weight * (odd * cos - even * sin)));
  }
}

/** Batcher's odd-even merge, which compares the same rows whatever the values are. */
export function sortColumns(values: usize, rows: i32, bytes: usize): void {
  for (let run = 1; run < rows; run *= 2)
    for (let gap = run; gap > 0; gap /= 2)
      for (let first = gap & (run - 1); first + gap < rows; first += 2 * gap)
        for (let row = first; row < min(first + gap, rows - gap); row++) {
          if ((row ^ (row + gap)) >= 2 * run) continue;
          for (let upper = values + row * bytes, end = upper + bytes; upper < end; upper += 16) {
            const a = v128.load(upper);
            const b = v128.load(upper + gap * bytes);
            v128.store(upper, f32x4.pmin(a, b));
            v128.store(upper + gap * bytes, f32x4.pmax(b, a));
          }
        }
}

/** Quickselect with no branch on a value: each is written to both sides, and only one side moves on. */
export function nthLeast(values: usize, count: i32, rank: i32, spare: usize): f32 {
  while (count > 1) {
    const pivot = load<f32>(values + 4 * (count >> 1));
    let lower = values;
    let higher = spare;
    for (let at = values, end = values + 4 * count; at < end; at += 4) {
      const value = load<f32>(at);
      store<f32>(lower, value);
      store<f32>(higher, value);
      lower += 4 * usize(value < pivot);
      higher += 4 * usize(value > pivot);
    }
    const below = i32(lower - values) / 4;
    const above = i32(higher - spare) / 4;
    if (rank < below) count = below;
    else if (rank < count - above) return pivot;
    else {
      rank -= count - above;
      count = above;
      const other = values;
      values = spare;
      spare = other;
    }
  }
  return load<f32>(values);
}

function skew(sum: v128, point: usize, directions: usize): v128 {
  const first = f64x2.mul(v128.load(directions), v128.load64_splat(point, 8));
  const second = f64x2.mul(v128.load(directions, 64), v128.load64_splat(point, 16));
  const u = f64x2.add(
    f64x2.add(first, second),
    f64x2.mul(v128.load(directions, 128), v128.load64_splat(point, 24)),
  );
  const square = f64x2.mul(f64x2.mul(v128.load64_splat(point), u), u);
  return f64x2.add(sum, f64x2.mul(square, f64x2.add(f64x2.splat(1), f64x2.mul(u, f64x2.splat(0.5)))));
}

export function skews(points: usize, count: i32, directions: usize, out: usize): void {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (const end = points + 32 * count; points < end; points += 32) {
    a = skew(a, points, directions);
    b = skew(b, points, directions + 16);
    c = skew(c, points, directions + 32);
    d = skew(d, points, directions + 48);
  }
  v128.store(out, a);
  v128.store(out, b, 16);
  v128.store(out, c, 32);
  v128.store(out, d, 48);
}
