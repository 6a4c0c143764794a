#pragma once
#include "ranges.h"

namespace {

/** The points of a line are resampled side by side, one in each lane. */
using Points = Lanes<LANES>;

/** Where points lie along one axis: the place below each, the way to the next, and the part of that way. */
struct Places {
  // Half a vector of floats fills one of doubles.
  static constexpr int HALF = LANES / 2;
  typedef double Doubles __attribute__((vector_size(8 * HALF)));
  typedef int32_t HalfInts __attribute__((vector_size(4 * HALF)));
  typedef float HalfFloats __attribute__((vector_size(4 * HALF)));
  Points::Ints below, step;
  Points::Floats part;

  /** `stride` is in floats. The start and the slope are finite, so that every place lies on the axis. */
  INLINE Places(double start, double slope, const Doubles* indices, int32_t size, int32_t stride) {
    const Doubles low = -(size >> 1) - Doubles{}, high = ((size - 1) >> 1) - Doubles{};
    HalfInts wholes[2];
    HalfFloats parts[2];
    UNROLL for (int half = 0; half < 2; half++) {
      const Doubles u = atMost(atLeast(start + slope * indices[half], low), high);
      const Doubles floor = floorOf(u);
      wholes[half] = __builtin_convertvector(floor, HalfInts);
      parts[half] = __builtin_convertvector(u - floor + 0.0, HalfFloats);
    }
    const auto whole = (Points::Ints)joined((HalfFloats)wholes[0], (HalfFloats)wholes[1]);
    part = joined(parts[0], parts[1]);
    const Points::Ints place = whole + (size & whole >> 31), isInside = (place + 1 - size) >> 31;
    below = place * stride;
    step = (stride & isInside) | (-below & ~isInside);
  }

  static INLINE Doubles floorOf(Doubles u) {
#if defined(__AVX2__) && LANES == 8
    return _mm256_floor_pd(u);
#else
    const Doubles cut = __builtin_convertvector(__builtin_convertvector(u, HalfInts), Doubles);
    return u < cut ? cut - 1 : cut;
#endif
  }

  static INLINE Points::Floats joined(HalfFloats low, HalfFloats high) {
#if defined(__AVX2__) && LANES == 8
    return _mm256_set_m128(high, low);
#else
    Points::Floats both;
    __builtin_memcpy(&both, &low, sizeof low);
    __builtin_memcpy(reinterpret_cast<char*>(&both) + sizeof low, &high, sizeof high);
    return both;
#endif
  }
};

INLINE double centred(Size index, Size size) { return 2 * index < size ? index : index - size; }

/** A motion's doubles. */
template <int COUNT>
INLINE void readMotion(Memory memory, Size at, double* m) {
  __builtin_memcpy(m, run(memory, at, 8 * COUNT), 8 * COUNT);
  for (int i = 0; i < COUNT; i++) require(__builtin_fabs(m[i]) < 1e30);
}

/** Calls `body(indices, count)` for the columns of a line, a vector at a time. */
template <class Body>
INLINE void alongLine(Size width, Body body) {
  Places::Doubles ramp;
  UNROLL for (int n = 0; n < Places::HALF; n++) ramp[n] = n;
  for (Size first = 0; first < width; first += LANES) {
    Places::Doubles indices[2];
    UNROLL for (int half = 0; half < 2; half++) {
      const Places::Doubles index = ramp + static_cast<double>(first + half * Places::HALF);
      indices[half] = 2 * index < static_cast<double>(width) ? index : index - static_cast<double>(width);
    }
    body(indices, least(LANES, width - first));
  }
}

/** Makes the compiler read lanes from memory, which is quicker than taking each out of a register. */
INLINE void spill(const void* vectors) { asm volatile("" : : "r"(vectors) : "memory"); }

INLINE Points::Floats gathered(const char* x, const Points::Ints& at) {
  Points::Floats values;
  spill(&at);
  UNROLL for (int n = 0; n < LANES; n++) values[n] = read<float>(x + 4 * Size{at[n]});
  return values;
}

/** Writes one channel of `count` points. */
INLINE void writeChannel(char* y, Size bytes, Size count, Points::Floats values) {
  if (bytes == 4 && count == LANES) return Points::store(y, values);
  for (Size n = 0; n < count; n++) write(y + n * bytes, values[n]);
}

void warpImage(Memory memory, Size yAt, Size xAt, Size height, Size width, Size bytes, bool adjoint, Size motionAt) {
  const Size all = times(times(height, width), bytes);
  require(bytes % 4 == 0 && all > 0);
  char *y = run(memory, yAt, all), *const x = run(memory, xAt, all);
  double m[6];
  readMotion<6>(memory, motionAt, m);
  const int32_t point = bytes / 4;
  for (Size line = 0; line < height; line++) {
    const double i = centred(line, height);
    alongLine(width, [&](const Places::Doubles* j, Size count) LAMBDA {
      const Places u(m[0] + m[2] * i, m[3], j, height, width * point), v(m[1] + m[4] * i, m[5], j, width, point);
      const Points::Ints first = u.below + v.below, corners[] = {first, first + v.step, first + u.step, first + u.step + v.step};
      const Points::Floats weights[] = {(1 - u.part) * (1 - v.part), (1 - u.part) * v.part, u.part * (1 - v.part), u.part * v.part};
      spill(corners), spill(weights);
      for (Size c = 0; c < bytes && !adjoint; c += 4) {
        Points::Floats sum = gathered(x + c, corners[0]) * weights[0];
        UNROLL for (int k = 1; k < 4; k++) sum = multiplyAdd(gathered(x + c, corners[k]), weights[k], sum);
        writeChannel(y + c, bytes, count, sum);
      }
      for (Size n = 0; n < count && adjoint; n++)
        alongPieces(bytes, [&](auto lanes, Size c) LAMBDA {
          const auto dy = lanes.load(y + n * bytes + c);
          UNROLL for (int k = 0; k < 4; k++) lanes.add(x + 4 * Size{corners[k][n]} + c, dy * weights[k][n]);
        });
      y += count * bytes;
    });
  }
}

void warpVolume(Memory memory, Size yAt, Size xAt, Size depth, Size height, Size width, Size bytes, bool adjoint, Size motionAt) {
  const Size all = times(times(times(depth, height), width), bytes);
  require(bytes % 4 == 0 && all > 0);
  char *y = run(memory, yAt, all), *const x = run(memory, xAt, all);
  double m[12];
  readMotion<12>(memory, motionAt, m);
  const int32_t point = bytes / 4;
  for (Size line = 0; line < depth * height; line++) {
    const double i = centred(line / height, depth), j = centred(line % height, height);
    alongLine(width, [&](const Places::Doubles* k, Size count) LAMBDA {
      const Places t(m[0] + m[3] * i + m[4] * j, m[5], k, depth, height * width * point);
      const Places u(m[1] + m[6] * i + m[7] * j, m[8], k, height, width * point);
      const Places v(m[2] + m[9] * i + m[10] * j, m[11], k, width, point);
      // Four corners of the nearer slice, and then those behind them.
      Points::Ints corners[8];
      Points::Floats weights[8];
      UNROLL for (int q = 0; q < 4; q++) {
        const Points::Floats inSlice = (q & 2 ? u.part : 1 - u.part) * (q & 1 ? v.part : 1 - v.part);
        corners[q] = t.below + u.below + v.below + (u.step & -(q >> 1)) + (v.step & -(q & 1));
        corners[q + 4] = corners[q] + t.step;
        weights[q] = inSlice * (1 - t.part), weights[q + 4] = inSlice * t.part;
      }
      spill(corners), spill(weights);
      for (Size c = 0; c < bytes && !adjoint; c += 4) {
        Points::Floats terms[4];
        UNROLL for (int q = 0; q < 4; q++) terms[q] = multiplyAdd(gathered(x + c, corners[q + 4]), weights[q + 4], gathered(x + c, corners[q]) * weights[q]);
        writeChannel(y + c, bytes, count, (terms[0] + terms[2]) + (terms[1] + terms[3]));
      }
      for (Size n = 0; n < count && adjoint; n++)
        for (Size c = 0; c < bytes; c += 4) {
          const float dy = read<float>(y + n * bytes + c);
          float sums[8];
          UNROLL for (int q = 0; q < 8; q++) sums[q] = __builtin_fmaf(dy, weights[q][n], read<float>(x + 4 * Size{corners[q][n]} + c));
          UNROLL for (int q = 7; q >= 0; q--) write(x + 4 * Size{corners[q][n]} + c, sums[q]);
        }
      y += count * bytes;
    });
  }
}

}  // namespace
