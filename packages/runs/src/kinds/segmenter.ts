import { doubtAbout, fieldOutputs, Segmenter, segmentField } from '@gsub/segmenter/internal';
import type { ImageShape } from '@gsub/support/internal';
import { restore } from '@gsub/train';
import type { Kind, Network } from './network.js';

const present = (model: Segmenter): Network => ({
  title: `Segmenter-${model.config.group}`,
  model,
  exactUnder: model.group,
  centred: true,
  training: { learningRate: 4e-3, batchSize: 4, clipNorm: 2, steps: () => 3000 },
  async segmentField(field, { onDoubt, ...options } = {}) {
    const labels = await segmentField(model, field, options);
    const doubt = onDoubt && doubtAbout(labels, model.config, options.diameter);
    if (doubt) onDoubt(doubt);
    return labels;
  },
  fieldOutputs: (field, options) => fieldOutputs(model, field, options),
});

export const kind: Kind = {
  build: ({ group, orientations, channels, seed }, shape, _, { diameter, cover }) =>
    present(
      new Segmenter({
        shape: shape as ImageShape,
        diameter: diameter as number,
        cover: cover as number,
        group: group as 'e2',
        orientations,
        channels,
        seed,
      }),
    ),
  restore: (saved) => present(restore(saved, Segmenter)),
};
