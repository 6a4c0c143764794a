import { Embedder } from '@gsub/embedding';
import { Random } from '@gsub/random';
import { range } from '@gsub/support/internal';
import { restore } from '@gsub/train';
import { linearPart, ViewClassifier, type ViewClassifierConfig } from '@gsub/view-classifier/internal';
import { embeddingsOf } from '../jobs/measure.js';
import type { Kind, Network } from './network.js';
import { embeddingFor, templatesFor } from './templates.js';

/** The regression on the embedding gains little from more. */
const MOST_EMBEDDED = 10_000;

const present = (model: ViewClassifier): Network => ({
  title: `Classifier-${model.config.templates.group}`,
  model,
  exactUnder: model.group,
  centred: model.config.templates.centred,
  training: { learningRate: 3e-3, batchSize: 32, steps: (count) => Math.max(500, Math.min(3500, 3 * count)) },
  predict: (images, scales) => model.predict(images, scales),
  outputs: model.config.classes,
});

export const kind: Kind = {
  async prepare(all, options, classes) {
    const templates = await templatesFor(all, options);
    const embedding = await embeddingFor(all, templates, options);
    const set = all.select(new Random(options.seed ?? 0).permutation(all.count).subarray(0, MOST_EMBEDDED));
    const vectors = (await embeddingsOf({ templates, embedding }, set, options)).rows();
    const some = range(Math.min(200, set.count)).map((index) => set.image(index));
    const embedder = new Embedder(templates, embedding);
    return {
      templates,
      embedding,
      ...linearPart(vectors, set.labels as Int32Array, classes, embedder, some),
    };
  },
  build: ({ channels, seed }, shape, classes, { templates, embedding, linear, gain }) =>
    present(
      new ViewClassifier({
        shape,
        classes,
        templates,
        embedding,
        linear,
        gain,
        channels,
        seed,
      } as ViewClassifierConfig),
    ),
  restore: (saved) => present(restore(saved, ViewClassifier)),
};
