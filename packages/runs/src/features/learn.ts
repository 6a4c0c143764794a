// Learns a set's features, with no labels.
import type { AnySet, Preparation } from '@gsub/datasets/internal';
import { Embedder } from '@gsub/embedding';
import type { Templates } from '@gsub/poses';
import { exactPart, Matcher, motionsOf } from '@gsub/poses/internal';
import { Random } from '@gsub/random';
import { channelsOf, mean, quantile, range, sizeOf, spaced, UsageError } from '@gsub/support/internal';
import type { Fitting } from '../explore/stages/stage.js';
import { embeddingsOf } from '../jobs/measure.js';
import { Measurements } from '../jobs/measurements.js';
import { embeddingFor, templatesFor } from '../kinds/templates.js';
import { itemOf } from './item.js';
import { joiner, learnJoin } from './join.js';
import type { Features } from './model.js';
import type { Pretrained } from './pretrained.js';
import { type Sight, seen } from './sight.js';

const SIDE = 168;
/** The join is learnt from this many objects, or fewer where they have over eight stains. */
const SAMPLE = 2000;
/** The border about a reframed object, over the typical object's width. */
const BORDER = 0.35;
const MOST_PASSES = 64;
/** Templates and weights are learnt from no more than this. */
const MOST_SEEN = 4000;
/** Reframed images are kept while they are learnt from, up to this many values in all. */
const MOST_HELD = 2 ** 26;

/** In the files' pixels. All objects get the same, so that a small one still looks smaller. */
function borderFor(images: AnySet, templates: Templates, channels?: readonly number[]): number {
  const matcher = new Matcher(templates);
  const sides = spaced(range(images.count), 100).map(
    (index) =>
      seen({ channels, isShape: false, border: 0 }, matcher, itemOf(images, index)).scale * images.shape[0],
  );
  return Math.max(8, BORDER * quantile(sides, 0.5));
}

function sightFor(
  { images, flags: { channels, features } }: Fitting<unknown>,
  templates: Templates,
): Sight | undefined {
  const { centred, shape } = templates;
  const scales = images.columns?.scale ?? [];
  const isShape = features === 'shape';
  const isRagged = images.detail !== undefined && scales.some((scale) => scale !== scales[0]);
  if (isRagged && !isShape && !centred && shape[0] === shape[1])
    return { channels, isShape, border: borderFor(images, templates, channels) };
  return channels || isShape ? { channels, isShape } : undefined;
}

/** Some of the set, as the embedding sees it. */
function seenSet(sight: Sight, images: AnySet, templates: Templates, random: Random): AnySet {
  const matcher = new Matcher(templates);
  const some = images.select(random.permutation(images.count).subarray(0, MOST_SEEN));
  const look = (index: number): ReturnType<typeof seen> => seen(sight, matcher, itemOf(some, index));
  if (sight.border === undefined) return some.with({ image: (index) => look(index).image });
  const isHeld = some.count * sizeOf(some.shape) <= MOST_HELD;
  const all = range(some.count).map((index) => {
    const { image, scale } = look(index);
    return { image: isHeld ? image : undefined, scale };
  });
  return some.with({
    image: (index) => all[index].image ?? look(index).image,
    columns: { scale: all.map(({ scale }) => scale) },
  });
}

/** Three channels are colours, unless they came as stains, or lie apart on a dark background. Blank channels get no pass. */
function passesOf(
  images: AnySet,
  { mix }: Templates,
  { alpha, channelNames, channelSuffixes }: Preparation,
): number[][] {
  const count = channelsOf(images.shape);
  const used = range(count).filter((channel) => mix.some((weights) => weights[channel] !== 0));
  const rgb = [0, 1, 2];
  const isLit = (): boolean =>
    mean(range(Math.min(20, images.count)).map((index) => mean(images.image(index)))) > 0.3;
  const isColour =
    count - Number(alpha) === 3 &&
    !channelNames &&
    !channelSuffixes &&
    rgb.every((channel) => used.includes(channel)) &&
    (mix[0].filter(Boolean).length > 1 || isLit());
  const passes = isColour
    ? [rgb, ...used.slice(3).map((channel) => [channel])]
    : used.map((channel) => [channel]);
  if (passes.length <= MOST_PASSES) return passes;
  throw new UsageError(
    `DINOv2 looks at each channel in turn, and takes up to ${MOST_PASSES} of them. These images have ${passes.length}: choose with \`channels\`.`,
  );
}

/** It gives the objects' measurements too, where they come on the way. */
export async function learnFeatures(
  fitting: Fitting<unknown>,
  templates: Templates,
): Promise<{ features: Features; found?: Measurements }> {
  const { images, flags, options, weights, stash, preparation } = fitting;
  const { group, ignore, seed, weightsHash } = flags;
  const random = new Random(seed).fork('features');
  const sight = sightFor(fitting, templates);
  const shown = sight ? seenSet(sight, images, templates, random) : images;
  const own = sight
    ? await templatesFor(shown, {
        ...options,
        group,
        centred: templates.centred,
        ignore,
        seed,
        removesVignettes: true,
      })
    : templates;
  const features = {
    embedding: await embeddingFor(shown, own, { ...options, ignore, seed }),
    ...(sight && { sight: { ...sight, templates: own } }),
  };
  if (!weightsHash) return { features };

  const turns = exactPart(motionsOf(group, images.shape)).fibre.matrices;
  const views = turns.some(([[cos, sin], [other]]) => cos === 0 && sin === -other) ? 2 : 1;
  const pretrained: Pretrained = {
    model: 'dinov2',
    sha256: weightsHash,
    side: SIDE,
    precision: flags.precision ?? 'int8',
    views,
    passes: passesOf(shown, own, preparation),
  };
  const model = { ...features, templates, weights, pretrained };
  const order = random.permutation(images.count);
  const sampled = Math.min(images.count, SAMPLE, Math.floor((8 * SAMPLE) / pretrained.passes.length));
  const after = (before: number): typeof options => ({
    ...options,
    onProgress: ({ stage, done }) =>
      options.onProgress?.({ stage, done: before + done, total: images.count }),
  });
  const sample = await embeddingsOf(
    model,
    images.select(order.subarray(0, sampled)),
    after(0),
    stash?.('sample'),
  );
  const join = learnJoin(sample.rows(), new Embedder(own, features.embedding).axes, pretrained, random);
  if (fitting.shareOut) return { features: { ...features, pretrained, join } };
  const joined = joiner(join);
  const rest = await embeddingsOf(
    { ...model, join },
    images.select(order.subarray(sampled)),
    after(sampled),
    stash?.('rest'),
  );
  const found = new Measurements(images.count);
  for (const [place, index] of order.entries()) {
    const own = place < sampled ? sample.at(place) : rest.at(place - sampled);
    found.set(index, place < sampled ? { ...own, vector: joined(own.vector) } : own);
  }
  return { features: { ...features, pretrained, join }, found };
}
