import { copyBlock, gemm } from './gemm';
import { addAs, copyRun } from './simd';

// In a padded image, one row of each pixel's window is already a run in memory, so gemm reads it where it lies.

function writeRow(y: usize, tile: usize, tileRow: usize, width: i32, outputs: i32): void {
  if (outputs % 8 === 0) copyRun(y, tile, width * tileRow);
  else copyBlock(y, 4 * outputs, tile, tileRow, width, outputs);
}

/**
 * One item's correlation. `packed` holds a matrix [run, outputs] for each row of the window, and `tile` has room for
 * a row of the output.
 */
export function correlateRows(
  y: usize,
  padded: usize,
  paddedRow: usize,
  pixel: usize,
  packed: usize,
  packedStep: usize,
  windowRows: i32,
  run: i32,
  height: i32,
  width: i32,
  outputs: i32,
  tile: usize,
  tileRow: usize,
): void {
  for (let row = 0; row < height; row++, padded += paddedRow, y += 4 * width * outputs) {
    for (let d = 0; d < windowRows; d++)
      gemm(
        padded + d * paddedRow,
        pixel,
        4,
        packed + d * packedStep,
        0,
        tile,
        tileRow,
        width,
        outputs,
        run,
        d > 0,
      );
    writeRow(y, tile, tileRow, width, outputs);
  }
}

/** Adds one item's share of the filter's gradient to `sums`, which holds a matrix [run, outputs] for each row of the window. */
export function correlateRowsGradient(
  dy: usize,
  padded: usize,
  paddedRow: usize,
  pixel: usize,
  sums: usize,
  sumsStep: usize,
  windowRows: i32,
  run: i32,
  height: i32,
  width: i32,
  outputs: i32,
  _tile: usize,
  sumsRow: usize,
): void {
  for (let row = 0; row < height; row++, padded += paddedRow, dy += 4 * width * outputs) {
    for (let d = 0; d < windowRows; d++)
      gemm(
        padded + d * paddedRow,
        4,
        pixel,
        dy,
        4 * outputs,
        sums + d * sumsStep,
        sumsRow,
        run,
        outputs,
        width,
        true,
      );
  }
}

// Winograd's F(2, 3) down the columns: two rows of output from four products in place of six.

/** From the rows d₀ to d₃: d₀ − d₂, d₁ + d₂, d₂ − d₁ and d₃ − d₁. */
function mixRows(to: usize, toRow: usize, from: usize, fromRow: usize): void {
  for (const end = from + fromRow; from < end; from += 16, to += 16) {
    const d1 = v128.load(from + fromRow);
    const d2 = v128.load(from + 2 * fromRow);
    v128.store(to, f32x4.sub(v128.load(from), d2));
    v128.store(to + toRow, f32x4.add(d1, d2));
    v128.store(to + 2 * toRow, f32x4.sub(d2, d1));
    v128.store(to + 3 * toRow, f32x4.sub(v128.load(from + 3 * fromRow), d1));
  }
}

/** Each row of `mixed` has room for what gemm reads beyond it. */
function mixedRowOf(paddedRow: usize, pixel: usize): usize {
  return paddedRow + 4 * pixel + 16;
}

/** `correlateRows` for a window of three rows, with the four matrices that `Direct` makes of them. */
export function correlatePairs(
  y: usize,
  padded: usize,
  paddedRow: usize,
  pixel: usize,
  packed: usize,
  packedStep: usize,
  mixed: usize,
  run: i32,
  height: i32,
  width: i32,
  outputs: i32,
  tile: usize,
  tileRow: usize,
): void {
  const mixedRow = mixedRowOf(paddedRow, pixel);
  const step: usize = (width + 3) * tileRow;
  const yRow: usize = 4 * width * outputs;
  for (let row = 0; row < height; row += 2, padded += 2 * paddedRow, y += 2 * yRow) {
    mixRows(mixed, mixedRow, padded, paddedRow);
    for (let k = 0; k < 4; k++)
      gemm(
        mixed + k * mixedRow,
        pixel,
        4,
        packed + k * packedStep,
        0,
        tile + k * step,
        tileRow,
        width,
        outputs,
        run,
        false,
      );
    for (let at = tile; at < tile + width * tileRow; at += 16) {
      const m1 = v128.load(at + step);
      const m2 = v128.load(at + 2 * step);
      addAs<v128>(at, f32x4.add(m1, m2));
      addAs<v128>(at + 3 * step, f32x4.sub(m1, m2));
    }
    writeRow(y, tile, tileRow, width, outputs);
    if (row + 1 < height) writeRow(y + yRow, tile + 3 * step, tileRow, width, outputs);
  }
}

/** Adds to the gradients of those four matrices. */
export function correlatePairsGradient(
  dy: usize,
  padded: usize,
  paddedRow: usize,
  pixel: usize,
  sums: usize,
  sumsStep: usize,
  mixed: usize,
  run: i32,
  height: i32,
  width: i32,
  outputs: i32,
  tile: usize,
  sumsRow: usize,
): void {
  const mixedRow = mixedRowOf(paddedRow, pixel);
  const step: usize = (width + 3) * sumsRow;
  const dyRow: usize = 4 * width * outputs;
  for (let row = 0; row < height; row += 2, padded += 2 * paddedRow, dy += 2 * dyRow) {
    const isPair = row + 1 < height;
    const products = isPair ? 4 : 3;
    mixRows(mixed, mixedRow, padded, paddedRow);
    for (let i: usize = 0; i < dyRow; i += 16) {
      const lower = isPair ? v128.load(dy + dyRow + i) : f32x4.splat(0);
      v128.store(tile + i, f32x4.add(v128.load(dy + i), lower));
      v128.store(tile + step + i, f32x4.sub(v128.load(dy + i), lower));
    }
    for (let k = 0; k < products; k++) {
      const from = k === 0 ? dy : k === 3 ? dy + dyRow : tile + (k - 1) * step;
      gemm(
        mixed + k * mixedRow,
        4,
        pixel,
        from,
        4 * outputs,
        sums + k * sumsStep,
        sumsRow,
        run,
        outputs,
        width,
        true,
      );
    }
  }
}
