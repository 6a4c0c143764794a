import { type MarkovNeuralProcess, playWheel, type Regret, wheels } from '@gsub/markov-np';
import { mean, range } from '../../numbers.js';
import { type Experiment, few } from '../experiment.js';
import { asPublished, learnProcesses } from './processes.js';

const DELTAS = [0.5, 0.7, 0.9, 0.95, 0.99];

type Player = Pick<MarkovNeuralProcess, 'sample'>;

/** Hides, after the first ten rounds, each play of a risky action that did not pay. Actions follow the place in an x, and y is a logarithm. */
const withoutMisses = (model: Player): Player => ({
  sample(history, query, options) {
    const { x, y } = history as { x: number[][]; y: number[] };
    const kept = range(y.length).filter((i) => i < 10 || x[i][2] === 1 || y[i] > 1);
    return model.sample({ x: kept.map((i) => x[i]), y: kept.map((i) => y[i]) }, query, options);
  },
});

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
  const players = models.map(([name, model]): [string, Player, number[]] => [name, model, DELTAS]);
  players.push(['markovNp without its misses', withoutMisses(models[0][1]), DELTAS.slice(0, 2)]);
  for (const [name, model, deltas] of players) {
    for (const delta of deltas) {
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
