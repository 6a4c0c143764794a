import { line } from '@gsub/groups';
import { take } from '@gsub/runs/internal';
import { featureMap, findFrames, strongest, subsample } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';

/** Every second value, from `offset` on. */
export interface Halved {
  readonly offset: number;
  readonly values: Float32Array;
}

export interface StridesJob {
  halve(signal: Float32Array): Promise<Record<'plain' | 'equivariant', Halved>>;
}

export const strides = (): StridesJob => ({
  async halve(signal) {
    const G = line([signal.length]);
    const batch = tf.tensor(signal, [1, signal.length, 1, 1]);
    const map = featureMap(G, batch);
    const { poses } = await findFrames(map, G, { finder: strongest });
    const { features, cosets } = subsample(map, G.subgroup({ stride: 2 }), poses);
    batch.dispose();
    return {
      plain: { offset: 0, values: signal.filter((_, i) => i % 2 === 0) },
      equivariant: { offset: cosets.representatives[0].shift[0], values: await take(features.values) },
    };
  },
});
