import { anyOf, checkSettings } from '@gsub/support/internal';
import type { Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { assertType, type FieldType } from '../fields/field-type.js';
import { assertFields, mapBlocks, type SteerableMap } from '../fields/steerable-map.js';

/** From [rows, width, count] to [rows, 1, count]. The small term gives a field of zeros a gradient. */
export const lengthsOf = (values: tf.Tensor): tf.Tensor =>
  tf.sqrt(tf.add(tf.sum(tf.square(values), 1, true), 1e-12));

/**
 * Applies a function of one number, such as `tf.tanh`, to every component. Only regular and scalar fields allow that.
 * @returns A map whose `values` you dispose of.
 * @example
 * const squashed = pointwise(steerableMap(G, FieldType.scalar(dihedral(8), 3), images), tf.tanh);
 */
export function pointwise(map: SteerableMap, apply: (values: tf.Tensor) => tf.Tensor): SteerableMap {
  assertFields('pointwise', map);
  const bent = map.type.blocks.find(({ isPermuted }) => !isPermuted);
  if (bent)
    throw new RangeError(
      `pointwise: a function of each component would spoil ${bent.name} fields. Use SteerableRelu.`,
    );
  return { ...map, values: apply(map.values) };
}

/**
 * A ReLU for any fields. Regular and scalar ones get it on each component. Any other keeps its direction, and its length
 * is cut by a learned threshold, down to 0.
 * @example
 * const layer = new SteerableRelu(parameters, 'relu', { type: FieldType.vector(dihedral(8), 4) });
 */
export class SteerableRelu {
  private readonly type: FieldType;
  /** Their logarithms, so that they stay above 0. */
  private readonly thresholds: (tf.Variable | undefined)[];

  constructor(
    parameters: Parameters,
    private readonly name: string,
    options: { type: FieldType },
  ) {
    checkSettings(name, options, anyOf('type'));
    assertType(name, '`type`', options.type);
    this.type = options.type;
    this.thresholds = this.type.blocks.map(({ isPermuted, count }, i) =>
      isPermuted ? undefined : parameters.create(`${name}.${i}.threshold`, [count], { mean: -1 }),
    );
  }

  apply(map: SteerableMap): SteerableMap {
    assertFields(this.name, map, this.type);
    return mapBlocks(map, (values, _, i) => {
      const threshold = this.thresholds[i];
      if (!threshold) return tf.relu(values);
      const lengths = lengthsOf(values);
      return tf.mul(values, tf.div(tf.relu(tf.sub(lengths, tf.exp(threshold))), lengths));
    });
  }
}
