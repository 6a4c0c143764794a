import { createRequire } from 'node:module';
import { dataSetNames } from '@gsub/datasets/node';
import { groupNames } from '@gsub/groups';
import { Command, type Option } from 'commander';
import {
  backendOption,
  dataOptions,
  decimal,
  fraction,
  MODEL_KINDS,
  option,
  pair,
  positive,
  sizeOption,
  threadsOption,
  whole,
} from './options.js';
import type { Outcome } from './outcome.js';

type Action = (...args: never[]) => Promise<Outcome>;

const ARGUMENTS = {
  RUN: 'a run folder',
  DATA: `a file, a folder, a zip, or one of: ${dataSetNames.join(', ')}`,
};

const out = (description: string): Option => option('--out <path>', description).makeOptionMandatory();

const continuing = (): Option[] => [
  option('--resume', 'continue the run in --out, or start it if there is none'),
  option('--overwrite', 'replace the run in --out'),
];

const trainOptions = (): Option[] => [
  out('the run folder to write'),
  option('--model <kind>', 'what to train (default: gae)', MODEL_KINDS),
  option(
    '--group <name>',
    'the movements to ignore (default: p4m, which is shifts, quarter turns and flips; for MONet, p1). e2 has any angle',
    [...groupNames.filter((name) => /^(p|cm)/.test(name)), 'e2'],
  ),
  option('--preset <name>', "the best for two cores, or the paper's architecture (default: fast)", [
    'fast',
    'paper',
  ]),
  option('--pose <finder>', "how poses are found (default: the preset's)", ['moments', 'phi']),
  option('--trunk <kind>', "whether filters are shared over turns and flips (default: the preset's)", [
    'plain',
    'group',
  ]),
  option('--channels <n>', 'the width of the first layers', whole(1, 1024)),
  option('--latents <n>', 'the length of the code (default: 32, or 16 where variational)', whole(1, 4096)),
  option('--slots <n>', "MONet's slots: the background and the most objects", whole(2, 255)),
  option('--equivariant', "make MONet's whole segmentation exactly equivariant"),
  sizeOption(),
  option('--steps <n>', 'training steps (default: 1000)', whole(1)),
  option('--batch-size <n>', 'images in a step (default: 16)', whole(1)),
  option('--learning-rate <rate>', 'the peak of the schedule', positive),
  option('--train-size <n>', 'learn from n of the images, and score on up to 1000 others', whole(1)),
  option('--hold-out <n>', 'keep n images out of training, and score on them', whole(0)),
  option('--checkpoint-every <n>', 'steps between checkpoints (default: 100)', whole(1)),
  threadsOption(),
  ...continuing(),
];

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
      command.argument(`<${operand}>`, ARGUMENTS[operand as keyof typeof ARGUMENTS]);
    const common = [...(name === 'data' ? [] : [backendOption()]), option('--json', 'print one JSON object')];
    for (const made of [...options, ...common, ...(operands.includes('DATA') ? dataOptions() : [])])
      command.addOption(made);
    command.action(async () =>
      finish(
        await (await load())(...([...command.processedArgs, command.opts()] as never[])),
        command.opts().json === true,
      ),
    );
  };

  add(
    'demo',
    'train on built-in sprites and write a report',
    [
      option('--out <path>', 'the run folder (default: runs/demo)'),
      option('--steps <n>', 'training steps for each model', whole(1)),
      option('--seed <n>', 'seeds everything random (default: 0)', whole(0)),
      threadsOption(),
      ...continuing(),
    ],
    async () => (await import('./commands/demo.js')).demo,
  );
  add('train DATA', 'train a model', trainOptions(), async () => (await import('./commands/train.js')).train);
  add(
    'eval RUN DATA',
    "measure a model's error or accuracy, on the test part where the data has one",
    [option('--worst <n>', 'list the n images that are reconstructed worst', whole(1))],
    async () => (await import('./commands/eval.js')).evaluate,
  );
  add(
    'encode RUN DATA',
    "write each image's code and pose",
    [out('an .npz or .csv file')],
    async () => (await import('./commands/encode.js')).encode,
  );
  add(
    'reconstruct RUN DATA',
    'draw each image again from its code, perhaps at another pose',
    [
      out('an .npy or .npz file, or a folder for PNGs'),
      option('--shift <down,right>', "move the pose, in the model's pixels", pair),
      option(
        '--rotate <degrees>',
        "turn it anticlockwise about the image's centre, before the shift",
        decimal,
      ),
      option('--flip', 'mirror it left to right, before the turn'),
    ],
    async () => (await import('./commands/reconstruct.js')).reconstruct,
  );
  add(
    'align RUN DATA',
    'write each image centred in its canonical frame',
    [out('an .npy or .npz file, or a folder for PNGs')],
    async () => (await import('./commands/align.js')).align,
  );
  add(
    'similar RUN DATA',
    'find duplicates, or the neighbours of one image, whatever their pose',
    [
      option('--to <image>', 'an image file, or the name or number of one in DATA'),
      option('--top <n>', 'how many neighbours to list (default: 10)', whole(1)),
      option(
        '--within <fraction>',
        'duplicates are this close, over the typical distance between codes (default: 0.0001)',
        fraction,
      ),
    ],
    async () => (await import('./commands/similar.js')).similar,
  );
  add(
    'segment RUN DATA',
    'give each pixel its object, with a MONet run',
    [out('an .npz file, or a folder for coloured PNGs')],
    async () => (await import('./commands/segment.js')).segment,
  );
  add(
    'predict RUN DATA',
    "give a classifier's labels and probabilities",
    [option('--out <path>', 'a .csv file')],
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
    'show what is read and what is skipped',
    [option('--out <path>', 'write it: an .npy or .npz file, or a folder for PNGs'), sizeOption()],
    async () => (await import('./commands/data.js')).data,
  );
  return program;
}
