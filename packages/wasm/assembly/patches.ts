// The SIMD twins of `PatchKernels` in @gsub/support, which documents them.
import { sumLanes } from './simd';

export function powerSums(values: usize, fade: usize, count: i32, out: usize): void {
  let sizes = f32x4.splat(0);
  let squares = sizes;
  let cubes = sizes;
  let signed = sizes;
  for (let i = 0; i < 4 * count; i += 16) {
    let x = v128.load(values + i);
    if (fade) {
      x = f32x4.mul(x, v128.load(fade + i));
      v128.store(values + i, x);
    }
    const square = f32x4.mul(x, x);
    sizes = f32x4.add(sizes, f32x4.abs(x));
    squares = f32x4.add(squares, square);
    cubes = f32x4.add(cubes, f32x4.abs(f32x4.mul(square, x)));
    signed = f32x4.add(signed, f32x4.mul(square, x));
  }
  store<f32>(out, sumLanes(sizes));
  store<f32>(out, sumLanes(squares), 4);
  store<f32>(out, sumLanes(cubes), 8);
  store<f32>(out, sumLanes(signed), 12);
}

export function outline(patch: usize, inside: usize, side: i32, gain: f32, offset: f32, out: usize): void {
  const row: usize = 4 * side;
  const zero = f32x4.splat(0);
  const one = f32x4.splat(1);
  const half = f32x4.splat(0.5);
  for (let i: usize = 4; i <= row + 4; i += 4) store<f32>(inside - i, 0);
  for (let i: usize = 0; i < row * side; i += 16) {
    const degree = f32x4.add(
      f32x4.mul(f32x4.abs(v128.load(patch + i)), f32x4.splat(gain)),
      f32x4.splat(offset),
    );
    v128.store(inside + i, f32x4.pmin(f32x4.pmax(degree, zero), one));
  }
  let area = zero;
  let perimeter = zero;
  let euler = zero;
  for (let at = inside, end = inside + row * side; at < end; at += 16) {
    const here = v128.load(at);
    const up = v128.load(at - row);
    const left = v128.load(at - 4);
    const corner = v128.load(at - row - 4);
    const a = f32x4.sub(here, corner);
    const b = f32x4.sub(up, left);
    const least = f32x4.pmin(f32x4.pmin(here, up), f32x4.pmin(left, corner));
    const most = f32x4.pmax(f32x4.pmax(here, up), f32x4.pmax(left, corner));
    const steps = f32x4.add(f32x4.abs(f32x4.sub(here, up)), f32x4.abs(f32x4.sub(here, left)));
    area = f32x4.add(area, here);
    perimeter = f32x4.add(
      perimeter,
      f32x4.sqrt(f32x4.mul(f32x4.add(f32x4.mul(a, a), f32x4.mul(b, b)), half)),
    );
    euler = f32x4.add(euler, f32x4.add(steps, f32x4.sub(least, most)));
  }
  store<f32>(out, sumLanes(area));
  store<f32>(out, sumLanes(perimeter), 4);
  store<f32>(out, sumLanes(euler) / 2, 8);
}

export function reaches(inside: usize, side: i32, directions: usize, out: usize): void {
  const middle = ((side - 1) as f32) / 2;
  for (let d = 0; d < 128; d += 16) v128.store(out + d, f32x4.splat(0));
  for (let r = 0; r < side; r++, inside += 4 * side) {
    let any = f32x4.splat(0);
    for (let c = 0; c < side; c += 4) any = v128.or(any, v128.load(inside + 4 * c));
    if (!v128.any_true(any)) continue;
    const down = f32x4.splat((r as f32) - middle);
    // From each end of a row, only a pixel that is further inside than all before it can matter.
    for (let way = 1; way >= -1; way -= 2) {
      let most: f32 = 0;
      for (let c = way > 0 ? 0 : side - 1; c >= 0 && c < side && most < 1; c += way) {
        if (load<f32>(inside + 4 * c) <= most) continue;
        most = load<f32>(inside + 4 * c);
        const doubt = f32x4.splat((side as f32) * (1 - most) * (1 - most));
        const right = f32x4.splat((c as f32) - middle);
        for (let d = 0; d < 128; d += 16) {
          const along = f32x4.add(
            f32x4.mul(down, v128.load(directions + d)),
            f32x4.mul(right, v128.load(directions + d, 128)),
          );
          v128.store(out + d, f32x4.pmax(v128.load(out + d), f32x4.sub(along, doubt)));
        }
      }
    }
  }
}

export function transpose(from: usize, to: usize, side: i32): void {
  for (let r = 0; r < side; r++)
    for (let c = 0; c < side; c++, to += 4) store<u32>(to, load<u32>(from + 4 * (c * side + r)));
}

export function halve(from: usize, to: usize, side: i32): void {
  const line: usize = 64 * side;
  for (let r = 0; r < side; r++, from += line) {
    for (let c = 0; c < side; c++, from += 64, to += 32) {
      for (let i = 0; i < 32; i += 16) {
        const above = f32x4.add(v128.load(from + i), v128.load(from + i, 32));
        const below = f32x4.add(v128.load(from + line + i), v128.load(from + line + i, 32));
        v128.store(to + i, f32x4.mul(f32x4.add(above, below), f32x4.splat(0.25)));
      }
    }
  }
}

export function edges(values: usize, even: usize, odd: usize, side: i32): void {
  const row: usize = 4 * side;
  const last = row * (side - 1);
  for (let i = row; i < last; i += 16) {
    const down = f32x4.sub(v128.load(values + i + row), v128.load(values + i - row));
    const right = f32x4.sub(v128.load(values + i + 4), v128.load(values + i - 4));
    const a = f32x4.mul(down, down);
    const b = f32x4.mul(right, right);
    const length = f32x4.sqrt(f32x4.add(a, b));
    const inverse = v128.and(f32x4.div(f32x4.splat(1), length), f32x4.gt(length, f32x4.splat(1e-7)));
    v128.store(even + i, f32x4.mul(f32x4.sub(a, b), inverse));
    v128.store(odd + i, f32x4.mul(f32x4.mul(f32x4.add(down, down), right), inverse));
  }
  for (let i = 0; i < side; i++) {
    clearBorder(even, i, row, last);
    clearBorder(odd, i, row, last);
  }
}

function clearBorder(at: usize, i: i32, row: usize, last: usize): void {
  store<f32>(at + 4 * i, 0);
  store<f32>(at + last + 4 * i, 0);
  store<f32>(at + row * i, 0);
  store<f32>(at + row * (i + 1) - 4, 0);
}

export function maxima(
  scores: usize,
  offsets: usize,
  count: i32,
  columns: i32,
  best: usize,
  where: usize,
  ofRows: usize,
): void {
  const lowest = f32x4.splat(-Infinity);
  for (let i = 0; i < 4 * columns; i += 16) v128.store(best + i, lowest);
  for (let row = 0; row < count; row++) {
    const from = scores + load<u32>(offsets + 4 * row);
    let most = lowest;
    for (let i = 0; i < 4 * columns; i += 16) {
      const x = v128.load(from + i);
      const isBetter = f32x4.gt(x, v128.load(best + i));
      v128.store(best + i, f32x4.pmax(v128.load(best + i), x));
      v128.store(where + i, v128.bitselect(f32x4.splat(row as f32), v128.load(where + i), isBetter));
      if (i + 16 <= 4 * columns) most = f32x4.pmax(most, x);
    }
    for (let i = columns & ~3; i < columns; i++) most = f32x4.pmax(most, v128.load32_splat(from + 4 * i));
    most = f32x4.pmax(most, f32x4.shuffle(most, most, 2, 3, 0, 1));
    store<f32>(ofRows + 4 * row, max(f32x4.extract_lane(most, 0), f32x4.extract_lane(most, 1)));
  }
}
