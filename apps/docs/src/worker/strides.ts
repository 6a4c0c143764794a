import { line } from '@gsub/groups';
import { featureMap, findFrames, strongest, subsample } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import { take, withBatch } from './tensors.js';

/** Every second value, from `offset` on. */
export interface Halved {
  readonly offset: number;
  readonly values: Float32Array;
}

export interface StridesJob {
  halve(signal: Float32Array): Promise<Record<'plain' | 'equivariant', Halved>>;
}

export const strides = (): StridesJob => ({
  halve: (signal) =>
    withBatch([signal], [signal.length, 1, 1], async (batch) => {
      const G = line([signal.length]);
      const map = featureMap(G, batch);
      const { poses } = await findFrames(map, G, { finder: strongest });
      const { features, cosets } = subsample(map, G.subgroup({ stride: 2 }), poses);
      const plain = tf.tidy(() => tf.slice(tf.reshape(batch, [-1, 2]), [0, 0], [-1, 1]));
      return {
        plain: { offset: 0, values: await take(plain) },
        equivariant: { offset: cosets.representatives[0].shift[0], values: await take(features.values) },
      };
    }),
});
