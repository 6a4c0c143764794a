import { roundUp } from '@gsub/arrays/internal';
import type * as tf from '@tensorflow/tfjs-core';
import { type Band, bandsOf } from './bands.js';
import { FilterMatrices } from './filter-matrices.js';
import type { Heap } from './heap.js';
import type { Scheme, Side } from './scheme.js';
import { windowsOf } from './windows.js';

/** Every table's tiles divide this many rows. A filter's gradient is summed tile by tile, so it must be the same for all. */
const ROW_MULTIPLE = 12;
/** A tile should stay in the second-level cache beside the filter. */
const TILE_BYTES = 160 * 1024;

const widthOf = (side: Side): number => (side.reads.length / 2) * side.run;

/** One side of a scheme in the heap: its tables, and a tile. */
class TileBuffer {
  private readonly side: number;
  private readonly buffer: number;
  private readonly bufferRow: number;
  private readonly zeros: number;
  private readonly discard: number;
  /** Whether the maps already lie as a tile does, so that whole tiles need no copy. */
  private readonly inPlace: boolean;
  tile = 0;
  row = 0;

  constructor(
    private readonly heap: Heap,
    readonly layout: Side,
    rowsPerItem: number,
    tileRows: number,
  ) {
    const { offsets, itemSize, positionSize, reads, members, cyclic, run, span, overlaps } = layout;
    const { tiles } = heap.kernels;
    // An odd number of cache lines, so that a column of the tile spreads over all sets of the cache.
    this.bufferRow = 64 * (Math.ceil((widthOf(layout) + tiles.columns - 1) / 16) | 1);
    this.buffer = heap.spare((tileRows + tiles.spareRows) * this.bufferRow);
    this.zeros = heap.zeros(4 * positionSize);
    this.discard = heap.spare(4 * positionSize);
    this.inPlace = !overlaps && members === 1 && run % tiles.columns === 0;
    const taps = reads.length / (2 * members);
    const { rows, windows } = windowsOf(layout);
    const fields = [
      heap.copy(rows),
      heap.copy(windows),
      offsets,
      rowsPerItem,
      4 * itemSize,
      heap.copy(reads),
      taps,
      members,
      Number(cyclic),
    ];
    this.side = heap.copy(Int32Array.of(...fields, 4 * run, span, this.bufferRow, heap.scratch(4 * members)));
  }

  /** Points `tile` at the rows from `first`, and says whether that is in the maps themselves. */
  aim(maps: number, first: number, rows: number, allowInPlace: boolean): boolean {
    const inPlace = allowInPlace && this.inPlace && rows % this.heap.kernels.tiles.rows === 0;
    this.row = inPlace ? 4 * this.layout.run : this.bufferRow;
    this.tile = inPlace ? maps + first * this.row : this.buffer;
    return inPlace;
  }

  read(maps: number, first: number, rows: number, allowInPlace: boolean): void {
    if (!this.aim(maps, first, rows, allowInPlace))
      this.heap.kernels.gather(this.side, maps, first, rows, this.zeros, this.tile);
  }

  /** Before writing: windows add to the maps, so what is about to be touched must be cleared. */
  clear(maps: number, bands: readonly Band[]): void {
    if (this.layout.overlaps) for (const { offset, bytes } of bands) this.heap.clear(maps + offset, bytes);
  }

  write(maps: number, first: number, rows: number): void {
    const { scatter, scatterAdd } = this.heap.kernels;
    if (this.tile === this.buffer)
      (this.layout.overlaps ? scatterAdd : scatter)(this.side, maps, first, rows, this.discard, this.tile);
  }
}

export interface Backward {
  /** Gets each band of the output's gradient before it is first read. */
  prepare?(band: Band): void;
  /** The filter's gradient is added to `sums`. */
  toFilter?: { x: number; sums: FilterMatrices };
  toInput?: { dx: number; transposed: readonly number[] };
}

/** Runs a scheme tile by tile. The forward pass and both gradients are the same three steps: gather, GEMM, scatter. */
export class TiledGemm {
  /** How many items to take at once: enough to fill tiles, and few enough to stay in cache for the pointwise pass. */
  readonly chunk: number;
  private readonly tileRows: number;
  private readonly input: TileBuffer;
  private readonly output: TileBuffer;
  private readonly inPlace: boolean;

  constructor(
    private readonly heap: Heap,
    private readonly scheme: Scheme,
  ) {
    const rowBytes = 4 * (widthOf(scheme.input) + widthOf(scheme.output));
    this.tileRows = Math.max(24, Math.min(96, roundUp(TILE_BYTES / rowBytes, ROW_MULTIPLE)));
    this.chunk = Math.ceil(512 / scheme.rowsPerItem);
    this.input = new TileBuffer(heap, scheme.input, scheme.rowsPerItem, this.tileRows);
    this.output = new TileBuffer(heap, scheme.output, scheme.rowsPerItem, this.tileRows);
    // With several products, one's spare columns would spill into the next row of the maps.
    this.inPlace = scheme.products.length === 1;
  }

  pack(filter: tf.TensorInfo, transpose: boolean): number[] {
    return FilterMatrices.pack(this.heap, this.scheme, filter, transpose);
  }

  /** `finish` gets each band of `y` as soon as it is complete. */
  forward(
    x: number,
    packed: readonly number[],
    y: number,
    items: number,
    finish?: (band: Band) => void,
  ): void {
    const { input, output } = this;
    const { gemm } = this.heap.kernels;
    const { opens, closes } = bandsOf(output.layout, items, this.tileRows);
    this.eachTile(items, (first, rows, tile) => {
      input.read(x, first, rows, this.inPlace);
      output.aim(y, first, rows, this.inPlace);
      for (const { matrix, from, to } of this.scheme.products) {
        const { rows: k, columns: n } = this.scheme.matrices[matrix];
        const [a, c] = [input.tile + 4 * from, output.tile + 4 * to];
        gemm(a, input.row, 4, packed[matrix], 0, c, output.row, rows, n, k, false);
      }
      output.clear(y, opens[tile]);
      output.write(y, first, rows);
      if (finish) closes[tile].forEach(finish);
    });
  }

  /** Takes the output's gradient back to the filter, to the input, or to both. */
  backward(dy: number, items: number, { prepare, toFilter, toInput }: Backward): void {
    const { input, output } = this;
    const { gemm } = this.heap.kernels;
    const { products, matrices } = this.scheme;
    const [reading, writing] = [output, input].map(
      ({ layout }) => bandsOf(layout, items, this.tileRows).opens,
    );
    this.eachTile(items, (first, rows, tile) => {
      if (prepare) reading[tile].forEach(prepare);
      output.read(dy, first, rows, this.inPlace);
      if (toFilter) {
        input.read(toFilter.x, first, rows, this.inPlace);
        for (const { matrix, from, to } of products) {
          const { address, row } = toFilter.sums.places[matrix];
          const { rows: m, columns: n } = matrices[matrix];
          const [a, b] = [input.tile + 4 * from, output.tile + 4 * to];
          gemm(a, 4, input.row, b, output.row, address, row, m, n, rows, true);
        }
      }
      if (!toInput) return;
      input.aim(toInput.dx, first, rows, this.inPlace);
      for (const { matrix, from, to } of products) {
        const { rows: n, columns: k } = matrices[matrix];
        const [a, c] = [output.tile + 4 * to, input.tile + 4 * from];
        gemm(a, output.row, 4, toInput.transposed[matrix], 0, c, input.row, rows, n, k, false);
      }
      input.clear(toInput.dx, writing[tile]);
      input.write(toInput.dx, first, rows);
    });
  }

  private eachTile(items: number, visit: (first: number, rows: number, tile: number) => void): void {
    const total = items * this.scheme.rowsPerItem;
    for (let first = 0, tile = 0; first < total; first += this.tileRows, tile++) {
      visit(first, Math.min(this.tileRows, total - first), tile);
    }
  }
}
