import { coloredDSprites, coloredFashionMnist, type ImageSet } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { GroupAutoencoder } from '@gsub/gae';
import { Random } from '@gsub/random';
import { fit } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { type Experiment, few } from '../experiment.js';

const [COUNT, BATCH, SIDE, CHANNELS] = [1000, 20, 64, 3];

/** Flips, turns and rolls a batch by index arithmetic of its own, so that the test shares nothing with @gsub/groups. */
function moveByHand(values: Float32Array, motion: number, shifts: readonly number[][]): Float32Array {
  const moved = new Float32Array(values.length);
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
    let [row, column] = [Math.floor(pixel / SIDE), motion < 4 ? pixel % SIDE : SIDE - 1 - (pixel % SIDE)];
    for (let turn = 0; turn < motion % 4; turn++) [row, column] = [SIDE - 1 - column, row];
    for (let item = 0; item < shifts.length; item++) {
      const to = ((row + shifts[item][0]) % SIDE) * SIDE + ((column + shifts[item][1]) % SIDE);
      for (let k = 0; k < CHANNELS; k++)
        moved[(item * SIDE * SIDE + to) * CHANNELS + k] = values[(item * SIDE * SIDE + pixel) * CHANNELS + k];
    }
  }
  return moved;
}

async function outputsOf(model: GroupAutoencoder, values: Float32Array): Promise<Float32Array[]> {
  const images = tf.tensor(values, [BATCH, SIDE, SIDE, CHANNELS]);
  const encoding = await model.encode(images);
  const outputs = [encoding.invariant, model.decode(encoding)];
  const read = await Promise.all(outputs.map((tensor) => tensor.data<'float32'>()));
  tf.dispose([images, ...outputs]);
  return read;
}

function differingItems(a: Float32Array, b: Float32Array): number {
  const size = a.byteLength / BATCH;
  const item = (values: Float32Array, i: number): Buffer =>
    Buffer.from(values.buffer, values.byteOffset + i * size, size);
  return [...Array(BATCH).keys()].filter((i) => !item(a, i).equals(item(b, i))).length;
}

async function countDifferences(
  model: GroupAutoencoder,
  set: ImageSet,
  random: Random,
): Promise<Record<string, number>> {
  const counts = { movedCopies: 0, codesThatDiffer: 0, reconstructionsThatDiffer: 0 };
  for (let first = 0; first < set.count; first += BATCH) {
    const { values } = set.batch(Array.from({ length: BATCH }, (_, i) => first + i)).images;
    const [code, reconstruction] = await outputsOf(model, values);
    for (let motion = 0; motion < 8; motion++) {
      const shifts = Array.from({ length: BATCH }, () => [random.integer(SIDE), random.integer(SIDE)]);
      const [movedCode, movedReconstruction] = await outputsOf(model, moveByHand(values, motion, shifts));
      counts.movedCopies += BATCH;
      counts.codesThatDiffer += differingItems(movedCode, code);
      counts.reconstructionsThatDiffer += differingItems(
        movedReconstruction,
        moveByHand(reconstruction, motion, shifts),
      );
    }
  }
  return counts;
}

/** Counts outputs that differ in any bit on real images, under all 8 turns and flips with random shifts. */
export const exactness: Experiment = async (settings) => {
  const { steps = 100, seed, dsprites, data: fashion = 'fashion-mnist' } = settings;
  const sample = async (data: string): Promise<ImageSet> => {
    const { images } = await loadImages(data);
    return images.select(new Random(seed).permutation(images.count).subarray(0, few(settings, COUNT, BATCH)));
  };
  const sets = {
    dSprites: coloredDSprites(await sample(dsprites), seed),
    FashionMNIST: coloredFashionMnist(await sample(fashion), seed),
  };
  const figures: Record<string, Record<string, number>> = {};
  for (const [name, set] of Object.entries(sets)) {
    for (const preset of (['fast', 'paper'] as const).slice(0, few(settings, 2, 1))) {
      console.error(`Checking the ${preset} preset on ${name}…`);
      const model = new GroupAutoencoder({ shape: set.shape, preset, seed });
      figures[`${name}, ${preset}, untrained`] = await countDifferences(model, set, new Random(seed));
      await fit(model, set, { steps, seed, learningRate: 1e-3 });
      figures[`${name}, ${preset}, trained`] = await countDifferences(model, set, new Random(seed + 1));
      model.dispose();
    }
  }
  return figures;
};
