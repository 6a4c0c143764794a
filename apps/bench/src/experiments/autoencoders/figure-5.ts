import * as Plot from '@observablehq/plot';
import { STROKES } from '../../figures/strokes.js';
import { chart, column, legend, type Panel, row, strokeOf, titled, writeFigure } from '../../figures/svg.js';
import { range } from '../../numbers.js';
import { type Experiment, few } from '../experiment.js';
import {
  type AutoencoderName,
  autoencoders,
  located,
  optimiserOf,
  type SweepRow,
  sizesFor,
  sweep,
} from './sweeps.js';

const LIGHT: AutoencoderName[] = ['ConvAE', 'GAE-p1', 'ConvAE, colour head', 'default', 'e2'];
/** These take three times as long or more, so the small scale gives them one seed. */
const HEAVY: AutoencoderName[] = ['GConvAE-p4', 'GConvAE-p4m', 'GAE-p4', 'GAE-p4m'];

const SCALES = {
  small: { sizes: [100, 400, 1600], tests: 1000, seeds: [2, 1] },
  paper: { sizes: [1600, 3200, 6400, 12_800], tests: 10_000, seeds: [5, 5] },
};

function panel(rows: readonly SweepRow[], sizes: number[]): Panel {
  const marks = Object.entries(STROKES).flatMap(([name, stroke]) => {
    const points = rows
      .filter(({ labels }) => labels.name === name)
      .map(({ labels, scores: { mse } }) => ({
        x: Number(labels.images),
        y: 1000 * mse.mean,
        spread: 1000 * (mse.std ?? 0),
      }));
    return [
      Plot.line(points, { x: 'x', y: 'y', ...strokeOf(stroke) }),
      Plot.ruleX(points, {
        x: 'x',
        y1: (p) => p.y - p.spread,
        y2: (p) => p.y + p.spread,
        stroke: stroke.colour,
        strokeWidth: 2,
      }),
      Plot.dot(points, { x: 'x', y: 'y', r: 2.5, fill: stroke.colour }),
    ];
  });
  return chart({
    width: 410,
    height: 340,
    marks,
    x: { type: 'log', ticks: sizes, tickFormat: ',', inset: 12, label: 'training images' },
    y: { type: 'log', grid: true, tickFormat: '~g', inset: 8, label: 'test MSE × 1000' },
  });
}

/** Test error against the size of the training set. */
export const figure5: Experiment = async (settings) => {
  const scale = SCALES[settings.scale];
  const sets = {
    dSprites: { data: located(settings.dsprites), recipe: 'colored-dsprites' },
    FashionMNIST: { data: located(settings.data ?? 'fashion-mnist'), recipe: 'colored-fashion-mnist' },
  };
  const rows: SweepRow[] = [];
  for (const [i, names] of [LIGHT, HEAVY].entries()) {
    const grid = {
      set: sets,
      images: sizesFor(settings, scale.sizes),
      name: autoencoders(...names.slice(0, few(settings, Infinity, 1))),
      seed: range(few(settings, scale.seeds[i], 1), settings.seed),
    };
    rows.push(
      ...(await sweep(
        settings,
        `figure-5-${i ? 'heavy' : 'light'}`,
        { 'hold-out': few(settings, scale.tests, 2), ...optimiserOf(settings) },
        grid,
      )),
    );
  }
  const panels = Object.keys(sets).map((set) =>
    titled(
      set,
      panel(
        rows.filter(({ labels }) => labels.set === set),
        scale.sizes,
      ),
    ),
  );
  writeFigure(
    settings.out,
    'figure-5',
    column([
      row(panels, 16),
      ...[0, 6].map((first) => legend(Object.fromEntries(Object.entries(STROKES).slice(first, first + 6)))),
    ]),
  );
  const figures: Record<string, Record<string, number>> = {};
  for (const { labels, scores } of rows) {
    const key = `${labels.set}, ${labels.name}`;
    figures[key] = { ...figures[key], [labels.images]: scores.mse.mean };
  }
  return figures;
};
