import { Normalisation } from '@gsub/gconv';
import { NORMALISE_EPSILON, orderFreeMean } from '@gsub/gconv/internal';
import { anyOf, checkSettings } from '@gsub/support/internal';
import type { Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { assertType, type FieldType } from '../fields/field-type.js';
import { assertFields, mapBlocks, type SteerableMap } from '../fields/steerable-map.js';

/**
 * Gives each regular or scalar field of each item mean 0 and variance 1, then a learned scale and offset. Any other field is only scaled.
 * It keeps no statistics across items, so it is exactly equivariant in training and in use, for any batch.
 * @example
 * const layer = new SteerableNormalisation(parameters, 'norm', { type: FieldType.regular(dihedral(8), 4), relu: true });
 */
export class SteerableNormalisation {
  private readonly type: FieldType;
  /** For each block, on [batch, any, fields]. */
  private readonly parts: ((values: tf.Tensor) => tf.Tensor)[];

  /** `exact: false` allows rounding differences between moved inputs, and is much faster. */
  constructor(
    parameters: Parameters,
    private readonly name: string,
    options: { type: FieldType; relu?: boolean; exact?: boolean },
  ) {
    checkSettings(name, options, anyOf('type', 'relu', 'exact'));
    const { type, relu, exact } = options;
    assertType(name, '`type`', type);
    const bent = relu && type.blocks.find(({ isPermuted }) => !isPermuted);
    if (bent)
      throw new RangeError(
        `${name}: a ReLU of each component would spoil ${bent.name} fields. Use SteerableRelu after it.`,
      );
    this.type = type;
    this.parts = type.blocks.map(({ count, isPermuted }, i) => {
      if (isPermuted) {
        const layer = new Normalisation(parameters, `${name}.${i}`, { channels: count, relu, exact });
        return (values) => layer.apply(values);
      }
      const scale = parameters.create(`${name}.${i}.scale`, [count], { mean: 1 });
      return (values) =>
        tf.mul(values, tf.mul(tf.rsqrt(tf.add(orderFreeMean(tf.square(values)), NORMALISE_EPSILON)), scale));
    });
  }

  apply(map: SteerableMap): SteerableMap {
    assertFields(this.name, map, this.type);
    return mapBlocks(map, (values, { count }, i) =>
      this.parts[i](tf.reshape(values, [map.values.shape[0], -1, count])),
    );
  }
}
