import { pick, type SettingRule } from '@gsub/support/internal';
import { DATA_OPTIONS, type DataOptions, WATCH_OPTIONS, type Watch } from './common.js';
import { TRAIN_SETTINGS, type TrainSettings } from './training.js';

const STORED_BY_TRAINING = { size: 0, keepSize: 0, intensity: 0, centred: 0, threads: 0 };
const PASSED_TO_TRAINING = { out: 0, resume: 0, overwrite: 0, backend: 0, kernels: 0, checkpointEvery: 0 };

/** What decides an explored run's results. The run stores these, and `resume` and `update` take from there those that they are not given. */
export interface ExploreFlags extends DataOptions, Pick<TrainSettings, keyof typeof STORED_BY_TRAINING> {
  /** The movements to ignore. Default `'e2'`: all translations, rotations and reflections. `'se2'` tells mirror images apart. For volumes they are `'e3'` and `'se3'`. */
  group?: TrainSettings['group'];
  /** How many clusters to make. Default `'auto'`: their number is chosen. */
  clusters?: number | 'auto';
  /** A CSV or .xlsx file with more about each file, field, object or well, to colour the atlas by. */
  table?: string;
  /** Masks of a second compartment, such as nuclei within the cells of `masks`. Each measure is also taken for that part, and for the rest. */
  innerMasks?: string;
  /** A column, such as `'plate'`, whose effect is taken out of the embedding before clustering. `'none'` undoes that. */
  batch?: string;
  /** The objects that should be alike in every batch, as in `'treatment=DMSO'`. Default: all. */
  control?: string;
  /** `'dinov2'` joins a pretrained network's features to the default ones, and downloads its weights once. `'shape'` sees the masks alone. */
  features?: 'default' | 'dinov2' | 'shape';
  /** The channels that count in the embedding, by name or from 0, or `'all'`. The others are still measured and shown. */
  channels?: string | number | readonly (string | number)[];
  /** For `'dinov2'`: a folder with its model.safetensors, or that file's bytes. Nothing is then downloaded. */
  weights?: string | Uint8Array;
  /** For `'dinov2'`: the arithmetic of its linear layers. Default `'int8'`, which is quicker. */
  precision?: 'int8' | 'float32';
  /** What the embedding should leave out. */
  ignore?: readonly ('size' | 'brightness')[];
  /** The autoencoder's training steps. Default 2,000. With 0 there is no autoencoder, and so no `invariant`. */
  steps?: number;
  /** The folder of an explored run. Its embedding, clusters, map and classifier are applied to these objects. */
  like?: string;
}

/** The flags of `gsub explore`, in camel case. */
export interface ExploreOptions
  extends ExploreFlags,
    Watch,
    Pick<TrainSettings, keyof typeof PASSED_TO_TRAINING> {
  /** Change the run in `out`, and redo only the stages that the other options, or changed files, touch. */
  update?: boolean;
}

export const EXPLORE_FLAGS: Record<keyof ExploreFlags, SettingRule> = {
  ...DATA_OPTIONS,
  ...pick(TRAIN_SETTINGS, STORED_BY_TRAINING),
  group: 'text',
  clusters: 'count or auto',
  features: ['default', 'dinov2', 'shape'],
  channels: 'any',
  weights: 'any',
  precision: ['int8', 'float32'],
  ignore: 'texts',
  table: 'text',
  innerMasks: 'text',
  batch: 'text',
  control: 'text',
  steps: 'count from 0',
  like: 'text',
};

export const EXPLORE_OPTIONS: Record<keyof ExploreOptions, SettingRule> = {
  ...EXPLORE_FLAGS,
  ...WATCH_OPTIONS,
  ...pick(TRAIN_SETTINGS, PASSED_TO_TRAINING),
  update: [true, false],
};
