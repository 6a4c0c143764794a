import type { Parameters } from '@gsub/train';
import { Mlp } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';

/** From the representation at some points to the regression's mean there. */
export interface Decoder {
  /** The size of the representation that it reads, and of the features that the deviation is read from. */
  readonly size: number;
  readonly featureSize: number;
  decode(x: tf.Tensor, r: tf.Tensor): { mean: tf.Tensor; features: tf.Tensor };
  /** The gradient of ½(mean − y)² for r. */
  readonly gradient?: (x: tf.Tensor, r: tf.Tensor, y: tf.Tensor) => tf.Tensor;
}

interface Sizes {
  readonly inputs: number;
  readonly outputs: number;
  readonly width: number;
  readonly hidden: readonly number[];
  readonly predictor: readonly number[];
}

type Factory = (parameters: Parameters, sizes: Sizes) => Decoder;

const joined: Factory = (parameters, { inputs, outputs, width, hidden }) => {
  const network = new Mlp(parameters, 'decoder', [inputs + width, ...hidden, outputs], 0.1);
  return {
    size: width,
    featureSize: width,
    decode(x, r) {
      const [features, mean] = network.trace(tf.concat([x, r], 2)).slice(-2);
      return { mean, features };
    },
    gradient(x, r, y) {
      const trace = network.trace(tf.concat([x, r], 2));
      return tf.slice(network.pullBack(trace, tf.sub(trace[trace.length - 1], y)), [0, 0, inputs]);
    },
  };
};

/** The made weights start at a size that suits a layer with this many inputs. Wider ones are scaled down. */
const PLAIN_FAN_IN = 32;

/** Every point gets the weights of a predictor of its own. */
const weights: Factory = (parameters, { inputs, outputs, width, hidden, predictor }) => {
  const sizes = [inputs, ...predictor, outputs];
  const parts = sizes.slice(1).flatMap((size, i) => [sizes[i] * size, size]);
  const network = new Mlp(parameters, 'decoder', [width, ...hidden, parts.reduce((a, b) => a + b)], 0.3);
  // Added to what the network makes, which is zero where the representation is, and would then get no gradient.
  const base = parameters.create('decoder.base', [parts.reduce((a, b) => a + b)], { deviation: 0.2 });
  const layer = (x: tf.Tensor, weight: tf.Tensor, bias: tf.Tensor): tf.Tensor =>
    tf.add(tf.sum(tf.mul(tf.reshape(weight, [...bias.shape, -1]), tf.expandDims(x, 2)), 3), bias);
  return {
    size: width,
    featureSize: width,
    decode(x, r) {
      const [features, made] = network.trace(r).slice(-2);
      const own = tf.split(tf.add(made, base), parts, 2);
      const mean = predictor.reduce(
        (sums, size, i) =>
          layer(
            tf.mul(tf.relu(sums), Math.min(1, Math.sqrt(PLAIN_FAN_IN / size))),
            own[2 * i + 2],
            own[2 * i + 3],
          ),
        layer(x, own[0], own[1]),
      );
      return { mean, features };
    },
  };
};

const none: Factory = (_, { inputs, outputs }) => ({
  size: outputs,
  featureSize: inputs,
  decode: (x, r) => ({ mean: r, features: x }),
  gradient: (_x, r, y) => tf.sub(r, y),
});

export const DECODERS: Record<'joined' | 'weights' | 'none', Factory> = { joined, weights, none };
