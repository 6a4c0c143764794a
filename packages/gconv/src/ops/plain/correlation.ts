import { move } from '@gsub/subsampling';
import { fromTable, mapRows, neighbourTable, type RowMap, transposeRows } from '@gsub/subsampling/internal';
import { inThreeAxes, range } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Plan } from '../plan.js';
import { type Extent, pad, unpad } from './borders.js';

/**
 * A plan's three linear maps in stock ops. With the fibre folded into the channels, a group convolution is a plain
 * one whose filter repeats each weight in turned places. A line is an image of height 1.
 * A volume is a batch of slices, each with those that its window reaches among its channels, since few backends have conv3d's gradients.
 */
export class PlainCorrelation {
  private readonly extents: Extent[];
  private readonly strides: [number, number];
  private readonly kernel: [number, number];
  private readonly members: number;
  private readonly copies: RowMap;
  /** For a volume: from its slices to those under each window. */
  private readonly slices?: RowMap;
  /** The slices under a window, times the fibre. */
  private readonly folds: number;

  /** `filterShape` is [slots, inputs, outputs]. */
  constructor(
    private readonly plan: Plan,
    private readonly filterShape: readonly number[],
  ) {
    const offsets = plan.offsets.map((offset) => inThreeAxes(offset, 0));
    const [first, last] = [Math.min, Math.max].map((end) =>
      range(3).map((axis) => end(...offsets.map((d) => d[axis]))),
    );
    const [reach, rows, columns] = last.map((end, axis) => end - first[axis] + 1);
    const [depth, ...sizes] = inThreeAxes(plan.fine.shape, 1);
    const [step, down, across] = inThreeAxes(plan.stride, 1);
    this.kernel = [rows, columns];
    this.strides = [down, across];
    this.extents = sizes.map((size, axis) => ({
      size,
      first: first[axis + 1],
      padded: size - this.strides[axis] + this.kernel[axis],
    }));
    if (plan.stride.length === 3) {
      const under = range(reach, first[0]).map((d) => [d, 0]);
      const grid = [depth, sizes[0] * sizes[1]];
      const table = neighbourTable(grid, [depth / step, grid[1]], [step, 1], under, plan.border);
      this.slices = fromTable(table, depth * grid[1]);
    }
    this.folds = reach * plan.fineFibre;
    this.members = plan.reads.length;
    const table = new Int32Array(rows * columns * this.folds * this.members).fill(-1);
    for (const [a, reads] of plan.reads.entries()) {
      for (const [tap, read] of reads.entries()) {
        const [slice, row, column] = offsets[Math.floor(read / plan.fineFibre)];
        const place = ((row - first[1]) * columns + column - first[2]) * reach + slice - first[0];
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
    const dy = this.folded(coarse);
    const shape: [number, number, number, number] = [dy.shape[0], height, width, expanded.shape[2]];
    const spread = unpad(
      tf.conv2dTranspose(dy, expanded, shape, this.strides, 'valid'),
      this.extents,
      this.plan.border,
    );
    if (!this.slices) return spread;
    const point = (shape[3] / this.folds) * this.plan.fineFibre;
    return mapRows(spread, transposeRows(this.slices), [-1, point], point);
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
    const [fineChannels, coarseChannels] = [x.shape[3] / this.folds, dy.shape[3] / this.members];
    const blocks = tf.reshape(expanded, [-1, fineChannels, this.members, coarseChannels]);
    const ordered = tf.transpose(blocks, this.plan.transposed ? [0, 2, 3, 1] : [0, 2, 1, 3]);
    return mapRows(ordered, transposeRows(this.copies), this.filterShape, fineChannels * coarseChannels);
  }

  private padded(fine: tf.Tensor): tf.Tensor4D {
    const [height, width] = this.extents.map(({ size }) => size);
    const point = fine.size / fine.shape[0] / (this.plan.fine.order / this.plan.fine.fibre.order);
    const shape = [-1, height, width, (point * this.folds) / this.plan.fineFibre];
    const images = this.slices ? mapRows(fine, this.slices, shape, point) : tf.reshape(fine, shape);
    return pad(images, this.extents, this.plan.border);
  }

  private folded(coarse: tf.Tensor): tf.Tensor4D {
    const [height, width] = this.extents.map(({ size }, axis) => size / this.strides[axis]);
    const [depth] = inThreeAxes(this.plan.coarse.shape, 1);
    return tf.reshape(coarse, [coarse.shape[0] * depth, height, width, -1]);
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
