#pragma once
#include <utility>

#include "elementwise.h"

namespace {

using Whole = Lanes<LANES>;

INLINE Size bytesOfRow(Size width) {
  require(width > 0 && width % 16 == 0);
  return 4 * width;
}

template <class Body>
INLINE void alongRow(Size bytes, Body body) {
  for (Size i = 0; i < bytes; i += 4 * LANES) body(i);
}

template <bool SQUARES>
INLINE float sumOfRow(const char* x, Size bytes, float centre) {
  Whole::Floats sums[16 / LANES] = {};
  for (Size i = 0; i < bytes; i += 64) {
    UNROLL for (int j = 0; j < 16 / LANES; j++) {
      const auto value = Whole::load(x + i + 4 * LANES * j) - centre;
      sums[j] += SQUARES ? value * value : value;
    }
  }
  Lanes<4>::Floats quarters[4];
  __builtin_memcpy(quarters, sums, 64);
  return sumLanes((quarters[0] + quarters[1]) + (quarters[2] + quarters[3]));
}

INLINE float extremeOf(const char* x, Size bytes, float sign) {
  auto most = Whole::splat(-INFINITE);
  alongRow(bytes, [&](Size i) LAMBDA { most = atLeast(most, Whole::load(x + i) * sign); });
  Lanes<4>::Floats quarters[LANES / 4];
  __builtin_memcpy(quarters, &most, sizeof most);
  UNROLL for (int j = 1; j < LANES / 4; j++) quarters[0] = atLeast(quarters[0], quarters[j]);
  return atLeast(atLeast(quarters[0][0], quarters[0][1]), atLeast(quarters[0][2], quarters[0][3])) + 0.0f;
}

void normaliseRows(Memory memory, Size yAt, Size xAt, Size rows, Size width, Size affineAt, float epsilon) {
  const Size bytes = bytesOfRow(width);
  char* y = run(memory, yAt, times(rows, bytes));
  const char *x = run(memory, xAt, times(rows, bytes)), *const affine = run(memory, affineAt, 2 * bytes);
  for (Size row = 0; row < rows; row++, x += bytes, y += bytes) {
    const float mean = sumOfRow<false>(x, bytes, 0) / width;
    const float scale = 1 / __builtin_sqrtf(sumOfRow<true>(x, bytes, mean) / width + epsilon);
    alongRow(bytes, [=](Size i) LAMBDA {
      Whole::store(y + i, (Whole::load(x + i) - mean) * scale * Whole::load(affine + i) + Whole::load(affine + bytes + i));
    });
  }
}

void softmaxRows(Memory memory, Size xAt, Size rows, Size width, Size count) {
  const Size bytes = bytesOfRow(width);
  char* const all = run(memory, xAt, times(rows, bytes));
  // Every row is filled before any is read, since a vector waits for the narrow stores within it.
  for (Size row = 0; row < rows; row++)
    for (Size i = count; i < width; i++) write(all + row * bytes + 4 * i, -INFINITE);
  for (char* x = all; x < all + rows * bytes; x += bytes) {
    const float most = extremeOf(x, bytes, 1);
    alongRow(bytes, [=](Size i) LAMBDA { Whole::store(x + i, Functions<Whole>::exponential(Whole::load(x + i) - most)); });
    const float scale = 1 / sumOfRow<false>(x, bytes, 0);
    alongRow(bytes, [=](Size i) LAMBDA { Whole::store(x + i, Whole::load(x + i) * scale); });
  }
}

void gelu(Memory memory, Size xAt, Size count) {
  using F = Functions<Whole>;
  char* const x = run(memory, xAt, bytesOfRow(count));
  alongRow(4 * count, [=](Size i) LAMBDA {
    const auto value = Whole::load(x + i), size = magnitude(value);
    const auto t = 1 / F::horner(size, Whole::splat(0.2316418883), 1);
    const auto high = F::horner(F::horner(Whole::splat(0.5307027145), t, -0.7265760135), t, 0.7107068705);
    const auto series = F::horner(F::horner(high, t, -0.142248368), t, 0.127414796) * t;
    Whole::store(x + i, atLeast(value, Whole::splat(0)) - size * (series * F::exponential(value * value * -0.5f)));
  });
}

/** The sums and differences of lanes that are GAP apart, and then of those that are twice as far. */
template <int GAP, int... LANE>
INLINE Whole::Floats mixLanes(Whole::Floats x, std::integer_sequence<int, LANE...> lanes) {
#if defined(__clang__)
  const Whole::Floats others = __builtin_shufflevector(x, x, (LANE ^ GAP)...);
#else
  const Whole::Floats others = __builtin_shuffle(x, Whole::Ints{(LANE ^ GAP)...});
#endif
  const Whole::Floats mixed = others + x * Whole::Floats{(LANE & GAP ? -1.0f : 1.0f)...};
  if constexpr (2 * GAP < LANES) return mixLanes<2 * GAP>(mixed, lanes);
  else return mixed;
}

void hadamard(Memory memory, Size xAt, Size count) {
  require(count % 128 == 0);
  constexpr int VECTORS = 128 / LANES;
  char* const all = run(memory, xAt, 4 * count);
  for (char* x = all; x < all + 4 * count; x += 512) {
    Whole::Floats parts[VECTORS];
    UNROLL for (int i = 0; i < VECTORS; i++)
      parts[i] = mixLanes<1>(Whole::load(x + 4 * LANES * i), std::make_integer_sequence<int, LANES>());
    UNROLL for (int stage = 0; 1 << stage < VECTORS; stage++) {
      UNROLL for (int i = 0; i < VECTORS; i++) {
        if (i >> stage & 1) continue;
        const auto a = parts[i], b = parts[i + (1 << stage)];
        parts[i] = a + b, parts[i + (1 << stage)] = a - b;
      }
    }
    UNROLL for (int i = 0; i < VECTORS; i++) Whole::store(x + 4 * LANES * i, parts[i]);
  }
}

/** The lowest byte of each lane. */
INLINE void storeLowBytes(char* to, Whole::Floats words) {
#if defined(__AVX2__) && LANES == 8
  const __m256i gathered = _mm256_shuffle_epi8((__m256i)words, _mm256_set1_epi32(0x0c080400));
  const __m128i both = _mm_unpacklo_epi32(_mm256_castsi256_si128(gathered), _mm256_extracti128_si256(gathered, 1));
  __builtin_memcpy(to, &both, 8);
#else
  typedef uint8_t Bytes __attribute__((vector_size(LANES)));
  write(to, __builtin_convertvector((Whole::Words)words, Bytes));
#endif
}

void quantiseRows(Memory memory, Size bytesAt, Size rangesAt, Size xAt, Size rows, Size width) {
  const Size bytes = bytesOfRow(width);
  char *to = run(memory, bytesAt, times(rows, width)), *ranges = run(memory, rangesAt, 8 * rows);
  const char* x = run(memory, xAt, times(rows, bytes));
  for (Size row = 0; row < rows; row++, x += bytes, to += width, ranges += 8) {
    const float lowest = -extremeOf(x, bytes, -1), step = (extremeOf(x, bytes, 1) - lowest) / 255;
    const float inverse = step > 0 ? 1 / step : 0;
    write(ranges, step), write(ranges + 4, lowest);
    alongRow(bytes, [=](Size i) LAMBDA { storeLowBytes(to + i / 4, (Whole::load(x + i) - lowest) * inverse + Functions<Whole>::ROUNDER); });
  }
}

}  // namespace
