import { roundUp } from '@gsub/arrays/internal';
import type * as tf from '@tensorflow/tfjs-core';
import type { Heap } from './heap.js';
import type { Scheme } from './scheme.js';

/** A scheme's matrices in the heap, zero at first, row-major with the spare rows and columns that `gemm` touches. */
export class FilterMatrices {
  readonly places: readonly { readonly address: number; readonly row: number }[];

  constructor(
    private readonly heap: Heap,
    private readonly scheme: Scheme,
  ) {
    const { tiles } = heap.kernels;
    this.places = scheme.matrices.map(({ rows, columns }) => {
      const row = 4 * roundUp(columns, tiles.columns);
      return { address: heap.zeros((rows + tiles.spareRows) * row), row };
    });
  }

  /** Builds the matrices from the filter, and packs each, or its transpose, for `gemm`. */
  static pack(heap: Heap, scheme: Scheme, filter: tf.TensorInfo, transpose: boolean): number[] {
    const { inputs, outputs } = scheme;
    const sizes = scheme.matrices.map(({ rows, columns }) => (transpose ? [columns, rows] : [rows, columns]));
    const offsets = [0];
    for (const [i, [k, n]] of sizes.entries())
      offsets.push(offsets[i] + roundUp(4 * k * roundUp(n, heap.kernels.tiles.columns), 64));
    const packed = heap.prepared(filter, [scheme, transpose], offsets[sizes.length], (to) => {
      const matrices = new FilterMatrices(heap, scheme);
      matrices.eachTerm(heap.address(filter), (block, row, slot, scale) =>
        heap.kernels.addBlock(block, row, slot, 4 * outputs, inputs, outputs, scale),
      );
      for (const [i, { address, row }] of matrices.places.entries())
        heap.kernels.pack(
          address,
          transpose ? 4 : row,
          transpose ? row : 4,
          sizes[i][0],
          sizes[i][1],
          to + offsets[i],
        );
    });
    return sizes.map((_, i) => packed + offsets[i]);
  }

  /** The adjoint of building: adds the matrices, which hold a gradient, to the filter's gradient. */
  addTo(filter: number): void {
    const { addBlock } = this.heap.kernels;
    const { inputs, outputs } = this.scheme;
    this.eachTerm(filter, (block, row, slot, scale) =>
      addBlock(slot, 4 * outputs, block, row, inputs, outputs, scale),
    );
  }

  private eachTerm(
    filter: number,
    visit: (block: number, row: number, slot: number, scale: number) => void,
  ): void {
    const slotBytes = 4 * this.scheme.inputs * this.scheme.outputs;
    for (const term of this.scheme.terms) {
      const { address, row } = this.places[term.matrix];
      visit(address + term.row * row + 4 * term.column, row, filter + term.slot * slotBytes, term.scale);
    }
  }
}
