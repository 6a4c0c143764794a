import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { encodeNpy } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import * as Plot from '@observablehq/plot';
import { STROKES } from '../../figures/strokes.js';
import {
  chart,
  column,
  label,
  legend,
  type Panel,
  row,
  strokeOf,
  titled,
  writeFigure,
} from '../../figures/svg.js';
import { mean, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { errorsOf, type Factors, HEART, loadDSprites } from '../images.js';
import { type AutoencoderName, autoencoders, autoencoderTraining, openRow, sweep } from './sweeps.js';

const MODELS: AutoencoderName[] = ['ConvAE', 'GConvAE-p4', 'GAE-p1', 'GAE-p4', 'ConvAE, colour head', 'e2'];
const [MOST_TRAINING, MOST_TESTS] = [6400, 10_000];
const CELL = 4;

const isSeenPlace = ({ x, y }: Factors): boolean => x < 16 && y < 16;
const degreesOf = ({ angle }: Factors): number => (360 * angle) / 39;
const isSeenAngle = (factors: Factors): boolean => degreesOf(factors) <= 90;

type Trial = Factors & { readonly error: number };

function meansBy(trials: readonly Trial[], keyOf: (trial: Trial) => number): [number, number][] {
  return [...new Set(trials.map(keyOf))]
    .sort((a, b) => a - b)
    .map((key) => [
      key,
      1000 * mean(trials.filter((trial) => keyOf(trial) === key).map(({ error }) => error)),
    ]);
}

const SHADES: Plot.ScaleOptions = { type: 'log', domain: [0.5, 32], scheme: 'ylorrd', clamp: true };

function placeMap(trials: readonly Trial[]): Panel {
  const cells = meansBy(
    trials.filter(isSeenAngle),
    ({ x, y }) => 32 * Math.floor(y / CELL) + Math.floor(x / CELL),
  );
  const half = 16 / CELL;
  return chart({
    width: 150,
    height: 150,
    margin: 2,
    marginBottom: 2,
    axis: null,
    y: { reverse: true },
    color: SHADES,
    marks: [
      Plot.rect(cells, {
        x1: ([key]) => key % 32,
        x2: ([key]) => (key % 32) + 1,
        y1: ([key]) => key >> 5,
        y2: ([key]) => (key >> 5) + 1,
        fill: '1',
      }),
      Plot.line(
        [
          [0, 0],
          [half, 0],
          [half, half],
          [0, half],
          [0, 0],
        ],
        { stroke: '#222' },
      ),
    ],
  });
}

const shadeKey = (): Panel =>
  chart({
    width: 56,
    height: 174,
    marginTop: 28,
    marginBottom: 6,
    marginLeft: 4,
    marginRight: 36,
    color: SHADES,
    y: { axis: 'right', ticks: [-1, 1, 3, 5], tickFormat: (power) => String(2 ** power), label: null },
    marks: [
      Plot.rect(range(24), {
        y1: (i) => i / 4 - 1,
        y2: (i) => i / 4 - 0.75,
        fill: (i) => 2 ** (i / 4 - 0.875),
      }),
    ],
  });

/** Training sees only the top-left quarter, and 0° to 90°. Hearts are then drawn at every place and angle. */
export const figure4: Experiment = async (settings) => {
  const { grey, coloured, factorsOf } = await loadDSprites(settings);
  const order = [...new Random(settings.seed).permutation(grey.count)];
  const seen = order.filter((i) => isSeenPlace(factorsOf(i)) && isSeenAngle(factorsOf(i)));
  const training = new Set(
    seen.slice(0, Math.min(few(settings, MOST_TRAINING), Math.floor(0.8 * seen.length))),
  );
  const hearts = order
    .filter(
      (i) =>
        factorsOf(i).shape === HEART &&
        !training.has(i) &&
        (isSeenPlace(factorsOf(i)) || isSeenAngle(factorsOf(i))),
    )
    .slice(0, few(settings, MOST_TESTS, 40));
  const data = `corner-${settings.seed}-${training.size}.npy`;
  const chunks = [...training].map((i) => grey.image(i));
  await pipeline(
    encodeNpy({ shape: [training.size, ...grey.shape], type: 'float32', chunks }),
    createWriteStream(join(settings.out, data)),
  );
  const common = {
    data,
    recipe: 'colored-dsprites',
    'hold-out': 0,
    seed: settings.seed,
    ...autoencoderTraining(settings, training.size),
  };
  const models = MODELS.slice(-few(settings, Infinity, 2));
  const rows = await sweep(settings, 'figure-4', common, { name: autoencoders(...models) });

  const figures: Figures = { trainingImages: training.size, testHearts: hearts.length };
  const [maps, curves]: [Panel[], Plot.Markish[]] = [[], []];
  for (const [i, name] of models.entries()) {
    const errors = await errorsOf(await openRow(settings, rows[i]), coloured.select(hearts));
    const trials = hearts.map((index, k): Trial => ({ ...factorsOf(index), error: errors[k] }));
    const within = (place: boolean, angle: boolean): number =>
      mean(
        trials
          .filter((trial) => isSeenPlace(trial) === place && isSeenAngle(trial) === angle)
          .map(({ error }) => error),
      );
    figures[name] = {
      seen: within(true, true),
      newPlaces: within(false, true),
      newAngles: within(true, false),
    };
    maps.push(column([label(name, 150), placeMap(trials)], 0));
    curves.push(
      Plot.line(
        meansBy(trials.filter(isSeenPlace), ({ angle }) => (360 * (2 * (angle >> 1) + 0.5)) / 39),
        strokeOf(STROKES[name]),
      ),
    );
  }
  const places = row([...maps, shadeKey()], 8);
  const angles = chart({
    width: places.width,
    height: 260,
    x: { domain: [0, 360], ticks: [0, 90, 180, 270, 360], label: 'angle in degrees' },
    y: { zero: true, grid: true, label: 'MSE × 1000' },
    marks: [Plot.rect([0], { x1: 0, x2: 90, fill: '#0001' }), ...curves],
  });
  writeFigure(
    settings.out,
    'figure-4',
    column(
      [
        titled('MSE × 1000 by place, at the trained angles. Training saw the marked quarter.', places),
        titled('By angle, at the trained places. Training saw the shaded angles.', angles),
        legend(Object.fromEntries(models.map((name) => [name, STROKES[name]]))),
      ],
      12,
    ),
  );
  return figures;
};
