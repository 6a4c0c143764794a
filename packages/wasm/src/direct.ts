import { roundUp } from '@gsub/arrays/internal';
import type { Plan } from '@gsub/gconv/internal';
import type * as tf from '@tensorflow/tfjs-core';
import type { Heap } from './heap.js';
import type { Correlation } from './table.js';

/** With more outputs, the GEMM is long enough to hide a gather. With fewer inputs, a row of the window is too short. */
const [MOST_OUTPUTS, FEWEST_INPUTS] = [16, 4];

/** Whether the plan is a narrow plain convolution without stride, on an image no smaller than its window. */
export function isDirect(
  { fine, stride, transposed, gain, border }: Plan,
  filter: readonly number[],
): boolean {
  const [rows, columns, , inputs, outputs] = filter;
  return (
    filter.length === 5 &&
    fine.fibre.order === 1 &&
    stride.every((step) => step === 1) &&
    !transposed &&
    gain === 1 &&
    border !== 'reflect' &&
    [rows, columns].every((size, axis) => size % 2 === 1 && size <= fine.shape[axis]) &&
    outputs <= MOST_OUTPUTS &&
    inputs >= FEWEST_INPUTS
  );
}

/** Winograd's F(2, 3) multiplies by these sums of a window's three rows. */
const PAIR_SUMS = [
  [1, 0, 0],
  [0.5, 0.5, 0.5],
  [0.5, -0.5, 0.5],
  [0, 0, 1],
];

/** A convolution that gathers nothing: it pads one item at a time, and multiplies the rows of its windows in place. */
export class Direct {
  private readonly padded: number;
  private readonly paddedRow: number;
  private readonly run: number;
  /** Each matrix as a sum of the window's rows. */
  private readonly sums: readonly (readonly number[])[];
  /** Room for Winograd's mixed rows, or 0 where rows go one at a time. */
  private readonly mixed: number;
  /** These hold the packed filter, or sums for its gradient. */
  private matrices = 0;
  private readonly matrixRow: number;
  private readonly matrixStep: number;
  private readonly tile: number;

  constructor(
    private readonly heap: Heap,
    private readonly plan: Plan,
    private readonly window: readonly number[],
    private readonly inputs: number,
    private readonly outputs: number,
  ) {
    const [height, width] = plan.fine.shape;
    this.paddedRow = 4 * inputs * (width + window[1] - 1);
    this.padded = heap.zeros((height + window[0]) * this.paddedRow + 16 * inputs);
    // Odd and even rows of a pair round differently, so a shift would change bits.
    const inPairs = window[0] === 3 && !plan.exact;
    const rows = [...Array(window[0]).keys()];
    this.sums = inPairs ? PAIR_SUMS : rows.map((row) => rows.map((other) => Number(row === other)));
    this.mixed = inPairs ? heap.spare(4 * (this.paddedRow + 16 * inputs + 16)) : 0;
    this.run = window[1] * inputs;
    this.matrixRow = 4 * roundUp(outputs, heap.kernels.tiles.columns);
    this.matrixStep = (this.run + heap.kernels.tiles.spareRows) * this.matrixRow;
    this.tile = heap.spare(4 * (width + 3) * this.matrixRow);
  }

  /** `adjoint` reads a filter [taps, outputs, inputs] backwards, which gives another convolution's input gradient. */
  pack(filter: tf.TensorInfo, adjoint: boolean): this {
    const { heap, outputs, run, sums } = this;
    this.matrices = heap.prepared(
      filter,
      [this.mixed > 0, adjoint, ...filter.shape],
      sums.length * this.matrixStep,
      (to) => {
        const [given, size] = [heap.address(filter), run * outputs];
        const from = adjoint ? this.turned(given) : given;
        for (const [k, scales] of sums.entries()) {
          const sum = heap.zeros(4 * size);
          for (const [d, scale] of scales.entries())
            if (scale) heap.kernels.addBlock(sum, 0, from + 4 * d * size, 0, 1, size, scale);
          heap.kernels.pack(sum, 4 * outputs, 4, run, outputs, to + k * this.matrixStep);
        }
      },
    );
    return this;
  }

  /** Starts the sums of `addGradient`. */
  clearGradient(): this {
    this.matrices = this.heap.zeros(this.sums.length * this.matrixStep);
    return this;
  }

  forward(x: number, y: number): void {
    this.heap.kernels[this.mixed ? 'correlatePairs' : 'correlateRows'](y, ...this.load(x));
  }

  addGradient(x: number, dy: number): void {
    this.heap.kernels[this.mixed ? 'correlatePairsGradient' : 'correlateRowsGradient'](dy, ...this.load(x));
  }

  writeGradient(filter: number): void {
    const { heap, run, outputs, matrixRow } = this;
    heap.clear(filter, 4 * this.window[0] * run * outputs);
    for (const [k, scales] of this.sums.entries()) {
      for (const [d, scale] of scales.entries())
        if (scale)
          heap.kernels.addBlock(
            filter + 4 * d * run * outputs,
            4 * outputs,
            this.matrixAt(k),
            matrixRow,
            run,
            outputs,
            scale,
          );
    }
  }

  private turned(filter: number): number {
    const { heap, inputs, outputs } = this;
    const [taps, tapBytes] = [this.window[0] * this.window[1], 4 * inputs * outputs];
    const turned = heap.scratch(taps * tapBytes);
    for (let tap = 0; tap < taps; tap++)
      for (let o = 0; o < outputs; o++) {
        const from = filter + (taps - 1 - tap) * tapBytes + 4 * o * inputs;
        heap.kernels.copyBlock(turned + tap * tapBytes + 4 * o, 4 * outputs, from, 4, inputs, 1);
      }
    return turned;
  }

  private matrixAt(row: number): number {
    return this.matrices + row * this.matrixStep;
  }

  /** Pads one item, and returns the arguments that the kernels share. */
  private load(x: number): Parameters<Correlation> extends [unknown, ...infer Shared] ? Shared : never {
    const { padded, paddedRow: row, inputs, window } = this;
    const { copyBlock } = this.heap.kernels;
    const [[height, width], [top, left]] = [this.plan.fine.shape, window.map((size) => size >> 1)];
    const [pixel, inside] = [4 * inputs, padded + top * row];
    copyBlock(inside + left * pixel, row, x, width * pixel, height, width * inputs);
    if (this.plan.border === 'periodic') {
      copyBlock(inside, row, inside + width * pixel, row, height, left * inputs);
      copyBlock(inside + (left + width) * pixel, row, inside + left * pixel, row, height, left * inputs);
      copyBlock(padded, row, padded + height * row, row, top, row / 4);
      copyBlock(inside + height * row, row, inside, row, top, row / 4);
    }
    return [
      padded,
      row,
      pixel,
      this.matrices,
      this.matrixStep,
      this.mixed || window[0],
      this.run,
      height,
      width,
      this.outputs,
      this.tile,
      this.matrixRow,
    ];
  }
}
