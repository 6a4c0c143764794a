#pragma once
#include "ranges.h"

namespace {

/** Points are placed this many at a time, in loops that the compiler turns into vectors. */
constexpr int POINTS = 16;

/** Where points lie along one axis: the place below each, the way to the next, and the part of that way. */
struct Places {
  typedef double Doubles __attribute__((vector_size(8 * POINTS)));
  typedef int32_t Ints __attribute__((vector_size(4 * POINTS)));
  typedef float Floats __attribute__((vector_size(4 * POINTS)));
  Ints below, step;
  Floats part;

  /** `stride` is in floats. The start and the slope are finite, so that every place lies on the axis. */
  INLINE Places(double start, double slope, const Doubles& indices, int32_t size, int32_t stride) {
    const double low = -(size >> 1), high = (size - 1) >> 1;
    Doubles u = start + slope * indices;
    UNROLL for (int i = 0; i < POINTS; i++) u[i] = u[i] < low ? low : u[i];
    UNROLL for (int i = 0; i < POINTS; i++) u[i] = u[i] > high ? high : u[i];
    // Truncation, and one less where that went up, which the sign of the rest tells. Adding zero makes −0 positive.
    Ints whole = __builtin_convertvector(u, Ints);
    whole += (Ints)__builtin_convertvector(u - __builtin_convertvector(whole, Doubles) + 0.0, Floats) >> 31;
    part = __builtin_convertvector(u - __builtin_convertvector(whole, Doubles), Floats);
    const Ints place = whole + (size & whole >> 31), isInside = (place + 1 - size) >> 31;
    below = place * stride;
    step = (stride & isInside) | (-below & ~isInside);
  }
};

INLINE double centred(Size index, Size size) { return 2 * index < size ? index : index - size; }

void warpVolume(Memory memory, Size yAt, Size xAt, Size depth, Size height, Size width, Size bytes, bool adjoint, Size motionAt) {
  using Quad = Lanes<4>::Floats;
  const Size all = times(times(times(depth, height), width), bytes);
  require(bytes % 4 == 0 && all > 0);
  char *y = run(memory, yAt, all), *const x = run(memory, xAt, all);
  double m[12];
  __builtin_memcpy(m, run(memory, motionAt, sizeof m), sizeof m);
  for (const double entry : m) require(__builtin_fabs(entry) < 1e30);
  const int32_t point = bytes / 4;
  for (Size line = 0; line < depth * height; line++) {
    const double i = centred(line / height, depth), j = centred(line % height, height);
    for (Size first = 0; first < width; first += POINTS) {
      Places::Doubles k;
      UNROLL for (int n = 0; n < POINTS; n++) k[n] = centred(first + n, width);
      const Places t(m[0] + m[3] * i + m[4] * j, m[5], k, depth, height * width * point);
      const Places u(m[1] + m[6] * i + m[7] * j, m[8], k, height, width * point);
      const Places v(m[2] + m[9] * i + m[10] * j, m[11], k, width, point);
      const Places::Ints corner = t.below + u.below + v.below;
      for (int n = 0, count = least(POINTS, width - first); n < count; n++) {
        const Size behind = 4 * Size{t.step[n]}, below = 4 * Size{u.step[n]}, beside = 4 * Size{v.step[n]};
        const float back = t.part[n], down = u.part[n], right = v.part[n];
        const Quad inSlice = Quad{1 - down, 1 - down, down, down} * Quad{1 - right, right, 1 - right, right};
        const Quad near = inSlice * (1 - back), far = inSlice * back;
        const auto corners = [=](const char* at) LAMBDA {
          return Quad{read<float>(at), read<float>(at + beside), read<float>(at + below), read<float>(at + below + beside)};
        };
        const auto store = [=](char* at, Quad values) LAMBDA {
          write(at + below + beside, values[3]), write(at + below, values[2]), write(at + beside, values[1]), write(at, values[0]);
        };
        for (char *at = x + 4 * Size{corner[n]}, *const end = y + bytes; y < end; y += 4, at += 4) {
          const Quad a = corners(at), b = corners(at + behind);
          if (!adjoint) write(y, sumLanes(multiplyAdd(b, far, a * near)));
          else {
            const Quad dy = Lanes<4>::splat(read<float>(y));
            store(at + behind, multiplyAdd(dy, far, b));
            store(at, multiplyAdd(dy, near, a));
          }
        }
      }
    }
  }
}

}  // namespace
