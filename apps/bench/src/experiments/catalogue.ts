import { anyAngle } from './any-angle.js';
import { classifiers } from './classifiers.js';
import { markovImages } from './completion.js';
import { exactness } from './exactness.js';
import type { Experiment } from './experiment.js';
import { metafunFewShot } from './few-shot.js';
import { figure3 } from './figure-3.js';
import { figure4 } from './figure-4.js';
import { figure5 } from './figure-5.js';
import { findObjects } from './find-objects.js';
import { markovBandit, markovFamily } from './markov-np.js';
import { metafunSinusoid, metafunUncertainty } from './metafun-regression.js';
import { presets } from './presets.js';
import { realClassifiers } from './real/real-classifiers.js';
import { realImages } from './real/real-images.js';
import { realAutoencoders, realDrift, realPoses } from './real/real-poses.js';
import { realVolumes } from './real/real-volumes.js';
import { scale } from './real/scale.js';
import { siteAutoencoders } from './site-autoencoders.js';
import { tables } from './tables.js';

const FAMILIES = ['rbf', 'matern', 'periodic', 'monotonic', 'convex', 'sde'] as const;

export const EXPERIMENTS: Record<string, Experiment> = {
  'real-images': realImages,
  'real-classifiers': realClassifiers,
  'real-poses': realPoses,
  'real-drift': realDrift,
  'real-autoencoders': realAutoencoders,
  'real-volumes': realVolumes,
  scale,
  'figure-3': figure3,
  'figure-4': figure4,
  'figure-5': figure5,
  tables,
  'any-angle': anyAngle,
  'find-objects': findObjects,
  presets,
  exactness,
  classifiers,
  'metafun-sinusoid': metafunSinusoid,
  'metafun-uncertainty': metafunUncertainty,
  'metafun-few-shot': metafunFewShot,
  ...Object.fromEntries(FAMILIES.map((family) => [`markov-np-${family}`, markovFamily(family)])),
  'markov-np-bandit': markovBandit,
  'markov-np-images': markovImages,
  'site-autoencoders': siteAutoencoders,
};
