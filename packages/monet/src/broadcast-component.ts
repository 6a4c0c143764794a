import { GroupConvolution } from '@gsub/gconv';
import { TrunkGrid } from '@gsub/gconv/internal';
import { Chain, type Group, p1 } from '@gsub/groups';
import type { FeatureMap } from '@gsub/subsampling';
import { boxPoints, fromTable, mapRows, mapShape } from '@gsub/subsampling/internal';
import { Dense } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import type { ComponentFactory } from './component.js';

const [DEPTH, HIDDEN] = [4, 256];

const through = (layers: readonly GroupConvolution[], group: Group, x: tf.Tensor): tf.Tensor =>
  layers.reduce<FeatureMap>((map, layer) => layer.apply(map), {
    group,
    values: tf.reshape(x, mapShape(group, x.shape[0], -1)),
  }).values;

/** MONet's own component: a strided encoder that sees (image, log mask), and a spatial broadcast decoder. */
export const broadcastComponent: ComponentFactory = (
  parameters,
  { shape: [height, width, colours], channels, latents },
) => {
  const common = { border: 'zero', relu: true } as const;
  const grid = new TrunkGrid([height, width], [2 ** DEPTH, 2 ** DEPTH], 'end');
  const { groups } = new Chain(p1(grid.shape), new Array(DEPTH).fill({ stride: 2 }));
  const widths = [colours + 1, channels, channels, 2 * channels, 2 * channels];
  const down = groups.slice(1).map(
    (to, i) =>
      new GroupConvolution(parameters, `encoder.${i}`, {
        ...common,
        group: groups[i],
        to,
        inputs: widths[i],
        outputs: widths[i + 1],
      }),
  );
  const hidden = new Dense(parameters, 'encoder.hidden', {
    inputs: groups[DEPTH].order * widths[DEPTH],
    outputs: HIDDEN,
    relu: true,
  });
  const posterior = new Dense(parameters, 'encoder.dense', { inputs: HIDDEN, outputs: 2 * latents });

  // A margin of one pixel for each convolution is cut off afterwards, so that no border is ever seen.
  const canvas = p1([height + 2 * DEPTH, width + 2 * DEPTH]);
  const coordinates = Float32Array.from(
    boxPoints(canvas.shape).flatMap((point) =>
      point.map((u, axis) => (2 * u) / (canvas.shape[axis] - 1) - 1),
    ),
  );
  const broadcast = fromTable(new Int32Array(canvas.order), 1);
  const up = down.map(
    (_, i) =>
      new GroupConvolution(parameters, `decoder.${i}`, {
        ...common,
        group: canvas,
        inputs: i === 0 ? latents + 2 : channels,
        outputs: channels,
      }),
  );
  up.push(
    new GroupConvolution(parameters, `decoder.${DEPTH}`, {
      group: canvas,
      inputs: channels,
      outputs: colours + 1,
      kernel: 1,
      initialScale: 0.14,
    }),
  );

  return {
    input: (images, logMasks) => tf.concat([images, logMasks], 3),
    encode: (views) =>
      posterior.apply(
        hidden.apply(tf.reshape(through(down, groups[0], grid.enter(views)), [views.shape[0], -1])),
      ),
    decode(codes) {
      const [batch] = codes.shape;
      // Not tf.tile, which stock wasm does one value at a time.
      const everywhere = mapRows(codes, broadcast, [batch, canvas.order, latents]);
      const places = tf.concat(new Array(batch).fill(tf.tensor(coordinates, [1, canvas.order, 2])));
      const drawn = tf.reshape(through(up, canvas, tf.concat([everywhere, places], 2)), [
        batch,
        ...canvas.shape,
        colours + 1,
      ]);
      return tf.slice(drawn, [0, DEPTH, DEPTH, 0], [batch, height, width, colours + 1]);
    },
  };
};
