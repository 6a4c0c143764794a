import {
  MarkovNeuralProcess,
  type MarkovNeuralProcessConfig,
  type NeuralProcessConfig,
  neuralProcess,
} from '@gsub/markov-np';
import type { Examples, FitOptions } from '@gsub/train';
import { few, type Settings } from '../experiment.js';
import { learn } from '../tasks.js';

export const PROCESS_NAMES = { markovNp: 'Markov neural process', np: 'neural process' } as const;

export interface Recipe {
  readonly both: NeuralProcessConfig;
  readonly markov?: Partial<MarkovNeuralProcessConfig>;
  readonly training: FitOptions;
}

/** The thesis's networks and training, on top of what an experiment itself sets. */
export const asPublished = (
  settings: Settings,
  both: NeuralProcessConfig,
  batchSize: number,
  markov: Recipe['markov'] = {},
): Recipe => ({
  both: { ...both, preset: 'paper' },
  markov,
  training: { steps: 200_000, batchSize: few(settings, batchSize, 2), learningRate: () => 1e-4 },
});

/** A Markov neural process and a plain one, which see the same tasks for the same steps. */
export async function learnProcesses(
  settings: Settings,
  data: Examples,
  { both, markov, training }: Recipe,
): Promise<[keyof typeof PROCESS_NAMES, MarkovNeuralProcess][]> {
  const config = { ...both, seed: settings.seed };
  return [
    [
      'markovNp',
      await learn(settings, 'markov-np', new MarkovNeuralProcess({ ...config, ...markov }), data, training),
    ],
    ['np', await learn(settings, 'np', neuralProcess(config), data, training)],
  ];
}
