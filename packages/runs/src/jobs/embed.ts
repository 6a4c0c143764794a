import type { ImageSet } from '@gsub/datasets';
import { measureAll, type Sharing } from './measure.js';
import { type EmbeddingModel, embedding } from './measurers.js';

export async function embeddingsOf(
  model: EmbeddingModel,
  set: ImageSet,
  sharing?: Sharing,
): Promise<Float32Array[]> {
  const recipe = { templates: model.templates, embedding: model.embedding };
  const found = await measureAll('embedding', set, embedding(recipe), () => recipe, sharing);
  return found.map(({ vector }) => vector);
}
