import { distance, typicalDistance } from '@gsub/analysis';
import type { ImageSet } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { type Codes, explore, openRun, type Run, train } from '@gsub/runs';
import { rowsOf } from '@gsub/support/internal';
import { mean, quantile, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { neededFile } from '../shared-file.js';
import { loadDigits, placed, placementOf, SIDE, turnedDigits } from './turned-digits.js';

const POSES = ['templates', 'moments'] as const;
const WRONG_DEGREES = 30;

/** Two copies of each digit were placed independently. How far apart do their poses put one point and direction of the digit? */
function disagreements(
  copies: readonly Codes[],
  seeds: readonly string[],
): { degrees: number; pixels: number }[] {
  return range(copies[0].count).map((index) => {
    const [a, b] = copies.map(({ pose = [] }, copy) => {
      const { angle, shift } = placementOf(seeds[copy], index);
      const [u, v] = [0, 1].map((axis) => pose[4 * index + axis] - (SIDE - 1) / 2 - shift[axis]);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return {
        place: [cos * u + sin * v, cos * v - sin * u],
        degrees: pose[4 * index + 2] - (angle * 180) / Math.PI,
      };
    });
    const apart = a.degrees - b.degrees;
    return { degrees: Math.abs(apart - 360 * Math.round(apart / 360)), pixels: distance(a.place, b.place) };
  });
}

/** Poses against noise, on digits that the templates have not seen. A digit's own root mean square over its box is 0.33. */
export const realPoses: Experiment = async (settings) => {
  const { seed } = settings;
  const count = few(settings, 1000, 8);
  const all = await loadDigits();
  const [learnt, unseen] = [range(3 * count), range(count, 9000)].map((indices) => all.select(indices));
  const seeds = [`${seed}/a`, `${seed}/b`];
  const figures: Figures = {};
  for (const noise of [0, 0.1, 0.3, 0.5, 0.7, 1].slice(0, few(settings, Infinity, 1))) {
    for (const pose of POSES) {
      const { files } = await train(turnedDigits(learnt, noise, seed), {
        group: 'se2',
        pose,
        seed,
        steps: 1,
        threads: 1,
      });
      const run = await openRun(files);
      const copies = [
        await run.encode(turnedDigits(unseen, noise, seeds[0])),
        await run.encode(turnedDigits(unseen, noise, seeds[1])),
      ];
      run.dispose();
      const errors = disagreements(copies, seeds);
      const wrong = (indices: number[]): number =>
        mean(indices.map((i) => Number(errors[i].degrees > WRONG_DEGREES)));
      const sureness = (i: number): number =>
        Math.min(...copies.map(({ confidence }) => confidence?.[i] ?? 0));
      const order = range(errors.length).sort((a, b) => sureness(a) - sureness(b));
      figures[`noise ${noise}, ${pose}`] = {
        degrees: quantile(
          errors.map(({ degrees }) => degrees),
          0.5,
        ),
        pixels: quantile(
          errors.map(({ pixels }) => pixels),
          0.5,
        ),
        wrong: wrong(order),
        ...(pose === 'templates' && {
          'least sure quarter': wrong(order.slice(0, count / 4)),
          'surest quarter': wrong(order.slice(-count / 4)),
        }),
      };
    }
  }
  return figures;
};

/** Changes that should not matter, and that the grid's group does not cover. */
function changesOf(
  side: number,
  ground: number,
): Record<string, (image: Float32Array, index: number) => Float32Array> {
  return {
    'shift that does not wrap': (image) =>
      placed(image, side, side, { angle: 0, shift: [3.4, -2.7] }, ground),
    'any angle': (image, index) =>
      placed(image, side, side, { angle: placementOf(0, index).angle, shift: [0, 0] }, ground),
    'sloping background': (image, index) => {
      const { angle } = placementOf(0, index);
      return image.map(
        (value, i) =>
          value +
          0.2 *
            (Math.cos(angle) * (Math.floor(i / side) / side - 0.5) +
              Math.sin(angle) * ((i % side) / side - 0.5)),
      );
    },
    'dimmer corners': (image) =>
      image.map(
        (value, i) =>
          value - 0.2 * ((Math.floor(i / side) / side - 0.5) ** 2 + ((i % side) / side - 0.5) ** 2),
      ),
  };
}

async function drifts(run: Run, set: ImageSet, ground: number): Promise<[string, Record<string, number>][]> {
  const vectorsOf = async (images: ImageSet): Promise<Float32Array[]> => {
    const { embedding, invariant } = await run.encode(images);
    return rowsOf(embedding ?? invariant, images.count);
  };
  const before = await vectorsOf(set);
  const rows: [string, Record<string, number>][] = [];
  for (const [name, change] of Object.entries(changesOf(set.shape[0], ground))) {
    const after = await vectorsOf(set.with({ image: (index) => change(set.image(index), index) }));
    const moves = after.map((vector, i) => distance(vector, before[i]));
    const found = after.filter((vector, i) => before.every((other) => distance(vector, other) >= moves[i]));
    const [median, ninetieth] = [0.5, 0.9].map((share) => quantile(moves, share) / typicalDistance(before));
    rows.push([name, { median, ninetieth, foundAgain: found.length / set.count }]);
  }
  return rows;
}

/** How far such changes move a vector, over the typical distance between two objects. Objects have a margin, so that none is cut. */
export const realDrift: Experiment = async ({ seed, steps = 500, trial }) => {
  const { images } = await loadImages(neededFile('objects/plankton.zip'), {
    size: 48,
    selectChannels: [0],
    ...(trial && { count: 30 }),
  });
  const all = images.with({
    shape: [64, 64, 1],
    image: (index) => placed(images.image(index), 48, 64, { angle: 0, shift: [0, 0] }, 1),
  });
  const [learnt, unseen] = [(i: number) => i % 6 !== 1, (i: number) => i % 6 === 1].map((has) =>
    all.select(range(all.count).filter(has)),
  );
  const runs = {
    embedding: await explore(learnt, { seed, steps: 0 }),
    'code behind moments': await train(learnt, { group: 'e2', seed, steps }),
  };
  const figures: Figures = {};
  for (const [name, { files }] of Object.entries(runs)) {
    const run = await openRun(files);
    for (const [change, row] of await drifts(run, unseen, 1)) figures[`${change}, ${name}`] = row;
    run.dispose();
  }
  return figures;
};

/** The autoencoder's held-out error behind each finder. */
export const realAutoencoders: Experiment = async (settings) => {
  const { seed, steps = 1000 } = settings;
  const figures: Figures = {};
  const digits = turnedDigits(await loadDigits(few(settings, 3000, 20)), 0, seed);
  for (const name of ['plankton.zip', 'mpeg7.npz', 'worms.npz', 'digits'].slice(
    -few(settings, Infinity, 1),
  )) {
    const row: Record<string, number> = {};
    for (const pose of POSES) {
      const [data, group] =
        name === 'digits' ? ([digits, 'se2'] as const) : ([neededFile(`objects/${name}`), 'e2'] as const);
      row[pose] = (await train(data, { group, pose, seed, steps, holdOut: 'tenth' })).heldOut?.mse as number;
    }
    figures[name.replace(/\..*/, '')] = row;
  }
  return figures;
};
