import type { AnySet } from '@gsub/datasets/internal';
import { measureAll, type Sharing } from './measure.js';
import { type EmbeddingModel, embedding, type Measurement } from './measurers.js';

export function embeddingsOf(model: EmbeddingModel, set: AnySet, sharing?: Sharing): Promise<Measurement[]> {
  const recipe = { templates: model.templates, embedding: model.embedding };
  return measureAll('embedding', set, embedding(recipe), () => recipe, sharing);
}
