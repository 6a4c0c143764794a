import { GaussianProcess } from '@gsub/markov-np';
import { MetaFun, sinusoids } from '@gsub/metafun';
import type { Examples } from '@gsub/train';
import { generatedTasks } from '@gsub/train/internal';
import { band, curveChart } from '../../figures/curves.js';
import { COLOURS, column, legend, type Panel, row, titled, writeFigure } from '../../figures/svg.js';
import { mean, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { overSeeds } from '../seeds.js';
import { evenPlaces, type Line, learn, numbersOf, splitTask } from '../tasks.js';
import { iterationsPanel, updatePanels } from './updates.js';

const TESTS = 2000;

/** The thesis's table 3.6 at a width, which there is 128. */
const published = (width: number) =>
  ({
    width,
    decoder: 'weights',
    predictor: [width, width],
    keys: [width, width, width],
    stepSize: 0.1,
  }) as const;

/** The thesis gives no number of steps. */
const TRAINING = {
  small: { steps: 20_000, learningRate: 2e-3 },
  paper: { steps: 500_000, learningRate: (): number => 1e-4 },
};

async function predicted(
  model: MetaFun,
  observed: Line,
  query: number[],
): Promise<Record<'mean' | 'deviation', number[]>> {
  const prediction = await model.predict(observed, query);
  return { mean: await numbersOf(prediction.mean), deviation: await numbersOf(prediction.deviation) };
}

const sorted = ({ x, y }: Line): Line => {
  const order = range(x.length).sort((a, b) => x[a] - x[b]);
  return { x: order.map((i) => x[i]), y: order.map((i) => y[i]) };
};

/** The thesis's table 3.1, and its figures 3.1 and 3.3. One model serves both sizes of context. */
export const metafunSinusoid: Experiment = overSeeds(async (settings) => {
  const { seed, scale, out } = settings;
  const common = { inputs: 1, outputs: 1, loss: 'squared', observed: [5, 10], seed } as const;
  const decoders = {
    thesis: published(scale === 'paper' ? 128 : 64),
    ...(scale === 'small' && { joined: {} }),
  };
  const tests = sinusoids({ points: 110, seed: `${seed}/test` });
  const shown = range(3).map((index): [Line, Line] => [
    splitTask(tests, index, 5)[0],
    sorted(splitTask(tests, index, 5)[1]),
  ]);
  const [figures, rows]: [Figures, Panel[]] = [{}, []];
  for (const [name, config] of Object.entries(decoders)) {
    const model = await learn(
      settings,
      name,
      new MetaFun({ ...common, ...config }),
      sinusoids({ seed }),
      TRAINING[scale],
    );
    const scores: Record<string, number> = { parameters: model.parameters.size };
    for (const shots of [5, 10]) {
      const errors: number[] = [];
      for (const index of range(few(settings, TESTS, 20))) {
        const [observed, rest] = splitTask(tests, index, shots);
        errors.push(
          mean((await predicted(model, observed, rest.x)).mean.map((value, i) => (value - rest.y[i]) ** 2)),
        );
      }
      scores[`mse${shots}`] = mean(errors);
    }
    Object.assign(figures, name === 'joined' || scale === 'paper' ? scores : { thesisDecoder: scores });
    const panels: Panel[] = [];
    for (const task of shown) panels.push(await iterationsPanel(model, ...task));
    rows.push(titled(name === 'thesis' ? 'The thesis’s decoder' : 'The joined decoder', row(panels)));
  }
  const key = legend({
    'first iterations': { colour: `${COLOURS.blue}50` },
    last: { colour: COLOURS.blue },
    truth: { colour: COLOURS.black, dashed: true },
  });
  writeFigure(out, 'metafun-sinusoid', column([...rows, key]));
  // With nothing learnt, this is functional gradient descent.
  const descent = new MetaFun({
    ...common,
    pooling: 'input-kernel',
    update: 'gradient',
    decoder: 'none',
    stepSize: 0.4,
  });
  writeFigure(out, 'metafun-update', await updatePanels(descent, ...shown[0]));
  return figures;
});

const ORACLE = new GaussianProcess({ kernel: 'rbf', lengthScale: 0.5, noise: 0.1 });

const oracleTasks = (seed: string, points: number): Examples =>
  generatedTasks('oracleTasks', 1_000_000, seed, (random) => {
    const x = random.fill(new Float32Array(points), -2, 2);
    const [y] = ORACLE.sample(x, { seed: random.integer(2 ** 31) });
    return { x: { shape: [points, 1], values: x }, y: { shape: [points, 1], values: y } };
  });

/** The thesis's figure 3.4: MetaFun's uncertainty beside that of the process that made the data. */
export const metafunUncertainty: Experiment = async (settings) => {
  const config = settings.scale === 'paper' && published(128);
  const model = new MetaFun({ inputs: 1, outputs: 1, pooling: 'kernel', seed: settings.seed, ...config });
  await learn(settings, 'metafun', model, oracleTasks(`${settings.seed}`, 36), TRAINING[settings.scale]);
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
      for (const index of range(few(settings, TESTS / 4))) {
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
