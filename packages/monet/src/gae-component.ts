import { fastStages, paperStages, Trunk } from '@gsub/gae/internal';
import { liftedPhi } from '@gsub/gconv/internal';
import { type Element, Group } from '@gsub/groups';
import { byScore, findFrames, moments } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import type { ComponentFactory } from './component.js';

/** MONet-GAE's component: a V-GAE that sees (mask · image, mask). The fast preset takes the pose from the mask's moments. */
export const gaeComponent: ComponentFactory = (
  parameters,
  { shape: [height, width, colours], group: name, preset, channels, latents, head = 'plain' },
) => {
  const isPaper = preset === 'paper';
  const group = Group.of(name, [height, width]);
  const stages = isPaper ? paperStages(group) : fastStages(Group.of('p1', group.shape));
  const trunk = new Trunk(parameters, {
    shape: [height, width, colours + 1],
    group: isPaper ? name : 'p1',
    encoder: stages,
    decoder: stages,
    channels,
    latents,
    border: 'periodic',
    last: isPaper ? 'projection' : 'direct',
    head,
    framed: true,
    variational: true,
    inputGradient: true,
  });
  const phi = byScore((views) => liftedPhi(views, trunk.first.weights, group));
  // No anchor is needed: attention has either broken the symmetry already, or seen the scene's canonical view.
  const locateMasks = (values: Float32Array): Element[] =>
    moments({
      group,
      domain: 'grid',
      shape: [values.length / (height * width), height, width, 1],
      values,
    }).map(([best]) => group.at(best));
  return {
    input(images, logMasks) {
      const masks = tf.exp(logMasks);
      return tf.concat([tf.mul(images, masks), masks], 3);
    },
    ...(isPaper
      ? { locate: async (inputs) => (await findFrames(inputs, group, { finder: phi })).poses }
      : { locateMasks }),
    encode: (views) => trunk.encode(views),
    decode: (codes) => trunk.decode(codes),
  };
};
