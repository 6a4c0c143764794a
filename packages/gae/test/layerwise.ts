import { convolve, lift, project } from '@gsub/gconv';
import { Chain } from '@gsub/groups';
import { findFrames, salient, subsample, upsample } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';

/** The paper's GAE as the paper writes it, on a model's own weights: convolve everywhere, then subsample. */
export async function layerwise(model, images) {
  const names = Object.keys(await model.parameters.read());
  const weight = (name) => model.parameters.variables[names.indexOf(name)];
  const options = (name) => ({ bias: weight(`${name}.bias`), relu: true });
  const dense = (x, name) => tf.add(tf.matMul(x, weight(`${name}.weight`)), weight(`${name}.bias`));
  const [falling, rising] = [model.config.encoder, model.config.decoder].map(
    (stages) => new Chain(model.group, stages),
  );
  const first = () => lift(images, weight('encoder.0.filter'), model.group, options('encoder.0'));
  const { poses } = await findFrames(first(), model.group, { finder: salient });

  const run = () => {
    let [map, rest] = [first(), poses];
    for (const [i, K] of falling.groups.slice(1).entries()) {
      if (i > 0) map = convolve(map, weight(`encoder.${i}.filter`), options(`encoder.${i}`));
      ({ features: map, rest } = subsample(map, K, rest));
    }
    const invariant = dense(tf.reshape(map.values, [poses.length, -1]), 'encoder.dense');
    const start = tf.relu(dense(invariant, 'decoder.dense'));
    map = { group: rising.groups.at(-1), values: tf.reshape(start, [poses.length, 1, 1, 1, -1]) };
    const depth = rising.groups.length - 1;
    for (let i = 0; i < depth; i++) {
      const group = rising.groups[depth - 1 - i];
      const placed = upsample(map, {
        group,
        representatives: poses.map((pose) => rising.split(pose).cosets[depth - 1 - i]),
      });
      const values = tf.mul(placed.values, Math.sqrt(group.order / map.group.order));
      map = convolve({ group, values }, weight(`decoder.${i}.filter`), options(`decoder.${i}`));
    }
    return {
      invariant,
      reconstruction: project(map, weight(`decoder.${depth}.filter`), {
        bias: weight(`decoder.${depth}.bias`),
      }),
    };
  };
  return { poses, run };
}
