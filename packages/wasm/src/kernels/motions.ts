import type { MoveAttrs, WarpAttrs } from '@gsub/subsampling/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { HeapKernel } from '../heap.js';

export const move: HeapKernel<MoveAttrs> = (heap, { x }, { reads }) => {
  const [batch, height, width] = x.shape;
  const [y, bytes] = [heap.output(x.shape), (4 * x.size) / batch];
  const wrap = (value: number, size: number): number => ((value % size) + size) % size;
  for (const [item, { shift, matrix }] of reads.entries()) {
    heap.kernels.moveImage(
      heap.address(y) + item * bytes,
      heap.address(x) + item * bytes,
      height,
      width,
      bytes / (height * width),
      wrap(shift[0], height),
      wrap(shift[1], width),
      ...matrix[0].map((entry) => wrap(entry, height)),
      ...matrix[1].map((entry) => wrap(entry, width)),
    );
  }
  return y;
};

export const warp: HeapKernel<WarpAttrs> = (heap, { x }, { reads, adjoint }) => {
  const [, height, width, channels] = x.shape;
  const [y, bytes] = [heap.output(x.shape), 4 * tf.util.sizeFromShape(x.shape.slice(1))];
  const [written, read] = (adjoint ? [x, y] : [y, x]).map((tensor) => heap.address(tensor));
  if (adjoint) heap.clear(read, 4 * x.size);
  for (const [item, { shift, matrix }] of reads.entries()) {
    heap.kernels.warpImage(
      written + item * bytes,
      read + item * bytes,
      height,
      width,
      4 * channels,
      adjoint,
      ...shift,
      ...matrix.flat(),
    );
  }
  return y;
};
