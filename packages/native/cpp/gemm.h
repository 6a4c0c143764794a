#pragma once
#include <unistd.h>

#include "ranges.h"

namespace {

/** How A's entries lie, and where one panel of B and C is. */
struct Product {
  const char* a;
  Size aRow, aStep;
  const char* b;
  Size bStep, k;
  char* c;
  Size cRow, width;
  bool add;
};

/** The sums of ROWS rows, in VECTORS vectors of L each, from the column FIRST. */
template <int ROWS, int VECTORS, class L, int FIRST>
struct Strip {
  typename L::Floats sums[ROWS][VECTORS + !VECTORS], row[VECTORS + !VECTORS];

  INLINE Strip() { UNROLL for (int i = 0; i < ROWS; i++) UNROLL for (int j = 0; j < VECTORS; j++) sums[i][j] = L::splat(0); }

  INLINE void take(const char* b) { UNROLL for (int j = 0; j < VECTORS; j++) row[j] = L::load(b + 4 * (FIRST + j * L::count)); }

  /** `factor` has one value in every lane, and may be wider. */
  template <class V>
  INLINE void add(int i, V factor) {
    if constexpr (VECTORS > 0) {
      typename L::Floats x;
      __builtin_memcpy(&x, &factor, sizeof x);
      UNROLL for (int j = 0; j < VECTORS; j++) sums[i][j] = multiplyAdd(x, row[j], sums[i][j]);
    }
  }

  template <bool ADD>
  INLINE void finish(int i, char* c) {
    UNROLL for (int j = 0; j < VECTORS; j++) (ADD ? L::add : L::store)(c + 4 * (FIRST + j * L::count), sums[i][j]);
  }
};

/** The last WIDTH columns, where a vector of WIDEST lanes has room for more: it holds them for several rows. */
template <int ROWS, int FIRST, int WIDTH, int WIDEST>
struct SharedStrip {
  using Wide = typename Lanes<WIDEST>::Floats;
  static constexpr int SHARING = WIDEST / WIDTH;
  Wide sums[ROWS / SHARING] = {}, row, factors;

  INLINE void take(const char* b) { row = repeated<WIDTH, WIDEST>(b + 4 * FIRST); }

  INLINE void add(int i, Wide factor) {
    const int place = i % SHARING;
    factors = place == 0 ? factor : joinedAt(WIDTH * place, factors, factor);
    if (place == SHARING - 1) sums[i / SHARING] = multiplyAdd(factors, row, sums[i / SHARING]);
  }

  template <bool ADD>
  INLINE void finish(int i, char* c) {
    const Wide all = sums[i / SHARING];
    typename Lanes<WIDTH>::Floats own;
    __builtin_memcpy(&own, reinterpret_cast<const char*>(&all) + i % SHARING * sizeof own, sizeof own);
    (ADD ? Lanes<WIDTH>::add : Lanes<WIDTH>::store)(c + 4 * FIRST, own);
  }
};

/** WIDTH columns from FIRST, or none. Rows share vectors where they divide evenly among them. */
template <int ROWS, int FIRST, int WIDTH, int WIDEST, bool IS_THERE>
using NarrowStrip = std::conditional_t<IS_THERE && (WIDEST > WIDTH) && ROWS * WIDTH % WIDEST == 0, SharedStrip<ROWS, FIRST, WIDTH, (WIDEST > WIDTH ? WIDEST : WIDTH)>,
                                       Strip<ROWS, IS_THERE, Lanes<WIDTH>, FIRST>>;

/** Walks along ROWS rows of A together. With DOWN, they are neighbouring floats. */
template <int ROWS, bool DOWN>
struct Factors {
  const Size row, step;
  // One pointer serves three rows, by the addressing that the instructions have.
  const char* thirds[(ROWS + 2) / 3];

  INLINE Factors(const Product& product, const char* a) : row(DOWN ? 4 : product.aRow), step(product.aStep) {
    UNROLL for (int i = 0; i < ROWS; i += 3) thirds[i / 3] = a + i * row;
  }

  INLINE float at(int i) const { return read<float>(DOWN ? thirds[0] + 4 * i : thirds[i / 3] + i % 3 * row); }

  INLINE void next() {
    UNROLL for (int i = 0; i < (DOWN ? 1 : ROWS); i += 3) {
      thirds[i / 3] += step;
      asm("" : "+r"(thirds[i / 3]));
    }
  }
};

/** ROWS × COLUMNS of C, in registers: whole vectors, and then narrower ones. */
template <int ROWS, int COLUMNS, bool DOWN>
INLINE void tile(const Product& product, const char* a, char* c) {
  constexpr int REST = COLUMNS % LANES, WIDEST = COLUMNS >= LANES ? LANES : COLUMNS >= 8 ? 8 : 4;
  Strip<ROWS, COLUMNS / LANES, Lanes<LANES>, 0> whole;
  NarrowStrip<ROWS, COLUMNS - REST, 8, WIDEST, (REST >= 8)> eight;
  NarrowStrip<ROWS, COLUMNS - 4, 4, WIDEST, REST % 8 == 4> four;
  const Size bStep = product.bStep, cRow = product.cRow;
  Factors<ROWS, DOWN> factors(product, a);
  const char* b = product.b;
  Size left = product.k;
  do {
    whole.take(b), eight.take(b), four.take(b);
    UNROLL for (int i = 0; i < ROWS; i++) {
      const auto x = Lanes<WIDEST>::splat(factors.at(i));
      whole.add(i, x), eight.add(i, x), four.add(i, x);
    }
    factors.next();
    b += bStep;
  } while (--left > 0);
  if (product.add) {
    UNROLL for (int i = 0; i < ROWS; i++, c += cRow) whole.template finish<true>(i, c), eight.template finish<true>(i, c), four.template finish<true>(i, c);
  } else {
    UNROLL for (int i = 0; i < ROWS; i++, c += cRow) whole.template finish<false>(i, c), eight.template finish<false>(i, c), four.template finish<false>(i, c);
  }
}

/** The same with sixteen lanes, for any width that ends within the last of COLUMNS / 16 vectors. */
template <int ROWS, int COLUMNS, bool DOWN>
INLINE void wideTile(const Product& product, const char* a, char* c) {
  using L = Lanes<LANES>;
  constexpr int VECTORS = COLUMNS / LANES, LAST = VECTORS - 1;
  const Tail tail(product.width - LANES * LAST);
  L::Floats sums[ROWS][VECTORS] = {}, row[VECTORS];
  const Size bStep = product.bStep, cRow = product.cRow;
  Factors<ROWS, DOWN> factors(product, a);
  const char* b = product.b;
  Size left = product.k;
  do {
    UNROLL for (int j = 0; j < VECTORS; j++) row[j] = j < LAST ? L::load(b + 4 * LANES * j) : tail.load(b + 4 * LANES * j);
    UNROLL for (int i = 0; i < ROWS; i++) {
      const auto x = L::splat(factors.at(i));
      UNROLL for (int j = 0; j < VECTORS; j++) sums[i][j] = multiplyAdd(x, row[j], sums[i][j]);
    }
    factors.next();
    b += bStep;
  } while (--left > 0);
  UNROLL for (int i = 0; i < ROWS; i++, c += cRow) {
    UNROLL for (int j = 0; j < LAST; j++) product.add ? L::add(c + 4 * LANES * j, sums[i][j]) : L::store(c + 4 * LANES * j, sums[i][j]);
    product.add ? tail.add(c + 4 * LANES * LAST, sums[i][LAST]) : tail.store(c + 4 * LANES * LAST, sums[i][LAST]);
  }
}

/** All of a panel's rows: in tiles of ROWS, and the rest in smaller ones. */
template <int ROWS, int COLUMNS, bool DOWN>
__attribute__((noinline)) void panel(const Product& given, Size first, Size m) {
  const Product product = given;
  // Too few sums would wait on one another, so the last two tiles share what is left.
  constexpr int NEXT = ROWS == 12 ? 8 : ROWS == 8 || ROWS == 6 ? 4 : ROWS - 1;
  for (; m - first >= ROWS && !(ROWS > 4 && m - first == 2 * NEXT); first += ROWS) {
    const char* const a = product.a + first * product.aRow;
    if constexpr (LANES == 16 && COLUMNS % 16 == 0) wideTile<ROWS, COLUMNS, DOWN>(product, a, product.c + first * product.cRow);
    else tile<ROWS, COLUMNS, DOWN>(product, a, product.c + first * product.cRow);
  }
  if constexpr (ROWS > 1)
    if (first < m) panel<NEXT, COLUMNS, DOWN>(product, first, m);
}

/** Of the next panel, where so many columns are left. Both are multiples of 4. */
INLINE Size panelWidth(Size left) {
  if (LANES == 16) return left <= 64 ? left : left <= 96 ? 48 : 64;
  return left == 28 || left == 32 ? 16 : least(left, 24);
}

template <bool DOWN>
INLINE void anyPanel(const Product& product, Size first, Size m) {
  const Size width = product.width;
  if (width == 4) panel<12, 4, DOWN>(product, first, m);
  else if (width == 8) panel<12, 8, DOWN>(product, first, m);
  else if constexpr (LANES == 16) {
    if (width <= 16) panel<12, 16, DOWN>(product, first, m);
    else if (width == 20) panel<12, 20, DOWN>(product, first, m);
    else if (width == 24) panel<12, 24, DOWN>(product, first, m);
    else if (width <= 32) panel<12, 32, DOWN>(product, first, m);
    else if (width == 36) panel<8, 36, DOWN>(product, first, m);
    else if (width == 40) panel<8, 40, DOWN>(product, first, m);
    else if (width <= 48) panel<8, 48, DOWN>(product, first, m);
    else if (width == 52) panel<8, 52, DOWN>(product, first, m);
    else panel<6, 64, DOWN>(product, first, m);
  } else if (width == 12) panel<6, 12, DOWN>(product, first, m);
  else if (width == 16) panel<6, 16, DOWN>(product, first, m);
  else if (width == 20) panel<4, 20, DOWN>(product, first, m);
  else panel<4, 24, DOWN>(product, first, m);
}

/** How many floats of B stay in this processor's first-level cache, beside A and C. It changes no bit of a result. */
Size smallB() {
#ifdef _SC_LEVEL1_DCACHE_SIZE
  static const long bytes = sysconf(_SC_LEVEL1_DCACHE_SIZE);
  if (bytes > 0) return bytes * 5 / 32;
#endif
  return 5120;
}

/** It touches no row beyond m, and no column beyond n rounded up to 4. */
void gemm(Memory memory, Size a, Size aRow, Size aStep, Size b, Size bRow, Size c, Size cRow, Size m, Size n, Size k, bool add) {
  if (m == 0 || n == 0) return;
  const Size columns = roundUp(n, 4);
  require(k > 0);
  const char* const fromA = block(memory, a, m, aRow, roundUp(times(k - 1, aStep), 4) + 4);
  const char* const fromB = block(memory, b, k, bRow ? bRow : 4 * columns, 4 * columns);
  char* const toC = block(memory, c, m, cRow, 4 * columns);
  // Where all of B stays in cache, a few rows of C are finished at a time, so that A is read once and C written in order.
  const Size rows = panelWidth(columns) < columns && k * n <= smallB() ? 24 : m;
  for (Size first = 0; first < m; first += rows) {
    for (Size j = 0, width; j < columns; j += width) {
      width = panelWidth(columns - j);
      const Product product{fromA, aRow, aStep, fromB + 4 * j * (bRow ? 1 : k), bRow ? bRow : 4 * width, k, toC + 4 * j, cRow, width, add};
      if (aRow == 4) anyPanel<true>(product, first, least(first + rows, m));
      else anyPanel<false>(product, first, least(first + rows, m));
    }
  }
}

void pack(Memory memory, Size b, Size bRow, Size bColumn, Size k, Size n, Size packed) {
  if (k == 0 || n == 0) return;
  const Size columns = roundUp(n, 4);
  const char* from = block(memory, b, k, bRow, roundUp(times(n - 1, bColumn), 4) + 4);
  char* to = run(memory, packed, times(k, 4 * columns));
  for (Size j = 0, width; j < columns; j += width) {
    width = panelWidth(columns - j);
    const Size filled = least(width, n - j);
    for (Size p = 0; p < k; p++, to += 4 * width) {
      const char* row = from + p * bRow + j * bColumn;
      Lanes<4>::store(to + 4 * width - 16, Lanes<4>::splat(0));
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
  const auto copyShort = [=](auto lanes) LAMBDA {
    for (Size row = 0; row < rows; row++) shortRun<decltype(lanes)::count, false>(to + row * toRow, from + row * fromRow, 4 * columns);
  };
  if (ifShort(columns, copyShort)) return;
  for (Size row = 0; row < rows; row++, to += toRow, from += fromRow) copyRun(to, from, 4 * columns);
}

}  // namespace
