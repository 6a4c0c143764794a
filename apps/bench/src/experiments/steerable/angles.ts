// How far a turn moves the invariants of an untrained network with two strides. peers/networks.py has the same one.

import { distance } from '@gsub/analysis';
import { orderFreeMean } from '@gsub/gconv/internal';
import { cyclic, p4 } from '@gsub/groups';
import { Random } from '@gsub/random';
import { blur, FieldType, SteerableConvolution, SteerableLifting, type SteerableMap } from '@gsub/steerable';
import { subsample } from '@gsub/subsampling';
import { joinRows, rowsOf } from '@gsub/support/internal';
import { type HostTensor, Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { mean, quantile, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { peersFor } from './contest.js';
import { withPeerNetwork } from './peer-network.js';

const FIELDS = 8;
const MOVES: Record<string, { degrees: number; shift: number }> = {
  '90°': { degrees: 90, shift: 0 },
  '45°': { degrees: 45, shift: 0 },
  '10°': { degrees: 10, shift: 0 },
  'one pixel': { degrees: 0, shift: 1 },
};

/** Six Gaussian spots. Their centres are moved, so no interpolation adds an error of its own. */
function spots(side: number, seed: number, { degrees, shift } = { degrees: 0, shift: 0 }): Float32Array {
  const random = new Random(seed);
  const image = new Float32Array(side * side);
  for (const _ of range(6)) {
    const [radius, angle] = [
      random.uniform(0, 8),
      random.uniform(0, 2 * Math.PI) + (degrees * Math.PI) / 180,
    ];
    const [deviation, height] = [random.uniform(1, 2), random.uniform(0.5, 1)];
    // Rounded, so that a quarter turn gives the same numbers.
    const [down, right] = [Math.cos(angle), Math.sin(angle)].map(
      (part) => Math.round(4096 * radius * part) / 4096,
    );
    for (let i = 0; i < image.length; i++) {
      const squared =
        (Math.floor(i / side) - (side - 1) / 2 - down - shift) ** 2 +
        ((i % side) - (side - 1) / 2 - right) ** 2;
      if (squared < (4 * deviation) ** 2) image[i] += height * Math.exp((-0.5 * squared) / deviation ** 2);
    }
  }
  return image;
}

type Network = (images: HostTensor) => Promise<Float32Array>;

/** A stride must divide a periodic grid, so other sides are padded with zeros. */
function ours(orientations: number, seed: number): Network {
  return async ({ shape: [batch, given], values }) => {
    const side = 4 * Math.ceil(given / 4);
    const groups = [1, 2, 4].map((stride) => p4([side, side]).subgroup({ stride }));
    const [parameters, type] = [new Parameters(seed), FieldType.regular(cyclic(orientations), FIELDS)];
    const first = new SteerableLifting(parameters, 'first', {
      group: groups[0],
      inputs: 1,
      outputs: type,
      relu: true,
    });
    const layers = groups
      .slice(1)
      .map(
        (group, i) =>
          new SteerableConvolution(parameters, `${i}`, { group, inputs: type, outputs: type, relu: true }),
      );
    const invariants = tf.tidy(() => {
      const images = tf.pad(tf.tensor(values, [batch, given, given, 1]), [
        [0, 0],
        [0, side - given],
        [0, side - given],
        [0, 0],
      ]);
      const last = layers.reduce(
        (map: SteerableMap, layer, i) => layer.apply(subsample(blur(map), groups[i + 1]).features),
        first.apply(images),
      );
      return tf.max(
        tf.reshape(orderFreeMean(tf.reshape(last.values, [batch, (side / 4) ** 2, -1])), [batch, -1, FIELDS]),
        1,
      );
    });
    parameters.dispose();
    return invariants.data<'float32'>().finally(() => invariants.dispose());
  };
}

/** For each move, the median distance that it takes an image, over that between two images. */
async function errorsOf(network: Network, side: number, count: number): Promise<Record<string, number>> {
  const featuresOf = async (move?: (typeof MOVES)[string]): Promise<Float32Array[]> => {
    const images = range(count).map((seed) => spots(side, seed, move));
    return rowsOf(
      await network({ shape: [count, side, side, 1], values: joinRows(Float32Array, images) }),
      count,
    );
  };
  const still = await featuresOf();
  const typical = quantile(
    still.slice(1).map((row, i) => distance(row, still[i])),
    0.5,
  );
  const errors: Record<string, number> = {};
  for (const [name, move] of Object.entries(MOVES))
    errors[name] =
      quantile(
        (await featuresOf(move)).map((row, i) => distance(row, still[i])),
        0.5,
      ) / typical;
  return errors;
}

export const steerableAngles: Experiment = async (settings) => {
  const figures: Figures = {};
  const count = few(settings, 32);
  for (const orientations of settings.trial ? [8] : [8, 16])
    for (const side of [48, 49])
      for (const who of ['gsub', ...peersFor(settings).filter((family) => family === 'escnn')] as const) {
        const all: Record<string, number>[] = [];
        for (const seed of range(few(settings, 3, 1), settings.seed))
          all.push(
            who === 'gsub'
              ? await errorsOf(ours(orientations, seed), side, count)
              : await withPeerNetwork(
                  { family: who, network: 'probe', mirror: false, orientations, channels: 1, seed },
                  (network) => errorsOf(network.apply, side, count),
                ),
          );
        figures[`C${orientations}, ${side}×${side}, ${who}`] = Object.fromEntries(
          Object.keys(MOVES).map((move) => [move, mean(all.map((errors) => errors[move]))]),
        );
      }
  return figures;
};
