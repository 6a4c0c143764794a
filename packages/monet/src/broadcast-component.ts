import { Paint } from '@gsub/gae/internal';
import { GroupConvolution } from '@gsub/gconv';
import { TrunkGrid } from '@gsub/gconv/internal';
import { Chain, type Group, p1 } from '@gsub/groups';
import type { FeatureMap } from '@gsub/subsampling';
import { mapShape } from '@gsub/subsampling/internal';
import { boxPoints } from '@gsub/support/internal';
import { Dense } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import type { ComponentFactory } from './component.js';

const [DEPTH, HIDDEN] = [4, 256];

const through = (layers: readonly GroupConvolution[], group: Group, x: tf.Tensor): tf.Tensor =>
  layers.reduce<FeatureMap>((map, layer) => layer.apply(map), {
    group,
    values: tf.reshape(x, mapShape(group, x.shape[0], -1)),
  }).values;

const trim = (x: tf.Tensor): tf.Tensor =>
  tf.slice(
    x,
    [0, 1, 1],
    x.shape.map((size, axis) => (axis === 1 || axis === 2 ? size - 2 : size)),
  );

/** For each pixel within the edge of a canvas, both coordinates of its nine neighbours, from −1 to 1. */
function windowsOfPlaces(...shape: number[]): Float32Array {
  const taps = boxPoints([3, 3]);
  return Float32Array.from(
    boxPoints(shape.map((size) => size - 2)).flatMap((corner) =>
      taps.flatMap((tap) => shape.map((size, axis) => (2 * (corner[axis] + tap[axis])) / (size - 1) - 1)),
    ),
  );
}

/** MONet's own component: a strided encoder that sees (image, log mask), and a spatial broadcast decoder. */
export const broadcastComponent: ComponentFactory = (
  parameters,
  { shape: [height, width, colours], channels, latents, head },
) => {
  const common = { border: 'zero', relu: true, exact: false } as const;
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

  // Each convolution's edge is cut off, so that no border is ever seen.
  const canvases = [0, 1, 2].map((i) => p1([height, width].map((size) => size + 2 * (DEPTH - 1 - i))));
  const places = windowsOfPlaces(height + 2 * DEPTH, width + 2 * DEPTH);
  const deviation = Math.sqrt(2 / (9 * (latents + 2)));
  // The first convolution meets the same code at all nine taps. It is a dense layer, plus one image for the whole batch.
  const fromCode = new Dense(parameters, 'decoder.0', {
    inputs: latents,
    outputs: channels,
    initialScale: 3 * deviation * Math.sqrt(latents),
  });
  const fromPlaces = parameters.create('decoder.0.places', [18, channels], { deviation });
  const up = canvases.map(
    (group, i) =>
      new GroupConvolution(parameters, `decoder.${i + 1}`, {
        ...common,
        group,
        inputs: channels,
        outputs: channels,
      }),
  );
  const image = p1([height, width]);
  const last = new GroupConvolution(parameters, `decoder.${DEPTH}`, {
    group: image,
    inputs: channels,
    outputs: colours + 1,
    kernel: 1,
    initialScale: 0.14,
  });
  const paint = head === 'colour' ? new Paint(parameters, latents, colours + 1) : undefined;

  return {
    input: (images, logMasks) => tf.concat([images, logMasks], 3),
    encode: (views) =>
      posterior.apply(
        hidden.apply(tf.reshape(through(down, groups[0], grid.enter(views)), [views.shape[0], -1])),
      ),
    decode(codes) {
      const [batch] = codes.shape;
      const sums = tf.add(
        tf.expandDims(fromCode.apply(codes), 1),
        tf.matMul(tf.tensor(places, [canvases[0].order, 18]), fromPlaces),
      );
      const values = up.reduce(
        (x, layer, i) => trim(layer.apply({ group: canvases[i], values: x }).values),
        tf.reshape(tf.relu(sums), mapShape(canvases[0], batch, channels)),
      );
      const drawn = tf.reshape(last.apply({ group: image, values }).values, [
        batch,
        height,
        width,
        colours + 1,
      ]);
      return paint?.apply(codes, drawn) ?? drawn;
    },
  };
};
