#pragma once
#include "ranges.h"

namespace {

/** How A's entries lie, and where one panel of B and C is. */
struct Product {
  const char* a;
  Size aRow, aStep;
  const char* b;
  Size bStep, k;
  char* c;
  Size cRow;
  bool add;
};

/** ROWS × COLUMNS of C, in registers. With DOWN, A's rows are neighbouring floats. */
template <int ROWS, int COLUMNS, bool DOWN>
INLINE void tile(const Product& product, const char* a, char* c) {
  using L = Lanes<COLUMNS % LANES ? 8 : LANES>;
  constexpr int VECTORS = COLUMNS / L::count, BYTES = 4 * L::count;
  const Size aRow = DOWN ? 4 : product.aRow, aStep = product.aStep, bStep = product.bStep, cRow = product.cRow;
  typename L::Floats sums[ROWS][VECTORS];
  UNROLL for (int i = 0; i < ROWS; i++) UNROLL for (int j = 0; j < VECTORS; j++) sums[i][j] = L::splat(0);
  // One pointer serves three rows, by the addressing that the instructions have.
  const char* thirds[(ROWS + 2) / 3];
  UNROLL for (int i = 0; i < ROWS; i += 3) thirds[i / 3] = a + i * aRow;
  const char* b = product.b;
  _Pragma("GCC unroll 2") for (Size p = product.k; p > 0; p--, b += bStep) {
    typename L::Floats row[VECTORS];
    UNROLL for (int j = 0; j < VECTORS; j++) row[j] = L::load(b + j * BYTES);
    UNROLL for (int i = 0; i < ROWS; i++) {
      const auto x = L::splat(read<float>(DOWN ? thirds[0] + 4 * i : thirds[i / 3] + i % 3 * aRow));
      UNROLL for (int j = 0; j < VECTORS; j++) sums[i][j] = multiplyAdd(x, row[j], sums[i][j]);
    }
    UNROLL for (int i = 0; i < (DOWN ? 1 : ROWS); i += 3) {
      thirds[i / 3] += aStep;
      asm("" : "+r"(thirds[i / 3]));
    }
  }
  if (product.add) {
    UNROLL for (int i = 0; i < ROWS; i++, c += cRow) UNROLL for (int j = 0; j < VECTORS; j++) L::add(c + j * BYTES, sums[i][j]);
  } else {
    UNROLL for (int i = 0; i < ROWS; i++, c += cRow) UNROLL for (int j = 0; j < VECTORS; j++) L::store(c + j * BYTES, sums[i][j]);
  }
}

/** All of a panel's rows: in tiles of ROWS, and the rest in smaller ones. */
template <int ROWS, int COLUMNS, bool DOWN>
__attribute__((noinline)) void panel(const Product& given, Size first, Size m) {
  const Product product = given;
  // Too few sums would wait on one another, so the last two tiles share what is left.
  constexpr int NEXT = ROWS == 12 ? 8 : ROWS == 8 || ROWS == 6 ? 4 : ROWS - 1;
  for (; m - first >= ROWS && !(ROWS > 4 && m - first == 2 * NEXT); first += ROWS)
    tile<ROWS, COLUMNS, DOWN>(product, product.a + first * product.aRow, product.c + first * product.cRow);
  if constexpr (ROWS > 1)
    if (first < m) panel<NEXT, COLUMNS, DOWN>(product, first, m);
}

/** Of the next panel, where so many columns are left. Both are multiples of 8. */
INLINE Size panelWidth(Size left) {
  if (LANES == 16 && left >= 32) return left == 48 || left > 64 ? 48 : 32;
  return left == 32 ? 16 : least(left, 24);
}

template <bool DOWN>
INLINE void anyPanel(const Product& product, Size width, Size first, Size m) {
  if (width == 8) panel<12, 8, DOWN>(product, first, m);
  else if (width == 16) panel<LANES == 16 ? 12 : 6, 16, DOWN>(product, first, m);
  else if (width == 24) panel<LANES == 16 ? 8 : 4, 24, DOWN>(product, first, m);
  else if constexpr (LANES == 16) width == 32 ? panel<12, 32, DOWN>(product, first, m) : panel<8, 48, DOWN>(product, first, m);
}

/** This many floats of B stay in the first-level cache. */
constexpr Size SMALL_B = 5120;

/** It touches no row beyond m, and no column beyond n rounded up to 8. */
void gemm(Memory memory, Size a, Size aRow, Size aStep, Size b, Size bRow, Size c, Size cRow, Size m, Size n, Size k, bool add) {
  if (m == 0 || n == 0) return;
  const Size columns = roundUp(n, 8);
  require(k > 0);
  const char* const fromA = block(memory, a, m, aRow, roundUp(times(k - 1, aStep), 4) + 4);
  const char* const fromB = block(memory, b, k, bRow ? bRow : 4 * columns, 4 * columns);
  char* const toC = block(memory, c, m, cRow, 4 * columns);
  // Where all of B stays in cache, a few rows of C are finished at a time, so that A is read once and C written in order.
  const Size rows = k * n <= SMALL_B && panelWidth(columns) < columns ? 12 : m;
  for (Size first = 0; first < m; first += rows) {
    for (Size j = 0, width; j < columns; j += width) {
      width = panelWidth(columns - j);
      const Product product{fromA, aRow, aStep, fromB + 4 * j * (bRow ? 1 : k), bRow ? bRow : 4 * width, k, toC + 4 * j, cRow, add};
      if (aRow == 4) anyPanel<true>(product, width, first, least(first + rows, m));
      else anyPanel<false>(product, width, first, least(first + rows, m));
    }
  }
}

void pack(Memory memory, Size b, Size bRow, Size bColumn, Size k, Size n, Size packed) {
  if (k == 0 || n == 0) return;
  const Size columns = roundUp(n, 8);
  const char* from = block(memory, b, k, bRow, roundUp(times(n - 1, bColumn), 4) + 4);
  char* to = run(memory, packed, times(k, 4 * columns));
  for (Size j = 0, width; j < columns; j += width) {
    width = panelWidth(columns - j);
    const Size filled = least(width, n - j);
    for (Size p = 0; p < k; p++, to += 4 * width) {
      const char* row = from + p * bRow + j * bColumn;
      Lanes<8>::store(to + 4 * width - 32, Lanes<8>::splat(0));
      if (bColumn == 4) copyRun(to, row, 4 * filled);
      else
        for (Size i = 0; i < filled; i++) write(to + 4 * i, read<float>(row + i * bColumn));
    }
  }
}

void addBlock(Memory memory, Size toAt, Size toRow, Size fromAt, Size fromRow, Size rows, Size columns, float scale) {
  char* to = block(memory, toAt, rows, toRow, 4 * columns);
  const char* from = block(memory, fromAt, rows, fromRow, 4 * columns);
  for (Size row = 0; row < rows; row++, to += toRow, from += fromRow)
    along(4 * columns, [=](auto lanes, Size i) LAMBDA { lanes.add(to + i, lanes.load(from + i) * scale); });
}

void copyBlock(Memory memory, Size toAt, Size toRow, Size fromAt, Size fromRow, Size rows, Size columns) {
  char* to = block(memory, toAt, rows, toRow, 4 * columns);
  const char* from = block(memory, fromAt, rows, fromRow, 4 * columns);
  for (Size row = 0; row < rows; row++, to += toRow, from += fromRow) copyRun(to, from, 4 * columns);
}

}  // namespace
