import { into2, into4, into8, outOf2, outOf4, outOf8 } from './butterflies';
import { addRun, copyRun } from './simd';

/**
 * How the rows of a GEMM tile lie in a batch of maps. src/tiled-gemm.ts writes these fields in this order.
 * A row is `members` components, each of `taps` runs. Wrapping, striding and turning are all in the tables.
 */
@unmanaged
class Side {
  /** [rowsPerItem, 2]: each row's window, as a byte offset in `windows`, and that window's origin within an item. */
  rows: usize;
  /** [windows, offsets]: byte offsets from the origin, or −1 beyond a zero border. Only rows at a border have their own. */
  windows: usize;
  offsets: i32;
  rowsPerItem: i32;
  itemBytes: usize;
  /** [taps, members, 2]: the byte offset of a neighbour in its window, and of a run within that neighbour. */
  reads: usize;
  taps: i32;
  members: i32;
  cyclic: i32;
  runBytes: usize;
  /** With one member: how many taps in turn read neighbouring pixels, away from the borders. */
  span: usize;
  tileRow: usize;
  /** Room for the address of each member's run. */
  addresses: usize;
}

/** `spare` stands in for what lies beyond a zero border. */
function locate(read: usize, neighbours: usize, item: usize, spare: usize): usize {
  const neighbour = load<i32>(neighbours + load<usize>(read));
  return select<usize>(spare, item + neighbour, neighbour < 0) + load<usize>(read, 4);
}

// M is as wide as the number of members: with u8, u16, u32 and u64 the compiler makes one loop for each fibre.

function butterfly<M, T>(
  at: usize,
  i: usize,
  tile: usize,
  step: usize,
  cyclic: bool,
  out: bool,
  add: bool,
): void {
  if (out) {
    if (sizeof<M>() === 2) outOf2<T>(at, i, tile + i, step, add);
    else if (sizeof<M>() === 4) outOf4<T>(at, i, tile + i, step, cyclic, add);
    else outOf8<T>(at, i, tile + i, step, add);
  } else if (sizeof<M>() === 2) into2<T>(at, i, tile + i, step);
  else if (sizeof<M>() === 4) into4<T>(at, i, tile + i, step, cyclic);
  else into8<T>(at, i, tile + i, step);
}

function moveRun(run: usize, tile: usize, bytes: usize, out: bool, add: bool): void {
  // Going in takes whole vectors. What it writes too far, the next run overwrites.
  if (!out) for (let i: usize = 0; i < bytes; i += 16) v128.store(tile + i, v128.load(run + i));
  else if (add) addRun(run, tile, bytes);
  else copyRun(run, tile, bytes);
}

/** A row of a window moves as one run where it can, which matters for pixels of a few channels. */
function plainRow(
  side: Side,
  neighbours: usize,
  item: usize,
  spare: usize,
  tile: usize,
  out: bool,
  add: bool,
): void {
  const bytes = side.runBytes;
  const span = side.span;
  for (
    let read = side.reads, end = read + 8 * side.taps;
    read < end;
    read += 8 * span, tile += span * bytes
  ) {
    const first = locate(read, neighbours, item, spare);
    if (
      locate(read + 8 * (span - 1), neighbours, item, spare) === first + (span - 1) * bytes &&
      first !== spare
    ) {
      moveRun(first, tile, span * bytes, out, add);
    } else {
      for (let tap: usize = 0; tap < span; tap++)
        moveRun(locate(read + 8 * tap, neighbours, item, spare), tile + tap * bytes, bytes, out, add);
    }
  }
}

function fourierRow<M>(
  side: Side,
  neighbours: usize,
  item: usize,
  spare: usize,
  tile: usize,
  out: bool,
  add: bool,
): void {
  const bytes = side.runBytes;
  const step: usize = side.taps * bytes;
  const at = side.addresses;
  const cyclic = side.cyclic !== 0;
  let read = side.reads;
  for (const end = tile + step; tile < end; tile += bytes, read += 8 * sizeof<M>()) {
    for (let m: usize = 0; m < sizeof<M>(); m++)
      store<usize>(at + 4 * m, locate(read + 8 * m, neighbours, item, spare));
    let i: usize = 0;
    for (; i + 16 <= bytes; i += 16) butterfly<M, v128>(at, i, tile, step, cyclic, out, add);
    if (bytes & 8) butterfly<M, u64>(at, i, tile, step, cyclic, out, add);
    if (bytes & 4) butterfly<M, u32>(at, bytes - 4, tile, step, cyclic, out, add);
  }
}

function transferRows<M>(
  side: Side,
  maps: usize,
  first: i32,
  rows: i32,
  spare: usize,
  tile: usize,
  out: bool,
  add: bool,
): void {
  let item = maps + (first / side.rowsPerItem) * side.itemBytes;
  let row = first % side.rowsPerItem;
  for (let i = 0; i < rows; i++, tile += side.tileRow) {
    const neighbours = side.windows + load<usize>(side.rows + 8 * row);
    const origin = item + load<usize>(side.rows + 8 * row, 4);
    if (sizeof<M>() === 1) plainRow(side, neighbours, origin, spare, tile, out, add);
    else fourierRow<M>(side, neighbours, origin, spare, tile, out, add);
    if (++row === side.rowsPerItem) {
      row = 0;
      item += side.itemBytes;
    }
  }
}

function transfer(
  side: Side,
  maps: usize,
  first: i32,
  rows: i32,
  spare: usize,
  tile: usize,
  out: bool,
  add: bool,
): void {
  if (side.members === 1) transferRows<u8>(side, maps, first, rows, spare, tile, out, add);
  else if (side.members === 2) transferRows<u16>(side, maps, first, rows, spare, tile, out, add);
  else if (side.members === 4) transferRows<u32>(side, maps, first, rows, spare, tile, out, add);
  else transferRows<u64>(side, maps, first, rows, spare, tile, out, add);
}

/** Fills `rows` rows of the tile from the maps, transformed over the fibre. */
export function gather(side: usize, maps: usize, first: i32, rows: i32, zeros: usize, tile: usize): void {
  transfer(changetype<Side>(side), maps, first, rows, zeros, tile, false, false);
}

/** The adjoint of `gather`: adds the tile to the maps. */
export function scatterAdd(
  side: usize,
  maps: usize,
  first: i32,
  rows: i32,
  discard: usize,
  tile: usize,
): void {
  transfer(changetype<Side>(side), maps, first, rows, discard, tile, true, true);
}

/** The same for a side whose runs do not overlap, so that the maps need not be cleared first. */
export function scatter(side: usize, maps: usize, first: i32, rows: i32, discard: usize, tile: usize): void {
  transfer(changetype<Side>(side), maps, first, rows, discard, tile, true, false);
}
