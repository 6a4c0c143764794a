// `SearchKernels` of @gsub/arrays says what each does.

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
