import type { Like, Signal } from '@gsub/subsampling';
import { hasKernel, isFeatureMap, like, runKernel } from '@gsub/subsampling/internal';
import { anyOf, checkSettings } from '@gsub/support/internal';
import { type Parameters, registerGradients } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { orderFreeMean } from '../ops/reductions.js';

/** Kernel contract: from `x` [batch, …, channels], `scale` and `offset`, the output and the statistics that its gradient needs. */
export const NORMALISE = 'GsubNormalise';
/** Kernel contract: from `x`, `scale`, `statistics`, the output `y` and `dy`, the gradients of x, scale and offset. */
export const NORMALISE_GRADIENTS = 'GsubNormaliseGradients';

export interface NormaliseAttrs {
  readonly relu: boolean;
  readonly epsilon: number;
}

export interface NormalisationOptions {
  channels: number;
  relu?: boolean;
  /** `false` allows rounding differences between moved inputs, and is much faster. Default `true`. */
  exact?: boolean;
}

export const EPSILON = 1e-5;

function fused(x: tf.Tensor, scale: tf.Tensor, offset: tf.Tensor, attrs: NormaliseAttrs): tf.Tensor {
  const op = tf.customGrad((_x, _scale, _offset, save) => {
    const [value, statistics] = runKernel<tf.Tensor[]>(NORMALISE, { x, scale, offset }, attrs);
    (save as tf.GradSaveFunc)([x, scale, statistics, value]);
    const gradFunc = (dy: tf.Tensor, [x, scale, statistics, y]: tf.Tensor[]): tf.Tensor[] =>
      runKernel(NORMALISE_GRADIENTS, { x, scale, statistics, y, dy }, attrs);
    return { value, gradFunc };
  });
  return op(x, scale, offset);
}

/**
 * Gives each channel of each item mean 0 and variance 1 over the group (or the image), then a learned scale and offset.
 * It keeps no statistics across items, so it is exactly equivariant in training and in use, for any batch.
 * @example
 * const normalised = new Normalisation(parameters, 'norm', { channels: 4 }).apply(map);
 */
export class Normalisation {
  readonly scale: tf.Variable;
  readonly offset: tf.Variable;

  constructor(
    parameters: Parameters,
    private readonly name: string,
    private readonly options: NormalisationOptions,
  ) {
    checkSettings(name, options, anyOf('channels', 'relu', 'exact'));
    const { channels } = options;
    registerGradients();
    this.scale = parameters.create(`${name}.scale`, [channels], { mean: 1 });
    this.offset = parameters.create(`${name}.offset`, [channels]);
  }

  apply<T extends Signal>(x: T): Like<T> {
    const input: tf.Tensor = isFeatureMap(x) ? x.values : x;
    const shape = `[${input.shape.join(', ')}]`;
    if (input.shape[input.rank - 1] !== this.scale.size)
      throw new RangeError(
        `${this.name}: the last axis must have ${this.scale.size} channels, but the shape is ${shape}.`,
      );
    if (input.size <= input.shape[0] * this.scale.size) {
      throw new RangeError(
        `${this.name}: it normalises each channel over an item's positions, and ${shape} has only one, so every value would be lost. Apply it before pooling or flattening.`,
      );
    }
    const values = tf.tidy(() => {
      const { relu = false, exact = true } = this.options;
      if (!exact && hasKernel(NORMALISE))
        return fused(input, this.scale, this.offset, { relu, epsilon: EPSILON });
      const flat = tf.reshape(input, [input.shape[0], -1, this.scale.size]);
      const mean = exact ? orderFreeMean : (terms: tf.Tensor): tf.Tensor => tf.mean(terms, 1, true);
      const centred = tf.sub(flat, mean(flat));
      const gain = tf.mul(tf.rsqrt(tf.add(mean(tf.square(centred)), EPSILON)), this.scale);
      const y = tf.add(tf.mul(centred, gain), this.offset);
      return tf.reshape(relu ? tf.relu(y) : y, input.shape);
    });
    return like(x, values);
  }
}
