import { groupNames } from '@gsub/groups';
import { MODEL_NAMES } from '@gsub/runs/options/internal';
import type { Option } from 'commander';
import { tableOption } from './data-options.js';
import {
  fittingOptions,
  listOption,
  option,
  positive,
  threadsOption,
  weightsOption,
  whole,
} from './options.js';

const GROUPS = [...groupNames, 'e2', 'se2', 'e3', 'se3'];

const centredOption = (): Option =>
  option('--centred', 'objects lie near the middle, perhaps among neighbours');

const checkpointOption = (): Option =>
  option('--checkpoint-every <n>', 'steps between checkpoints (default: 100)', whole(1));

export const exploringOptions = (): Option[] => [
  option(
    '--group <name>',
    'the movements to ignore (default: e2, which is all translations, rotations and reflections; se2 tells mirror images apart; for volumes, e3 and se3)',
    GROUPS,
  ),
  option('--clusters <k>', 'how many clusters to make (default: auto, which chooses their number)', (text) =>
    text === 'auto' ? text : whole(1, 1000)(text),
  ),
  tableOption(),
  option(
    '--inner-masks <path>',
    'masks of a second compartment, such as nuclei, to measure that part and the rest',
  ),
  option('--batch <column>', 'take the effect of this column, such as plate, out of the embedding; or none'),
  option('--control <column=value>', 'the objects that should be alike in every batch, as in treatment=DMSO'),
  centredOption(),
  option('--no-centred', 'look for objects anywhere, even where they all lie in the middle among neighbours'),
  option(
    '--features <kind>',
    "dinov2 adds a pretrained network's features, and downloads its 88 MB once; shape sees the masks alone",
    ['default', 'dinov2', 'shape'],
  ),
  listOption(
    '--channels <list>',
    'the channels that count in the embedding, by name or from 0, as in DAPI,GFP; or all',
  ),
  weightsOption(),
  option('--precision <kind>', "the arithmetic of DINOv2's linear layers (default: int8)", [
    'int8',
    'float32',
  ]),
  listOption('--ignore <list>', 'leave size, brightness or both out of the embedding, as in size,brightness'),
  ...fittingOptions(),
  option(
    '--steps <n>',
    "the autoencoder's training steps, or 0 for none, which is much quicker (default: 2000)",
    whole(0),
  ),
  option('--like <run>', "apply this run's embedding, clusters, map and guesses to a new batch"),
  option('--update', 'change the run in --out, and redo only what the other flags or changed files touch'),
  checkpointOption(),
  threadsOption(),
];

/** The options of `gsub train` that decide what is learnt. A sweep's settings are these too. */
export const shapingOptions = (): Option[] => [
  option('--model <kind>', 'what to train (default: gae)', MODEL_NAMES),
  option(
    '--group <name>',
    'the movements to ignore (default: p4m, which is shifts, quarter turns and flips; for volumes, cubeMirror; for MONet, p1). e2 and e3 have any angle, and se2 and se3 are those without flips. sim2 is e2 with scale',
    [...GROUPS, 'sim2'],
  ),
  option('--preset <name>', "the best for two cores, or the paper's architecture (default: fast)", [
    'fast',
    'paper',
  ]),
  option('--pose <finder>', "how poses are found (default: the preset's)", [
    'moments',
    'strongest',
    'phi',
    'templates',
  ]),
  centredOption(),
  option(
    '--trunk <kind>',
    "whether filters are shared over quarter turns and flips, or in a steerable classifier over --orientations (default: the preset's)",
    ['plain', 'group', 'steerable'],
  ),
  option(
    '--orientations <n>',
    "a steerable filter's orientations: a multiple of 4 (default: 8)",
    whole(4, 32),
  ),
  option(
    '--head <kind>',
    "for a baseline or MONet: whether the code paints the decoder's shapes, as in the default GAE",
    ['plain', 'colour'],
  ),
  option('--channels <n>', 'the width of the first layers', whole(1, 1024)),
  option('--latents <n>', 'the length of the code (default: 32, or 16 where variational)', whole(1, 4096)),
  option('--slots <n>', "MONet's slots: the background and the most objects", whole(2, 255)),
  option('--hints', 'help MONet to learn objects of plain colours in minutes'),
  option(
    '--recolour <share>',
    "for MONet: give this share of the training scenes' objects one colour, so that shape counts",
    positive,
  ),
  option('--equivariant', "make MONet's whole segmentation exactly equivariant"),
  ...fittingOptions(),
  option(
    '--steps <n>',
    'training steps (default: 2000; up to 3500 for a classifier at any angle, up to 8000 for a steerable one, 3000 for a segmenter)',
    whole(1),
  ),
  option(
    '--batch-size <n>',
    'images in a step (default: 16; for a classifier at any angle, 32; for volumes, 2 to 8)',
    whole(1),
  ),
  option('--learning-rate <rate>', 'the peak of the schedule', positive),
  option(
    '--schedule <kind>',
    "a warm-up and a cosine fall, or neither (default: cosine; constant for the paper's MONet)",
    ['cosine', 'constant'],
  ),
  option('--train-size <n>', 'learn from n of the images, and score on up to 1000 others', whole(1)),
  option('--hold-out <n>', 'keep n images out of training, and score on them', whole(0)),
  checkpointOption(),
  threadsOption(),
];
