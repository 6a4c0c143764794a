import { playWheel, type Regret, wheels } from '@gsub/markov-np';
import { mean, range } from '../../numbers.js';
import { type Experiment, few } from '../experiment.js';
import { asPublished, learnProcesses } from './processes.js';

const DELTAS = [0.5, 0.7, 0.9, 0.95, 0.99];

/** The thesis's table 4.2: regret on wheel bandits, as a percentage of a uniform player's. */
export const markovBandit: Experiment = async (settings) => {
  const { seed, scale } = settings;
  const both = { inputs: 7, outputs: 1, observed: [10, 512], encoder: 'deep-set', frequencies: 0 } as const;
  const markov = { flow: 'linear' } as const;
  const models = await learnProcesses(
    settings,
    wheels({ seed }),
    scale === 'paper'
      ? asPublished(settings, both, 64, markov)
      : { both, markov, training: { steps: 12_000, batchSize: 4, learningRate: 2e-3 } },
  );
  const [games, rounds] = scale === 'paper' ? [100, 80_000] : [5, 10_000];
  const figures: Record<string, Record<string, number>> = {};
  for (const [name, model] of models) {
    for (const delta of DELTAS) {
      const regrets: Regret[] = [];
      for (const game of range(few(settings, games, 1)))
        regrets.push(
          await playWheel(model, { delta, rounds: few(settings, rounds, 110), seed: `${seed}/${game}` }),
        );
      for (const kind of ['cumulative', 'simple'] as const)
        figures[`${name}, ${kind}`] = {
          ...figures[`${name}, ${kind}`],
          [delta]: mean(regrets.map((regret) => regret[kind])),
        };
    }
  }
  return figures;
};
