import { meanOf, principalAxes } from '@gsub/analysis/internal';
import { Random, type Seed } from '@gsub/random';
import type { ImageList, Templates } from '@gsub/subsampling';
import { anyOf, checkSettings, pack, pauser, range } from '@gsub/support/internal';
import { Describer, type Description, type Ignorable } from './describer.js';
import { type Block, type Embedding, sharesOf, weigher } from './embedder.js';

export interface EmbeddingOptions {
  /** What should not count. Templates for `'size'` must be learnt with `ignoreSize`. */
  ignore?: readonly Ignorable[];
  seed?: Seed;
  /** Hears the share that is done. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
}

/** Images, with each one's `scale` where they were resized, as an `ImageSet` has it. */
export type ScaledImages = ImageList & { readonly columns?: { readonly scale?: ArrayLike<string | number> } };

export const scaleOf = ({ columns }: ScaledImages, index: number): number =>
  Number(columns?.scale?.[index] ?? 1);

const SAMPLE = 2000;
const RETESTED = 150;
const SHAPE_LENGTH = 32;
const LONGEST = 256;
/** Each block's summed variance, before noise is discounted. Texture knows the size within the frame already. */
const VARIANCES = { shape: 1, texture: 1.5, size: 0.15 };

type Rows = readonly ArrayLike<number>[];

const variancesOf = (rows: Rows, centres: (row: number) => ArrayLike<number>): Float64Array =>
  meanOf(rows.map((row, r) => Float64Array.from(row, (value, i) => (value - centres(r)[i]) ** 2)));

function shapeBlock(rows: Rows): Block {
  const centre = meanOf(rows);
  const { values, vectors } = principalAxes(rows, centre);
  const variance = values.slice(0, SHAPE_LENGTH).reduce((a, b) => a + b);
  const gain = variance > 1e-10 ? Math.sqrt(VARIANCES.shape / variance) : 0;
  return {
    centre: [...centre],
    gains: Array.from(centre, () => gain),
    axes: pack(vectors.slice(0, SHAPE_LENGTH)),
  };
}

/** Standardises each measurement, and then weighs it by how much of its variance survives fresh noise. */
function measuredBlock(rows: Rows, retested: Rows, variance: number, most: number): Block {
  const centre = meanOf(rows);
  const total = variancesOf(rows, () => centre);
  const noise = retested.length > 0 ? variancesOf(retested, (row) => rows[row]) : total.map(() => 0);
  const share = Math.sqrt(variance / Math.max(1, total.filter((value) => value > 1e-10).length));
  const gains = Array.from(total, (value, i) =>
    value > 1e-10 ? (share * Math.max(0.03, 1 - noise[i] / value)) / Math.sqrt(value) : 0,
  );
  const block = { centre: [...centre], gains, deviations: Array.from(total, Math.sqrt) };
  if (centre.length <= most) return block;
  return {
    ...block,
    axes: pack(
      principalAxes(
        rows.map(weigher(block)),
        centre.map(() => 0),
      ).vectors.slice(0, most),
    ),
  };
}

/** The image with as much noise again as the set has. The first plane's stands for all channels'. */
function noisier(image: Float32Array, { noises, mix }: Templates, random: Random): Float32Array {
  const deviations = range(mix[0].length).map((k) => {
    const plane = mix.reduce(
      (best, weights, i) => (Math.abs(weights[k]) > Math.abs(mix[best][k]) ? i : best),
      0,
    );
    return noises[plane] / Math.hypot(...mix[plane]);
  });
  return image.map((value, i) => value + deviations[i % deviations.length] * random.normal());
}

/**
 * Learns how to weigh an object's shape, texture and size, from a sample of the images. No labels are used.
 * @returns Plain JSON, for an `Embedder`.
 * @example
 * const templates = await learnTemplates(sprites(), { ignoreSize: true });
 * const embedding = await learnEmbedding(sprites(), templates, { ignore: ['size', 'brightness'] });
 */
export async function learnEmbedding(
  images: ScaledImages,
  templates: Templates,
  options: EmbeddingOptions = {},
): Promise<Embedding> {
  checkSettings('learnEmbedding', options, { onProgress: 'function', ...anyOf('ignore', 'seed', 'signal') });
  const { ignore = [], seed = 0, signal, onProgress } = options;
  if (!Array.isArray(ignore) || !ignore.every((name) => name === 'size' || name === 'brightness'))
    throw new RangeError(`learnEmbedding: \`ignore\` is a list of size and brightness, but got ${ignore}.`);
  const describer = new Describer(templates, ignore);
  if (ignore.includes('size') !== (templates.spread !== undefined))
    throw new RangeError(
      'learnEmbedding: to ignore size, learn the templates with ignoreSize, and otherwise without.',
    );
  if (images?.shape?.join() !== templates.shape.join())
    throw new RangeError(`learnEmbedding: the templates are for ${templates.shape.join('×')} images.`);
  const random = new Random(seed).fork('embedding');
  const chosen = random.permutation(images.count).subarray(0, SAMPLE);
  const isNoisy = templates.noises.some((noise) => noise > 0);
  const first: Description[] = [];
  const again: Description[] = [];
  const pause = pauser();
  for (const index of chosen) {
    const [image, scale] = [images.image(index), scaleOf(images, index)];
    first.push(describer.describe(image, scale));
    if (isNoisy && again.length < RETESTED)
      again.push(describer.describe(noisier(image, templates, random), scale));
    onProgress?.(first.length / chosen.length);
    await pause();
    signal?.throwIfAborted();
  }
  const block = (name: 'texture' | 'size', most: number): Block =>
    measuredBlock(
      first.map((each) => each[name]),
      again.map((each) => each[name]),
      VARIANCES[name],
      most,
    );
  return {
    ignore,
    shape: shapeBlock(first.map(({ match }) => sharesOf(match.scores))),
    texture: block('texture', LONGEST - SHAPE_LENGTH - 3),
    size: block('size', 3),
  };
}
