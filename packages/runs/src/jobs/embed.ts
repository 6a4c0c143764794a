import type { ImageSet } from '@gsub/datasets';
import { measureAll, type Sharing } from './measure.js';
import { type EmbeddingModel, embedding, type Measurement } from './measurers.js';

export function embeddingsOf(
  model: EmbeddingModel,
  set: ImageSet,
  sharing?: Sharing,
): Promise<Measurement[]> {
  const recipe = { templates: model.templates, embedding: model.embedding };
  return measureAll('embedding', set, embedding(recipe), () => recipe, sharing);
}
