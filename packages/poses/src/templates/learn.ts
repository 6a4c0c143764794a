import { assertFinite, dot } from '@gsub/arrays/internal';
import { Random, type Seed } from '@gsub/random';
import {
  anyOf,
  argMax,
  checkSettings,
  gridOf,
  isVolume,
  mean,
  pack,
  pauser,
  range,
  sizeOf,
} from '@gsub/support/internal';
import { motionsOf } from '../motions.js';
import { agreeOnDirections } from './agree.js';
import { Spotter } from './matcher.js';
import { methodFor } from './methods.js';
import { balance, energiesOf } from './spectrum.js';
import { survey } from './survey.js';
import type { ImageList, Templates } from './templates.js';

export interface TemplateOptions {
  /** A group of a square or cubic grid, `'se2'` or `'se3'`. Default `'e2'`, or `'e3'` for volumes. */
  group?: string;
  /** Look for each object only near the middle, and ignore what lies around it. Poses are then exact under turns and flips about the middle, and not under shifts. */
  centred?: boolean;
  /** Scale each object to one size before it is matched. */
  ignoreSize?: boolean;
  /** Take vignetting out of any image that has it, as `explore` does. A slope is always taken out. */
  removesVignettes?: boolean;
  seed?: Seed;
  /** Hears the share that is done. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
}

/** Edges are the better guide, until they are mostly the noise's. */
function valueShareOf(spotter: Spotter, spectra: readonly Float32Array[], random: Random): number {
  const { space, foreground, sampler, geometry } = spotter;
  const grid = gridOf(geometry.shape);
  const ofNoise = range(8).map(() => {
    for (const [i, plane] of foreground.planes.entries())
      space.write(
        plane,
        range(sizeOf(grid)).map(() => geometry.noises[i] * random.normal()),
      );
    return energiesOf(
      sampler.of(
        foreground.planes,
        grid.map(() => 0),
      ),
    )[1];
  });
  const share = Math.min(1, mean(ofNoise) / mean(spectra.map((spectrum) => energiesOf(spectrum)[1])) || 0);
  return 0.25 + 0.7 * share ** 2;
}

/**
 * Learns templates from a sample of the images, by k-means over all their turns and flips. No labels are used.
 * @param images One object in each, at any place and angle, bright or dark, with any number of channels.
 * @returns Plain JSON, for `byTemplates` or a model's `templates`.
 * @example
 * const templates = await learnTemplates(sprites(), { group: 'e2' });
 * const gae = new GroupAutoencoder({ shape: [64, 64, 3], group: 'e2', pose: 'templates', templates });
 */
export async function learnTemplates(images: ImageList, options: TemplateOptions = {}): Promise<Templates> {
  checkSettings('learnTemplates', options, {
    group: 'text',
    centred: [true, false],
    ignoreSize: [true, false],
    removesVignettes: [true, false],
    onProgress: 'function',
    ...anyOf('seed', 'signal'),
  });
  if (typeof images?.image !== 'function' || !(images.count > 0))
    throw new TypeError('learnTemplates: expected an ImageSet with at least one image.');
  const {
    group = isVolume(images.shape) ? 'e3' : 'e2',
    centred = false,
    ignoreSize = false,
    removesVignettes = false,
    seed = 0,
    signal,
    onProgress,
  } = options;
  const method = methodFor(images.shape);
  const motions = motionsOf(group, images.shape);
  const random = new Random(seed).fork('templates');
  const chosen = [...random.permutation(images.count).subarray(0, method.sample)];
  const read = (index: number): Float32Array => {
    const image = images.image(index);
    assertFinite(`learnTemplates, in image ${index}`, image, 1);
    return image;
  };
  const pause = pauser();
  const report = async (share: number): Promise<void> => {
    onProgress?.(share);
    await pause();
    signal?.throwIfAborted();
  };
  const surveyed = chosen.slice(0, method.surveyed).map(read);
  const geometry = await survey(
    surveyed,
    images.shape,
    { centred, evensSizes: ignoreSize, removesVignettes: removesVignettes && !isVolume(images.shape) },
    (share) => report(0.2 * share),
  );
  const spotter = new Spotter(geometry);
  const all: Float32Array[] = [];
  for (const index of chosen) {
    all.push(spotter.spot(read(index)).spectrum);
    await report(0.2 + (0.3 * all.length) / chosen.length);
  }
  const valueShare = valueShareOf(spotter, all, random);
  const seen = all
    .map((spectrum) => balance(spectrum, valueShare))
    .filter((spectrum) => dot(spectrum, spectrum) > 0.1);
  const spectra = seen.length > 0 ? seen : all.slice(0, 1);

  let templates = spectra.slice(0, Math.min(method.templates, Math.max(8, Math.round(spectra.length / 5))));
  const bank = new method.Bank(spotter.space, motions, spotter.sampler.rows, templates.length);
  for (let round = 0, matched = 0; round < method.rounds; round++) {
    bank.load(templates);
    // One that wins nothing stays as it was.
    const sums = templates.map((template) => template.map((value) => 1e-3 * value));
    for (const spectrum of spectra) {
      const best = argMax(bank.match(spectrum, true));
      bank.addUpright(sums[best], spectrum, bank.turnOf(best));
      if (++matched % 64 === 0) await report(0.5 + matched / (2 * method.rounds * spectra.length));
    }
    templates = sums.map((sum) => {
      const length = Math.sqrt(dot(sum, sum)) || 1;
      return sum.map((value) => value / length);
    });
  }
  await report(1);
  return {
    group,
    ...geometry,
    valueShare,
    spectra: pack(agreeOnDirections(templates, motions, method, spotter.sampler.rows)),
  };
}
