import { distance } from '@gsub/analysis';
import { coloredFashionMnist, type ImageSet } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import type { Run } from '@gsub/runs';
import { rowsOf } from '@gsub/support/internal';
import { column, label, type Panel, picture, row, writeFigure } from '../../figures/svg.js';
import { quantile, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { loadDSprites } from '../images.js';
import { autoencoders, located, openRow, sweep } from './sweeps.js';

const COUNT = 500;

/** Turns each image by any angle about its centroid, bilinearly, with arithmetic of its own. */
function turned(set: ImageSet, seed: number): ImageSet {
  const [side, , channels] = set.shape;
  const image = (index: number): Float32Array => {
    const source = set.image(index);
    const placeOf = (i: number): number[] => [
      Math.floor(i / channels / side),
      Math.floor(i / channels) % side,
    ];
    const total = source.reduce((a, b) => a + b);
    const centre = [0, 1].map(
      (axis) => source.reduce((sum, value, i) => (value ? sum + value * placeOf(i)[axis] : sum), 0) / total,
    );
    const angle = new Random(seed).fork('angle', index).uniform(0, 2 * Math.PI);
    return source.map((_, i) => {
      const [u, v] = placeOf(i).map((place) => place - (side - 1) / 2);
      const [y, x] = [
        centre[0] + Math.cos(angle) * u + Math.sin(angle) * v,
        centre[1] + Math.cos(angle) * v - Math.sin(angle) * u,
      ];
      let value = 0;
      for (let r = Math.max(0, Math.floor(y)); r < Math.min(side, y + 1); r++) {
        for (let c = Math.max(0, Math.floor(x)); c < Math.min(side, x + 1); c++)
          value +=
            (1 - Math.abs(y - r)) *
            (1 - Math.abs(x - c)) *
            source[(r * side + c) * channels + (i % channels)];
      }
      return value;
    });
  };
  return set.with({ image });
}

/** How far a turn moves the code, over the median distance between two images' codes, and how often its nearest code is still its own. */
async function drift(run: Run, set: ImageSet, moved: ImageSet): Promise<Record<string, number>> {
  const encode = async (images: ImageSet): Promise<Float32Array[]> =>
    rowsOf((await run.encode(images)).invariant, images.count);
  const [before, after] = [await encode(set), await encode(moved)];
  const typical = quantile(
    before.slice(1).map((code, i) => distance(code, before[i])),
    0.5,
  );
  const moves = after.map((code, i) => distance(code, before[i]));
  return {
    medianDrift: quantile(moves, 0.5) / typical,
    driftAt90Percent: quantile(moves, 0.9) / typical,
    foundAgain:
      after.filter((code, i) => before.every((other) => distance(code, other) >= moves[i])).length /
      set.count,
  };
}

/** The default preset on p4m and on e2: its error from few images, and how still its code stands under any turn. */
export const anyAngle: Experiment = async (settings) => {
  const { seed, steps = 1000, data = 'fashion-mnist' } = settings;
  const count = few(settings, COUNT, 9);
  const sprites = (await loadDSprites(settings)).coloured;
  const fashion = (await loadImages(data, { defaultSplit: 'test', count })).images;
  const tests: Record<string, ImageSet> = {
    dSprites: sprites.select(new Random(seed).permutation(sprites.count).subarray(0, count)),
    FashionMNIST: coloredFashionMnist(fashion, seed),
  };
  const set = {
    dSprites: {
      data: located(settings.dsprites),
      recipe: 'colored-dsprites',
      'train-size': few(settings, 200),
    },
    FashionMNIST: { data: located(data), recipe: 'colored-fashion-mnist', 'train-size': few(settings, 1600) },
  };
  const figures: Figures = {};
  const shown = tests.dSprites.select(range(9));
  const strip = async (name: string, images: Float32Array[]): Promise<Panel> =>
    row([
      label(name, 50, 96),
      ...(await Promise.all(images.map((values) => picture(values, shown.shape, 96)))),
    ]);
  const strips = [
    await strip(
      'input',
      range(shown.count).map((i) => shown.image(i)),
    ),
  ];
  for (const trained of await sweep(
    settings,
    'any-angle',
    { steps, seed, ...(settings.trial && { 'hold-out': 2 }) },
    { set, name: autoencoders('default', 'e2') },
  )) {
    const run = await openRow(settings, trained);
    const test = tests[trained.labels.set];
    const group = run.title.replace('GAE-', '');
    figures[`${trained.labels.set}, ${group}`] = {
      mse: trained.scores.mse.mean,
      ...(await drift(run, test, turned(test, seed))),
    };
    if (test === tests.dSprites)
      strips.push(await strip(group, rowsOf((await run.reconstruct(shown)).values, shown.count)));
  }
  writeFigure(settings.out, 'any-angle', column(strips));
  return figures;
};
