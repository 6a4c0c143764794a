import type { MoveAttrs, WarpAttrs } from '@gsub/subsampling/internal';
import { channelsOf, inThreeAxes } from '@gsub/support/internal';
import type { HeapKernel } from '../heap.js';

/** An image or a signal is a volume whose first axes have one point. */
export const move: HeapKernel<MoveAttrs> = (heap, { x }, { reads }) => {
  const sizes = inThreeAxes(x.shape.slice(1, -1), 1);
  const missing = 5 - x.rank;
  const [y, bytes] = [heap.output(x.shape), (4 * x.size) / x.shape[0]];
  const wrap = (value: number, axis: number): number => ((value % sizes[axis]) + sizes[axis]) % sizes[axis];
  const motions = heap.table(reads, (elements) => {
    const words = new Int32Array(12 * elements.length);
    for (const [item, { shift, matrix }] of elements.entries())
      for (let axis = missing; axis < 3; axis++) {
        words[12 * item + axis] = wrap(shift[axis - missing], axis);
        for (let other = missing; other < 3; other++)
          words[12 * item + 3 + 3 * axis + other] = wrap(matrix[axis - missing][other - missing], axis);
      }
    return words;
  });
  const [depth, height, width] = sizes;
  for (let item = 0; item < reads.length; item++) {
    const [to, from] = [y, x].map((tensor) => heap.address(tensor) + item * bytes);
    heap.kernels.moveVolume(to, from, depth, height, width, 4 * channelsOf(x.shape), motions + 48 * item);
  }
  return y;
};

export const warp: HeapKernel<WarpAttrs> = (heap, { x }, { reads, adjoint }) => {
  const [depth, height, width] = inThreeAxes(x.shape.slice(1, -1), 1);
  const [y, bytes] = [heap.output(x.shape), (4 * x.size) / x.shape[0]];
  const [point, axes] = [4 * channelsOf(x.shape), x.rank - 2];
  const [written, read] = (adjoint ? [x, y] : [y, x]).map((tensor) => heap.address(tensor));
  const motions = heap.table(reads, (elements) => {
    const doubles = new Float64Array(elements.length * axes * (axes + 1));
    let next = 0;
    for (const { shift, matrix } of elements)
      for (const row of [shift, ...matrix]) for (const entry of row) doubles[next++] = entry;
    return new Int32Array(doubles.buffer);
  });
  for (let item = 0; item < reads.length; item++) {
    const [to, from, motion] = [
      written + item * bytes,
      read + item * bytes,
      motions + 8 * item * axes * (axes + 1),
    ];
    if (adjoint) heap.clear(from, bytes);
    if (axes === 2) heap.kernels.warpImage(to, from, height, width, point, adjoint, motion);
    else heap.kernels.warpVolume(to, from, depth, height, width, point, adjoint, motion);
  }
  return y;
};
