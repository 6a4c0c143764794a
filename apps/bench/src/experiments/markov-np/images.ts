import { type ImageSet, sprites } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { imageFunctions, type MarkovNeuralProcess, pixelPlaces } from '@gsub/markov-np';
import { Random } from '@gsub/random';
import { takeRows } from '@gsub/runs/internal';
import { column, label, type Panel, picture, row, writeFigure } from '../../figures/svg.js';
import { mean, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { numbersOf } from '../tasks.js';
import { asPublished, learnProcesses, PROCESS_NAMES } from './processes.js';

const SIDE = 72;
/** Pixels that are scored, and that a regional context has at most. */
const MOST = 160;

type Context = [count: number, isWithin: (place: number[]) => boolean];

const anywhere = (): boolean => true;

/** The contexts of the thesis's table 4.3: how many pixels are observed, and where. Places run from −1 to 1. */
const CONTEXTS: Record<string, Context> = {
  20: [20, anywhere],
  40: [40, anywhere],
  80: [80, anywhere],
  160: [160, anywhere],
  top: [MOST, ([down]) => down < 0],
  left: [MOST, ([, right]) => right < 0],
  centre: [MOST, (place) => place.every((value) => Math.abs(value) < 0.5)],
};

type Pixels = { indices: number[]; x: number[][]; y: number[][] };

/** An image's observed pixels, and others from anywhere. */
function splitImage(set: ImageSet, index: number, [count, isWithin]: Context): Pixels[] {
  const [places, image, channels] = [pixelPlaces(set.shape), set.image(index), set.shape[2]];
  const order = [...new Random('pixels').fork(index).permutation(places.length)];
  const observed = new Set(order.filter((i) => isWithin(places[i])).slice(0, count));
  return [[...observed], order.filter((i) => !observed.has(i)).slice(-MOST)].map((indices) => ({
    indices,
    x: indices.map((i) => places[i]),
    y: indices.map((i) => [...image.subarray(i * channels, (i + 1) * channels)]),
  }));
}

async function errorFrom(
  model: MarkovNeuralProcess,
  set: ImageSet,
  count: number,
  samples: number,
): Promise<number> {
  const errors: number[] = [];
  for (const index of range(Math.min(set.count, 100))) {
    const [observed] = splitImage(set, index, [count, anywhere]);
    const prediction = await model.predict(observed, pixelPlaces(set.shape), { samples });
    prediction.deviation.dispose();
    const image = set.image(index);
    errors.push(mean((await numbersOf(prediction.mean)).map((value, i) => (value - image[i]) ** 2)));
  }
  return mean(errors);
}

async function completions(set: ImageSet, models: readonly MarkovNeuralProcess[]): Promise<Panel> {
  const show = async (images: Float32Array[]): Promise<Panel> =>
    row(await Promise.all(images.map((values) => picture(values, set.shape, SIDE))));
  const names = Object.values(PROCESS_NAMES).map((name) => label(name, 3 * SIDE + 8));
  const rows = [row([label('image', SIDE), label('observed', SIDE), ...names], 10)];
  for (const index of range(Math.min(2, set.count))) {
    for (const context of ['20', '160', 'top']) {
      const [observed] = splitImage(set, index, CONTEXTS[context]);
      const image = set.image(index);
      const sparse = image.map((value, i) =>
        observed.indices.includes(Math.floor(i / set.shape[2])) ? value : 0.5,
      );
      const panels = [await show([image]), await show([sparse])];
      for (const model of models)
        panels.push(
          await show(
            await takeRows(
              await model.sample(observed, pixelPlaces(set.shape), { samples: 3, noise: false }),
            ),
          ),
        );
      rows.push(row(panels, 10));
    }
  }
  return column(rows);
}

/** The thesis's table 4.3 and figure 4.4: images as functions of two coordinates, and the log likelihood of an unobserved pixel. */
export const markovImages: Experiment = async (settings) => {
  const { seed, data, scale } = settings;
  const isPaper = scale === 'paper';
  if (isPaper && !data) throw new Error('Give --data: the 25,000 images of GeoFluvial.');
  const size = few(settings, isPaper ? 128 : 24, 20);
  const all = data ? (await loadImages(data, { size })).images : sprites({ size, seed });
  const order = new Random(seed).permutation(all.count);
  const held = Math.min(few(settings, isPaper ? 5000 : 100, 1), Math.ceil(all.count / 5));
  const [tests, training] = [all.select(order.subarray(0, held)), all.select(order.subarray(held))];
  const both = { inputs: 2, outputs: all.shape[2], observed: [10, 200] } as const;
  const models = await learnProcesses(
    settings,
    imageFunctions(training, { seed }),
    isPaper
      ? asPublished(settings, both, 20)
      : { both, markov: { flow: 'linear' }, training: { steps: 6000, batchSize: 8, learningRate: 2e-3 } },
  );
  const figures: Figures = {};
  for (const [name, model] of models) {
    const scores: Record<string, number> = {};
    for (const context of Object.keys(CONTEXTS)) {
      const each: number[] = [];
      for (const index of range(held)) {
        const [observed, rest] = splitImage(tests, index, CONTEXTS[context]);
        each.push(
          ...(await model.logLikelihood(observed, rest, { seed: index, samples: few(settings, 20, 1) })),
        );
      }
      scores[context] = mean(each);
    }
    for (const count of [20, 60, 180])
      scores[`mseFrom${count}`] = await errorFrom(model, tests, count, few(settings, 16, 2));
    figures[name] = scores;
  }
  writeFigure(
    settings.out,
    'markov-np-images',
    await completions(
      tests,
      models.map(([, model]) => model),
    ),
  );
  return figures;
};
