#pragma once
#include "gemm.h"

namespace {

void writeRow(Memory memory, Size y, Size tile, Size tileRow, Size width, Size outputs) {
  if (tileRow == 4 * outputs) copyBlock(memory, y, 0, tile, 0, 1, times(width, outputs));
  else copyBlock(memory, y, 4 * outputs, tile, tileRow, width, outputs);
}

void correlateRows(Memory memory, Size y, Size padded, Size paddedRow, Size pixel, Size packed, Size packedStep, Size windowRows,
                   Size length, Size height, Size width, Size outputs, Size tile, Size tileRow) {
  const Size yRow = times(4 * width, outputs);
  for (Size row = 0; row < height; row++, padded += paddedRow, y += yRow) {
    for (Size d = 0; d < windowRows; d++)
      gemm(memory, padded + times(d, paddedRow), pixel, 4, packed + times(d, packedStep), 0, tile, tileRow, width, outputs, length, d > 0);
    writeRow(memory, y, tile, tileRow, width, outputs);
  }
}

void correlateRowsGradient(Memory memory, Size dy, Size padded, Size paddedRow, Size pixel, Size sums, Size sumsStep, Size windowRows,
                           Size length, Size height, Size width, Size outputs, Size, Size sumsRow) {
  const Size dyRow = times(4 * width, outputs);
  for (Size row = 0; row < height; row++, padded += paddedRow, dy += dyRow)
    for (Size d = 0; d < windowRows; d++)
      gemm(memory, padded + times(d, paddedRow), 4, pixel, dy, 4 * outputs, sums + times(d, sumsStep), sumsRow, length, outputs, width, true);
}

void mixRows(Memory memory, Size mixed, Size toRow, Size padded, Size fromRow) {
  char* to = block(memory, mixed, 4, toRow, fromRow);
  const char* from = block(memory, padded, 4, fromRow, fromRow);
  along(fromRow, [=](auto lanes, Size i) LAMBDA {
    const auto d1 = lanes.load(from + fromRow + i), d2 = lanes.load(from + 2 * fromRow + i);
    lanes.store(to + i, lanes.load(from + i) - d2);
    lanes.store(to + toRow + i, d1 + d2);
    lanes.store(to + 2 * toRow + i, d2 - d1);
    lanes.store(to + 3 * toRow + i, lanes.load(from + 3 * fromRow + i) - d1);
  });
}

INLINE Size mixedRowOf(Size paddedRow, Size pixel) { return paddedRow + 4 * pixel + 16; }

void correlatePairs(Memory memory, Size y, Size padded, Size paddedRow, Size pixel, Size packed, Size packedStep, Size mixed,
                    Size length, Size height, Size width, Size outputs, Size tile, Size tileRow) {
  const Size mixedRow = mixedRowOf(paddedRow, pixel), step = times(width + 3, tileRow), yRow = times(4 * width, outputs);
  char* const products = block(memory, tile, 4, step, width * tileRow);
  for (Size row = 0; row < height; row += 2, padded += 2 * paddedRow, y += 2 * yRow) {
    mixRows(memory, mixed, mixedRow, padded, paddedRow);
    for (Size k = 0; k < 4; k++)
      gemm(memory, mixed + k * mixedRow, pixel, 4, packed + k * packedStep, 0, tile + k * step, tileRow, width, outputs, length, false);
    // With no padding between pixels, the sums go straight to the output.
    const bool isPair = row + 1 < height, isDense = tileRow == 4 * outputs;
    char* const upper = isDense ? run(memory, y, yRow) : products;
    char* const lower = isDense && isPair ? run(memory, y + yRow, yRow) : products + 3 * step;
    along(width * tileRow, [=](auto lanes, Size i) LAMBDA {
      const auto m1 = lanes.load(products + step + i), m2 = lanes.load(products + 2 * step + i);
      lanes.store(upper + i, lanes.load(products + i) + (m1 + m2));
      lanes.store(lower + i, lanes.load(products + 3 * step + i) + (m1 - m2));
    });
    if (isDense) continue;
    writeRow(memory, y, tile, tileRow, width, outputs);
    if (isPair) writeRow(memory, y + yRow, tile + 3 * step, tileRow, width, outputs);
  }
}

void correlatePairsGradient(Memory memory, Size dy, Size padded, Size paddedRow, Size pixel, Size sums, Size sumsStep, Size mixed,
                            Size length, Size height, Size width, Size outputs, Size tile, Size sumsRow) {
  const Size mixedRow = mixedRowOf(paddedRow, pixel), step = times(width + 3, sumsRow), dyRow = times(4 * width, outputs);
  char* const both = block(memory, tile, 2, step, dyRow);
  for (Size row = 0; row < height; row += 2, padded += 2 * paddedRow, dy += 2 * dyRow) {
    const bool isPair = row + 1 < height;
    const char* const upper = run(memory, dy, isPair ? 2 * dyRow : dyRow);
    mixRows(memory, mixed, mixedRow, padded, paddedRow);
    along(dyRow, [=](auto lanes, Size i) LAMBDA {
      const auto lower = isPair ? lanes.load(upper + dyRow + i) : lanes.splat(0);
      lanes.store(both + i, lanes.load(upper + i) + lower);
      lanes.store(both + step + i, lanes.load(upper + i) - lower);
    });
    for (Size k = 0; k < (isPair ? 4 : 3); k++) {
      const Size from = k == 0 ? dy : k == 3 ? dy + dyRow : tile + (k - 1) * step;
      gemm(memory, mixed + k * mixedRow, 4, pixel, from, 4 * outputs, sums + k * sumsStep, sumsRow, length, outputs, width, true);
    }
  }
}

}  // namespace
