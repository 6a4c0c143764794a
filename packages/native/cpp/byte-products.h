// Sums of whole numbers are exact, so each processor may take them in its own way.
#pragma once
#include "ranges.h"

namespace {

/** Each way adds to a vector of columns' sums the products of four bytes with those columns' four weights. */
#if defined(__x86_64__)
struct Pairs {
  using L = Lanes<8>;
  static constexpr int ROWS = 5, VECTORS = 2;
  static INLINE L::Ints add(L::Ints sums, int32_t four, L::Ints weights) {
    const __m256i pairs = _mm256_maddubs_epi16(_mm256_set1_epi32(four), (__m256i)weights);
    return sums + (L::Ints)_mm256_madd_epi16(pairs, _mm256_set1_epi16(1));
  }
};
#else
struct Pairs {
  using L = Lanes<4>;
  static constexpr int ROWS = 4, VECTORS = 4;
  static INLINE L::Ints add(L::Ints sums, int32_t four, L::Ints weights) {
    const int16x8_t x = vreinterpretq_s16_u16(vmovl_u8(vreinterpret_u8_s32(vdup_n_s32(four))));
    const int16x8_t low = vmovl_s8(vget_low_s8((int8x16_t)weights)), high = vmovl_high_s8((int8x16_t)weights);
    return (L::Ints)vpadalq_s16((int32x4_t)sums, vpaddq_s16(vmulq_s16(x, low), vmulq_s16(x, high)));
  }
};
#endif

#if defined(__AVX512F__)
/** By VNNI's one instruction. It is written out, since this file is compiled for processors that lack it too. */
struct Quads {
  using L = Lanes<16>;
  static constexpr int ROWS = 6, VECTORS = 4;
  static INLINE L::Ints add(L::Ints sums, int32_t four, L::Ints weights) {
    asm("vpdpbusd %2, %1, %0" : "+v"(sums) : "v"(_mm512_set1_epi32(four)), "v"(weights));
    return sums;
  }
};
#endif

struct ByteProduct {
  char* c;
  const char *bytes, *ranges, *weights, *columns;
  Size m, n, k;
  bool add;
};

/** From row `i` down, the columns of one tile from `j`: in tiles of ROWS, and the rest in smaller ones. */
template <class Way, int ROWS>
__attribute__((noinline)) void byteTiles(const ByteProduct& given, Size i, Size j) {
  using L = typename Way::L;
  using Ints = typename L::Ints;
  constexpr int VECTORS = Way::VECTORS;
  const auto [c, bytes, ranges, weights, columns, m, n, k, add] = given;
  for (; i + ROWS <= m; i += ROWS) {
    Ints sums[ROWS][VECTORS] = {}, own[VECTORS];
    for (Size p = 0; p < k; p += 4) {
      UNROLL for (int v = 0; v < VECTORS; v++)
        own[v] = read<Ints>(weights + (j + v * L::count / 16 * 16) * k + 16 * p + 4 * (v * L::count % 16));
      UNROLL for (int r = 0; r < ROWS; r++) {
        const int32_t four = read<int32_t>(bytes + (i + r) * k + p);
        UNROLL for (int v = 0; v < VECTORS; v++) sums[r][v] = Way::add(sums[r][v], four, own[v]);
      }
    }
    UNROLL for (int r = 0; r < ROWS; r++) {
      const float step = read<float>(ranges + 8 * (i + r)), lowest = read<float>(ranges + 8 * (i + r) + 4);
      UNROLL for (int v = 0; v < VECTORS; v++) {
        const Size at = 4 * (j + v * L::count);
        const auto whole = __builtin_convertvector(sums[r][v], typename L::Floats) * step + lowest * L::load(columns + 4 * n + at);
        const auto value = whole * L::load(columns + at) + L::load(columns + 8 * n + at);
        char* const to = c + 4 * n * (i + r) + at;
        L::store(to, add ? L::load(to) + value : value);
      }
    }
  }
  if constexpr (ROWS > 1)
    if (i < m) byteTiles<Way, ROWS - 1>(given, i, j);
}

void multiplyBytes(Memory memory, Size c, Size bytes, Size ranges, Size weights, Size columns, Size m, Size n, Size k, bool add) {
  require(n % 16 == 0 && k % 16 == 0);
  const ByteProduct product{run(memory, c, times(m, 4 * n)), run(memory, bytes, times(m, k)), run(memory, ranges, 8 * m),
                            run(memory, weights, times(n, k)), run(memory, columns, 12 * n), m, n, k, add};
  Size j = 0;
#if defined(__AVX512F__)
  if (__builtin_cpu_supports("avx512vnni"))
    for (; j + 64 <= n; j += 64) byteTiles<Quads, Quads::ROWS>(product, 0, j);
#endif
  for (; j < n; j += 16) byteTiles<Pairs, Pairs::ROWS>(product, 0, j);
}

}  // namespace
