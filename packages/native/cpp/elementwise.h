#pragma once
#include "ranges.h"

namespace {

constexpr float INFINITE = __builtin_inff();

template <int OP, class V>
INLINE V operate(V a, V b) {
  if (OP == 0) return a + b;
  if (OP == 1) return a - b;
  if (OP == 2) return a * b;
  if (OP == 3) return a / b;
  // As wasm's max, which keeps NaN and takes +0 over −0.
  using Mask = decltype(a < b);
  return (a != a) | (b != b) ? a + b : a == b ? (V)((Mask)a & (Mask)b) : atLeast(a, b);
}

template <int OP>
void binaryRows(char* y, Size rows, Size bytes, const char* a, Size aRow, bool aMoves, const char* b, Size bRow, bool bMoves) {
  for (Size row = 0; row < rows; row++, y += bytes, a += aRow, b += bRow) {
    const float one = read<float>(aMoves ? b : a);
    if (!aMoves) along(bytes, [=](auto lanes, Size i) LAMBDA { lanes.store(y + i, operate<OP>(lanes.splat(one), lanes.load(b + i))); });
    else if (!bMoves) along(bytes, [=](auto lanes, Size i) LAMBDA { lanes.store(y + i, operate<OP>(lanes.load(a + i), lanes.splat(one))); });
    else along(bytes, [=](auto lanes, Size i) LAMBDA { lanes.store(y + i, operate<OP>(lanes.load(a + i), lanes.load(b + i))); });
  }
}

void binary(Memory memory, Size op, Size y, Size rows, Size bytes, Size a, Size aRow, bool aMoves, Size b, Size bRow, bool bMoves) {
  require(op < 5 && bytes % 4 == 0);
  if (bytes == 0) return;
  constexpr decltype(&binaryRows<0>) OPS[] = {binaryRows<0>, binaryRows<1>, binaryRows<2>, binaryRows<3>, binaryRows<4>};
  OPS[op](run(memory, y, times(rows, bytes)), rows, bytes, block(memory, a, rows, aRow, aMoves ? bytes : 4), aRow, aMoves,
          block(memory, b, rows, bRow, bMoves || !aMoves ? bytes : 4), bRow, bMoves);
}

template <class L>
struct Functions {
  using V = typename L::Floats;
  using Ints = typename L::Ints;
  using Words = typename L::Words;
  static constexpr float LN2_HIGH = 0.693359375, LN2_LOW = -2.12194440055e-4, ROUNDER = 12582912;

  static INLINE V horner(V sum, V x, float coefficient) { return multiplyAdd(sum, x, L::splat(coefficient)); }

  static INLINE V exponential(V given) {
    const V x = atMost(atLeast(given, L::splat(-88)), L::splat(89));
    const V shifted = x * 1.44269504088896340736f + ROUNDER, n = shifted - ROUNDER;
    const V r = multiplyAdd(n, L::splat(-LN2_LOW), multiplyAdd(n, L::splat(-LN2_HIGH), x));
    V sum = horner(horner(L::splat(1.0 / 5040), r, 1.0 / 720), r, 1.0 / 120);
    sum = horner(horner(horner(horner(horner(sum, r, 1.0 / 24), r, 1.0 / 6), r, 0.5), r, 1), r, 1);
    const V scaled = (V)((Words)sum + ((Words)shifted << 23));
    return where(~(given < -87.33f), given <= 88.72283f ? scaled : given * INFINITE);
  }

  static INLINE V logRatio(V s) {
    const V t = s * s, high = horner(horner(L::splat(2.0 / 13), t, 2.0 / 11), t, 2.0 / 9);
    return horner(horner(horner(horner(high, t, 2.0 / 7), t, 0.4), t, 2.0 / 3), t, 2) * s;
  }

  static INLINE V logarithm(V x) {
    const Ints isTiny = x < 1e-30f;
    const Words bits = (Words)(isTiny ? x * 16777216.0f : x);
    const Ints exponent = (Ints)(bits - 0x3f2aaaab) >> 23;
    const V m = (V)(bits - ((Words)exponent << 23)), n = __builtin_convertvector(exponent, V) - where(isTiny, L::splat(24));
    const V value = multiplyAdd(n, L::splat(LN2_HIGH), multiplyAdd(n, L::splat(LN2_LOW), logRatio((m - 1) / (m + 1))));
    return (x > 0) & (x < INFINITE) ? value : x == 0 ? L::splat(-INFINITE) : root(x);
  }

  template <int OP>
  static INLINE V evaluate(V x, float level) {
    if (OP == 4) return where(~(x <= 0), x);
    if (OP == 5) return x <= 0 ? L::splat(level) : x > 0 ? L::splat(1) : x;
    if (OP == 6) return -x;
    if (OP == 7) return x * x;
    if (OP == 0) return exponential(x);
    if (OP == 1) return logarithm(x);
    if (OP == 2) return 1 / (1 + exponential(-x));
    const V e = exponential(-magnitude(x));
    return atLeast(x, L::splat(0)) + logRatio(e / (e + 2));
  }
};

template <int OP>
void unaryRun(char* y, const char* x, Size bytes, float level) {
  along(bytes, [=](auto lanes, Size i) LAMBDA { lanes.store(y + i, Functions<decltype(lanes)>::template evaluate<OP>(lanes.load(x + i), level)); });
}

void unary(Memory memory, Size op, Size y, Size x, Size bytes, float level) {
  require(op < 8);
  constexpr decltype(&unaryRun<0>) OPS[] = {unaryRun<0>, unaryRun<1>, unaryRun<2>, unaryRun<3>,
                                            unaryRun<4>, unaryRun<5>, unaryRun<6>, unaryRun<7>};
  OPS[op](run(memory, y, bytes), run(memory, x, bytes), bytes, level);
}

void saturate(Memory memory, Size yAt, Size slopeAt, Size xAt, Size bytes, float leak) {
  char *const y = run(memory, yAt, bytes), *const slope = run(memory, slopeAt, bytes);
  const char* const x = run(memory, xAt, bytes);
  along(bytes, [=](auto lanes, Size i) LAMBDA {
    const auto value = lanes.load(x + i), clipped = atMost(atLeast(value, lanes.splat(0)), lanes.splat(1));
    lanes.store(y + i, multiplyAdd(value - clipped, lanes.splat(leak), clipped));
    lanes.store(slope + i, value == clipped ? lanes.splat(1) : lanes.splat(leak));
  });
}

}  // namespace
