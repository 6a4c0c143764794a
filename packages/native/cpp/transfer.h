#pragma once
#include "ranges.h"

namespace {

/** `Side` in assembly/transfer.ts. */
struct Side {
  uint32_t rows, windows, offsets, rowsPerItem, itemBytes, reads, taps, members, cyclic, runBytes, span, tileRow;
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

/** A side's rows in turn, from any one on. */
struct Rows {
  Memory memory;
  Side side;
  const char* table;
  Size item, place, spare;

  INLINE Row next() {
    const Size tableBytes = 4 * Size{side.offsets};
    const char* const window = run(memory, Size{side.windows} + read<uint32_t>(table + 8 * place), tableBytes);
    const Row row{memory, window, static_cast<uint32_t>(tableBytes), item + read<uint32_t>(table + 8 * place + 4), spare};
    if (++place == side.rowsPerItem) place = 0, item = times(item + side.itemBytes, 1);
    return row;
  }
};

/** Taps that lie one after another move as one run. */
template <Way WAY>
INLINE void plainRow(const Side& side, const Row& row, const char* reads, char* tile) {
  const Size bytes = side.runBytes, span = side.span;
  for (const char* end = reads + 8 * Size{side.taps}; reads < end; reads += 8 * span) {
    Size start = row.locate(reads), length = bytes;
    for (Size tap = 1; tap < span; tap++) {
      const Size next = row.locate(reads + 8 * tap);
      if (next == start + length && start != row.spare && next != row.spare) length += bytes;
      else moveRun<WAY>(row.at(start, length), tile, length), tile += length, start = next, length = bytes;
    }
    prefetch(row.at(start, length));
    moveRun<WAY>(row.at(start, length), tile, length);
    tile += length;
  }
}

constexpr Size MOST_LINES = 64;

/** A window whose every line is one run, as those runs' offsets from its origin. */
struct Lines {
  const char* window = nullptr;
  Size count, reach;
  uint32_t offsets[MOST_LINES];

  /** False, with nothing changed, where a line wraps or meets a zero border. */
  INLINE bool take(const Side& side, Row row, const char* reads) {
    uint32_t found[MOST_LINES];
    Size farthest = 0;
    row.item = 0, row.spare = -(Size{1} << 40);
    for (Size i = 0; i < count; i++, reads += 8 * side.span) {
      const Size first = row.locate(reads);
      if (first < 0 || row.locate(reads + 8 * (side.span - 1)) != first + Size{side.span - 1} * side.runBytes) return false;
      found[i] = first, farthest = first > farthest ? first : farthest;
    }
    for (Size i = 0; i < count; i++) offsets[i] = found[i];
    window = row.neighbours, reach = farthest + Size{side.span} * side.runBytes;
    return true;
  }
};

/** `plainRow` for all rows, where a window's lines are short. Finding a line then costs more than moving it, so it is done once. */
template <Way WAY, int N>
__attribute__((noinline)) void shortRows(Rows rows, const char* reads, char* tile, Size count) {
  const Side& side = rows.side;
  const Size bytes = Size{side.span} * side.runBytes;
  Lines lines;
  lines.count = side.taps / side.span;
  for (; count > 0; count--, tile += side.tileRow) {
    const Row row = rows.next();
    if (row.neighbours != lines.window && !lines.take(side, row, reads)) {
      plainRow<WAY>(side, row, reads, tile);
      continue;
    }
    char *const origin = row.at(row.item, lines.reach), *inTile = tile;
    for (Size i = 0, all = lines.count; i < all; i++, inTile += bytes) {
      char* const inMap = origin + lines.offsets[i];
      prefetch(inMap);
      if (WAY == Way::gather) shortRun<N, false>(inTile, inMap, bytes);
      else shortRun<N, WAY == Way::scatterAdd>(inMap, inTile, bytes);
    }
  }
}

/** Moves one vector of each member's run. `tile` has the members `step` apart. */
template <Way WAY, int MEMBERS, class L>
INLINE void moveMembers(L lanes, char* const* runs, Size i, char* tile, Size step, bool cyclic) {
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
}

template <Way WAY, int MEMBERS>
INLINE void fourierRow(const Side& side, const Row& row, const char* reads, char* tile) {
  const Size bytes = side.runBytes, step = side.taps * bytes;
  const bool cyclic = side.cyclic;
  for (const char* end = tile + step; tile < end; tile += bytes, reads += 8 * MEMBERS) {
    char* runs[MEMBERS];
    UNROLL for (int m = 0; m < MEMBERS; m++) prefetch(runs[m] = row.at(row.locate(reads + 8 * m), bytes));
    along(bytes, [&](auto lanes, Size i) LAMBDA { moveMembers<WAY, MEMBERS>(lanes, runs, i, tile, step, cyclic); });
  }
}

constexpr Size MOST_RUNS = 1024;

/** A window's runs, as offsets from its origin. */
struct Runs {
  const char* window = nullptr;
  Size count, reach;
  uint32_t offsets[MOST_RUNS];

  /** False where one meets a zero border. */
  INLINE bool take(const Side& side, Row row, const char* reads) {
    window = nullptr, reach = 0;
    row.item = 0, row.spare = -(Size{1} << 40);
    for (Size i = 0; i < count; i++) {
      const Size offset = row.locate(reads + 8 * i);
      if (offset < 0) return false;
      offsets[i] = offset, reach = offset > reach ? offset : reach;
    }
    window = row.neighbours, reach += side.runBytes;
    return true;
  }
};

/** `fourierRow` for all rows, where a run is one short vector. As in `shortRows`, the runs are found once. */
template <Way WAY, int MEMBERS, int N>
__attribute__((noinline)) void shortFourierRows(Rows rows, const char* reads, char* tile, Size count) {
  const Side& side = rows.side;
  const Size step = 4 * N * Size{side.taps};
  const bool cyclic = side.cyclic;
  Runs found;
  found.count = MEMBERS * Size{side.taps};
  for (; count > 0; count--, tile += side.tileRow) {
    const Row row = rows.next();
    if (row.neighbours != found.window && !found.take(side, row, reads)) {
      fourierRow<WAY, MEMBERS>(side, row, reads, tile);
      continue;
    }
    char* const origin = row.at(row.item, found.reach);
    const uint32_t* offsets = found.offsets;
    for (char *inTile = tile, *end = tile + step; inTile < end; inTile += 4 * N, offsets += MEMBERS) {
      char* runs[MEMBERS];
      UNROLL for (int m = 0; m < MEMBERS; m++) runs[m] = origin + offsets[m];
      prefetch(runs[0]);
      moveMembers<WAY, MEMBERS>(Lanes<N>{}, runs, 0, inTile, step, cyclic);
    }
  }
}

template <Way WAY, int MEMBERS>
void transferRows(Memory memory, const Side side, Size maps, Size first, Size count, Size spare, Size tileAt) {
  require(side.rowsPerItem > 0 && side.offsets > 0 && side.offsets < (1u << 28) && side.span > 0 && side.taps % side.span == 0 && side.runBytes % 4 == 0);
  const char* const table = run(memory, side.rows, 8 * Size{side.rowsPerItem});
  const char* const reads = run(memory, side.reads, times(side.taps, 8 * MEMBERS));
  char* tile = block(memory, tileAt, count, side.tileRow, times(times(side.taps, MEMBERS), side.runBytes));
  Rows rows{memory, side, table, maps + times(first / side.rowsPerItem, side.itemBytes), first % side.rowsPerItem, spare};
  if constexpr (MEMBERS == 1) {
    const auto move = [&](auto lanes) LAMBDA { shortRows<WAY, decltype(lanes)::count>(rows, reads, tile, count); };
    if (side.taps / side.span <= MOST_LINES && ifShort(times(side.span, side.runBytes) / 4, move)) return;
  } else if (Size{side.taps} * MEMBERS <= MOST_RUNS) {
    if (side.runBytes == 8) return shortFourierRows<WAY, MEMBERS, 2>(rows, reads, tile, count);
    if (side.runBytes == 16) return shortFourierRows<WAY, MEMBERS, 4>(rows, reads, tile, count);
    if constexpr (LANES >= 8)
      if (side.runBytes == 32) return shortFourierRows<WAY, MEMBERS, 8>(rows, reads, tile, count);
    if constexpr (LANES >= 16)
      if (side.runBytes == 64) return shortFourierRows<WAY, MEMBERS, 16>(rows, reads, tile, count);
  }
  for (; count > 0; count--, tile += side.tileRow) {
    if constexpr (MEMBERS == 1) plainRow<WAY>(side, rows.next(), reads, tile);
    else fourierRow<WAY, MEMBERS>(side, rows.next(), reads, tile);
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
