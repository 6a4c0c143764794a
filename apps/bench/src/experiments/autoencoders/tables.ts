import { type ImageSet, multiDSprites } from '@gsub/datasets';
import { connectedParts } from '@gsub/datasets/internal';
import { loadImages } from '@gsub/datasets/node';
import { foregroundAri } from '@gsub/monet';
import { rowsOf } from '@gsub/support/internal';
import { mean, range } from '../../numbers.js';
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

/** Chosen on validation. Its flood fill does much of the work, so only the rows without it compare the components. */
const HELPED = { hints: true, recolour: 0.5 };

/** At the default rate, a long run of MONet-GAE without hints collapses now and then, and does not recover. */
const STEADY = { 'learning-rate': 1.5e-3 };

/** All three as MONet learns, and then with hints. */
const quickRows = ({ steps }: Settings): Record<string, object> =>
  Object.fromEntries([
    ...Object.entries(MODELS).map(([name, model]) => [
      name,
      { ...model, ...('group' in model && STEADY), steps: steps ?? 40_000 },
    ]),
    ...Object.entries(MODELS).map(([name, model]) => [
      `${name}, hints`,
      { ...model, ...HELPED, steps: steps ?? 6000 },
    ]),
  ]);

/** The foreground ARI of connected patches of one colour, which takes no learning. */
function ariOfPatches(scenes: ImageSet): number {
  const [height, width] = scenes.shape;
  return mean(
    range(scenes.count).map((index) => {
      const values = rowsOf(scenes.image(index), height * width).map(
        ([r, g, b]) => 1 + r + 256 * (g + 256 * b),
      );
      return foregroundAri(scenes.segments?.(index) ?? [], connectedParts({ height, width, values }).values);
    }),
  );
}

/** The column of 3,200 scenes, composed from dSprites. All have the colour head, and the test is another stream of scenes than validation's. */
async function onComposedScenes(settings: Settings): Promise<Figures> {
  const { dsprites, data, seed } = settings;
  const names = quickRows(settings);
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
      seed,
    },
    { name: settings.trial ? { MONet: names['MONet, hints'] } : names },
  );
  if (data)
    return Object.fromEntries(rows.map((row) => [`${data}, 3200, ${row.labels.name}`, scoresOf(row)]));
  const sprites = (await loadImages(dsprites)).images;
  const [coloured, inOneColour] = [false, true].map((oneColour) =>
    multiDSprites(sprites, { count: few(settings, 1000, 2), seed: `${seed}/test`, oneColour }),
  );
  const figures: Figures = {
    'patches of one colour': {
      foregroundAri: ariOfPatches(coloured),
      inOneColour: ariOfPatches(inOneColour),
    },
  };
  for (const row of rows) {
    const run = await openRow(settings, row);
    const scores = await run.evaluate(coloured);
    figures[`multi-dsprites, 3200, ${row.labels.name}`] = {
      mse: scores.mse ?? 0,
      foregroundAri: scores.foregroundAri ?? 0,
      inOneColour: (await run.evaluate(inOneColour)).foregroundAri ?? 0,
    };
    run.dispose();
  }
  return figures;
}

/** The paper's tables 1 and 2, which come from the same runs. */
export const tables: Experiment = (settings) =>
  (settings.scale === 'paper' ? asPublished : onComposedScenes)(settings);
