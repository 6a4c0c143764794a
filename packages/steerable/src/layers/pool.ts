import type { Pooling } from '@gsub/gconv';
import { orderFreeMean, sharedMax } from '@gsub/gconv/internal';
import type { Group } from '@gsub/groups';
import {
  fromTable,
  mapRows,
  type RowMap,
  reshape,
  turningWindowTable,
  windowOffsets,
} from '@gsub/subsampling/internal';
import * as tf from '@tensorflow/tfjs-core';
import { assertFields, blocksIn, type SteerableMap } from '../fields/steerable-map.js';
import { lengthsOf } from './nonlinearities.js';

/** One number for each field, in each of so many `parts` of the batch. */
function pooled(call: string, map: SteerableMap, pooling: Pooling, parts: readonly number[]): tf.Tensor {
  if (pooling !== 'max' && pooling !== 'mean')
    throw new RangeError(`${call}: the pooling must be 'max' or 'mean', not '${pooling}'.`);
  const [reduce, rows] = [pooling === 'max' ? sharedMax : orderFreeMean, tf.util.sizeFromShape([...parts])];
  return tf.tidy(() => {
    const columns = blocksIn(map).map((values, i) => {
      const { isPermuted, count } = map.type.blocks[i];
      return tf.reshape(reduce(tf.reshape(isPermuted ? values : lengthsOf(values), [rows, -1, count])), [
        rows,
        count,
      ]);
    });
    return tf.reshape(columns.length === 1 ? columns[0] : tf.concat(columns, 1), [...parts, -1]);
  });
}

/**
 * Images that move with the input, with a channel for each field: a regular field's maximum or mean over its orientations, or another's length.
 * @returns [batch, height, width, fields], which you dispose of.
 * @example
 * const speeds = fieldPool(steerableMap(p4([8, 8]), FieldType.vector(cyclic(8)), tf.ones([1, 8, 8, 2])));
 */
export function fieldPool(map: SteerableMap, pooling: Pooling = 'max'): tf.Tensor {
  assertFields('fieldPool', map);
  return pooled('fieldPool', map, pooling, [map.values.shape[0], ...map.group.shape]);
}

/**
 * `fieldPool` over all positions too, which gives an invariant.
 * @returns [batch, fields], which you dispose of.
 * @example
 * const speed = globalFieldPool(steerableMap(p4([8, 8]), FieldType.vector(cyclic(8)), tf.ones([1, 8, 8, 2])));
 */
export function globalFieldPool(map: SteerableMap, pooling: Pooling = 'mean'): tf.Tensor {
  assertFields('globalFieldPool', map);
  return pooled('globalFieldPool', map, pooling, [map.values.shape[0]]);
}

const tables = new WeakMap<Group, Map<string, RowMap>>();

function remembered(group: Group, key: string, make: () => RowMap): RowMap {
  const own = tables.get(group) ?? new Map<string, RowMap>();
  const table = own.get(key) ?? make();
  tables.set(group, own.set(key, table));
  return table;
}

/** The points of a window that lie in its disc, since a square would favour the diagonals. */
const discOf = (radius: number): number[][] =>
  windowOffsets([0, 0].fill(2 * Math.floor(radius) + 1)).filter((offset) => Math.hypot(...offset) <= radius);

/**
 * A periodic Gaussian blur of any fields. Before `subsample` it is average pooling that does not alias, and after `upsample` it fills the zeros.
 * @returns A map whose `values` you dispose of.
 * @example
 * const smooth = blur(steerableMap(G, FieldType.scalar(dihedral(8), 3), images), 1);
 */
export function blur(map: SteerableMap, deviation = 0.8): SteerableMap {
  assertFields('blur', map);
  if (!(deviation > 0 && deviation <= 4))
    throw new RangeError(`blur: the deviation must be above 0 and at most 4, but got ${deviation}.`);
  const { group, values } = map;
  const rows = remembered(group, `blur ${deviation}`, () => {
    const offsets = discOf(2.4 * deviation);
    const weights = offsets.map((offset) => Math.exp(-0.5 * (Math.hypot(...offset) / deviation) ** 2));
    const total = weights.reduce((a, b) => a + b);
    return fromTable(
      turningWindowTable(group, offsets),
      group.order,
      offsets.length,
      weights.map((weight) => weight / total),
    );
  });
  return { ...map, values: mapRows(values, rows, values.shape) };
}

/**
 * Each component's maximum within `radius` points, with periodic edges, for regular and scalar fields. Before `subsample` it is max pooling.
 * @returns A map whose `values` you dispose of.
 * @example
 * const widened = windowMax(steerableMap(G, FieldType.scalar(dihedral(8), 3), images));
 */
export function windowMax(map: SteerableMap, radius = 1.5): SteerableMap {
  assertFields('windowMax', map);
  const { group, values, type } = map;
  const bent = type.blocks.find(({ isPermuted }) => !isPermuted);
  if (bent)
    throw new RangeError(
      `windowMax: the maximum of each component would spoil ${bent.name} fields. Use blur.`,
    );
  if (!(radius >= 1 && radius <= 8))
    throw new RangeError(`windowMax: the radius must be from 1 to 8, but got ${radius}.`);
  const offsets = discOf(radius);
  const rows = remembered(group, `max ${radius}`, () =>
    fromTable(turningWindowTable(group, offsets), group.order),
  );
  return {
    ...map,
    values: tf.tidy(() =>
      reshape(sharedMax(mapRows(values, rows, [-1, offsets.length, type.channels])), values.shape),
    ),
  };
}
