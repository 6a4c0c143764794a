import {
  type Family,
  MarkovNeuralProcess,
  type MarkovNeuralProcessConfig,
  type NeuralProcessConfig,
  neuralProcess,
  playWheel,
  randomFunctions,
  wheels,
} from '@gsub/markov-np';
import { Random } from '@gsub/random';
import { takeRows } from '@gsub/runs/internal';
import type { Examples, FitOptions } from '@gsub/train';
import { curve, curveChart } from '../figures/curves.js';
import { COLOURS, column, type Panel, row, titled, writeFigure } from '../figures/svg.js';
import { mean, range } from '../numbers.js';
import type { Experiment, Figures, Settings } from './experiment.js';
import { evenPlaces, learn, splitTask } from './tasks.js';

const PAPER = {
  config: { width: 128, encoderWidth: 128, latents: 64, frequencies: 80, encoder: 'transformer' },
  training: { steps: 200_000, batchSize: 100, learningRate: (): number => 1e-4 },
} as const;

export const PROCESS_NAMES = { markovNp: 'Markov neural process', np: 'neural process' } as const;

/** A Markov neural process and a plain one, which see the same tasks for the same steps. */
export async function learnProcesses(
  settings: Settings,
  data: Examples,
  both: NeuralProcessConfig,
  markov: Partial<MarkovNeuralProcessConfig>,
  small: FitOptions,
): Promise<[keyof typeof PROCESS_NAMES, MarkovNeuralProcess][]> {
  const isPaper = settings.scale === 'paper';
  const config = {
    ...(isPaper && PAPER.config),
    ...both,
    seed: settings.seed,
  };
  const training = isPaper ? PAPER.training : small;
  const chain = new MarkovNeuralProcess({
    ...config,
    ...(isPaper && { transitions: 7 }),
    ...markov,
  });
  return [
    ['markovNp', await learn(settings, 'markov-np', chain, data, training)],
    ['np', await learn(settings, 'np', neuralProcess(config), data, training)],
  ];
}

const TESTS = 500;

/** A column of the thesis's table 4.1: the log likelihood of each unobserved point of 128. */
export const markovFamily =
  (family: Family): Experiment =>
  async (settings) => {
    const { seed, scale } = settings;
    const most = family === 'monotonic' || family === 'convex' ? 20 : 50;
    const models = await learnProcesses(
      settings,
      randomFunctions(family, { seed }),
      { inputs: 1, outputs: 1, observed: [2, most] },
      {},
      { steps: 20_000, batchSize: 8, learningRate: 3e-3 },
    );
    const [tests, random] = [randomFunctions(family, { seed: `${seed}/test` }), new Random(seed)];
    const tasks = range(scale === 'paper' ? 10 * TESTS : TESTS).map((index) =>
      splitTask(tests, index, 2 + random.integer(most - 1)),
    );
    const [figures, rows]: [Figures, Panel[]] = [{}, []];
    const places = evenPlaces(family === 'sde' ? 5 : 2);
    for (const [name, model] of models) {
      const scores: number[] = [];
      for (const [index, task] of tasks.entries())
        scores.push(...(await model.logLikelihood(...task, { seed: index })));
      figures[name] = mean(scores);
      const panels: Panel[] = [];
      for (const count of [2, 5, most]) {
        const [observed] = splitTask(tests, 0, count);
        const drawn = await takeRows(await model.sample(observed, places, { samples: 8 }));
        const marks = drawn.map((y) =>
          curve(places, [...y], { colour: name === 'np' ? COLOURS.orange : COLOURS.blue }, 0.8),
        );
        panels.push(
          titled(
            `${PROCESS_NAMES[name]}, ${count} points`,
            curveChart(marks, observed, tests.oracle ? 3 : 1.2),
          ),
        );
      }
      rows.push(row(panels));
    }
    writeFigure(settings.out, `markov-np-${family}`, column(rows));
    const { oracle } = tests;
    return {
      ...figures,
      ...(oracle && { oracle: mean(tasks.map((task) => oracle.logLikelihood(...task))) }),
    };
  };

/** The thesis's table 4.2: regret on wheel bandits, as a percentage of a uniform player's. */
export const markovBandit: Experiment = async (settings) => {
  const { seed, scale } = settings;
  const config = { inputs: 7, outputs: 1, observed: [10, 512], encoder: 'deep-set', frequencies: 0 } as const;
  const models = await learnProcesses(
    settings,
    wheels({ seed }),
    config,
    { flow: 'linear' },
    { steps: 12_000, batchSize: 4, learningRate: 2e-3 },
  );
  const [games, rounds] = scale === 'paper' ? [50, 80_000] : [5, 10_000];
  const figures: Record<string, Record<string, number>> = {};
  for (const [name, model] of models) {
    for (const delta of [0.5, 0.7, 0.9, 0.95, 0.99]) {
      const regrets = [];
      for (const game of range(games))
        regrets.push(await playWheel(model, { delta, rounds, seed: `${seed}/${game}` }));
      for (const kind of ['cumulative', 'simple'] as const)
        figures[`${name}, ${kind}`] = {
          ...figures[`${name}, ${kind}`],
          [delta]: mean(regrets.map((regret) => regret[kind])),
        };
    }
  }
  return figures;
};
