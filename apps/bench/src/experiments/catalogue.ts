import { anyAngle } from './any-angle.js';
import { classifiers } from './classifiers.js';
import { exactness } from './exactness.js';
import type { Experiment } from './experiment.js';
import { figure3 } from './figure-3.js';
import { figure4 } from './figure-4.js';
import { figure5 } from './figure-5.js';
import { presets } from './presets.js';
import { tables } from './tables.js';

export const EXPERIMENTS: Record<string, Experiment> = {
  'figure-3': figure3,
  'figure-4': figure4,
  'figure-5': figure5,
  tables,
  'any-angle': anyAngle,
  presets,
  exactness,
  classifiers,
};
