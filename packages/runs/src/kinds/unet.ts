import { EquivariantUNet } from '@gsub/gconv';
import type { GroupName } from '@gsub/groups';
import { restore } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import type { Kind, Network, Output } from './network.js';

function present(model: EquivariantUNet): Network {
  const { group, outputs } = model.config;
  const segment: Output = async (images) => {
    const logits = await model.predict(images);
    try {
      return tf.argMax(logits, -1);
    } finally {
      logits.dispose();
    }
  };
  return {
    title: `UNet-${group}`,
    model,
    exactUnder: model.group,
    training: { learningRate: 2e-3 },
    maps: (images) => model.predict(images),
    outputs,
    // One output is a heatmap, and a segment is a byte.
    segment: outputs > 1 && outputs <= 256 ? segment : undefined,
  };
}

export const kind: Kind = {
  build: ({ group, pose, trunk, channels, seed }, shape, outputs) =>
    present(
      new EquivariantUNet({
        shape,
        outputs,
        group: group as GroupName,
        pose,
        trunk: trunk as 'plain' | 'group',
        channels,
        seed,
      }),
    ),
  restore: (saved) => present(restore(saved, EquivariantUNet)),
};
