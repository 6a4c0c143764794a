import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Experiment, few } from '../experiment.js';
import { AUTOENCODERS, located, sweep } from './sweeps.js';

/** Each with the steps that take about as long as the default's, relative to those. */
const CANDIDATES = {
  'paper, p1': [AUTOENCODERS['GAE-p1'], 0.3],
  'paper, p4m': [AUTOENCODERS['GAE-p4m'], 0.08],
  'fast, 8 channels': [{ channels: 8 }, 1.4],
  'fast, 16 channels': [{ channels: 16 }, 1],
  'fast, 32 channels': [{ channels: 32 }, 0.55],
  'fast, 16 channels, e2': [AUTOENCODERS.e2, 0.8],
} as const;

/** The error that each architecture reaches in about equal time, on images that no other experiment reports. Runs go one at a time, so that their times compare. */
export const presets: Experiment = async (settings) => {
  const { seed, steps = 2400, out } = settings;
  const set = {
    sprites: { data: 'sprites' },
    FashionMNIST: {
      data: located(settings.data ?? 'fashion-mnist'),
      split: 'test',
      recipe: 'colored-fashion-mnist',
    },
  };
  const name = Object.fromEntries(
    Object.entries(CANDIDATES)
      .slice(-few(settings, Infinity, 1))
      .map(([key, [flags, share]]) => [key, { ...flags, steps: Math.ceil(share * steps) }]),
  );
  const rows = await sweep(
    { ...settings, sweepFlags: ['--jobs', '1'] },
    'presets',
    { seed, 'train-size': few(settings, 1600), 'hold-out': few(settings, 1000) },
    { set, name },
  );
  return Object.fromEntries(
    rows.map(({ labels, runs, scores }) => {
      const { seconds, resumedFrom } = JSON.parse(readFileSync(join(out, runs[0], 'result.json'), 'utf8'));
      const taken = name[labels.name].steps;
      return [
        `${labels.set}, ${labels.name}`,
        { steps: taken, ...(resumedFrom === 0 && { seconds }), mse: scores.mse.mean },
      ];
    }),
  );
};
