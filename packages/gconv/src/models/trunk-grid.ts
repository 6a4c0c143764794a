import { fromTable, mapRows, type RowMap } from '@gsub/subsampling/internal';
import { boxPoints, sizeOf } from '@gsub/support/internal';
import type * as tf from '@tensorflow/tfjs-core';

/** The row map from an image of `from` to one of `to` that reads `source(axis, i)` along each axis. */
function resampling(
  from: readonly number[],
  to: readonly number[],
  source: (axis: number, i: number) => number,
): RowMap {
  const table = boxPoints(to).map((point) =>
    point.reduce((index, i, axis) => index * from[axis] + source(axis, i), 0),
  );
  return fromTable(Int32Array.from(table), sizeOf(from));
}

/**
 * The grid that a strided network runs on: the image's, grown until the strides divide it. The new points continue the
 * image periodically. In a canonical frame they go opposite the origin, far from the object; otherwise at the end.
 */
export class TrunkGrid {
  readonly shape: readonly number[];
  private readonly maps?: { enter: RowMap; leave: RowMap };

  constructor(
    private readonly image: readonly number[],
    multiples: readonly number[],
    seam: 'opposite' | 'end',
  ) {
    const shape = image.map((size, axis) => Math.ceil(size / multiples[axis]) * multiples[axis]);
    this.shape = shape;
    if (shape.join() === image.join()) return;
    const move = (from: readonly number[], to: readonly number[]): RowMap =>
      resampling(from, to, (axis, i) => {
        const signed = seam === 'opposite' && 2 * i >= to[axis] ? i - to[axis] : i;
        return ((signed % from[axis]) + from[axis]) % from[axis];
      });
    this.maps = { enter: move(image, shape), leave: move(shape, image) };
  }

  /** The result may be `images` itself. */
  enter(images: tf.Tensor): tf.Tensor {
    return this.maps ? mapRows(images, this.maps.enter, [images.shape[0], ...this.shape, -1]) : images;
  }

  leave(images: tf.Tensor): tf.Tensor {
    return this.maps ? mapRows(images, this.maps.leave, [images.shape[0], ...this.image, -1]) : images;
  }
}
