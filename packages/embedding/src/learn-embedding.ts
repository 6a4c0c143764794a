import type { ImageList, Templates } from '@gsub/poses';
import { Random, type Seed } from '@gsub/random';
import { anyOf, checkSettings, pauser, range } from '@gsub/support/internal';
import { BLOCKS } from './blocks/catalogue.js';
import type { Ignorable } from './cutter.js';
import { Describer, type Description } from './describer.js';
import type { Embedding } from './embedder.js';
import { featureNames } from './names.js';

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

const scaleOf = ({ columns }: ScaledImages, index: number): number => Number(columns?.scale?.[index] ?? 1);

const SAMPLE = 2000;
const RETESTED = 150;
const LONGEST = 256;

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
  const blocks = BLOCKS.filter(
    (block) =>
      block === BLOCKS.findLast(({ name }) => name === block.name) && (block.suits?.(templates) ?? true),
  );
  const describer = new Describer(templates, ignore, blocks);
  if (ignore.includes('size') !== (templates.spread !== undefined))
    throw new RangeError(
      'learnEmbedding: to ignore size, learn the templates with ignoreSize, and otherwise without.',
    );
  if (images?.shape?.join() !== templates.shape.join())
    throw new RangeError(`learnEmbedding: the templates are for ${templates.shape.join('×')} images.`);
  const random = new Random(seed).fork('embedding');
  const chosen = random.permutation(images.count).subarray(0, SAMPLE);
  const isNoisy = templates.noises.some((noise) => noise > 0);
  const first: Description['features'][] = [];
  const again: Description['features'][] = [];
  const pause = pauser();
  for (const index of chosen) {
    const [image, scale] = [images.image(index), scaleOf(images, index)];
    first.push(describer.describe(image, scale).features);
    if (isNoisy && again.length < RETESTED)
      again.push(describer.describe(noisier(image, templates, random), scale).features);
    onProgress?.(first.length / chosen.length);
    await pause();
    signal?.throwIfAborted();
  }
  const spare = blocks.reduce((left, { axes = 0 }) => left - axes, LONGEST);
  const learnt = blocks.map(({ name, version, axes: room = spare, learn }, i) => {
    const features = describer.features[i];
    const [rows, retested] = [first, again].map((all) => all.map((each) => each[i]));
    const weights = learn({ features, rows, retested, room });
    return [name, { version, features: featureNames(features, templates), ...weights }];
  });
  return { ignore, ...Object.fromEntries(learnt) };
}
