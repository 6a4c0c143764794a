import { Embedder } from '@gsub/embedding';
import { Matcher } from '@gsub/poses/internal';
import { joinRows } from '@gsub/support/internal';
import { sightingOf } from './frame.js';
import type { Item } from './item.js';
import type { EmbeddingModel } from './model.js';
import { PretrainedFeatures } from './pretrained.js';
import { sceneOf, seen } from './sight.js';

export type Featuriser = (item: Item) => ReturnType<Embedder['embed']>;

/** Gives an object's pose, and its features before any `join`. */
export async function featuriserOf({
  templates,
  embedding,
  sight,
  pretrained,
  weights,
}: EmbeddingModel): Promise<Featuriser> {
  const embedder = new Embedder(sight?.templates ?? templates, embedding);
  const { matcher } = embedder.describer;
  const ofPoses = sight ? new Matcher(templates) : matcher;
  const network =
    pretrained &&
    new PretrainedFeatures(pretrained, (await weights?.(pretrained.sha256)) as Uint8Array, {
      centred: templates.centred,
      ignoresBrightness: embedding.ignore.includes('brightness'),
    });
  return (item) => {
    const sighting = sight && sightingOf(ofPoses, item.image);
    const shown: ReturnType<typeof seen> = sight ? seen(sight, ofPoses, item, sighting) : item;
    const own = embedder.embed(shown.image, shown.scale);
    return {
      ...(sighting ? ofPoses.placed(sighting.pose, sighting.match, item.scale) : own),
      vector: network
        ? joinRows(Float32Array, [own.vector, network.of(shown.scene ?? sceneOf(matcher, shown))])
        : own.vector,
    };
  };
}
