import { LOAD_OPTIONS, type LoadOptions } from '@gsub/datasets/internal';
import { anyOf, type SettingRule } from '@gsub/support/internal';
import {
  DATA_OPTIONS,
  type DataOptions,
  ENGINE_OPTIONS,
  type Engine,
  WATCH_OPTIONS,
  type Watch,
} from './common.js';
import { MODEL_OPTIONS, type ModelOptions } from './models.js';

/** What decides what is learnt. A run stores these, and a resumed run takes from there those that it is not given. */
export interface ShapingOptions extends DataOptions, ModelOptions {
  /** Fit the images to this side, or to one for each axis. Default: a shared square size up to 128, or else 64. For volumes those are 64 and 32. */
  size?: number | readonly number[];
  /** One scale for all images, so that a small object stays small. */
  keepSize?: boolean;
  /** How values are scaled, as in `loadImages`. Default `'auto'`. */
  intensity?: LoadOptions['intensity'];
  /** Default 16, 32 for a classifier at any angle, and 2 to 8 for volumes. */
  batchSize?: number;
  /** The peak of the schedule. Default: the model's. */
  learningRate?: number;
  /** A warm-up and a cosine fall, or neither. */
  schedule?: 'cosine' | 'constant';
  /** Learn from so many of the images, and score on up to 1,000 others. */
  trainSize?: number;
  /** Keep so many images out of training, and score on them. `'tenth'` is that share, up to 1,000. */
  holdOut?: number | 'tenth';
}

/** What a model is built and trained with. */
export interface TrainSettings extends ShapingOptions, Watch, Engine {
  /** The run folder to write. Without it, the model is only in the result's `files`. */
  out?: string;
  /** Default 2,000. A classifier at any angle takes three for each image, from 500 to 3,500. */
  steps?: number;
  /** Threads that share each batch. Default: one for each core, up to 8. A browser has one. */
  threads?: number;
  /** Steps between checkpoints. Default 100. */
  checkpointEvery?: number;
  /** Continue the run in `out`, or start it if there is none. */
  resume?: boolean;
  /** Replace the run in `out`. It stays whole until the new one is written. */
  overwrite?: boolean;
}

export const DEFAULT_STEPS = 2000;

export const SHAPING_OPTIONS: Record<keyof ShapingOptions, SettingRule> = {
  ...DATA_OPTIONS,
  ...MODEL_OPTIONS,
  ...anyOf('size', 'holdOut'),
  keepSize: LOAD_OPTIONS.keepSize,
  intensity: LOAD_OPTIONS.intensity,
  batchSize: 'count',
  learningRate: 'positive',
  schedule: ['cosine', 'constant'],
  trainSize: 'count',
};

export const TRAIN_SETTINGS: Record<keyof TrainSettings, SettingRule> = {
  ...SHAPING_OPTIONS,
  ...WATCH_OPTIONS,
  out: 'text',
  steps: 'count',
  threads: 'count',
  checkpointEvery: 'count',
  resume: [true, false],
  overwrite: [true, false],
  ...ENGINE_OPTIONS,
};
