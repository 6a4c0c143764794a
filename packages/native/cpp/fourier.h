// The wavelets and the templates of `explore`.
#pragma once
#include "ranges.h"

namespace {

struct Turn {
  float cos, sin;
};

template <bool INVERSE, class V>
INLINE void butterfly(V& ur, V& ui, V& vr, V& vi, Turn turn) {
  const V x = INVERSE ? vr * turn.cos - vi * turn.sin : vr, y = INVERSE ? vi * turn.cos + vr * turn.sin : vi;
  const V dx = ur - x, dy = ui - y;
  ur += x, ui += y;
  vr = INVERSE ? dx : dx * turn.cos + dy * turn.sin;
  vi = INVERSE ? dy : dy * turn.cos - dx * turn.sin;
}

/** One stage or two, on ROWS rows at a time that are `half` apart. */
template <bool INVERSE, int ROWS, class L>
void stages(char* re, char* im, Size n, Size half, Size bytes, const char* twiddles) {
  const Size reach = half * bytes, step = 4 * n / half;
  for (Size i = 0; i < half; i++) {
    const Turn near = read<Turn>(twiddles + i * step);
    const Turn far = ROWS == 4 ? read<Turn>(twiddles + i * step / 2) : near;
    const Turn farther = ROWS == 4 ? read<Turn>(twiddles + i * step / 2 + 2 * n) : near;
    for (Size first = i * bytes; first < n * bytes; first += ROWS * reach) {
      for (Size at = first; at < first + bytes; at += 4 * L::count) {
        typename L::Floats x[ROWS], y[ROWS];
        UNROLL for (int r = 0; r < ROWS; r++) x[r] = L::load(re + at + r * reach), y[r] = L::load(im + at + r * reach);
        UNROLL for (int pass = 0; pass < ROWS / 2; pass++) {
          if (ROWS == 2 || (pass == 0) == INVERSE) {
            UNROLL for (int r = 0; r < ROWS; r += 2) butterfly<INVERSE>(x[r], y[r], x[r + 1], y[r + 1], near);
          } else if constexpr (ROWS == 4) {
            butterfly<INVERSE>(x[0], y[0], x[2], y[2], far);
            butterfly<INVERSE>(x[1], y[1], x[3], y[3], farther);
          }
        }
        UNROLL for (int r = 0; r < ROWS; r++) L::store(re + at + r * reach, x[r]), L::store(im + at + r * reach, y[r]);
      }
    }
  }
}

template <class L>
void transformColumns(char* re, char* im, Size n, Size bytes, const char* twiddles, bool inverse) {
  Size half = inverse ? 1 : n / 2;
  if (inverse) {
    for (; 4 * half <= n; half *= 4) stages<true, 4, L>(re, im, n, half, bytes, twiddles);
    if (half < n) stages<true, 2, L>(re, im, n, half, bytes, twiddles);
  } else {
    for (; half >= 2; half /= 4) stages<false, 4, L>(re, im, n, half / 2, bytes, twiddles);
    if (half == 1) stages<false, 2, L>(re, im, n, half, bytes, twiddles);
  }
}

void fft(Memory memory, Size reAt, Size imAt, Size blocks, Size n, Size width, Size twiddlesAt, bool inverse) {
  require(n > 0 && (n & (n - 1)) == 0 && width % 4 == 0);
  const Size bytes = times(n, 4 * width);
  char *re = run(memory, reAt, times(blocks, bytes)), *im = run(memory, imAt, times(blocks, bytes));
  const char* const twiddles = run(memory, twiddlesAt, 4 * n);
  constexpr int HALF = LANES > 8 ? 8 : 4;
  const auto work = width % LANES == 0 ? transformColumns<Lanes<LANES>> : width % HALF == 0 ? transformColumns<Lanes<HALF>> : transformColumns<Lanes<4>>;
  for (Size block = 0; block < blocks; block++, re += bytes, im += bytes) work(re, im, n, 4 * width, twiddles, inverse);
}

void spread(Memory memory, Size out, Size x, Size pairsAt, Size weightsAt, Size count) {
  const char *const pairs = run(memory, pairsAt, 8 * count), *const weights = run(memory, weightsAt, 32 * count);
  for (Size i = 0; i < count; i++) {
    const float value = read<float>(run(memory, x + read<uint32_t>(pairs + 8 * i), 4));
    Lanes<8>::add(run(memory, out + read<uint32_t>(pairs + 8 * i + 4), 32), value * Lanes<8>::load(weights + 32 * i));
  }
}

void modulus(Memory memory, Size reAt, Size imAt, Size count) {
  char *const re = run(memory, reAt, 4 * count), *const im = run(memory, imAt, 4 * count);
  along(4 * count, [=](auto lanes, Size i) LAMBDA {
    const auto x = lanes.load(re + i), y = lanes.load(im + i), square = x * x + y * y;
    lanes.store(im + i, square);
    lanes.store(re + i, root(square));
  });
}

void maxima(Memory memory, Size scores, Size offsetsAt, Size count, Size columns, Size bestAt, Size placesAt, Size ofRowsAt) {
  const char* const offsets = run(memory, offsetsAt, 4 * count);
  char *const best = run(memory, bestAt, 4 * columns), *const places = run(memory, placesAt, 4 * columns), *const ofRows = run(memory, ofRowsAt, 4 * count);
  along(4 * columns, [=](auto lanes, Size i) LAMBDA { lanes.store(best + i, lanes.splat(-__builtin_inff())); });
  for (Size row = 0; row < count; row++) {
    const char* const from = run(memory, scores + read<uint32_t>(offsets + 4 * row), 4 * columns);
    auto widest = Lanes<LANES>::splat(-__builtin_inff());
    float most = widest[0];
    alongPieces(4 * columns, [&](auto lanes, Size i) LAMBDA {
      const auto x = lanes.load(from + i), before = lanes.load(best + i);
      lanes.store(best + i, atLeast(before, x));
      lanes.store(places + i, x > before ? lanes.splat(row) : lanes.load(places + i));
      if constexpr (lanes.count == LANES) widest = atLeast(widest, x);
      else
        for (int k = 0; k < lanes.count; k++) most = atLeast<float>(most, x[k]);
    });
    for (int k = 0; k < LANES; k++) most = atLeast<float>(most, widest[k]);
    write(ofRows + 4 * row, most);
  }
}

}  // namespace
