import { multiDSprites } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { range } from '../../numbers.js';
import { type Experiment, type Figures, few, type Settings } from '../experiment.js';
import { located, openRow, type SweepRow, sizesFor, sweep } from './sweeps.js';

const MODELS = {
  MONet: { model: 'monet' },
  'MONet-GAE-p1': { model: 'monet-gae', group: 'p1' },
  'MONet-GAE-p4': { model: 'monet-gae', group: 'p4' },
};

const scoresOf = ({ scores: { loss: _, ...scores } }: SweepRow): Record<string, number> =>
  Object.fromEntries(
    Object.entries(scores).flatMap(([name, { mean, std }]) => [
      [name, mean],
      ...(std === undefined ? [] : [[`${name}Std`, std]]),
    ]),
  );

/** All 90 runs, with the paper's architectures. CLEVR6's six objects and ground need 7 slots. */
async function asPublished(settings: Settings): Promise<Figures> {
  const { data, seed } = settings;
  const sets = data ? { [data]: {} } : { 'multi-dsprites': {}, clevr6: { slots: 7 } };
  const rows = await sweep(
    settings,
    'tables',
    {
      preset: 'paper',
      'hold-out': few(settings, 10_000, 2),
      'batch-size': few(settings, 16, 1),
      'checkpoint-every': 1000,
    },
    {
      set: Object.fromEntries(
        Object.entries(sets).map(([name, more]) => [name, { data: located(name), ...more }]),
      ),
      scenes: sizesFor(settings, [3200, 6400, 12_800]),
      name: MODELS,
      seed: range(few(settings, 5, 1), seed),
    },
  );
  return Object.fromEntries(rows.map((row) => [Object.values(row.labels).join(', '), scoresOf(row)]));
}

const HELPED = { hints: true, recolour: 0.25 };

const QUICK = {
  'MONet-GAE-p1': { ...MODELS['MONet-GAE-p1'], ...HELPED },
  'MONet-GAE-p4': { ...MODELS['MONet-GAE-p4'], ...HELPED },
  MONet: { ...MODELS.MONet, ...HELPED },
  'MONet-GAE-p1, hints alone': { ...MODELS['MONet-GAE-p1'], hints: true },
  'MONet-GAE-p1, unaided': MODELS['MONet-GAE-p1'],
};

/** The column of 3,200 scenes, composed from dSprites. All have the colour head, and the test is another stream of scenes than validation's. */
async function onComposedScenes(settings: Settings): Promise<Figures> {
  const { dsprites, data, seed, steps = 10_000 } = settings;
  const rows = await sweep(
    settings,
    'tables',
    {
      ...(data ? { data: located(data) } : { data: located(dsprites), recipe: 'multi-dsprites' }),
      head: 'colour',
      'train-size': few(settings, 3200),
      'hold-out': few(settings, data ? 1000 : 300, 1),
      'batch-size': few(settings, 8, 1),
      'checkpoint-every': 500,
      steps,
      seed,
    },
    { name: settings.trial ? { MONet: QUICK.MONet } : QUICK },
  );
  if (data)
    return Object.fromEntries(rows.map((row) => [`${data}, 3200, ${row.labels.name}`, scoresOf(row)]));
  const sprites = (await loadImages(dsprites)).images;
  const figures: Figures = {};
  for (const row of rows) {
    const run = await openRow(settings, row);
    const scoreOn = (oneColour: boolean): ReturnType<typeof run.evaluate> =>
      run.evaluate(
        multiDSprites(sprites, { count: few(settings, 1000, 2), seed: `${seed}/test`, oneColour }),
      );
    const { mse = 0, foregroundAri = 0 } = await scoreOn(false);
    figures[`multi-dsprites, 3200, ${row.labels.name}`] = {
      mse,
      foregroundAri,
      inOneColour: (await scoreOn(true)).foregroundAri ?? 0,
    };
    run.dispose();
  }
  return figures;
}

/** The paper's tables 1 and 2, which come from the same runs. */
export const tables: Experiment = (settings) =>
  (settings.scale === 'paper' ? asPublished : onComposedScenes)(settings);
