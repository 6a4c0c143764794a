import { type ImageShape, range, spaced } from '@gsub/support/internal';
import { restore } from '@gsub/train';
import { gainFor, SteerableClassifier } from '@gsub/view-classifier/internal';
import type { Kind, Network } from './network.js';

const SURVEYED = 200;

const present = (model: SteerableClassifier): Network => ({
  title: `SteerableClassifier-${model.config.group}`,
  model,
  exactUnder: model.group,
  centred: model.config.centred,
  training: {
    learningRate: 5e-3,
    batchSize: 32,
    steps: (count) => Math.max(500, Math.min(8000, Math.round(1.4 * count))),
  },
  predict: (images) => model.predict(images),
  outputs: model.config.classes,
});

export const kind: Kind = {
  async prepare(set, { centred }) {
    return {
      gain: gainFor(
        spaced(range(set.count), SURVEYED).map((i) => set.image(i)),
        set.shape as ImageShape,
        centred,
      ),
    };
  },
  build: ({ group, orientations, centred, channels, seed }, shape, classes, { gain }) =>
    present(
      new SteerableClassifier({
        shape: shape as ImageShape,
        classes,
        gain: gain as number,
        group: group as 'e2',
        orientations,
        centred,
        channels,
        seed,
      }),
    ),
  restore: (saved) => present(restore(saved, SteerableClassifier)),
};
