import { assertFinite } from '@gsub/arrays/internal';
import type { Element } from '@gsub/groups';
import type { Templates } from '@gsub/poses';
import { sizeOf } from '@gsub/support/internal';
import type { Block } from './blocks/block.js';
import { BLOCKS } from './blocks/catalogue.js';
import type { Ignorable } from './cutter.js';
import { Describer, type Description } from './describer.js';
import { axisNames, featureNames } from './names.js';
import { type Weights, weigher } from './weights.js';

/** What `learnEmbedding` gives: each block's weights, under its name. It is plain JSON, and with its templates it is the whole model. */
export interface Embedding {
  readonly ignore: readonly Ignorable[];
  readonly shape: Weights;
  readonly texture: Weights;
  readonly size: Weights;
  /** For colour pictures, and several stains among neighbours. */
  readonly colour?: Weights;
}

/** The blocks that an embedding was learnt with, in the order of their axes. */
function blocksOf(embedding: Embedding): { block: Block; weights: Weights }[] {
  if (![embedding?.shape, embedding?.texture, embedding?.size].every((own) => Array.isArray(own?.centre)))
    throw new TypeError('Embedder: expected templates, and what learnEmbedding gave for them.');
  const { ignore: _, ...stored } = embedding;
  const found = Object.entries(stored).map(([name, weights]) => {
    const { version = 1 } = weights;
    const block = BLOCKS.find((known) => known.name === name && known.version === version);
    if (block) return { block, weights };
    throw new RangeError(
      `The embedding has version ${version} of a block "${name}", which is unknown here. Upgrade gsub.`,
    );
  });
  return found.sort((a, b) => BLOCKS.indexOf(a.block) - BLOCKS.indexOf(b.block));
}

/** Weights mean nothing for other features than those that they were learnt for. */
function assertFits(block: string, weights: Weights, names: readonly string[]): void {
  const { centre, gains, deviations = gains, features = names } = weights;
  const misfit = [centre, gains, deviations, features].find((list) => list?.length !== names.length);
  const other = names.findIndex((name, i) => name !== features[i]);
  const reason = misfit
    ? `is for ${misfit.length} features, and these templates give ${names.length}`
    : other >= 0 && `has ${features[other]} where these templates give ${names[other]}`;
  if (reason)
    throw new RangeError(`The embedding's ${block} ${reason}. It is damaged, or was learnt with others.`);
}

/**
 * Gives an image one vector of its object's shape, texture and size. The vector is the same bytes for every copy that the
 * grid's group moves, and close for any other rotation or translation. It holds no tensor.
 * @example
 * const templates = await learnTemplates(sprites());
 * const embedder = new Embedder(templates, await learnEmbedding(sprites(), templates));
 * const { vector, confidence } = embedder.embed(pixels);
 */
export class Embedder {
  /** At most 256. */
  readonly length: number;
  /** Each axis's name, which gives its block, its channel and what it measures, as in `texture.c0.brightness`. */
  readonly axes: readonly string[];
  /** @internal */
  readonly describer: Describer;
  /** The last image's anchored view, which the next one's overwrites. */
  private view?: Float32Array;
  private readonly weighers: ((features: ArrayLike<number>) => Float32Array)[];

  constructor(templates: Templates, embedding: Embedding) {
    const blocks = blocksOf(embedding);
    this.describer = new Describer(
      templates,
      embedding.ignore,
      blocks.map(({ block }) => block),
    );
    this.axes = blocks.flatMap(({ block, weights }, i) => {
      const features = this.describer.features[i];
      assertFits(block.name, weights, featureNames(features, templates));
      return axisNames(block.name, features, weights, templates);
    });
    this.length = this.axes.length;
    this.weighers = blocks.map(({ weights }) => weigher(weights));
  }

  /**
   * @param image Of the shape of the templates' images or volumes.
   * @param scale Its file's pixels to one of its own, where it was resized.
   * @returns With the vector: the pose that `byTemplates` finds and its confidence, and the diameter in the file's pixels of a disc or ball that is as spread out.
   */
  embed(
    image: Float32Array,
    scale = 1,
  ): { vector: Float32Array; pose: Element; confidence: number; size: number } {
    const { matcher } = this.describer;
    const { shape } = matcher.templates;
    if (!(image instanceof Float32Array) || image.length !== sizeOf(shape) || !(scale > 0))
      throw new RangeError(
        `embed: expected a Float32Array of ${shape.join('×')} values and a positive scale.`,
      );
    assertFinite('embed', image, 1);
    const anchor = matcher.anchorOf(image, this.view);
    this.view = anchor.view;
    const description = this.describer.describe(anchor.view, scale);
    return { vector: this.vectorOf(description), ...matcher.placed(anchor.pose, description.match, scale) };
  }

  /** @internal */
  vectorOf({ features }: Description): Float32Array {
    const vector = new Float32Array(this.length);
    let at = 0;
    for (const [block, weigh] of this.weighers.entries()) {
      const weighed = weigh(features[block]);
      vector.set(weighed, at);
      at += weighed.length;
    }
    return vector;
  }
}
