import { roundUp } from '@gsub/arrays/internal';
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
  pack(filter: number, transpose: boolean): number[] {
    const { addBlock, pack, tiles } = this.heap.kernels;
    const { inputs, outputs, matrices } = this.scheme;
    this.eachTerm(filter, (block, row, slot, scale) =>
      addBlock(block, row, slot, 4 * outputs, inputs, outputs, scale),
    );
    return matrices.map(({ rows, columns }, i) => {
      const { address, row } = this.places[i];
      const [k, n] = transpose ? [columns, rows] : [rows, columns];
      const packed = this.heap.scratch(4 * k * roundUp(n, tiles.columns));
      pack(address, transpose ? 4 : row, transpose ? row : 4, k, n, packed);
      return packed;
    });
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
