import type * as tf from '@tensorflow/tfjs-core';
import { mapRows } from '../ops/map-rows.js';
import { fromTable } from '../ops/row-map.js';
import { type Border, neighbourTable } from '../ops/window.js';

/**
 * Pads images [batch, ...shape, channels] evenly to a larger `shape`. An odd pixel goes after.
 * @returns [batch, ...shape, channels], which you dispose of.
 * @example
 * const padded = padTo(images, [72, 72], 'reflect');
 */
export function padTo(images: tf.Tensor, shape: readonly number[], border: Border = 'zero'): tf.Tensor {
  const from = images.shape.slice(1, -1);
  if (
    from.length !== shape.length ||
    !shape.every((size, axis) => Number.isInteger(size) && size >= from[axis])
  ) {
    throw new RangeError(
      `padTo: cannot pad images of shape [${images.shape.join(', ')}] to ${shape.join('×')}.`,
    );
  }
  const origin = shape.map((size, axis) => -((size - from[axis]) >> 1));
  const table = neighbourTable(
    from,
    shape,
    shape.map(() => 1),
    [origin],
    border,
  );
  const rows = fromTable(
    table,
    from.reduce((a, b) => a * b),
  );
  return mapRows(images, rows, [images.shape[0], ...shape, images.shape[images.rank - 1]]);
}
