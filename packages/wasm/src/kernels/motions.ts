import type { MoveAttrs, WarpAttrs } from '@gsub/subsampling/internal';
import { channelsOf, inThreeAxes } from '@gsub/support/internal';
import type { HeapKernel } from '../heap.js';

/** An image or a signal is a volume whose first axes have one point. */
export const move: HeapKernel<MoveAttrs> = (heap, { x }, { reads }) => {
  const sizes = inThreeAxes(x.shape.slice(1, -1), 1);
  const missing = 5 - x.rank;
  const [y, bytes] = [heap.output(x.shape), (4 * x.size) / x.shape[0]];
  const words = new Int32Array(12 * reads.length);
  for (const [item, { shift, matrix }] of reads.entries()) {
    for (let axis = missing; axis < 3; axis++) {
      const wrap = (value: number): number => ((value % sizes[axis]) + sizes[axis]) % sizes[axis];
      words[12 * item + axis] = wrap(shift[axis - missing]);
      words.set(matrix[axis - missing].map(wrap), 12 * item + 3 + 3 * axis + missing);
    }
  }
  const motions = heap.copy(words);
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
  const point = 4 * channelsOf(x.shape);
  const [written, read] = (adjoint ? [x, y] : [y, x]).map((tensor) => heap.address(tensor));
  if (adjoint) heap.clear(read, 4 * x.size);
  for (const [item, { shift, matrix }] of reads.entries()) {
    const [to, from] = [written + item * bytes, read + item * bytes];
    const motion = [...shift, ...matrix.flat()];
    if (x.rank === 4) heap.kernels.warpImage(to, from, height, width, point, adjoint, ...motion);
    else {
      const doubles = heap.copy(new Int32Array(Float64Array.from(motion).buffer));
      heap.kernels.warpVolume(to, from, depth, height, width, point, adjoint, doubles);
    }
  }
  return y;
};
