import { createRequire } from 'node:module';
import { dataSetNames } from '@gsub/datasets/node/internal';
import { Command, type Option } from 'commander';
import { dataOptions, tableOption } from './data-options.js';
import { addFlags } from './flag-words.js';
import {
  decimal,
  engineOptions,
  fittingOptions,
  fraction,
  option,
  redisUrl,
  shard,
  shift,
  threadsOption,
  weightsOption,
  whole,
} from './options.js';
import type { Outcome } from './outcome.js';
import { exploringOptions, shapingOptions } from './train-options.js';

type Action = (...args: never[]) => Promise<Outcome>;

const ARGUMENTS = {
  RUN: 'a run folder',
  FILE: 'a sweep, in YAML or JSON',
  DATA: `a file, a folder, a zip, a pattern, or one of: ${dataSetNames.join(', ')}`,
};

const out = (description: string): Option => option('--out <path>', description).makeOptionMandatory();

const continuing = (): Option[] => [
  option('--resume', 'continue the run in --out, or start it if there is none'),
  option('--overwrite', 'replace the run in --out'),
];

const sweepOptions = (): Option[] => [
  option('--out <path>', 'the folder that holds the runs').default('runs/sweeps', 'runs/sweeps'),
  option('--jobs <n>', 'runs to train at once (default: one for each core)', whole(1, 1024)),
];

const partsOption = (): Option =>
  option('--parts <n>', 'how many parts to hand to the workers of --queue (default: 16)', whole(1, 100_000));

const queueOption = (): Option =>
  option('--queue <url>', 'the Redis server that hands out work, as in redis://host:6379', redisUrl);

/** Each command's code loads only when it runs, so that help and `gsub data` start without TensorFlow.js. */
export function buildProgram(finish: (outcome: Outcome, asJson: boolean) => void): Command {
  const { version } = createRequire(import.meta.url)('../package.json');
  const program = new Command('gsub')
    .description('Split images into what and where, with exactly equivariant networks.')
    .version(version);
  // `main` prints errors itself, on one line.
  program.exitOverride().configureOutput({ outputError: () => {} });

  const add = (usage: string, description: string, options: Option[], load: () => Promise<Action>): void => {
    const [name, ...operands] = usage.split(' ');
    const command = program.command(name).description(description);
    for (const operand of operands)
      command.argument(
        operand[0] === '[' ? operand : `<${operand}>`,
        ARGUMENTS[operand.replace(/\W/g, '') as keyof typeof ARGUMENTS],
      );
    const common = [
      ...(['data', 'sweep', 'worker', 'view', 'compare', 'export'].includes(name) ? [] : engineOptions()),
      ...(['encode', 'predict', 'similar', 'check'].includes(name) ? [weightsOption()] : []),
      option('--json', 'print one JSON object'),
    ];
    for (const made of [...options, ...common, ...(usage.includes('DATA') ? dataOptions() : [])])
      command.addOption(made);
    addFlags(command.options.map((made) => made.attributeName()));
    command.action(async () => {
      const { json, ...flags } = command.opts();
      const action = await load();
      finish(await action(...([...command.processedArgs, flags] as never[])), json === true);
    });
  };

  add(
    'explore [DATA]',
    'embed, align, cluster and map objects, and write an atlas of them (default: generated cells)',
    [out('the run folder to write'), ...exploringOptions(), ...continuing(), queueOption(), partsOption()],
    async () => (await import('./commands/explore.js')).explore,
  );
  add(
    'view RUN',
    "serve an explored run's atlas on this machine, with every object, the files' own pixels, and labels on disk",
    [option('--port <n>', 'the port to listen on (default: any that is free)', whole(1, 65_535))],
    async () => (await import('./commands/view.js')).view,
  );
  add(
    'compare RUN',
    'say whether and how each group of an explored run differs from a control, by replicate',
    [
      option('--by <column>', 'the column of the groups, such as treatment or label').makeOptionMandatory(),
      option('--control <value>', 'the group to compare the others with, such as DMSO'),
      option(
        '--replicate <column>',
        'the independent unit, such as well or mouse (default: describe, and do not test)',
      ),
      option(
        '--batch <column>',
        'compare only within each of these, or none (default: plate, where there are several)',
      ),
      option('--dose <column>', 'a column of numbers, for a dose-response curve'),
      option('--positive <value>', "a group that is known to differ, for the assay's Z′"),
      tableOption(),
      option('--seed <n>', 'seeds the permutations (default: 0)', whole(0)),
      out('a folder for the report, the tables and the figures'),
    ],
    async () => (await import('./commands/compare.js')).compare,
  );
  add(
    'export RUN',
    "write an explored run's table, or a trained network, for another tool",
    [out('an .h5ad file for AnnData, a .parquet file, a .zip for EcoTaxa, or an .onnx file')],
    async () => (await import('./commands/export.js')).exportTo,
  );
  add(
    'demo',
    'train on generated sprites, explore generated cells, and compare the treatments of a generated plate',
    [
      option('--out <path>', 'the run folder (default: runs/demo)'),
      option('--steps <n>', 'training steps for each model', whole(1)),
      option('--seed <n>', 'seeds everything random (default: 0)', whole(0)),
      threadsOption(),
      ...continuing(),
    ],
    async () => (await import('./commands/demo.js')).demo,
  );
  add(
    'train DATA',
    'train a model',
    [out('the run folder to write'), ...shapingOptions(), ...continuing()],
    async () => (await import('./commands/train.js')).train,
  );
  add(
    'eval RUN DATA',
    "measure a model's error or accuracy, on the test part where the data has one",
    [option('--worst <n>', 'list the n images that are reconstructed worst', whole(1))],
    async () => (await import('./commands/eval.js')).evaluate,
  );
  add(
    'encode RUN DATA',
    "write each image's code and pose, and on an explored run its embedding and cluster",
    [
      out('an .npz or .csv file'),
      threadsOption(),
      option('--shard <i/n>', 'do one of n parts; the last to finish writes --out', shard),
      queueOption(),
      partsOption(),
    ],
    async () => (await import('./commands/encode.js')).encode,
  );
  add(
    'reconstruct RUN DATA',
    'draw each image again from its code, perhaps at another pose',
    [
      out('an .npy or .npz file, or a folder for PNGs'),
      option(
        '--shift <down,right>',
        "move the pose, in the model's pixels; in a volume, back,down,right",
        shift,
      ),
      option(
        '--rotate <degrees>',
        "turn it anticlockwise about the image's centre, before the shift",
        decimal,
      ),
      option('--flip', 'mirror it left to right, before the turn'),
    ],
    async () => (await import('./commands/write.js')).reconstruct,
  );
  add(
    'align RUN DATA',
    'write each image centred in its canonical frame',
    [out('an .npy or .npz file, or a folder for PNGs')],
    async () => (await import('./commands/write.js')).align,
  );
  add(
    'similar RUN DATA',
    'find duplicates, or the neighbours of one image, whatever their pose',
    [
      option('--to <image>', 'an image file, or the name or number of one in DATA'),
      option('--top <n>', 'how many neighbours to list (default: 10)', whole(1)),
      option(
        '--within <fraction>',
        'duplicates are this close, over the typical distance between codes (default: 0.0001, or at any angle 0.08, and 0.12 on an explored run)',
        fraction,
      ),
    ],
    async () => (await import('./commands/similar.js')).similar,
  );
  add(
    'segment RUN DATA',
    'give each pixel its object, with a segmenter such as nuclei, or a MONet or U-Net run',
    [out('an .npz file, or a folder for coloured PNGs; for a segmenter, a folder for label TIFFs')],
    async () => (await import('./commands/write.js')).segment,
  );
  add(
    'predict RUN DATA',
    "give each image's label and its probability, from a classifier or an explored run with labels, or a U-Net's outputs",
    [option('--out <path>', 'a .csv file; for a U-Net, an .npy or .npz file, or a folder')],
    async () => (await import('./commands/predict.js')).predict,
  );
  add(
    'check RUN DATA',
    'measure the equivariance error on 64 images, or --count, and fail if the model should be exact and is not',
    [],
    async () => (await import('./commands/check.js')).check,
  );
  add(
    'data DATA',
    'a dry run: show what is understood of the data, and what does not match',
    [
      option('--out <path>', 'write it: an .npy or .npz file, or a folder for PNGs'),
      ...fittingOptions(),
      tableOption(),
      option('--raw', "the stored values, in the file's own units"),
      option('--like <run>', 'size and scale the images as this run does').conflicts([
        'size',
        'keepSize',
        'intensity',
        'raw',
      ]),
    ],
    async () => (await import('./commands/data.js')).data,
  );
  add(
    'sweep FILE',
    'train a grid of runs, and write a table of their means and spreads',
    [
      ...sweepOptions(),
      queueOption(),
      option(
        '--patience <seconds>',
        'how long to wait for a Redis that has gone away (default: 120)',
        whole(1, 1e6),
      ),
      option('--shard <i/n>', 'take every nth run, for i from 1 to n or from 0 to n − 1', shard),
    ],
    async () => (await import('./commands/sweep.js')).sweep,
  );
  add(
    'worker',
    'do the work that "gsub sweep" and "gsub encode" hand out with --queue, until stopped',
    [queueOption().makeOptionMandatory(), ...sweepOptions()],
    async () => (await import('./commands/worker.js')).worker,
  );
  return program;
}
