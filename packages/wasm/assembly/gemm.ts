import { addAs, copyRun, loadAs, multiplyAdd } from './simd';

// The inner loops are not unrolled, and no tile is larger: either makes V8 spill registers.

function finish(at: usize, sum: v128, add: bool): void {
  v128.store(at, add ? f32x4.add(v128.load(at), sum) : sum);
}

/** Where `known` is A's row step, the rows' offsets are part of the instructions. */
function tile4x8(
  known: usize,
  a: usize,
  aRow: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  bEnd: usize,
  c: usize,
  cRow: usize,
  add: bool,
): void {
  let c00 = f32x4.splat(0);
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  const aRow2 = 2 * aRow;
  const aRow3 = 3 * aRow;
  do {
    const b0 = v128.load(b);
    const b1 = v128.load(b, 16);
    let x = v128.load32_splat(a);
    c00 = multiplyAdd(x, b0, c00);
    c01 = multiplyAdd(x, b1, c01);
    x =
      known === 4
        ? v128.load32_splat(a, 4)
        : known === 64
          ? v128.load32_splat(a, 64)
          : v128.load32_splat(a + aRow);
    c10 = multiplyAdd(x, b0, c10);
    c11 = multiplyAdd(x, b1, c11);
    x =
      known === 4
        ? v128.load32_splat(a, 8)
        : known === 64
          ? v128.load32_splat(a, 128)
          : v128.load32_splat(a + aRow2);
    c20 = multiplyAdd(x, b0, c20);
    c21 = multiplyAdd(x, b1, c21);
    x =
      known === 4
        ? v128.load32_splat(a, 12)
        : known === 64
          ? v128.load32_splat(a, 192)
          : v128.load32_splat(a + aRow3);
    c30 = multiplyAdd(x, b0, c30);
    c31 = multiplyAdd(x, b1, c31);
    a += aStep;
    b += bStep;
  } while (b !== bEnd);
  finish(c, c00, add);
  finish(c + 16, c01, add);
  c += cRow;
  finish(c, c10, add);
  finish(c + 16, c11, add);
  c += cRow;
  finish(c, c20, add);
  finish(c + 16, c21, add);
  c += cRow;
  finish(c, c30, add);
  finish(c + 16, c31, add);
}

function tile3x12(
  a: usize,
  aRow: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  bEnd: usize,
  c: usize,
  cRow: usize,
  add: bool,
): void {
  let c00 = f32x4.splat(0);
  let c01 = c00;
  let c02 = c00;
  let c10 = c00;
  let c11 = c00;
  let c12 = c00;
  let c20 = c00;
  let c21 = c00;
  let c22 = c00;
  const aRow2 = 2 * aRow;
  do {
    const b0 = v128.load(b);
    const b1 = v128.load(b, 16);
    const b2 = v128.load(b, 32);
    let x = v128.load32_splat(a);
    c00 = multiplyAdd(x, b0, c00);
    c01 = multiplyAdd(x, b1, c01);
    c02 = multiplyAdd(x, b2, c02);
    x = v128.load32_splat(a + aRow);
    c10 = multiplyAdd(x, b0, c10);
    c11 = multiplyAdd(x, b1, c11);
    c12 = multiplyAdd(x, b2, c12);
    x = v128.load32_splat(a + aRow2);
    c20 = multiplyAdd(x, b0, c20);
    c21 = multiplyAdd(x, b1, c21);
    c22 = multiplyAdd(x, b2, c22);
    a += aStep;
    b += bStep;
  } while (b !== bEnd);
  finish(c, c00, add);
  finish(c + 16, c01, add);
  finish(c + 32, c02, add);
  c += cRow;
  finish(c, c10, add);
  finish(c + 16, c11, add);
  finish(c + 32, c12, add);
  c += cRow;
  finish(c, c20, add);
  finish(c + 16, c21, add);
  finish(c + 32, c22, add);
}

/** Columns go in panels of 8. Where 9 to 12 are left one panel takes them, if fusing leaves the registers for it. */
function panelWidth(left: i32): i32 {
  return ASC_FEATURE_RELAXED_SIMD && left > 8 && left <= 12 ? 12 : 8;
}

function byPanels(
  a: usize,
  aRow: usize,
  aStep: usize,
  b: usize,
  bRow: usize,
  c: usize,
  cRow: usize,
  m: i32,
  n: i32,
  k: i32,
  add: bool,
): void {
  for (let left = n; left > 0; ) {
    const width = panelWidth(left);
    const bStep: usize = bRow ? bRow : 4 * width;
    const bEnd = b + k * bStep;
    if (width === 8 && aRow === 4) {
      for (let i = 0; i < m; i += 4) tile4x8(4, a + i * 4, 4, aStep, b, bStep, bEnd, c + i * cRow, cRow, add);
    } else if (width === 8 && aRow === 64) {
      for (let i = 0; i < m; i += 4)
        tile4x8(64, a + i * 64, 64, aStep, b, bStep, bEnd, c + i * cRow, cRow, add);
    } else if (width === 8) {
      for (let i = 0; i < m; i += 4)
        tile4x8(0, a + i * aRow, aRow, aStep, b, bStep, bEnd, c + i * cRow, cRow, add);
    } else {
      for (let i = 0; i < m; i += 3)
        tile3x12(a + i * aRow, aRow, aStep, b, bStep, bEnd, c + i * cRow, cRow, add);
    }
    b = bRow ? b + 4 * width : bEnd;
    c += 4 * width;
    left -= width;
  }
}

/** This many floats of B stay in the first-level cache. */
const SMALL_B = 5120;

/**
 * C = A·B, or C += A·B, for A[i, p] at a + i·aRow + p·aStep. B's rows are bRow apart, or packed where bRow is 0.
 * Whole tiles are read and written, so A and C need room for up to 3 more rows, and B and C for 7 more columns.
 * Each entry adds its terms in the order of p, wherever it lies in C.
 */
export function gemm(
  a: usize,
  aRow: usize,
  aStep: usize,
  b: usize,
  bRow: usize,
  c: usize,
  cRow: usize,
  m: i32,
  n: i32,
  k: i32,
  add: bool,
): void {
  // Where all of B stays in cache, a few rows of C are finished at a time, so that C is written in order.
  const rows = !add && k * n <= SMALL_B ? 12 : m;
  for (let i = 0; i < m; i += rows) {
    if (add) byPanels(a + i * aRow, aRow, aStep, b, bRow, c + i * cRow, cRow, min(rows, m - i), n, k, true);
    else byPanels(a + i * aRow, aRow, aStep, b, bRow, c + i * cRow, cRow, min(rows, m - i), n, k, false);
  }
}

/** Packs the k×n matrix with B[p, j] at b + p·bRow + j·bColumn into gemm's panels, padded with zeros. */
export function pack(b: usize, bRow: usize, bColumn: usize, k: i32, n: i32, to: usize): void {
  for (let left = n; left > 0; ) {
    const width = panelWidth(left);
    const whole = bColumn === 4 && width === 8 && left >= 8;
    for (let p = 0; p < k; p++) {
      const from = b + p * bRow;
      if (whole) {
        v128.store(to, v128.load(from));
        v128.store(to, v128.load(from, 16), 16);
      } else {
        for (let j = 0; j < width; j++) store<u32>(to + 4 * j, j < left ? load<u32>(from + j * bColumn) : 0);
      }
      to += 4 * width;
    }
    b += width * bColumn;
    left -= width;
  }
}

/** to[i, j] += scale · from[i, j] */
export function addBlock(
  to: usize,
  toRow: usize,
  from: usize,
  fromRow: usize,
  rows: i32,
  columns: i32,
  scale: f32,
): void {
  const factor = f32x4.splat(scale);
  const bytes: usize = 4 * columns;
  for (let i = 0; i < rows; i++, to += toRow, from += fromRow) {
    let j: usize = 0;
    for (; j + 16 <= bytes; j += 16) addAs<v128>(to + j, f32x4.mul(v128.load(from + j), factor));
    for (; j < bytes; j += 4) addAs<u32>(to + j, f32x4.mul(loadAs<u32>(from + j), factor));
  }
}

export function copyBlock(
  to: usize,
  toRow: usize,
  from: usize,
  fromRow: usize,
  rows: i32,
  columns: i32,
): void {
  for (let i = 0; i < rows; i++, to += toRow, from += fromRow) copyRun(to, from, 4 * columns);
}
