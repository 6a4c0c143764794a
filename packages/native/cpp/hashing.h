#pragma once
#include "ranges.h"

namespace {

constexpr uint32_t BASE = 0x2c1b3c6d;

template <class T>
INLINE T mix(T value) {
  const T spread = (value ^ (value >> 15)) * 0x735a2d97u;
  return spread ^ (spread >> 13);
}

/** Hashes VECTORS vectors of neighbouring columns in place. Several at once hide the time that a product takes. */
template <int VECTORS, class L>
INLINE void hashSome(L lanes, char* keys, Size size, Size row, uint32_t weight) {
  using Words = typename L::Words;
  Words hashes[VECTORS] = {};
  for (Size i = size - 1; i >= 0; i--)
    UNROLL for (int v = 0; v < VECTORS; v++) hashes[v] = hashes[v] * BASE + (Words)lanes.load(keys + i * row + 4 * v * lanes.count);
  for (Size i = size - 1; i >= 0; i--) {
    UNROLL for (int v = 0; v < VECTORS; v++) {
      char* const at = keys + i * row + 4 * v * lanes.count;
      hashes[v] = hashes[v] * BASE + (Words)lanes.load(at) * weight;
      lanes.store(at, (typename L::Floats)mix(hashes[v]));
    }
  }
}

void hashColumns(char* keys, Size size, Size width) {
  uint32_t power = 1;
  for (Size i = 0; i < size; i++) power *= BASE;
  Size j = 0;
  for (; j + 16 * LANES <= 4 * width; j += 16 * LANES) hashSome<4>(Lanes<LANES>{}, keys + j, size, 4 * width, 1 - power);
  along(4 * width - j, [=](auto lanes, Size i) LAMBDA { hashSome<1>(lanes, keys + j + i, size, 4 * width, 1 - power); });
}

void transposeWords(const char* from, char* to, Size rows, Size columns) {
  using L = Lanes<4>;
  const Size wholeRows = rows / 4 * 4, wholeColumns = columns / 4 * 4;
  for (Size r = 0; r < wholeRows; r += 4) {
    for (Size c = 0; c < wholeColumns; c += 4) {
      L::Floats x[4];
      UNROLL for (int i = 0; i < 4; i++) x[i] = L::load(from + 4 * ((r + i) * columns + c));
      const L::Floats a{x[0][0], x[1][0], x[0][1], x[1][1]}, b{x[2][0], x[3][0], x[2][1], x[3][1]};
      const L::Floats d{x[0][2], x[1][2], x[0][3], x[1][3]}, e{x[2][2], x[3][2], x[2][3], x[3][3]};
      const L::Floats turned[] = {{a[0], a[1], b[0], b[1]}, {a[2], a[3], b[2], b[3]}, {d[0], d[1], e[0], e[1]}, {d[2], d[3], e[2], e[3]}};
      UNROLL for (int i = 0; i < 4; i++) L::store(to + 4 * ((c + i) * rows + r), turned[i]);
    }
  }
  for (Size r = 0; r < rows; r++)
    for (Size c = r < wholeRows ? wholeColumns : 0; c < columns; c++) write(to + 4 * (c * rows + r), read<uint32_t>(from + 4 * (r * columns + c)));
}

double leastHash(Memory memory, Size wordsAt, Size channels, Size turnsAt, Size order, Size sizesAt, Size axes, Size positions, Size scratch, Size viewAt) {
  require(axes > 0 && axes <= 3 && positions > 0);
  Size sizes[3] = {1, 1, 1};
  for (Size axis = 0; axis < axes; axis++) sizes[3 - axes + axis] = read<uint32_t>(run(memory, sizesAt + 4 * axis, 4));
  require(times(times(sizes[0], sizes[1]), sizes[2]) == positions);
  const Size pixel = 4 * channels;
  const char *const words = run(memory, wordsAt, times(positions, pixel)), *const turns = run(memory, turnsAt, times(positions, 4 * order));
  char *const sites = run(memory, scratch, 12 * positions), *view = run(memory, viewAt, positions * pixel);
  const auto turned = [=](Size h, Size u) LAMBDA {
    const Size site = read<uint32_t>(turns + 4 * (h * positions + u));
    require(site < positions);
    return site;
  };
  for (Size u = 0; u < positions; u++) {
    uint32_t key = 1;
    for (Size c = 0; c < channels; c++) {
      const uint32_t word = read<uint32_t>(words + u * pixel + 4 * c);
      key = key * BASE + (word ^ (word >> 16));
    }
    write(sites + 4 * u, mix(key));
  }
  int32_t lowest = INT32_MAX;
  Size best = -1;
  for (Size h = 0; h < order; h++) {
    char *keys = sites + 4 * positions, *other = keys + 4 * positions;
    for (Size u = 0; u < positions; u++) write(keys + 4 * u, read<uint32_t>(sites + 4 * turned(h, u)));
    for (Size axis = 3 - axes; axis < 3; axis++) {
      hashColumns(keys, sizes[axis], positions / sizes[axis]);
      // The last axis stays in front, which the index below allows for.
      if (axis == 2) break;
      transposeWords(keys, other, sizes[axis], positions / sizes[axis]);
      char* const hashed = other;
      other = keys, keys = hashed;
    }
    auto lows = Lanes<LANES>::Ints{} + INT32_MAX;
    Size u = 0;
    for (; u + LANES <= positions; u += LANES) lows = atMost(lows, (Lanes<LANES>::Ints)Lanes<LANES>::load(keys + 4 * u));
    int32_t low = INT32_MAX;
    for (; u < positions; u++) low = atMost(low, read<int32_t>(keys + 4 * u));
    for (int k = 0; k < LANES; k++) low = atMost<int32_t>(low, lows[k]);
    if (low > lowest) continue;
    for (const Size lines = positions / sizes[2]; u-- > 0;) {
      if (read<int32_t>(keys + 4 * u) != low) continue;
      best = low < lowest ? h * positions + u % lines * sizes[2] + u / lines : -1;
      lowest = low;
    }
  }
  if (best < 0) return -1;
  const Size h = best / positions, start = best % positions;
  for (Size i = 0; i < sizes[0]; i++) {
    for (Size j = 0; j < sizes[1]; j++) {
      const Size line = ((start / sizes[2] / sizes[1] + i) % sizes[0] * sizes[1] + (start / sizes[2] + j) % sizes[1]) * sizes[2];
      for (Size k = 0, column = start % sizes[2]; k < sizes[2]; k++, view += pixel, column = column + 1 < sizes[2] ? column + 1 : 0)
        copyRun(view, words + pixel * turned(h, line + column), pixel);
    }
  }
  return turned(h, start) * order + h;
}

}  // namespace
