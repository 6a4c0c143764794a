import { type Family, type MarkovNeuralProcess, randomFunctions } from '@gsub/markov-np';
import { Random } from '@gsub/random';
import { takeRows } from '@gsub/runs/internal';
import type { Examples } from '@gsub/train';
import { curve, curveChart } from '../../figures/curves.js';
import { COLOURS, column, type Panel, row, titled, writeFigure } from '../../figures/svg.js';
import { mean, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { overSeeds } from '../seeds.js';
import { evenPlaces, type Line, splitTask } from '../tasks.js';
import { fittedProcess } from './fitted-process.js';
import { asPublished, learnProcesses, PROCESS_NAMES, type Recipe } from './processes.js';

/**
 * Chosen on functions of another random stream than the test's. Gaussian data has no use for splines, and the periodic
 * family's harmonics lie beyond the usual frequencies.
 */
function quickRecipe(both: Recipe['both'], family: Family, isGaussian: boolean): Recipe {
  const training = { steps: 20_000, batchSize: 8, learningRate: 3e-3 };
  const features = family === 'periodic' ? { frequencies: 80, frequencyScale: 3 } : { frequencies: 32 };
  return isGaussian
    ? { both: { ...both, ...features }, markov: { flow: 'linear', transitions: 7 }, training }
    : { both, training };
}

/** Every so many functions share their places, so a stride visits more of those. */
function splitTasks(functions: Examples, count: number, most: number, seed: number): [Line, Line][] {
  const random = new Random(seed);
  const stride = Math.floor(functions.count / count);
  return range(count).map((i) => splitTask(functions, i * stride, 2 + random.integer(most - 1)));
}

async function samplesPanel(
  model: MarkovNeuralProcess,
  observed: Line,
  view: { places: number[]; reach: number; colour: string; samples: number; transitions?: number },
): Promise<Panel> {
  const { places, reach, colour, samples, transitions } = view;
  const drawn = await takeRows(await model.sample(observed, places, { samples, transitions }));
  const isFinal = (transitions ?? Infinity) >= model.config.transitions;
  return curveChart(
    drawn.map((y) => curve(places, [...y], { colour }, 0.8)),
    isFinal ? observed : { x: [], y: [] },
    reach,
  );
}

/** The thesis's figure 4.1: the same draws after each transition. */
async function transitionsFigure(
  model: MarkovNeuralProcess,
  observed: Line,
  places: number[],
  last: number,
): Promise<Panel> {
  const panels: Panel[] = [];
  for (const transitions of range(model.config.transitions + 1)) {
    const reach = transitions === model.config.transitions ? last : 4;
    const panel = await samplesPanel(model, observed, {
      places,
      reach,
      colour: COLOURS.blue,
      samples: 3,
      transitions,
    });
    panels.push(titled(transitions === 0 ? 'Noise' : `After transition ${transitions}`, panel));
  }
  return column(range(Math.ceil(panels.length / 3)).map((i) => row(panels.slice(3 * i, 3 * i + 3))));
}

/** A column of the thesis's table 4.1: the log likelihood of each unobserved point of 128. */
export const markovFamily = (family: Family, noise?: number): Experiment =>
  overSeeds(async (settings) => {
    const { seed, scale, out } = settings;
    const most = family === 'monotonic' || family === 'convex' ? 20 : 50;
    const [training, tests] = [seed, `${seed}/test`].map((stream) =>
      randomFunctions(family, { seed: stream, noise }),
    );
    const both = { inputs: 1, outputs: 1, observed: [2, most] } as const;
    const recipe =
      scale === 'paper' ? asPublished(settings, both, 100) : quickRecipe(both, family, Boolean(tests.oracle));
    const models = await learnProcesses(settings, training, recipe);
    const tasks = splitTasks(tests, few(settings, scale === 'paper' ? 5000 : 500, 2), most, seed);
    const [figures, rows]: [Figures, Panel[]] = [{}, []];
    const places = evenPlaces(family === 'sde' ? 5 : 2);
    const reach = tests.oracle ? 4 : 1.2;
    for (const [name, model] of models) {
      const scores: number[] = [];
      for (const [index, task] of tasks.entries())
        scores.push(...(await model.logLikelihood(...task, { seed: index })));
      figures[name] = mean(scores);
      const panels: Panel[] = [];
      for (const count of [2, 5, most]) {
        const view = { places, reach, colour: name === 'np' ? COLOURS.orange : COLOURS.blue, samples: 8 };
        panels.push(
          titled(
            `${PROCESS_NAMES[name]}, ${count} points`,
            await samplesPanel(model, splitTask(tests, 0, count)[0], view),
          ),
        );
      }
      rows.push(row(panels));
    }
    writeFigure(out, `markov-np-${family}`, column(rows));
    writeFigure(
      out,
      'markov-np-transitions',
      await transitionsFigure(models[0][1], splitTask(tests, 0, 2)[0], places, reach),
    );
    const fitted = fittedProcess(
      splitTasks(training, few(settings, 40, 2), most, seed),
      few(settings, 25, 1),
    );
    for (const [name, process] of Object.entries({ fitted, oracle: tests.oracle }))
      if (process) figures[name] = mean(tasks.map((task) => process.logLikelihood(...task)));
    return figures;
  });
