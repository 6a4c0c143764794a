import type { Group } from '@gsub/groups';
import type { FeatureMap } from '@gsub/subsampling';
import {
  fromTable,
  mapLayout,
  mapRows,
  mapShape,
  neighbourTable,
  reshape,
  turnOffset,
} from '@gsub/subsampling/internal';
import * as tf from '@tensorflow/tfjs-core';
import { orderFreeMean, sharedMax } from './reductions.js';

/** Both give the same bits in any order, so pooling keeps exact equivariance. */
export type Pooling = 'max' | 'mean';

/** Pools each run of `count` rows. */
function pool(call: string, values: tf.Tensor, count: number, shape: number[], pooling: Pooling): tf.Tensor {
  if (pooling !== 'max' && pooling !== 'mean')
    throw new RangeError(`${call}: the pooling must be 'max' or 'mean', not '${pooling}'.`);
  const reduce = pooling === 'max' ? sharedMax : orderFreeMean;
  return tf.tidy(() => reshape(reduce(reshape(values, [-1, count, shape[shape.length - 1]])), shape));
}

/**
 * Pools over the fibre, which gives images that move with the input.
 * @returns [batch, ...group.shape, channels], which you dispose of.
 * @example
 * const pooled = groupPool(map);
 */
export function groupPool(map: FeatureMap, pooling: Pooling = 'max'): tf.Tensor {
  const { batch, channels } = mapLayout('groupPool', map);
  return pool('groupPool', map.values, map.group.fibre.order, [batch, ...map.group.shape, channels], pooling);
}

/**
 * Pools over the whole group, which gives an invariant [batch, channels].
 * @returns A tensor which you dispose of.
 * @example
 * const invariant = globalPool(map, 'max');
 */
export function globalPool(map: FeatureMap, pooling: Pooling = 'mean'): tf.Tensor {
  const { batch, channels } = mapLayout('globalPool', map);
  return pool('globalPool', map.values, map.group.order, [batch, channels], pooling);
}

/**
 * The paper's equation 10: pools f(g·k) over k in the subgroup, giving [batch, cosets, channels] in the order of
 * `map.group.cosets(subgroup)`. Moving the input permutes the cosets.
 * @returns A tensor which you dispose of.
 * @example
 * const perCoset = cosetPool(map, G.subgroup({ stride: 2 }));
 */
export function cosetPool(map: FeatureMap, subgroup: Group, pooling: Pooling = 'max'): tf.Tensor {
  const { batch, channels } = mapLayout('cosetPool', map);
  const { group } = map;
  const cosets = group.cosets(subgroup);
  const members = [...subgroup.elements()];
  const table = Int32Array.from(cosets.flatMap((p) => members.map((k) => group.indexOf(group.mul(p, k)))));
  return tf.tidy(() => {
    const grouped = mapRows(map.values, fromTable(table, group.order), map.values.shape);
    return pool('cosetPool', grouped, subgroup.order, [batch, cosets.length, channels], pooling);
  });
}

/**
 * A feature map on a subgroup K, pooling f(k·p⁻¹) over the representatives p of its cosets: p4m to p4, say.
 * It is equivariant to K alone. `subsample` keeps the whole group.
 * @returns A map whose `values` you dispose of.
 * @example
 * const turnsOnly = poolToSubgroup(map, G.subgroup({ fibre: 'p4' }));
 */
export function poolToSubgroup(map: FeatureMap, subgroup: Group, pooling: Pooling = 'max'): FeatureMap {
  const { batch, channels } = mapLayout('poolToSubgroup', map);
  const { group } = map;
  const steps = (shift: readonly number[]): number[] =>
    shift.map((value, axis) => value / group.stride[axis]);
  const window = group.cosets(subgroup).map((p) => group.inverse(p));
  const taps = subgroup.fibre.matrices.flatMap((matrix) => {
    const h = group.fibre.indexOf(matrix);
    return window.map((r) => ({
      offset: turnOffset(group, h, steps(r.shift)),
      s: group.fibre.table[h][group.fibre.indexOf(r.matrix)],
    }));
  });
  const table = neighbourTable(
    group.shape,
    subgroup.shape,
    steps(subgroup.stride),
    taps.map(({ offset }) => offset),
    'periodic',
  ).map((position, i) => position * group.fibre.order + taps[i % taps.length].s);
  const values = tf.tidy(() => {
    const grouped = mapRows(map.values, fromTable(table, group.order), map.values.shape);
    return pool('poolToSubgroup', grouped, window.length, mapShape(subgroup, batch, channels), pooling);
  });
  return { group: subgroup, values };
}
