import { move } from '@gsub/subsampling';
import { fromTable, mapRows, type RowMap, transposeRows } from '@gsub/subsampling/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Plan } from '../plan.js';
import { type Extent, pad, unpad } from './borders.js';

/**
 * A plan's three linear maps in stock ops. With the fibre folded into the channels, a group convolution is a plain
 * one whose filter repeats each weight in turned places. A line is an image of height 1.
 */
export class PlainCorrelation {
  private readonly extents: Extent[];
  private readonly strides: [number, number];
  private readonly kernel: [number, number];
  private readonly members: number;
  private readonly copies: RowMap;

  /** `filterShape` is [slots, inputs, outputs]. */
  constructor(
    private readonly plan: Plan,
    private readonly filterShape: readonly number[],
  ) {
    const planar = (values: readonly number[], fill: number): [number, number] =>
      values.length === 1 ? [fill, values[0]] : [values[0], values[1]];
    const offsets = plan.offsets.map((offset) => planar(offset, 0));
    const [first, last] = [Math.min, Math.max].map((end) =>
      [0, 1].map((axis) => end(...offsets.map((d) => d[axis]))),
    );
    this.kernel = [last[0] - first[0] + 1, last[1] - first[1] + 1];
    this.strides = planar(plan.stride, 1);
    this.extents = planar(plan.fine.shape, 1).map((size, axis) => ({
      size,
      first: first[axis],
      padded: size - this.strides[axis] + this.kernel[axis],
    }));
    this.members = plan.reads.length;
    const table = new Int32Array(this.kernel[0] * this.kernel[1] * plan.fineFibre * this.members).fill(-1);
    for (const [a, reads] of plan.reads.entries()) {
      for (const [tap, read] of reads.entries()) {
        const [row, column] = offsets[Math.floor(read / plan.fineFibre)];
        const place = (row - first[0]) * this.kernel[1] + column - first[1];
        table[(place * plan.fineFibre + (read % plan.fineFibre)) * this.members + a] = plan.slots[tap];
      }
    }
    this.copies = fromTable(table, filterShape[0], 1, [plan.gain]);
  }

  toCoarse(fine: tf.Tensor, filter: tf.Tensor): tf.Tensor {
    return tf.conv2d(this.padded(fine), this.expand(filter), this.strides, 'valid');
  }

  toFine(coarse: tf.Tensor, filter: tf.Tensor): tf.Tensor {
    const expanded = this.expand(filter);
    const [height, width] = this.extents.map(({ padded }) => padded);
    const shape: [number, number, number, number] = [coarse.shape[0], height, width, expanded.shape[2]];
    return unpad(
      tf.conv2dTranspose(this.folded(coarse), expanded, shape, this.strides, 'valid'),
      this.extents,
      this.plan.border,
    );
  }

  filterGradient(fine: tf.Tensor, coarse: tf.Tensor): tf.Tensor {
    const [x, dy] = [this.padded(fine), this.folded(coarse)];
    const attrs = {
      strides: this.strides,
      pad: 'valid',
      dataFormat: 'NHWC',
      filterShape: [...this.kernel, x.shape[3], dy.shape[3]],
    };
    const expanded = tf.engine().runKernel<tf.Tensor>(tf.Conv2DBackpropFilter, { x, dy }, attrs);
    const [fineChannels, coarseChannels] = [x.shape[3] / this.plan.fineFibre, dy.shape[3] / this.members];
    const blocks = tf.reshape(expanded, [-1, fineChannels, this.members, coarseChannels]);
    const ordered = tf.transpose(blocks, this.plan.transposed ? [0, 2, 3, 1] : [0, 2, 1, 3]);
    return mapRows(ordered, transposeRows(this.copies), this.filterShape, fineChannels * coarseChannels);
  }

  private padded(fine: tf.Tensor): tf.Tensor4D {
    const [height, width] = this.extents.map(({ size }) => size);
    return pad(tf.reshape(fine, [fine.shape[0], height, width, -1]), this.extents, this.plan.border);
  }

  private folded(coarse: tf.Tensor): tf.Tensor4D {
    const [height, width] = this.extents.map(({ size }, axis) => size / this.strides[axis]);
    return tf.reshape(coarse, [coarse.shape[0], height, width, -1]);
  }

  private expand(filter: tf.Tensor): tf.Tensor4D {
    const [, inputs, outputs] = this.filterShape;
    const blocks = mapRows(filter, this.copies, [-1, this.members, inputs, outputs], inputs * outputs);
    const ordered = tf.transpose(blocks, this.plan.transposed ? [0, 3, 1, 2] : [0, 2, 1, 3]);
    return tf.reshape(ordered, [
      ...this.kernel,
      -1,
      this.members * (this.plan.transposed ? inputs : outputs),
    ]);
  }
}

/** An exact plan's forward map: for each h, the same plain convolution of the view h⁻¹·x, turned back. */
export function toCoarseByViews(
  plan: Plan,
  fine: tf.Tensor,
  filter: tf.Tensor,
  filterShape: readonly number[],
): tf.Tensor {
  const group = plan.fine;
  const upright = new PlainCorrelation({ ...plan, reads: plan.reads.slice(0, 1) }, filterShape);
  const grid = [fine.shape[0], ...group.shape];
  const slices = group.fibre.matrices.map((matrix) => {
    const turn = group.element({ matrix });
    const view =
      plan.fineFibre === 1
        ? move(group, group.inverse(turn), tf.reshape(fine, [...grid, -1]))
        : move(group, group.inverse(turn), { group, values: fine }).values;
    return move(group, turn, tf.reshape(upright.toCoarse(view, filter), [...grid, -1]));
  });
  return tf.concat(slices, -1);
}
