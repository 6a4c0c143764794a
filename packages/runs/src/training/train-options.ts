import type { SettingRule } from '@gsub/support/internal';
import { TRAIN_SETTINGS, type TrainSettings } from '../options/training.js';
import type { Run } from '../run.js';

/** The flags of `gsub train`, in camel case. */
export interface TrainOptions extends TrainSettings {
  /** Awaited after each step. `run` has the weights of that moment, and lasts until training ends. */
  onStep?: (step: { step: number; steps: number; loss: number; run: Run }) => unknown;
}

export const TRAIN_OPTIONS: Record<keyof TrainOptions, SettingRule> = {
  ...TRAIN_SETTINGS,
  onStep: 'function',
};
