import { dot, projector, softmax } from '@gsub/analysis/internal';
import type { Templates } from '@gsub/subsampling';
import { assertFinite } from '@gsub/subsampling/internal';
import { mean, type Packed, sizeOf, unpack } from '@gsub/support/internal';
import { Describer, type Description, type Ignorable } from './describer.js';

/** Centres numbers, weighs them, and perhaps keeps only some mixtures. */
export interface Block {
  readonly centre: readonly number[];
  readonly gains: readonly number[];
  /** Where given, a value bends towards this many deviations, so that one odd measurement cannot decide a distance. */
  readonly deviations?: readonly number[];
  readonly axes?: Packed;
}

/** What `learnEmbedding` gives. It is plain JSON, and with its templates it is the whole model. */
export interface Embedding {
  readonly ignore: readonly Ignorable[];
  readonly shape: Block;
  readonly texture: Block;
  readonly size: Block;
}

const SHARPNESS = 25;
const FARTHEST = 6;

/** How an object's likeness is shared among the templates. A maximum over the group is continuous, though its place is not. */
export function sharesOf(scores: Float32Array): Float64Array {
  const middle = mean(scores);
  const centred = scores.map((score) => score - middle);
  const gain = (SHARPNESS * Math.sqrt(scores.length / 128)) / (Math.sqrt(dot(centred, centred)) + 1e-3);
  return softmax(centred.map((score) => gain * score)).map(Math.sqrt);
}

export function weigher({ centre, gains, deviations, axes }: Block): (values: ArrayLike<number>) => number[] {
  const mix = axes && projector(unpack('axes of the embedding', axes, centre.length));
  return (values) => {
    const weighed = centre.map((middle, i) => {
      const limit = FARTHEST * (deviations?.[i] ?? 0);
      return gains[i] * (limit > 0 ? limit * Math.tanh((values[i] - middle) / limit) : values[i] - middle);
    });
    return mix ? [...mix(weighed)] : weighed;
  };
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
  /** @internal */
  readonly describer: Describer;
  private readonly weighers: ((values: ArrayLike<number>) => number[])[];

  constructor(templates: Templates, embedding: Embedding) {
    const blocks = [embedding?.shape, embedding?.texture, embedding?.size];
    if (!blocks.every((block) => Array.isArray(block?.centre)))
      throw new TypeError('Embedder: expected templates, and what learnEmbedding gave for them.');
    this.describer = new Describer(templates, embedding.ignore);
    this.weighers = blocks.map(weigher);
    this.length = blocks.reduce((sum, { axes, centre }) => sum + (axes?.rows ?? centre.length), 0);
  }

  /**
   * @param image Of the shape of the templates' images or volumes.
   * @param scale Its file's pixels to one of its own, where it was resized.
   * @returns With the vector, its pose's confidence, and the diameter in the file's pixels of a disc or ball that is as spread out.
   */
  embed(image: Float32Array, scale = 1): { vector: Float32Array; confidence: number; size: number } {
    const { shape } = this.describer.matcher.templates;
    if (!(image instanceof Float32Array) || image.length !== sizeOf(shape) || !(scale > 0))
      throw new RangeError(
        `embed: expected a Float32Array of ${shape.join('×')} values and a positive scale.`,
      );
    assertFinite('embed', image, 1);
    const description = this.describer.describe(this.describer.anchored(image), scale);
    const { confidence, spread } = description.match;
    return {
      vector: this.vectorOf(description),
      confidence,
      size: 2 * Math.sqrt(1 + 2 / (shape.length - 1)) * spread * scale,
    };
  }

  /** @internal */
  vectorOf({ match, texture, size }: Description): Float32Array {
    return Float32Array.from(
      [sharesOf(match.scores), texture, size].flatMap((values, block) => this.weighers[block](values)),
    );
  }
}
