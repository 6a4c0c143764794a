import { Dense, type Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';

/**
 * ground + ink · shape, with both colours straight from the code. ReLU layers learn such a product so slowly that
 * they draw in grey for thousands of steps.
 */
export class Paint {
  private readonly ink: Dense;
  private readonly ground: Dense;

  constructor(parameters: Parameters, latents: number, channels: number) {
    const options = { inputs: latents, outputs: channels, initialScale: 0 };
    this.ink = new Dense(parameters, 'decoder.ink', options);
    this.ground = new Dense(parameters, 'decoder.ground', options);
  }

  apply(code: tf.Tensor, shapes: tf.Tensor): tf.Tensor {
    const [ink, ground] = [this.ink, this.ground].map((layer) =>
      tf.reshape(
        layer.apply(code),
        shapes.shape.map((size, axis) => (axis % (shapes.rank - 1) === 0 ? size : 1)),
      ),
    );
    return tf.add(tf.mul(shapes, tf.add(ink, 1)), ground);
  }
}
