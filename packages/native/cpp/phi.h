#pragma once
#include "pointwise.h"

namespace {

template <class L>
INLINE auto activation(L lanes, const char* x, const char* bias) {
  return atLeast(lanes.load(x) + lanes.load(bias), lanes.splat(0));
}

void sumActivations(Memory memory, Size xAt, Size bytes, Size biasAt, Size sumsAt, Size cycle) {
  const char *const x = run(memory, xAt, bytes), *const bias = run(memory, biasAt, cycle);
  char* const sums = run(memory, sumsAt, cycle);
  alongCycles(bytes, cycle, [=](auto lanes, Size i, Size j) LAMBDA { lanes.add(sums + j, activation(lanes, x + i, bias + j)); });
}

void sumDistances(Memory memory, Size xAt, Size sites, Size bytes, Size biasAt, Size meanAt, Size toAt) {
  const char *x = run(memory, xAt, times(sites, bytes)), *const bias = run(memory, biasAt, bytes), *const mean = run(memory, meanAt, bytes);
  char* const to = run(memory, toAt, 4 * sites);
  for (Size site = 0; site < sites; site++, x += bytes) {
    auto sum = Lanes<4>::splat(0);
    // Whatever the width, the terms join four sums, as in wasm.
    alongPieces(bytes, [&](auto lanes, Size i) LAMBDA {
      const auto distances = magnitude(activation(lanes, x + i, bias + i) - lanes.load(mean + i));
      UNROLL for (int k = 0; k < lanes.width; k += 4) sum += Lanes<4>::Floats{distances[k], distances[k + 1], distances[k + 2], distances[k + 3]};
    });
    write(to + 4 * site, sumLanes(sum));
  }
}

/** Several vectors at once, since one sum alone would wait on each addition. */
template <int VECTORS, class L>
INLINE void blurSome(L lanes, char* to, const char* from, Size step, const char* taps, Size count) {
  decltype(lanes.splat(0)) sums[VECTORS];
  UNROLL for (int v = 0; v < VECTORS; v++) sums[v] = lanes.splat(0);
  for (Size t = 0; t < count; t++, from += step) {
    const auto tap = lanes.splat(read<float>(taps + 4 * t));
    UNROLL for (int v = 0; v < VECTORS; v++) sums[v] = multiplyAdd(lanes.load(from + 4 * v * lanes.count), tap, sums[v]);
  }
  UNROLL for (int v = 0; v < VECTORS; v++) lanes.store(to + 4 * v * lanes.count, sums[v]);
}

void blurAxis(Memory memory, Size xAt, Size lines, Size size, Size step, Size tapsAt, Size count, Size paddedAt) {
  require(size > 0 && step > 0 && step % 4 == 0 && count > 0);
  const Size bytes = times(size, step), total = times(size + count - 1, step);
  char *x = run(memory, xAt, times(lines, bytes)), *const padded = run(memory, paddedAt, total);
  const char* const taps = run(memory, tapsAt, 4 * count);
  for (Size line = 0; line < lines; line++, x += bytes) {
    for (Size at = 0, from = (size - count / 2 % size) % size * step; at < total; from = 0) {
      const Size length = least(bytes - from, total - at);
      copyRun(padded + at, x + from, length);
      at += length;
    }
    Size i = 0;
    for (; i + 32 * LANES <= bytes; i += 32 * LANES) blurSome<8>(Lanes<LANES>{}, x + i, padded + i, step, taps, count);
    along(bytes - i, [=](auto lanes, Size j) LAMBDA { blurSome<1>(lanes, x + i + j, padded + i + j, step, taps, count); });
  }
}

}  // namespace
