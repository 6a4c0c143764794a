import { InvariantClassifier } from '@gsub/gconv';
import { restore } from '@gsub/train';
import type { Kind, Network } from './network.js';
import { learntPose } from './templates.js';

const present = (model: InvariantClassifier): Network => ({
  title: `Classifier-${model.config.group}`,
  model,
  exactUnder: model.group,
  centred: model.config.templates?.centred,
  training: { learningRate: 2e-3 },
  predict: (images) => model.predict(images),
  outputs: model.config.classes,
});

export const kind: Kind = {
  prepare: learntPose,
  build: ({ group, pose, channels, seed }, shape, classes, { templates }) =>
    present(new InvariantClassifier({ shape, classes, group, pose, templates, channels, seed })),
  restore: (saved) => present(restore(saved, InvariantClassifier)),
};
