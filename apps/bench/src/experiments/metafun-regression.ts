import { GaussianProcess } from '@gsub/markov-np';
import { MetaFun, sinusoids } from '@gsub/metafun';
import type { Examples } from '@gsub/train';
import { generatedTasks } from '@gsub/train/internal';
import { band, curve, curveChart } from '../figures/curves.js';
import { COLOURS, column, legend, type Panel, row, titled, writeFigure } from '../figures/svg.js';
import { mean, range } from '../numbers.js';
import type { Experiment, Figures } from './experiment.js';
import { evenPlaces, type Line, learn, numbersOf, splitTask } from './tasks.js';

const TESTS = 2000;

const SCALES = {
  small: { config: {}, training: { steps: 20_000, learningRate: 2e-3 } },
  paper: {
    config: { width: 128 },
    training: { steps: 500_000, learningRate: (): number => 1e-4 },
  },
};

async function predicted(
  model: MetaFun,
  observed: Line,
  query: number[],
): Promise<Record<'mean' | 'deviation', number[]>> {
  const prediction = await model.predict(observed, query);
  return { mean: await numbersOf(prediction.mean), deviation: await numbersOf(prediction.deviation) };
}

/** The thesis's table 3.1. One model serves both sizes of context. */
export const metafunSinusoid: Experiment = async (settings) => {
  const { config, training } = SCALES[settings.scale];
  const model = new MetaFun({
    inputs: 1,
    outputs: 1,
    loss: 'squared',
    observed: [5, 10],
    seed: settings.seed,
    ...config,
  });
  await learn(settings, 'metafun', model, sinusoids({ seed: settings.seed }), training);
  const tests = sinusoids({ points: 110, seed: `${settings.seed}/test` });
  const figures: Figures = {};
  for (const shots of [5, 10]) {
    const errors: number[] = [];
    for (const index of range(TESTS)) {
      const [observed, rest] = splitTask(tests, index, shots);
      errors.push(
        mean((await predicted(model, observed, rest.x)).mean.map((value, i) => (value - rest.y[i]) ** 2)),
      );
    }
    figures[`mse${shots}`] = mean(errors);
  }
  const panels: Panel[] = [];
  for (const index of range(3)) {
    const [observed, rest] = splitTask(tests, index, 5);
    const order = range(rest.x.length).sort((a, b) => rest.x[a] - rest.x[b]);
    const [x, y] = [rest.x, rest.y].map((values) => order.map((i) => values[i]));
    const marks = [
      curve(x, (await predicted(model, observed, x)).mean, { colour: COLOURS.blue }),
      curve(x, y, { colour: COLOURS.black, dashed: true }, 1),
    ];
    panels.push(curveChart(marks, observed, 5.5));
  }
  const key = legend({ MetaFun: { colour: COLOURS.blue }, truth: { colour: COLOURS.black, dashed: true } });
  writeFigure(settings.out, 'metafun-sinusoid', column([row(panels), key]));
  return figures;
};

const ORACLE = new GaussianProcess({ kernel: 'rbf', lengthScale: 0.5, noise: 0.1 });

const oracleTasks = (seed: string, points: number): Examples =>
  generatedTasks('oracleTasks', 1_000_000, seed, (random) => {
    const x = random.fill(new Float32Array(points), -2, 2);
    const [y] = ORACLE.sample(x, { seed: random.integer(2 ** 31) });
    return { x: { shape: [points, 1], values: x }, y: { shape: [points, 1], values: y } };
  });

/** The thesis's figure 3.4: MetaFun's uncertainty beside that of the process that made the data. */
export const metafunUncertainty: Experiment = async (settings) => {
  const { config, training } = SCALES[settings.scale];
  const model = new MetaFun({ inputs: 1, outputs: 1, pooling: 'kernel', seed: settings.seed, ...config });
  await learn(settings, 'metafun', model, oracleTasks(`${settings.seed}`, 36), training);
  const [tests, places] = [oracleTasks(`${settings.seed}/test`, 65), evenPlaces(2)];
  const predictors = {
    MetaFun: (observed: Line, query: number[]) => predicted(model, observed, query),
    'Gaussian process': (observed: Line, query: number[]) => ORACLE.predict(observed, query),
  };
  const [figures, columns]: [Figures, Panel[]] = [{}, []];
  for (const [name, predict] of Object.entries(predictors)) {
    const panels: Panel[] = [];
    for (const shots of [5, 15]) {
      const scores: { z: number; deviation: number }[] = [];
      for (const index of range(TESTS / 4)) {
        const [observed, rest] = splitTask(tests, index, shots);
        const { mean: centre, deviation } = await predict(observed, rest.x);
        scores.push(
          ...rest.y.map((y, i) => ({ z: (y - centre[i]) / deviation[i], deviation: deviation[i] })),
        );
      }
      figures[`${name}, ${shots} points`] = {
        logLikelihood: mean(
          scores.map(({ z, deviation }) => -(z * z) / 2 - Math.log(deviation * Math.sqrt(2 * Math.PI))),
        ),
        withinTwoDeviations: mean(scores.map(({ z }) => Number(Math.abs(z) < 2))),
      };
      const [observed] = splitTask(tests, 0, shots);
      const marks = band(
        places,
        await predict(observed, places),
        name === 'MetaFun' ? COLOURS.blue : COLOURS.orange,
      );
      panels.push(titled(`${name}, ${shots} points`, curveChart(marks, observed, 3)));
    }
    columns.push(column(panels));
  }
  writeFigure(settings.out, 'metafun-uncertainty', row(columns));
  return figures;
};
