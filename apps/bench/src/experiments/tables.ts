import { range } from '../numbers.js';
import type { Experiment } from './experiment.js';
import { located, sweep } from './sweeps.js';

const MODELS = {
  MONet: { model: 'monet' },
  'MONet-GAE-p1': { model: 'monet-gae', group: 'p1' },
  'MONet-GAE-p4': { model: 'monet-gae', group: 'p4' },
};

const SCALES = {
  small: {
    settings: { steps: 6000, 'batch-size': 8 },
    sets: { 'multi-sprites-small': {} },
    sizes: [3200],
    seeds: 1,
  },
  paper: {
    // The paper defers to MONet's own settings, which have a million steps. CLEVR6's six objects and ground need 7 slots.
    settings: { preset: 'paper', steps: 1_000_000, 'hold-out': 10_000, 'checkpoint-every': 1000 },
    sets: { 'multi-dsprites': {}, clevr6: { slots: 7 } },
    sizes: [3200, 6400, 12_800],
    seeds: 5,
  },
};

/** The paper's tables 1 and 2, which come from the same runs. */
export const tables: Experiment = async (settings) => {
  const scale = SCALES[settings.scale];
  const sets = Object.entries(settings.data ? { [settings.data]: {} } : scale.sets);
  const rows = await sweep(
    settings,
    'tables',
    { ...scale.settings, ...(settings.steps && { steps: settings.steps }) },
    {
      set: Object.fromEntries(sets.map(([data, more]) => [data, { data: located(data), ...more }])),
      'train-size': scale.sizes,
      name: MODELS,
      seed: range(scale.seeds, settings.seed),
    },
  );
  return Object.fromEntries(
    rows.map(({ labels, scores: { loss: _, ...scores } }) => [
      Object.values(labels).join(', '),
      Object.fromEntries(
        Object.entries(scores).flatMap(([name, { mean, std }]) => [
          [name, mean],
          ...(std === undefined ? [] : [[`${name}Std`, std]]),
        ]),
      ),
    ]),
  );
};
