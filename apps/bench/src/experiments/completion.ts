import { sprites } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { imageFunctions, pixelPlaces } from '@gsub/markov-np';
import { Random } from '@gsub/random';
import { takeRows } from '@gsub/runs/internal';
import { column, label, type Panel, picture, row, writeFigure } from '../figures/svg.js';
import { mean, range } from '../numbers.js';
import type { Experiment, Figures } from './experiment.js';
import { learnProcesses } from './markov-np.js';
import { numbersOf } from './tasks.js';

const [SIZE, SIDE, TESTS] = [24, 72, 100];
const COUNTS = [20, 60, 180];

/** Images as functions of two coordinates, completed from a few of their pixels. */
export const markovImages: Experiment = async (settings) => {
  const { seed, data } = settings;
  const all = data ? (await loadImages(data, { size: SIZE })).images : sprites({ size: SIZE, seed });
  const order = new Random(seed).permutation(all.count);
  const held = Math.min(TESTS, Math.ceil(all.count / 10));
  const [tests, training] = [all.select(order.subarray(0, held)), all.select(order.subarray(held))];
  const [places, channels] = [pixelPlaces(all.shape), all.shape[2]];
  const config = { inputs: 2, outputs: channels, observed: [10, 200], encoder: 'deep-set' } as const;
  const models = await learnProcesses(
    settings,
    imageFunctions(training, { seed }),
    config,
    { flow: 'linear' },
    { steps: 6000, batchSize: 8, learningRate: 2e-3 },
  );

  const observe = (index: number, count: number): { pixels: number[]; x: number[][]; y: number[][] } => {
    const [image, pixels] = [
      tests.image(index),
      [...new Random(seed).fork(index).permutation(places.length)].slice(0, count),
    ];
    return {
      pixels,
      x: pixels.map((i) => places[i]),
      y: pixels.map((i) => [...image.subarray(i * channels, (i + 1) * channels)]),
    };
  };
  const figures: Figures = {};
  for (const [name, model] of models) {
    const errors: Record<string, number> = {};
    for (const count of COUNTS) {
      const each: number[] = [];
      for (const index of range(held)) {
        const [image, prediction] = [
          tests.image(index),
          await model.predict(observe(index, count), places, { samples: 16 }),
        ];
        prediction.deviation.dispose();
        each.push(mean((await numbersOf(prediction.mean)).map((value, i) => (value - image[i]) ** 2)));
      }
      errors[`mseFrom${count}`] = mean(each);
    }
    figures[name] = errors;
  }

  const rows = [
    row(
      [
        label('image', SIDE),
        label('observed', SIDE),
        label('Markov neural process', 3 * SIDE + 8),
        label('neural process', 3 * SIDE + 8),
      ],
      10,
    ),
  ];
  for (const [index, count] of range(Math.min(2, held)).flatMap((i) => COUNTS.map((count) => [i, count]))) {
    const [image, observed] = [tests.image(index), observe(index, count)];
    const sparse = image.map((value, i) =>
      observed.pixels.includes(Math.floor(i / channels)) ? value : 0.5,
    );
    const show = async (images: Float32Array[]): Promise<Panel> =>
      row(await Promise.all(images.map((values) => picture(values, all.shape, SIDE))));
    const panels = [await show([image]), await show([sparse])];
    for (const [, model] of models)
      panels.push(
        await show(await takeRows(await model.sample(observed, places, { samples: 3, noise: false }))),
      );
    rows.push(row(panels, 10));
  }
  writeFigure(settings.out, 'markov-np-images', column(rows));
  return figures;
};
