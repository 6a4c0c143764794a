#pragma once
#include "ranges.h"

namespace {

/** `Side` in assembly/transfer.ts. */
struct Side {
  uint32_t neighbours, offsets, rowsPerItem, itemBytes, reads, taps, members, cyclic, runBytes, span, tileRow;
};

enum class Way { gather, scatter, scatterAdd };

/** z = A·u, for the matrices of src/fourier.ts. */
template <int MEMBERS, class V>
INLINE void transform(const V* u, V* z, bool cyclic) {
  if constexpr (MEMBERS == 2) {
    z[0] = u[0] + u[1], z[1] = u[0] - u[1];
  } else if constexpr (MEMBERS == 4) {
    const V even0 = u[0] + u[2], even1 = u[1] + u[3], odd0 = u[0] - u[2], odd1 = u[1] - u[3];
    z[0] = even0 + even1, z[1] = even0 - even1;
    z[2] = cyclic ? odd0 : odd0 + odd1, z[3] = cyclic ? odd1 : odd0 - odd1;
  } else {
    const V even0 = u[0] + u[4], even1 = u[1] + u[5], even2 = u[2] + u[6], even3 = u[3] + u[7];
    const V odd0 = u[0] - u[4], odd1 = u[1] - u[5], odd2 = u[2] - u[6], odd3 = u[3] - u[7];
    const V sum0 = even0 + even2, sum1 = even1 + even3, difference0 = even0 - even2, difference1 = even1 - even3;
    z[0] = sum0 + sum1, z[1] = sum0 - sum1, z[2] = difference0 + difference1, z[3] = difference0 - difference1;
    z[4] = odd0 + odd2, z[5] = odd1 + odd3, z[6] = odd1 - odd3, z[7] = odd0 - odd2;
  }
}

/** u = Aᵀ·z */
template <int MEMBERS, class V>
INLINE void transformBack(const V* z, V* u, bool cyclic) {
  if constexpr (MEMBERS == 2) {
    u[0] = z[0] + z[1], u[1] = z[0] - z[1];
  } else if constexpr (MEMBERS == 4) {
    const V even0 = z[0] + z[1], even1 = z[0] - z[1], odd0 = cyclic ? z[2] : z[2] + z[3], odd1 = cyclic ? z[3] : z[2] - z[3];
    u[0] = even0 + odd0, u[1] = even1 + odd1, u[2] = even0 - odd0, u[3] = even1 - odd1;
  } else {
    const V sum0 = z[0] + z[1], sum1 = z[0] - z[1], difference0 = z[2] + z[3], difference1 = z[2] - z[3];
    const V even0 = sum0 + difference0, even1 = sum1 + difference1, even2 = sum0 - difference0, even3 = sum1 - difference1;
    const V odd0 = z[4] + z[7], odd1 = z[5] + z[6], odd2 = z[4] - z[7], odd3 = z[5] - z[6];
    u[0] = even0 + odd0, u[1] = even1 + odd1, u[2] = even2 + odd2, u[3] = even3 + odd3;
    u[4] = even0 - odd0, u[5] = even1 - odd1, u[6] = even2 - odd2, u[7] = even3 - odd3;
  }
}

/** Windows read several lines of a map by turns, which the processor does not foresee. A prefetch cannot fault. */
INLINE void prefetch(const char* inUse) { __builtin_prefetch(reinterpret_cast<const char*>(reinterpret_cast<uintptr_t>(inUse) + 2048)); }

/** One row of a side. Its tables are in the memory, so each entry is checked as it is used. */
struct Row {
  Memory memory;
  const char* neighbours;
  uint32_t tableBytes;
  Size item, spare;

  INLINE Size locate(const char* entry) const {
    const uint32_t place = read<uint32_t>(entry);
    require(place <= tableBytes - 4);
    const int32_t neighbour = read<int32_t>(neighbours + place);
    return (neighbour < 0 ? spare : item + neighbour) + read<uint32_t>(entry + 4);
  }

  INLINE char* at(Size address, Size bytes) const {
    require(address <= memory.size - bytes);
    return memory.base + address;
  }
};

template <Way WAY>
INLINE void moveRun(char* inMap, char* tile, Size bytes) {
  if (WAY == Way::gather) copyRun(tile, inMap, bytes);
  else if (WAY == Way::scatter) copyRun(inMap, tile, bytes);
  else addRun(inMap, tile, bytes);
}

template <Way WAY>
INLINE void plainRow(const Side& side, const Row& row, const char* reads, char* tile) {
  const Size bytes = side.runBytes, span = side.span;
  for (const char* end = reads + 8 * Size{side.taps}; reads < end; reads += 8 * span, tile += span * bytes) {
    const Size first = row.locate(reads);
    if (span == 1 || (row.locate(reads + 8 * (span - 1)) == first + (span - 1) * bytes && first != row.spare))
      moveRun<WAY>(row.at(first, span * bytes), tile, span * bytes);
    else
      for (Size tap = 0; tap < span; tap++) moveRun<WAY>(row.at(row.locate(reads + 8 * tap), bytes), tile + tap * bytes, bytes);
  }
}

template <Way WAY, int N>
INLINE void moveShortRun(char* inMap, char* tile, Size bytes) {
  if (WAY == Way::gather) shortRun<N, false>(tile, inMap, bytes);
  else shortRun<N, WAY == Way::scatterAdd>(inMap, tile, bytes);
}

/** Where a line of a window has its first and last taps in a row's table, and how far apart they are if it is one run. */
struct Line {
  uint32_t first, last, inner;
  int32_t apart;
};

constexpr Size MOST_LINES = 64;

/** `plainRow` for all rows, where a window's lines are short. Finding a line then costs more than moving it, so what can be is done once. */
template <Way WAY, int N>
__attribute__((noinline)) void shortRows(const Side side, Row row, const char* table, const char* reads, char* tile, Size place, Size rows) {
  const Size span = side.span, count = side.taps / span, bytes = span * side.runBytes, end = row.memory.size - bytes;
  Line lines[MOST_LINES];
  for (Size i = 0; i < count; i++) {
    const char *const first = reads + 8 * span * i, *const last = first + 8 * (span - 1);
    const uint32_t inner = read<uint32_t>(first + 4);
    lines[i] = {read<uint32_t>(first), read<uint32_t>(last), inner, static_cast<int32_t>(inner + bytes - side.runBytes - read<uint32_t>(last + 4))};
    require(lines[i].first <= row.tableBytes - 4 && lines[i].last <= row.tableBytes - 4);
  }
  for (; rows > 0; rows--, tile += side.tileRow) {
    row.neighbours = table + place * row.tableBytes;
    char* to = tile;
    for (Size i = 0; i < count; i++, to += bytes) {
      const Line line = lines[i];
      const Size first = read<int32_t>(row.neighbours + line.first), last = read<int32_t>(row.neighbours + line.last);
      const Size address = row.item + first + line.inner;
      prefetch(row.memory.base + (address < end ? address : end));
      if (__builtin_expect((first | last) >= 0 && last - first == line.apart && address <= end, 1))
        moveShortRun<WAY, N>(row.memory.base + address, to, bytes);
      else
        for (Size tap = 0; tap < span; tap++)
          moveRun<WAY>(row.at(row.locate(reads + 8 * (span * i + tap)), side.runBytes), to + tap * side.runBytes, side.runBytes);
    }
    if (++place == side.rowsPerItem) place = 0, row.item = times(row.item + side.itemBytes, 1);
  }
}

template <Way WAY, int MEMBERS>
INLINE void fourierRow(const Side& side, const Row& row, const char* reads, char* tile) {
  const Size bytes = side.runBytes, step = side.taps * bytes;
  const bool cyclic = side.cyclic;
  for (const char* end = tile + step; tile < end; tile += bytes, reads += 8 * MEMBERS) {
    char* runs[MEMBERS];
    UNROLL for (int m = 0; m < MEMBERS; m++) prefetch(runs[m] = row.at(row.locate(reads + 8 * m), bytes));
    along(bytes, [&](auto lanes, Size i) LAMBDA {
      decltype(lanes.splat(0)) u[MEMBERS], z[MEMBERS];
      if (WAY == Way::gather) {
        UNROLL for (int m = 0; m < MEMBERS; m++) u[m] = lanes.load(runs[m] + i);
        transform<MEMBERS>(u, z, cyclic);
        UNROLL for (int m = 0; m < MEMBERS; m++) lanes.store(tile + m * step + i, z[m]);
      } else {
        UNROLL for (int m = 0; m < MEMBERS; m++) z[m] = lanes.load(tile + m * step + i);
        transformBack<MEMBERS>(z, u, cyclic);
        // In the wasm kernel's order, since two members may meet at one place on a small grid.
        UNROLL for (int n = 0; n < MEMBERS; n++) {
          const int m = MEMBERS == 8 ? n / 2 + n % 2 * 4 : n;
          lanes.store(runs[m] + i, WAY == Way::scatter ? u[m] : lanes.load(runs[m] + i) + u[m]);
        }
      }
    });
  }
}

template <Way WAY, int MEMBERS>
void transferRows(Memory memory, const Side side, Size maps, Size first, Size rows, Size spare, Size tileAt) {
  const Size tableBytes = 4 * Size{side.offsets};
  require(side.rowsPerItem > 0 && side.offsets > 0 && side.offsets < (1u << 28) && side.span > 0 && side.taps % side.span == 0 && side.runBytes % 4 == 0);
  const char* const neighbours = run(memory, side.neighbours, times(side.rowsPerItem, tableBytes));
  const char* const reads = run(memory, side.reads, times(side.taps, 8 * MEMBERS));
  char* tile = block(memory, tileAt, rows, side.tileRow, times(times(side.taps, MEMBERS), side.runBytes));
  Size item = maps + times(first / side.rowsPerItem, side.itemBytes);
  if constexpr (MEMBERS == 1) {
    const Size floats = times(side.span, side.runBytes) / 4;
    const Row row{memory, nullptr, static_cast<uint32_t>(tableBytes), item, spare};
    const auto move = [&](auto lanes) LAMBDA { shortRows<WAY, decltype(lanes)::count>(side, row, neighbours, reads, tile, first % side.rowsPerItem, rows); };
    if (side.taps / side.span <= MOST_LINES && ifShort(floats, move)) return;
  }
  for (Size i = 0, place = first % side.rowsPerItem; i < rows; i++, tile += side.tileRow) {
    const Row row{memory, neighbours + place * tableBytes, static_cast<uint32_t>(tableBytes), item, spare};
    if constexpr (MEMBERS == 1) plainRow<WAY>(side, row, reads, tile);
    else fourierRow<WAY, MEMBERS>(side, row, reads, tile);
    if (++place == side.rowsPerItem) place = 0, item = times(item + side.itemBytes, 1);
  }
}

template <Way WAY>
void transfer(Memory memory, Size sideAt, Size maps, Size first, Size rows, Size spare, Size tile) {
  const Side side = read<Side>(run(memory, sideAt, sizeof(Side)));
  if (side.members == 1) transferRows<WAY, 1>(memory, side, maps, first, rows, spare, tile);
  else if (side.members == 2) transferRows<WAY, 2>(memory, side, maps, first, rows, spare, tile);
  else if (side.members == 4) transferRows<WAY, 4>(memory, side, maps, first, rows, spare, tile);
  else if (side.members == 8) transferRows<WAY, 8>(memory, side, maps, first, rows, spare, tile);
  else fail();
}

constexpr auto gather = transfer<Way::gather>;
constexpr auto scatter = transfer<Way::scatter>;
constexpr auto scatterAdd = transfer<Way::scatterAdd>;

}  // namespace
