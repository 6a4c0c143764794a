import { pick, type SettingRule } from '@gsub/support/internal';
import { DATA_OPTIONS, type DataOptions, WATCH_OPTIONS, type Watch } from './common.js';
import { TRAIN_OPTIONS, type TrainOptions } from './training.js';

const OF_TRAINING = {
  out: 0,
  size: 0,
  keepSize: 0,
  intensity: 0,
  centred: 0,
  steps: 0,
  threads: 0,
  resume: 0,
  overwrite: 0,
  backend: 0,
  kernels: 0,
  checkpointEvery: 0,
};

/** The flags of `gsub explore`, in camel case. */
export interface ExploreOptions extends DataOptions, Watch, Pick<TrainOptions, keyof typeof OF_TRAINING> {
  /** The movements to ignore. Default `'e2'`: all translations, rotations and reflections. `'se2'` tells mirror images apart. For volumes they are `'e3'` and `'se3'`. */
  group?: TrainOptions['group'];
  /** How many clusters to make. Default: chosen. */
  clusters?: number;
  /** A CSV file with more about each file, field, object or well, to colour the atlas by. */
  table?: string;
  /** What the embedding should leave out. */
  ignore?: readonly ('size' | 'brightness')[];
}

export const EXPLORE_OPTIONS: Record<keyof ExploreOptions, SettingRule> = {
  ...DATA_OPTIONS,
  ...WATCH_OPTIONS,
  ...pick(TRAIN_OPTIONS, OF_TRAINING),
  group: 'text',
  clusters: 'count',
  ignore: 'texts',
  table: 'text',
};
