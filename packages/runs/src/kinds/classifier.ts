import { InvariantClassifier } from '@gsub/gconv';
import { restore } from '@gsub/train';
import type { Kind, Network } from './network.js';

const present = (model: InvariantClassifier): Network => ({
  title: `Classifier-${model.config.group}`,
  model,
  exactUnder: model.group,
  training: { learningRate: 2e-3 },
  predict: (images) => model.predict(images),
  outputs: model.config.classes,
});

export const kind: Kind = {
  build: ({ group, pose, channels, seed }, shape, classes) =>
    present(new InvariantClassifier({ shape, classes, group, pose, channels, seed })),
  restore: (saved) => present(restore(saved, InvariantClassifier)),
};
