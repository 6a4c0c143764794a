import { fieldOutputs, Segmenter, segmentField } from '@gsub/segmenter/internal';
import type { ImageShape } from '@gsub/support/internal';
import { restore } from '@gsub/train';
import type { Kind, Network } from './network.js';

const present = (model: Segmenter): Network => ({
  title: `Segmenter-${model.config.group}`,
  model,
  exactUnder: model.group,
  centred: true,
  training: { learningRate: 4e-3, batchSize: 4, clipNorm: 2, steps: () => 3000 },
  segmentField: (field, options) => segmentField(model, field, options),
  fieldOutputs: (field, options) => fieldOutputs(model, field, options),
});

export const kind: Kind = {
  build: ({ group, orientations, channels, seed }, shape, _, { diameter }) =>
    present(
      new Segmenter({
        shape: shape as ImageShape,
        diameter: diameter as number,
        group: group as 'e2',
        orientations,
        channels,
        seed,
      }),
    ),
  restore: (saved) => present(restore(saved, Segmenter)),
};
