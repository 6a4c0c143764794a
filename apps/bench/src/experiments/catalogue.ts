import { anyAngle } from './autoencoders/any-angle.js';
import { anyScale } from './autoencoders/any-scale.js';
import { classifiers } from './autoencoders/classifiers.js';
import { exactness } from './autoencoders/exactness.js';
import { figure3 } from './autoencoders/figure-3.js';
import { figure4 } from './autoencoders/figure-4.js';
import { figure5 } from './autoencoders/figure-5.js';
import { presets } from './autoencoders/presets.js';
import { siteAutoencoders } from './autoencoders/site-autoencoders.js';
import { tables } from './autoencoders/tables.js';
import type { Experiment } from './experiment.js';
import { markovBandit } from './markov-np/bandit.js';
import { markovFamily } from './markov-np/families.js';
import { markovImages } from './markov-np/images.js';
import { metafunAblations, metafunFewShot, metafunIterations } from './metafun/few-shot.js';
import { metafunSinusoid, metafunUncertainty } from './metafun/regression.js';
import { statistics } from './plates/statistics.js';
import { findObjects } from './real/find-objects.js';
import { labelling } from './real/labelling.js';
import { clusterTree, pretrained, pretrainedPrecision } from './real/pretrained.js';
import { pretrainedDrift } from './real/pretrained-drift.js';
import { realBatches } from './real/real-batches.js';
import { realClassifiers } from './real/real-classifiers.js';
import { realImages } from './real/real-images.js';
import { realAutoencoders, realDrift, realPoses } from './real/real-poses.js';
import { realVolumes } from './real/real-volumes.js';
import { scale } from './real/scale.js';
import { steerableAngles } from './steerable/angles.js';
import { steerableDigits, steerableGalaxies } from './steerable/classifiers.js';
import { nuclei } from './steerable/nuclei.js';
import { steerableStrides } from './steerable/strides.js';

const FAMILIES = ['rbf', 'matern', 'periodic', 'monotonic', 'convex', 'sde'] as const;

export const EXPERIMENTS: Record<string, Experiment> = {
  pretrained,
  'pretrained-precision': pretrainedPrecision,
  'pretrained-drift': pretrainedDrift,
  'cluster-tree': clusterTree,
  labelling,
  'real-images': realImages,
  'real-batches': realBatches,
  'real-classifiers': realClassifiers,
  'real-poses': realPoses,
  'real-drift': realDrift,
  'real-autoencoders': realAutoencoders,
  'real-volumes': realVolumes,
  'steerable-digits': steerableDigits,
  'steerable-galaxies': steerableGalaxies,
  'steerable-angles': steerableAngles,
  'steerable-strides': steerableStrides,
  nuclei,
  scale,
  statistics,
  'figure-3': figure3,
  'figure-4': figure4,
  'figure-5': figure5,
  tables,
  'any-angle': anyAngle,
  'find-objects': findObjects,
  'any-scale': anyScale,
  presets,
  exactness,
  classifiers,
  'metafun-sinusoid': metafunSinusoid,
  'metafun-uncertainty': metafunUncertainty,
  'metafun-few-shot': metafunFewShot,
  'metafun-ablations': metafunAblations,
  'metafun-iterations': metafunIterations,
  ...Object.fromEntries(FAMILIES.map((family) => [`markov-np-${family}`, markovFamily(family)])),
  'markov-np-periodic-noisy': markovFamily('periodic', 0.1),
  'markov-np-bandit': markovBandit,
  'markov-np-images': markovImages,
  'site-autoencoders': siteAutoencoders,
};
