import type { GroupAutoencoder } from '@gsub/gae';
import { GroupConvolution, Lifting, Projection } from '@gsub/gconv';
import { Chain, Group } from '@gsub/groups';
import { type Cosets, findFrames, salient, subsample, toFrame, upsample } from '@gsub/subsampling';
import { Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';

/**
 * A model's convolutions as the paper orders them: everywhere and then subsampled, or upsampled and then over the zeros.
 * It has weights of its own and leaves out the two small dense layers, since only its time is wanted.
 */
export function layerwise(model: GroupAutoencoder): (images: tf.Tensor) => Promise<tf.Tensor> {
  const { encoder, trunk, shape } = model.config;
  const { groups } = new Chain(
    Group.of(trunk === 'group' ? model.group.fibre.matrices : 'p1', model.group.shape),
    encoder,
  );
  const filters = model.parameters.variables.filter(({ rank }) => rank === 5).map((filter) => filter.shape);
  const sized = (index: number, on: Group) => {
    const [kernel, , , inputs, outputs] = filters[index];
    return { group: on, kernel, inputs, outputs, relu: true, exact: false };
  };
  const [parameters, depth] = [new Parameters(), encoder.length];
  const first = new Lifting(parameters, 'first', sized(0, groups[0]));
  const down = encoder
    .slice(1)
    .map((_, i) => new GroupConvolution(parameters, `down.${i}`, sized(i + 1, groups[i + 1])));
  const up = encoder.map(
    (_, i) => new GroupConvolution(parameters, `up.${i}`, sized(depth + i, groups[depth - 1 - i])),
  );
  const last =
    filters.length > 2 * depth ? new Projection(parameters, 'last', sized(2 * depth, groups[0])) : undefined;

  return async (images) => {
    const views = trunk === 'group' ? tf.clone(images) : toFrame(images, await model.locate(images));
    const lifted = first.apply(views);
    let rest =
      trunk === 'group'
        ? (await findFrames(lifted, lifted.group, { finder: salient })).poses
        : [groups[0].identity];
    const result = tf.tidy(() => {
      const cosets: Cosets[] = [];
      let map = lifted;
      for (const [i, subgroup] of groups.slice(1).entries()) {
        const sampled = subsample(i === 0 ? map : down[i - 1].apply(map), subgroup, rest);
        [map, rest] = [sampled.features, sampled.rest];
        cosets.unshift(sampled.cosets);
      }
      map = up.reduce((current, layer, i) => layer.apply(upsample(current, cosets[i])), map);
      return last ? last.apply(map) : tf.reshape(map.values, [-1, ...shape]);
    });
    tf.dispose([views, lifted.values]);
    return result;
  };
}
