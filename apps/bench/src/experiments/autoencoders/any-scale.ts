import { range } from '../../numbers.js';
import { type Experiment, few } from '../experiment.js';
import { located, sweep } from './sweeps.js';

/** What a scale in the pose saves an autoencoder that learns from 50 dSprites. Means of three seeds. */
export const anyScale: Experiment = async (settings) => {
  const { seed, steps = 1000, trial } = settings;
  const rows = await sweep(
    settings,
    'any-scale',
    {
      steps,
      data: located(settings.dsprites),
      recipe: 'colored-dsprites',
      'train-size': few(settings, 50),
      ...(trial && { 'hold-out': 2 }),
    },
    { group: ['e2', 'sim2'], seed: range(few(settings, 3, 1), seed) },
  );
  const [e2, sim2] = ['e2', 'sim2'].map(
    (group) => rows.find(({ labels }) => labels.group === group)?.scores.mse.mean as number,
  );
  return { e2, sim2, 'sim2 / e2': sim2 / e2 };
};
