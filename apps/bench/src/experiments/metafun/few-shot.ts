import * as Plot from '@observablehq/plot';
import { COLOURS, chart, column, legend, row, strokeOf, titled, writeFigure } from '../../figures/svg.js';
import { range } from '../../numbers.js';
import { type Experiment, type Figures, few, type Settings } from '../experiment.js';
import { overSeeds } from '../seeds.js';
import { type Candidate, published, QUICK, searched } from './candidates.js';
import { Contest, nearestMean } from './contest.js';
import { loadFeatures } from './features.js';

type Table = Record<string, Record<string, number>>;

const SHOTS = [1, 5];
const POOLINGS = { attention: { colour: COLOURS.blue }, kernel: { colour: COLOURS.orange } } as const;
const POOLING_NAMES = ['attention', 'kernel'] as const;

/** A table with a row for each number of shots. */
async function byShots(
  settings: Settings,
  rowsOf: (contest: Contest) => AsyncIterable<[string, number]>,
): Promise<Figures> {
  const parts = await loadFeatures(settings);
  const table: Table = {};
  for (const shots of SHOTS)
    for await (const [name, accuracy] of rowsOf(new Contest(settings, parts, shots)))
      table[`${shots}-shot`] = { ...table[`${shots}-shot`], [name]: accuracy };
  return { heldOutClasses: new Set(parts.test.map(({ label }) => label)).size, ...table };
}

const whole = (settings: Settings, contest: Contest, pooling: 'attention' | 'kernel'): Promise<Candidate> =>
  contest.best(
    settings.scale === 'paper' ? [published(settings, pooling, contest.shots, contest.inputs)] : QUICK,
    { pooling },
  );

/** The thesis's table 3.2. */
export const metafunFewShot: Experiment = overSeeds((settings) =>
  byShots(settings, async function* (contest) {
    yield ['metafun', await contest.test(await whole(settings, contest, 'attention'))];
    yield ['kernel', await contest.test(await whole(settings, contest, 'kernel'))];
    yield ['nearestMean', await contest.accuracy(nearestMean, 'test')];
  }),
);

const ABLATIONS: Record<string, Candidate['config']> = {
  'attention, gradient': { pooling: 'attention', update: 'gradient' },
  'kernel, gradient': { pooling: 'kernel', update: 'gradient' },
  'kernel on the inputs': { pooling: 'input-kernel' },
  'kernel, gradient, no decoder': {
    pooling: 'kernel',
    update: 'gradient',
    decoder: 'none',
    orthogonalityPenalty: 0,
  },
};

/** The thesis's table 3.3. Each row has a search of its own. */
export const metafunAblations: Experiment = overSeeds((settings) =>
  byShots(settings, async function* (contest) {
    for (const pooling of POOLING_NAMES)
      yield [pooling, await contest.test(await whole(settings, contest, pooling))];
    const candidates = settings.scale === 'paper' ? searched(contest.inputs) : QUICK;
    for (const [name, fixed] of Object.entries(ABLATIONS))
      yield [name, await contest.test(await contest.best(candidates, fixed))];
  }),
);

/** The thesis's figure 3.5: each pooling's chosen settings, trained again for each number of iterations. */
export const metafunIterations: Experiment = async (settings) => {
  const counts = range(few(settings, 6, 2), 1);
  const table = (await overSeeds((seeded) =>
    byShots(seeded, async function* (contest) {
      for (const pooling of POOLING_NAMES) {
        const { config, learningRate } = await whole(seeded, contest, pooling);
        for (const iterations of counts)
          yield [
            `${pooling}, ${iterations}`,
            await contest.test({ config: { ...config, iterations }, learningRate }),
          ];
      }
    }),
  )(settings)) as Table;
  const panels = SHOTS.map((shots) => {
    const marks = POOLING_NAMES.flatMap((pooling) => {
      const at = (count: number, suffix = ''): number =>
        100 * (table[`${shots}-shot`][`${pooling}, ${count}${suffix}`] ?? 0);
      const places = { x: (count: number) => count, y: (count: number) => at(count) };
      const edge = (sign: number) => (count: number) => at(count) + sign * at(count, 'Std');
      return [
        Plot.line(counts, { ...places, ...strokeOf(POOLINGS[pooling]) }),
        Plot.dot(counts, { ...places, r: 2.5, fill: POOLINGS[pooling].colour }),
        Plot.ruleX(counts, { x: places.x, y1: edge(-1), y2: edge(1), stroke: POOLINGS[pooling].colour }),
      ];
    });
    const x = { ticks: counts, tickFormat: 'd', inset: 10, label: 'iterations' };
    return titled(
      `${shots}-shot`,
      chart({ width: 360, height: 240, marks, x, y: { grid: true, inset: 10, label: 'accuracy, %' } }),
    );
  });
  writeFigure(settings.out, 'metafun-iterations', column([row(panels, 16), legend(POOLINGS)]));
  return table;
};
